package org.tieline.files;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.tieline.model.study.Series;

/** Reads an area's inflows.csv and history.csv. */
final class InflowReader {
    private static final Pattern UNIT = Pattern.compile("(?i)[ _]?[(\\[]?m\\^?[3³] ?/?s[)\\]]?$");

    /** Stands for a column that one of the two tables does not have. No heading is empty. */
    private static final Column ABSENT = Schema.INFLOW.headed("");

    private final Map<Integer, Column> given;
    private final Map<Integer, Column> historical;
    private final TimeTable values;

    InflowReader(Table hydro, Lookup names, Table inflows, Table historyTable, Labels labels) {
        given = hydro.isUnderstood() ? columns(inflows, names) : Map.of();
        Map<Integer, Column> past = hydro.isUnderstood() ? columns(historyTable, names) : Map.of();
        historical = History.isUsed(labels) ? past : Map.of();
        History history = History.of(historyTable, labels);
        if (!historyTable.sheet().lines().isEmpty()) {
            history.requireYears(historyTable, List.copyOf(past.values()), labels);
            warnOfRiversWithNoHistory(historyTable, labels);
            history.warnOfScenariosWithNoYear(historyTable, labels);
        } else if (History.isUsed(labels) && historyTable.isUnderstood() && !given.isEmpty()) {
            inflows.problems()
                    .warning(
                            historyTable.place(),
                            "there is no such table, so this area keeps the inflows of inflows.csv whatever a scenario's year");
        }
        values = new TimeTable(inflows, labels, history);
    }

    /** Each further column of the table, by the index of its hydro row. */
    private static Map<Integer, Column> columns(Table table, Lookup names) {
        var columns = new LinkedHashMap<Integer, Column>();
        for (String heading : table.isUnderstood() ? table.otherHeadings() : List.<String>of()) {
            int row = names.find(heading);
            row = row == Lookup.NONE ? names.find(UNIT.matcher(heading).replaceFirst("")) : row;
            Column column = Schema.INFLOW.headed(heading);
            if (row == Lookup.NONE && Headings.isRemark(heading)) {
                table.headingWarning(heading, "unknown column, which is ignored");
            } else if (row == Lookup.NONE) {
                table.headingError(heading, () -> whyNot(heading, table, names));
            } else if (columns.putIfAbsent(row, column) != null) {
                table.headingError(heading, () -> "this column is there twice. Keep one of the two");
            } else {
                table.check(column);
            }
        }
        return columns;
    }

    private static String whyNot(String heading, Table table, Lookup names) {
        if (Headings.key(heading).equals(Schema.BLOCK.key())) {
            return "an inflow is the same in all blocks of a stage. Give one row for each stage, and remove this column";
        }
        String unitless = heading.replaceFirst("(?s) ?[(\\[].*", "");
        if (names.find(unitless) != Lookup.NONE) {
            return "inflows are in m³/s: did you mean " + unitless + "? Convert the values, and rename the column";
        }
        return Headings.nearly(heading, table.spec().columns())
                .filter(near -> table.indexOf(near) < 0)
                .map(near -> Cells.nearly("column", near))
                .orElse(Spelling.quote(heading) + " is not a row of hydro.csv" + names.hint(heading));
    }

    private void warnOfRiversWithNoHistory(Table history, Labels labels) {
        List<String> without = given.entrySet().stream()
                .filter(column -> !historical.containsKey(column.getKey()))
                .map(column -> Spelling.quote(column.getValue().name()))
                .toList();
        if (History.isUsed(labels) && history.isUnderstood() && !without.isEmpty()) {
            history.problems()
                    .warning(
                            history.place(),
                            "there is no column for " + without.get(0)
                                    + (without.size() > 1 ? " and " + (without.size() - 1) + " more" : "")
                                    + ", so inflows.csv holds there whatever a scenario's year");
        }
    }

    /** A hydro row with no column has no inflow. */
    Series of(int row) {
        Column inHistory = historical.getOrDefault(row, ABSENT);
        return given.containsKey(row) || historical.containsKey(row)
                ? values.complete(given.getOrDefault(row, inHistory), inHistory)
                : Series.constant(0);
    }
}
