package org.tieline.area.inflow;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tieline.api.InputException;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.Headings;
import org.tieline.input.schema.Limits;
import org.tieline.input.schema.NameIndex;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.CellText;
import org.tieline.input.table.InputTable;
import org.tieline.input.time.PeriodTable;
import org.tieline.input.time.TimelineLabels;
import org.tieline.model.study.Series;
import org.tieline.text.Problem;

/** Reads an area's inflows.csv and history.csv. */
public final class InflowReader {
    private static final Pattern UNIT = Pattern.compile("(?i)[ _]?[(\\[]?m\\^?[3³] ?/?s[)\\]]?$");

    /** Stands for a column that one of the two tables does not have. No heading is empty. */
    private static final Column ABSENT = InflowSchema.INFLOW.headed("");

    private static final int RIVERS_SHOWN = 3;

    private final Map<Integer, Column> given;
    private final Map<Integer, Column> historical;
    private final NameIndex names;
    private final PeriodTable values;
    private final InflowHistory history;
    private final TimelineLabels labels;

    /** The columns of history.csv, whether or not a scenario uses them. */
    private final Map<Integer, Column> recorded;

    public InflowReader(
            InputTable hydro, NameIndex names, InputTable inflows, InputTable historyTable, TimelineLabels labels) {
        this.names = names;
        this.labels = labels;
        given = hydro.isUnderstood() ? columns(inflows, names) : Map.of();
        boolean wide = WideHistory.isFormOf(historyTable);
        Map<Integer, Column> past = hydro.isUnderstood() && !wide ? columns(historyTable, names) : Map.of();
        history = InflowHistory.of(historyTable, labels);
        if (hydro.isUnderstood() && wide) {
            past = columns(history.wideRivers(), names);
        }
        recorded = past;
        historical = InflowHistory.isUsed(labels) ? past : Map.of();
        if (labels.isForPolicy()) {
            checkForPolicy(historyTable);
        } else if (InflowHistory.isGiven(historyTable)) {
            history.requireYears(historyTable, List.copyOf(past.values()), labels);
            warnOfRiversWithNoHistory(historyTable, labels);
            history.warnOfScenariosWithNoYear(historyTable, labels);
        } else if (InflowHistory.isUsed(labels) && historyTable.isUnderstood() && !given.isEmpty()) {
            inflows.problems().warning(historyTable.place(), Problem.of("waterInput.noHistory"));
        }
        values = new PeriodTable(inflows, labels, history);
    }

    /** Each further column of the table, by the index of its hydro row. */
    private static Map<Integer, Column> columns(InputTable table, NameIndex names) {
        var columns = new LinkedHashMap<Integer, Column>();
        for (String heading : table.isUnderstood() ? table.otherHeadings() : List.<String>of()) {
            int row = hydroRow(heading, names);
            Column column = InflowSchema.INFLOW.headed(heading);
            if (row == NameIndex.NONE && Headings.isRemark(heading)) {
                table.headingWarning(heading, Problem.of("cells.ignoredColumn"));
            } else if (row == NameIndex.NONE) {
                table.headingError(heading, () -> whyNot(heading, table, names));
            } else if (columns.putIfAbsent(row, column) != null) {
                table.headingError(heading, () -> Problem.of("cells.columnTwice"));
            } else {
                table.check(column);
            }
        }
        return columns;
    }

    /** The column of each river of a wide history, by the index of its hydro row. */
    private static Map<Integer, Column> columns(List<WideHistory.River> rivers, NameIndex names) {
        var columns = new LinkedHashMap<Integer, Column>();
        for (WideHistory.River river : rivers) {
            String name = river.first().name();
            int row = hydroRow(name, names);
            if (row == NameIndex.NONE) {
                river.first().reference(Schema.NAME, names, InflowReader::notAHydroRow);
            } else if (columns.putIfAbsent(row, river.column()) != null) {
                river.first().error(Schema.NAME, Problem.of("waterInput.speltTwice"));
            }
        }
        return columns;
    }

    /** The error for a name, given in quotes, that should be one of hydro.csv. */
    public static Problem notAHydroRow(String name) {
        return Problem.of("waterInput.notAHydroRow", "name", name);
    }

