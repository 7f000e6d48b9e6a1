package org.tieline.area.inflow;

import java.time.Month;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tieline.input.calendar.MonthColumns;
import org.tieline.input.calendar.StageMonths;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.Limits;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.PackedCells;
import org.tieline.input.table.Problems;
import org.tieline.input.table.Row;
import org.tieline.input.table.Sheet;
import org.tieline.input.time.TimelineLabels;
import org.tieline.text.Dates;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/**
 * A history.csv with a row for each year and river, and a column for each month. A year's first stage takes its month
 * of that year, and the stages after December run on into the next year.
 */
final class WideHistory implements HistoryForm {
    private record YearAndMonth(String year, Month month) {}

    private final InputTable table;
    private final StageMonths stages;
    private final MonthlyUnits units;
    private final Map<Month, Column> months = new EnumMap<>(Month.class);

    /** Each river's first row, by its name in a normal form. */
    private final Map<String, Row> rivers = new LinkedHashMap<>();

    private final Map<String, Map<String, Row>> rowsByYear = new LinkedHashMap<>();
    private final Map<YearAndMonth, Row> inflows = new HashMap<>();

    private WideHistory(InputTable table, StageMonths stages) {
        this.table = table;
        this.stages = stages;
        units = new MonthlyUnits(table);
    }

    static boolean isFormOf(InputTable table) {
        return table.spec().columns().contains(Schema.NAME);
    }

    /** Reads the table. It is empty if the headings or the study's stages do not suit the form, which is reported. */
    static Optional<HistoryForm> read(InputTable table, TimelineLabels labels) {
        var history = new WideHistory(table, StageMonths.of(labels.timeline().stages()));
        int errors = table.problems().count();
        history.readHeadings();
        if (history.stages.whyNot() != null) {
            table.problems()
                    .error(table.place(), Problem.of("waterInput.stagesNotMonths", "reason", history.stages.whyNot()));
        }
        if (table.problems().count() > errors) {
            return Optional.empty();
        }
        table.rows().forEach(history::add);
        history.turn();
        return Optional.of(history);
    }

    private void readHeadings() {
        var order = new ArrayList<Month>();
        for (String heading : table.otherHeadings()) {
            Month month = MonthColumns.ofHeading(heading).orElse(null);
            Column column = InflowSchema.INFLOW.headed(heading);
            if (month == null && MonthlyUnits.isHeading(heading)) {
                units.readColumn(column);
            } else if (month == null) {
                table.headingWarning(heading, Problem.of("waterInput.notAMonth"));
            } else if (months.putIfAbsent(month, column) != null) {
                table.headingError(heading, () -> Problem.of("waterInput.monthTwice"));
            } else {
                order.add(month);
                units.readHeading(month, heading);
            }
        }
        units.finish();
        List<Text> missing = Stream.of(Month.values())
                .filter(month -> !months.containsKey(month))
                .map(Dates::month)
                .toList();
        if (!missing.isEmpty()) {
            table.problems()
                    .error(
                            table.place().atRow(table.headerLine().number()).inColumn(missing.get(0)),
                            Problem.of("waterInput.missingMonths", "months", Text.join(", ", missing)));
        } else if (order.get(0) != Month.JANUARY
                && IntStream.range(0, order.size())
                        .allMatch(i -> order.get(i) == order.get(0).plus(i))) {
            table.headingError(column(order.get(0)).name(), () -> Problem.of("waterInput.hydrologicalYear"));
        }
    }

    private void add(Row row) {
        String year = HistoryForm.yearOf(row);
        if (!year.isEmpty() && row.has(Schema.NAME)) {
            String river = Spelling.loose(row.name());
            rivers.putIfAbsent(river, row);
            Row earlier = rowsByYear.computeIfAbsent(year, y -> new HashMap<>()).putIfAbsent(river, row);
            if (earlier != null) {
                row.error(
                        InflowSchema.YEAR,
                        Problem.of(
                                "waterInput.yearAndRiverTwice",
                                "row",
                                earlier.number(),
                                "year",
                                Spelling.shorten(year),
                                "name",
                                Spelling.quote(row.name())));
            }
        }
    }

