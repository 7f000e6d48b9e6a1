package org.tieline.files;

import static org.tieline.files.Labels.ANY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tieline.study.Series;
import org.tieline.study.Timeline;

/**
 * A table keyed by stage, block and scenario: demand, inflows or series.
 *
 * <p>A value is looked up in the scenario's own rows, then its parent's, and so on, then in the rows with no scenario.
 * At each step a row for the block comes before a row with no block, and both before the scenario's historical year.
 */
final class TimeTable {
    private record Key(int scenario, int stage, int block) {}

    private final Table table;
    private final Labels labels;
    private final List<List<Row>> rowsByPeriod = new ArrayList<>();

    TimeTable(Table table, Labels labels) {
        this(table, labels, History.NONE);
    }

    TimeTable(Table table, Labels labels, History history) {
        this.table = table;
        this.labels = labels;
        Map<Key, Row> rows = index();
        Timeline timeline = labels.timeline();
        for (int t = 0; t < timeline.size(); t++) {
            var found = new ArrayList<Row>(2);
            int stage = timeline.nodeOf(t).stage();
            int scenario = timeline.nodeOf(t).scenario();
            while (true) {
                Optional.ofNullable(rows.get(
                                new Key(scenario, stage, timeline.period(t).block())))
                        .ifPresent(found::add);
                Optional.ofNullable(rows.get(new Key(scenario, stage, ANY))).ifPresent(found::add);
                if (scenario == ANY) {
                    break;
                }
                history.row(timeline.scenarios().get(scenario), stage).ifPresent(found::add);
                scenario = timeline.scenarios().get(scenario).parent();
            }
            rowsByPeriod.add(found);
        }
        warnOfUnusedRows(rows.values());
    }

    private Map<Key, Row> index() {
        var rows = new LinkedHashMap<Key, Row>();
        for (Row row : table.rows()) {
            int stage = labels.stage(row);
            int block = stage < 0 ? ANY : labels.block(row, stage);
            int scenario = labels.scenario(row);
            if (stage < 0 || (block == ANY && row.has(Schema.BLOCK)) || (scenario == ANY && row.has(Schema.SCENARIO))) {
                continue;
            }
            Row earlier = rows.putIfAbsent(new Key(scenario, stage, block), row);
            if (earlier != null) {
                row.error(Schema.STAGE, "row " + earlier.number() + " is already for this stage, block and scenario");
            }
        }
        return rows;
    }

    private void warnOfUnusedRows(Collection<Row> rows) {
        Set<Row> used = rowsByPeriod.stream().flatMap(List::stream).collect(Collectors.toSet());
        rows.stream()
                .filter(row -> !used.contains(row))
                .findFirst()
                .ifPresent(row -> row.warning(
                        Schema.SCENARIO,
                        "rows such as this are ignored: \"" + row.text(Schema.SCENARIO)
                                + "\" is one with its parent in that stage"));
    }

    /** The row that gives a column its value in a period. */
    Optional<Row> rowFor(Column column, int period) {
        for (Row row : rowsByPeriod.get(period)) {
            if (row.has(column)) {
                return Optional.of(row);
            }
        }
        return Optional.empty();
    }

    /** A column's values, and the fallback's where it has none. */
    Series series(Column column, Series fallback) {
        for (Row row : table.rows()) {
            if (column.varies() == Column.Varies.BY_STAGE && row.has(column) && row.has(Schema.BLOCK)) {
                row.error(column, "this value changes by stage only, so its row can have no block");
            }
        }
        double[] values = new double[rowsByPeriod.size()];
        Arrays.setAll(
                values, t -> rowFor(column, t).map(row -> row.number(column)).orElseGet(() -> fallback.at(t)));
        return Series.of(values);
    }

    /** A column that needs a value in every period. */
    Series complete(Column column) {
        int[] missing = IntStream.range(0, rowsByPeriod.size())
                .filter(t -> rowFor(column, t).isEmpty())
                .toArray();
        if (missing.length > 0) {
            table.problems()
                    .error(
                            table.place() + ", column " + column.name(),
                            "no value for " + labels.describe(missing[0])
                                    + (missing.length > 1 ? ", nor for " + (missing.length - 1) + " more" : ""));
        }
        return series(column, Series.constant(Double.NaN));
    }
}
