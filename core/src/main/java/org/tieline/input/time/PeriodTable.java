package org.tieline.input.time;

import static org.tieline.input.time.TimelineLabels.ANY;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tieline.api.InputException;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.Limits;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Row;
import org.tieline.model.study.Scenario;
import org.tieline.model.study.Series;
import org.tieline.model.study.Timeline;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/**
 * A table keyed by stage, block and scenario: demand, inflows or series.
 *
 * <p>A value is looked up in the scenario's own rows, then its parent's, and so on, then in the rows with no scenario.
 * At each step a row for the block comes before a row with no block, and both before the scenario's historical year.
 * A row for one stage comes before the {@link RangedRows} with the same scenario and block.
 */
public final class PeriodTable {
    record Key(int scenario, int stage, int block) {}

    /**
     * The rows in which to look for a period's value, in order. It is a linked list, so that a scenario can share its
     * parent's, and a deep tree takes no more memory.
     */
    private static final class Rows {
        final @Nullable Row first;

        /** In place of one row: the rows for ranges of stages, by the position of the column that each gives. */
        final @Nullable Row @Nullable [] ranged;

        final @Nullable Rows rest;

        Rows(@Nullable Row first, @Nullable Row @Nullable [] ranged, @Nullable Rows rest) {
            this.first = first;
            this.ranged = ranged;
            this.rest = rest;
        }

        static @Nullable Rows before(@Nullable Rows rest, @Nullable Row first) {
            return first == null ? rest : new Rows(first, null, rest);
        }

        static @Nullable Rows beforeAll(@Nullable Rows rest, @Nullable Row @Nullable [] ranged) {
            return ranged == null ? rest : new Rows(null, ranged, rest);
        }
    }

    private static final int MISSING_SHOWN = 3;

    private final InputTable table;
    private final List<Row> chosen;
    private final TimelineLabels labels;
    private final YearRows history;
    private final RangedRows ranges;
    private final @Nullable Rows[] rowsByPeriod;

    /**
     * Whether every row was matched to its period. If not, missing values are not reported, since an unmatched row may
     * hold them.
     */
    private boolean allPlaced;

    public PeriodTable(InputTable table, TimelineLabels labels) {
        this(table, labels, YearRows.NONE);
    }

    public PeriodTable(InputTable table, TimelineLabels labels, YearRows history) {
        this(table, table.rows(), labels, history);
    }

    /** Some of a table's rows, where the table holds several series one below another. */
    public PeriodTable(InputTable table, List<Row> chosen, TimelineLabels labels) {
        this(table, chosen, labels, YearRows.NONE);
    }

    private PeriodTable(InputTable table, List<Row> chosen, TimelineLabels labels, YearRows history) {
        this.table = table;
        this.chosen = chosen;
        this.labels = labels;
        this.history = history;
        Timeline timeline = labels.timeline();
        long columns = Math.max(table.otherHeadings().size(), history.columnCount());
        if (columns * timeline.size() > Limits.SERIES_VALUES) {
            throw new InputException(
                    table.place(),
                    Problem.of(
                            "limits.seriesValues",
                            "columns",
                            columns,
                            "periods",
                            timeline.size(),
                            "limit",
                            Limits.SERIES_VALUES));
        }
        rowsByPeriod = new Rows[timeline.size()];
        ranges = new RangedRows(table, labels);
        allPlaced = table.isUnderstood() && labels.trust() == TimelineLabels.Trust.FULL && history.isComplete();
        Map<Key, Row> rows = table.isUnderstood() && labels.trust() != TimelineLabels.Trust.NONE ? index() : Map.of();
        for (int stage = 0; stage < timeline.stages().size() && (!rows.isEmpty() || columns > 0); stage++) {
            for (int block = 0; block < timeline.stages().get(stage).blocks().size(); block++) {
                link(rows, stage, block);
            }
        }
        if (allPlaced) {
            warnOfUnusedRows(rows);
        }
    }

    private Map<Key, Row> index() {
        var rows = new HashMap<Key, Row>();
        ToIntFunction<Row> stages = labels.stages().of(table, Schema.STAGE);
        for (Row row : chosen) {
            int stage = stages.applyAsInt(row);
            int block = stage < 0 ? ANY : labels.block(row, stage);
            int scenario = labels.scenario(row);
            if (stage < 0 || (block == ANY && row.has(Schema.BLOCK)) || (scenario == ANY && row.has(Schema.SCENARIO))) {
                allPlaced = false;
                continue;
            }
            Row earlier = rows.putIfAbsent(new Key(scenario, stage, block), row);
            if (earlier != null) {
                row.error(
                        Schema.STAGE,
                        () -> TimelineLabels.alreadyGiven(
                                earlier,
                                row.text(Schema.STAGE),
                                block == ANY ? "" : row.text(Schema.BLOCK),
                                scenario == ANY ? "" : row.text(Schema.SCENARIO)));
            }
        }
        return rows;
    }

    private void link(Map<Key, Row> rows, int stage, int block) {
        Timeline timeline = labels.timeline();
        Rows common = own(rows, new Key(ANY, stage, block), null);
        @Nullable Rows[] byScenario = new Rows[timeline.scenarios().size()];
        for (int s = 0; s < byScenario.length; s++) {
            Scenario scenario = timeline.scenarios().get(s);
            Rows inherited = scenario.parent() == Timeline.NONE ? common : byScenario[scenario.parent()];
            byScenario[s] = own(rows, new Key(s, stage, block), Rows.before(inherited, history.row(scenario, stage)));
            Timeline.Node node = timeline.nodes().get(timeline.nodeAt(s, stage));
            if (node.scenario() == s) {
                rowsByPeriod[node.first() + block] = byScenario[s];
            }
        }
    }

