package org.tieline.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where a user finds something, such as "study.xlsx, sheet Coast thermal, row 3, column max_mw (Coal)".
 *
 * @param file a file or a folder, as the user knows it
 * @param sheet null outside a workbook
 * @param row as a spreadsheet numbers it; 0 for the whole table
 * @param line that of a file which is no table; else 0
 * @param column the heading, as it was typed
 * @param position the column's, from 0; negative where it is missing or not known
 * @param name that of the row's asset
 */
public record Place(
        String file,
        @Nullable String sheet,
        int row,
        long line,
        @Nullable Text column,
        int position,
        @Nullable String name) {
    /** The place of what concerns the whole study. */
    public static final Place NONE = of("");

    private static final int LETTERS = 26;

    public static Place of(String file) {
        return new Place(file, null, 0, 0, null, -1, null);
    }

    public static Place of(Path file) {
        return of(file.toString());
    }

    public Place inSheet(@Nullable String tab) {
        return new Place(file, tab, row, line, column, position, name);
    }

    public Place atRow(int number) {
        return new Place(file, sheet, number, line, column, position, name);
    }

    public Place atLine(long number) {
        return new Place(file, sheet, row, number, column, position, name);
    }

    /** A column whose position is not known. */
    public Place inColumn(Text heading) {
        return new Place(file, sheet, row, line, heading, -1, name);
    }

    public Place inColumn(String heading, int index) {
        return new Place(file, sheet, row, line, Text.literal(heading), index, name);
    }

    /** A cell that goes by its address alone. */
    public Place atCell(int number, int index) {
        return new Place(file, sheet, number, line, null, index, name);
    }

    public Place named(String asset) {
        return new Place(file, sheet, row, line, column, position, asset);
    }

    /** The address that a spreadsheet shows, such as B3. */
    public Optional<String> cell() {
        if (row == 0 || position < 0) {
            return Optional.empty();
        }
        var letters = new StringBuilder();
        for (int rest = position; rest >= 0; rest = rest / LETTERS - 1) {
            letters.insert(0, (char) ('A' + rest % LETTERS));
        }
        return Optional.of(letters.append(row).toString());
    }

    public Text text() {
        var parts = new ArrayList<>(List.of(Text.literal(file)));
        if (sheet != null) {
            parts.add(Text.of("problem.sheet", "sheet", sheet));
        }
        if (line > 0) {
            parts.add(Text.of("problem.line", "line", line));
        }
        if (column == null && cell().isPresent()) {
            parts.add(Text.of("problem.cell", "cell", cell().get()));
        } else if (row > 0) {
            parts.add(Text.of("problem.row", "row", row));
        }
        if (column != null) {
            parts.add(Text.of("problem.column", "column", column));
        }
        return Text.join(", ", parts).map(words -> name == null ? words : words + " (" + name + ")");
    }

    @Override
    public String toString() {
        return text().toString();
    }
}