    /** Makes a row for each month of history that has any inflow, with a column for each river, as in the long form. */
    private void turn() {
        if ((long) rowsByYear.size() * months.size() * rivers.size() > Limits.CELLS) {
            throw Limits.tooMany(table.place(), Limits.CELLS, Text.of("limits.historyValues"));
        }
        months.values().forEach(table::check);
        var headings = new ArrayList<>(List.of(InflowSchema.YEAR.name(), Schema.STAGE.name()));
        rivers().forEach(river -> headings.add(river.column().name()));
        var numeric = new BitSet();
        numeric.set(2, headings.size());
        var lines = new ArrayList<>(List.of(new Sheet.Line(1, headings)));
        var keys = new ArrayList<YearAndMonth>();
        rowsByYear.forEach((year, rows) -> months.forEach((month, column) -> {
            if (rows.values().stream().anyMatch(row -> row.has(column))) {
                var cells = new ArrayList<>(List.of(String.valueOf(keys.size()), month.name()));
                rivers.keySet().forEach(river -> cells.add(inflow(rows.get(river), year, month)));
                lines.add(new Sheet.Line(lines.size() + 1, new PackedCells(cells), numeric));
                keys.add(new YearAndMonth(year, month));
            }
        }));
        // The cells' mistakes were reported above, at their places in the user's table.
        List<Row> turned = InputTable.checked(
                        InflowSchema.HISTORY,
                        new Sheet(table.place(), lines),
                        (separator, mark) -> null,
                        new Problems())
                .rows();
        IntStream.range(0, keys.size()).forEach(i -> inflows.put(keys.get(i), turned.get(i)));
    }

    private String inflow(@Nullable Row row, String year, Month month) {
        return row == null || !row.has(column(month))
                ? ""
                : Double.toString(row.number(column(month)) * units.toM3s(row, year, month));
    }

    /**
     * A river of the table.
     *
     * @param first the row that first names it
     * @param column where {@link #row} has its inflow
     */
    record River(Row first, Column column) {}

    List<River> rivers() {
        return rivers.values().stream()
                .map(row -> new River(row, InflowSchema.INFLOW.headed("river" + row.number())))
                .toList();
    }

    @Override
    public List<Column> columns() {
        return rivers().stream().map(River::column).toList();
    }

    @Override
    public List<String> years() {
        return List.copyOf(rowsByYear.keySet());
    }

    @Override
    public @Nullable Row row(String year, int stage) {
        return inflows.get(monthOf(year, stage));
    }

    /** The month of history that a stage takes. A year that is not a number has no next year. */
    private YearAndMonth monthOf(String year, int stage) {
        int later = stages.yearsOn(stage);
        String reached =
                later == 0 ? year : year.matches("\\d{1,9}") ? String.valueOf(Long.parseLong(year) + later) : "";
        return new YearAndMonth(reached, stages.months().get(stage).getMonth());
    }

    @Override
    public Optional<Text> lackingMonth(String year, int stage) {
        return Optional.of(describe(year, stage));
    }

    @Override
    public void warnOfBlank(String year, int stage, Column column) {
        Row first = rivers().stream()
                .filter(river -> river.column().name().equals(column.name()))
                .findFirst()
                .orElseThrow()
                .first();
        table.problems()
                .warning(
                        table.place(),
                        Problem.of(
                                "waterInput.blankMonth",
                                "name",
                                Spelling.quote(first.name()),
                                "month",
                                describe(year, stage)));
    }

    private Column column(Month month) {
        return months.getOrDefault(month, InflowSchema.INFLOW);
    }

    private Text describe(String year, int stage) {
        YearAndMonth reached = monthOf(year, stage);
        Text month = Dates.month(reached.month());
        return reached.year().isEmpty()
                ? Text.of("waterInput.monthOfNextYear", "month", month, "year", Spelling.shorten(year))
                : Text.of("waterInput.monthOfYear", "month", month, "year", Spelling.shorten(reached.year()));
    }
}
