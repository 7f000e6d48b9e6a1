package org.tieline.input.table;

import java.util.List;
import org.tieline.input.schema.Spelling;

/** Finds numbers that a decimal comma has split into two cells of a comma-separated file. */
final class SplitNumbers {
    private SplitNumbers() {}

    /**
     * An unquoted 35,5 in a comma-separated file is two cells. Where the row's last cell is blank, nothing is pushed
     * under no heading, and only its length shows it. Rows that all have the same extra commas are just untidy.
     */
    static void warn(InputTable table) {
        List<Row> rows = table.rows();
        if (table.sheet().separator() != ',' || rows.isEmpty()) {
            return;
        }
        int columns = table.headerLine().cells().size();
        int first = rows.get(0).line().cells().size();
        if (rows.size() > 1 && rows.stream().allMatch(row -> row.line().cells().size() == first)) {
            return;
        }
        for (Row row : rows) {
            Sheet.Line line = row.line();
            for (int i = 1; line.cells().size() > columns && i < Math.min(line.width(), columns); i++) {
                String joined = line.cell(i - 1) + "," + line.cell(i);
                if (joined.matches("-?\\d+,\\d+")) {
                    table.problems()
                            .warning(
                                    table.place() + ", row " + row.number(),
                                    "this row has more commas than the header. If a pair such as "
                                            + Spelling.shorten(joined) + " is one number, put it in quotes");
                    return;
                }
            }
        }
    }
}