    private @Nullable Rows own(Map<Key, Row> rows, Key key, @Nullable Rows rest) {
        Rows found = rest;
        for (Key step : List.of(new Key(key.scenario(), key.stage(), ANY), key)) {
            found = Rows.before(Rows.beforeAll(found, ranges.at(step)), rows.get(step));
        }
        return found;
    }

    private void warnOfUnusedRows(Map<Key, Row> rows) {
        if (rows.keySet().stream().allMatch(key -> key.scenario() == ANY)) {
            return;
        }
        Set<Row> used = new HashSet<>();
        Set<Rows> seen = new HashSet<>();
        for (Rows list : rowsByPeriod) {
            for (Rows at = list; at != null && seen.add(at); at = at.rest) {
                if (at.first != null) {
                    used.add(at.first);
                }
            }
        }
        chosen.stream()
                .filter(row -> !used.contains(row) && row.has(Schema.SCENARIO) && row.has(Schema.STAGE))
                .findFirst()
                .ifPresent(row -> row.warning(
                        Schema.SCENARIO,
                        Problem.of(
                                "timeInput.sharedWithParent", "scenario", Spelling.quote(row.text(Schema.SCENARIO)))));
    }

    /** The row that gives a column its value in a period. */
    Optional<Row> rowFor(Column column, int period) {
        return Optional.ofNullable(find(column, column, period));
    }

    /** The first row that has a value for a period. {@code inHistory} is the same column as history.csv spells it. */
    private @Nullable Row find(Column column, Column inHistory, int period) {
        for (Rows at = rowsByPeriod[period]; at != null; at = at.rest) {
            Row row = at.ranged == null || table.indexOf(column) < 0 ? at.first : at.ranged[table.indexOf(column)];
            if (row != null && row.has(row.table() == table ? column : inHistory)) {
                return row;
            }
        }
        return null;
    }

    /** A column's values, and the fallback's where it has none. */
    public Series series(Column column, Series fallback) {
        for (Row row : column.varies() == Column.Varies.BY_STAGE ? table.rows() : List.<Row>of()) {
            if (row.has(column) && row.has(Schema.BLOCK)) {
                row.error(column, Problem.of("timeInput.byStageOnly"));
            }
        }
        double[] values = new double[rowsByPeriod.length];
        for (int t = 0; t < values.length; t++) {
            Row row = find(column, column, t);
            values[t] = row == null ? fallback.at(t) : row.number(column);
        }
        return Series.of(values);
    }

    /** The values of a column that needs one in every period. Those that are missing are reported. */
    public Series complete(Column column, Column inHistory) {
        return complete(column, inHistory, t -> Double.NaN);
    }

    /** The same, where a fallback stands in for those that are missing, unless it is NaN. */
    public Series complete(Column column, Column inHistory, Series fallback) {
        boolean byBlock = column.varies() == Column.Varies.BY_PERIOD;
        double[] values = new double[rowsByPeriod.length];
        var missing = new ArrayList<Integer>();
        for (int t = 0; t < values.length; t++) {
            Row row = find(column, inHistory, t);
            values[t] = row == null ? fallback.at(t) : row.number(row.table() == table ? column : inHistory);
            if (row == null
                    && Double.isNaN(values[t])
                    && allPlaced
                    && (byBlock || labels.timeline().period(t).block() == 0)) {
                missing.add(t);
            }
        }
        reportMissing(column, missing, byBlock, Text.EMPTY);
        return Series.of(values);
    }

    /**
     * For each period, the row that gives a column its text. It is empty if some period has none, which is reported.
     *
     * @param series the bus or the river that this report names before a period; else empty
     */
    public List<Row> rowOfEach(Column column, Text series) {
        List<Integer> missing = IntStream.range(0, rowsByPeriod.length)
                .filter(t -> rowFor(column, t).isEmpty())
                .boxed()
                .toList();
        reportMissing(column, allPlaced ? missing : List.of(), true, series);
        return IntStream.range(0, missing.isEmpty() ? rowsByPeriod.length : 0)
                .mapToObj(t -> rowFor(column, t).orElseThrow())
                .toList();
    }

    private void reportMissing(Column column, List<Integer> periods, boolean byBlock, Text series) {
        var rowless = new ArrayList<Integer>();
        var reported = new HashSet<Row>();
        for (int t : periods) {
            Rows rows = rowsByPeriod[t];
            if (rows == null || rows.first == null || rows.first.table() != table || table.indexOf(column) < 0) {
                rowless.add(t);
            } else if ((!column.required() || rows.first.has(Schema.RESERVE_MW)) && reported.add(rows.first)) {
                // Any other row that lacks a required value has been reported already.
                rows.first.error(column, Problem.of("timeInput.noValue", "period", labels.describe(t, byBlock)));
            }
        }
        if (!rowless.isEmpty()) {
            List<Text> shown = rowless.stream()
                    .limit(MISSING_SHOWN)
                    .map(t -> Text.join(", ", List.of(series, labels.describe(t, byBlock))))
                    .toList();
            int more = rowless.size() - shown.size();
            table.problems()
                    .error(
                            table.place().inColumn(Spelling.shorten(column.name()), -1),
                            Problem.of(
                                    "timeInput.noRows",
                                    "periods",
                                    Text.join("; ", shown),
                                    "more",
                                    more,
                                    "count",
                                    rowless.size()));
        }
    }
}
