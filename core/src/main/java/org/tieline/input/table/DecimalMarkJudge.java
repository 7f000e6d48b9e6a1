package org.tieline.input.table;

import org.jspecify.annotations.Nullable;
import org.tieline.input.table.Numeral.Mark;

/** Decides the decimal mark of a number such as 1,234, where no other number of its table shows it. */
@FunctionalInterface
public interface DecimalMarkJudge {
    /**
     * The mark to read the number with.
     *
     * @param doubtful whether the file's separator suggests the other mark, so that the user should be warned
     */
    record Verdict(Mark mark, boolean doubtful) {}

    /**
     * Returns null where nothing settles it.
     *
     * @param separator that of the table's file
     * @param written the mark that stands in the number itself
     */
    @Nullable
    Verdict settle(char separator, Mark written);
}
