package org.tieline.input.table;

import java.util.List;
import org.tieline.input.schema.Spelling;
import org.tieline.text.Problem;

/** Finds numbers that a decimal comma has split into two cells of a comma-separated file. */
final class SplitNumbers {
    private SplitNumbers() {}

    /**
     * Warns of the first row that is longer than the header and has two cells that look like one number, as an unquoted
     * 35,5 does. If the row's last cell is blank, only its length gives it away. Where all rows have the same extra
     * commas, there is no warning.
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
                                    table.place().atRow(row.number()),
                                    Problem.of("cells.splitNumber", "pair", Spelling.shorten(joined)));
                    return;
                }
            }
        }
    }
}