    private static int hydroRow(String name, NameIndex names) {
        int row = names.find(name);
        return row == NameIndex.NONE ? names.find(UNIT.matcher(name).replaceFirst("")) : row;
    }

    private static Problem whyNot(String heading, InputTable table, NameIndex names) {
        if (Headings.key(heading).equals(Schema.BLOCK.key())) {
            return Problem.of("waterInput.inflowByBlock");
        }
        String unitless = heading.replaceFirst("(?s) ?[(\\[].*", "");
        if (names.find(unitless) != NameIndex.NONE) {
            return Problem.of("waterInput.inflowUnit", "name", unitless);
        }
        return Headings.nearly(heading, table.spec().columns())
                .filter(near -> table.indexOf(near) < 0)
                .map(near -> CellText.nearly(near))
                .orElseGet(() -> names.hint(notAHydroRow(Spelling.quote(heading)), heading));
    }

    /** A river with no history is taken to be certain, which hides its droughts. So the user is told. */
    private void checkForPolicy(InputTable table) {
        int stages = labels.timeline().stages().size();
        if ((long) stages * history.years().size() * recorded.size() > Limits.SERIES_VALUES) {
            throw new InputException(
                    table.place(),
                    Problem.of(
                            "policy.input.tooMuchHistory",
                            "stages",
                            stages,
                            "years",
                            history.years().size(),
                            "rivers",
                            recorded.size(),
                            "limit",
                            Limits.SERIES_VALUES));
        }
        List<String> certain = given.entrySet().stream()
                .filter(column -> !recorded.containsKey(column.getKey()))
                .map(column -> Spelling.quote(column.getValue().name()))
                .toList();
        if (table.isUnderstood() && !certain.isEmpty()) {
            table.problems()
                    .warning(
                            table.place(),
                            Problem.of(
                                    "policy.input.certainRivers",
                                    "names",
                                    Spelling.some(certain, RIVERS_SHOWN, name -> name)));
        }
        recorded.values().forEach(river -> history.warnOfFirstBlank(river, stages));
    }

    private void warnOfRiversWithNoHistory(InputTable history, TimelineLabels labels) {
        List<String> without = given.entrySet().stream()
                .filter(column -> !historical.containsKey(column.getKey()))
                .map(column -> Spelling.quote(column.getValue().name()))
                .toList();
        if (InflowHistory.isUsed(labels) && history.isUnderstood() && !without.isEmpty()) {
            history.problems()
                    .warning(
                            history.place(),
                            Problem.of(
                                    "waterInput.riversWithoutHistory",
                                    "byRow",
                                    WideHistory.isFormOf(history),
                                    "names",
                                    Spelling.some(without, 1, name -> name)));
        }
    }

    /**
     * The history of each hydro row that has one, by the row's index, as [stage][year] in m³/s. It is NaN where the table
     * gives none.
     */
    public Map<Integer, double[][]> inYears(List<String> years, int stages) {
        var inflows = new TreeMap<Integer, double[][]>();
        recorded.forEach((hydro, column) -> inflows.put(
                hydro,
                IntStream.range(0, stages)
                        .mapToObj(stage -> years.stream()
                                .map(year -> Optional.ofNullable(history.row(year, stage))
                                        .filter(row -> row.has(column)))
                                .mapToDouble(row ->
                                        row.map(found -> found.number(column)).orElse(Double.NaN))
                                .toArray())
                        .toArray(double[][]::new)));
        return inflows;
    }

    /** The inflow of a hydro row in each period; 0 for a row that has no column. */
    public Series of(int row) {
        Column drawn = labels.isForPolicy() ? recorded.get(row) : null;
        if (drawn == null && !given.containsKey(row) && !historical.containsKey(row)) {
            return Series.constant(0);
        }
        // A policy needs inflows.csv only for its first stage, and where a year is blank.
        Series fallback = t -> {
            int stage = labels.timeline().nodeOf(t).stage();
            return drawn == null || stage == 0 ? Double.NaN : history.mean(drawn, stage);
        };
        return values.complete(
                given.getOrDefault(row, InflowSchema.INFLOW.headed(names.names().get(row))),
                historical.getOrDefault(row, ABSENT),
                fallback);
    }
}
