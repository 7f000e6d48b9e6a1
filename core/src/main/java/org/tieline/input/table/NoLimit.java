package org.tieline.input.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.Spelling;

/** The ways to say in a cell that there is no limit, such as {@code inf} or {@code unlimited}. */
public final class NoLimit {
    /** The spelling that tieline writes. */
    public static final String PLAIN = "inf";

    private static final Pattern SPELLINGS = Pattern.compile("\\+? ?(?:∞|inf\\.?|infinity|infinit[eoa]|unlimited"
            + "|no limit|ilimitad[oa]|(?:sin|sem) limite)(?: (?<unit>.+))?");

    private NoLimit() {}

    /** Whether a cell says that there is no limit, with or without the column's unit. */
    static boolean isSpelt(String text, Column column) {
        Matcher word = SPELLINGS.matcher(Spelling.bare(text));
        return word.matches() && (word.group("unit") == null || CellText.isUnitOf(word.group("unit"), column));
    }
}
