package org.tieline.input.shape;

import java.util.ArrayList;
import java.util.regex.Pattern;
import org.tieline.input.loose.LooseTable;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.Sheet;
import org.tieline.text.Problem;

/** Passes over the statistics that hydrologists put below the years of a history. */
final class StatisticRows {
    private static final Pattern LABEL = Pattern.compile(
            "(total|sum|suma|soma|mean|average|avg|media|median|mediana|promedio|prom|mlt|m(in|ax)(im(um|[oa]))?|std|desv\\w*)\\b.*");

    private StatisticRows() {}

    static void drop(LooseTable table, Column year) {
        int index = table.indexOf(year);
        var kept = new ArrayList<Sheet.Line>();
        for (Sheet.Line row : table.rows()) {
            String label = row.cell(index);
            if (LABEL.matcher(Spelling.bare(Spelling.shorten(label))).matches()) {
                table.problems.warning(
                        table.place(row, index), Problem.of("shapes.notAYear", "label", Spelling.quote(label)));
            } else {
                kept.add(row);
            }
        }
        table.replace(table.header(), kept);
    }
}
