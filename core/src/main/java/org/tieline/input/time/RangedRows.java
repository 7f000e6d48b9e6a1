package org.tieline.input.time;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tieline.input.schema.Limits;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Row;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/**
 * The rows of series.csv that hold from one stage to another, or for all stages. In each column, a range comes before a
 * row for all stages, and two ranges may not overlap.
 */
final class RangedRows {
    private final InputTable table;
    private final TimelineLabels labels;

    /** For each scenario, stage and block, the row that gives each column its value. */
    private final Map<PeriodTable.Key, @Nullable Row[]> byKey = new HashMap<>();

    private long size;

    RangedRows(InputTable table, TimelineLabels labels) {
        this.table = table;
        this.labels = labels;
        if (!areIn(table) || !table.isUnderstood() || labels.trust() == TimelineLabels.Trust.NONE) {
            return;
        }
        var spans = new StageSpans(table, labels);
        for (Row row : table.rows()) {
            if (row.has(Schema.STAGE) && StageSpans.isDated(row)) {
                row.error(Schema.STAGE, Problem.of("timeInput.stageAndRange"));
            } else if (StageSpans.isDated(row)) {
                int errors = table.problems().count();
                StageSpans.Span span = spans.of(row);
                if (table.problems().count() == errors) {
                    add(row, span);
                }
            }
        }
        table.rows().stream()
                .filter(row -> !row.has(Schema.STAGE) && !StageSpans.isDated(row))
                .forEach(row -> add(row, spans.of(row)));
    }

    private static boolean areIn(InputTable table) {
        return table.spec().equals(Schema.SERIES)
                && (table.indexOf(Schema.FIRST_STAGE) >= 0 || table.indexOf(Schema.LAST_STAGE) >= 0);
    }

    private void add(Row row, StageSpans.Span span) {
        int scenario = labels.scenario(row);
        int[] columns = IntStream.range(
                        0, Math.min(row.line().width(), table.headerLine().width()))
                .filter(i -> !row.line().cell(i).isEmpty()
                        && table.headerLine().cell(i).contains("."))
                .toArray();
        if (columns.length == 0 || (scenario == TimelineLabels.ANY && row.has(Schema.SCENARIO))) {
            return;
        }
        boolean placed = false;
        for (int stage = span.first(); stage <= span.last(); stage++) {
            spend(1);
            int block = labels.findBlock(row.text(Schema.BLOCK), stage);
            if (block != TimelineLabels.ANY || !row.has(Schema.BLOCK)) {
                placed = true;
                if (!put(row, new PeriodTable.Key(scenario, stage, block), columns)) {
                    return;
                }
            }
        }
        if (!placed) {
            // This reports the block that none of the stages has.
            labels.block(row, span.first());
        }
    }

    private boolean put(Row row, PeriodTable.Key key, int[] columns) {
        @Nullable
        Row[] rows = byKey.computeIfAbsent(key, unused -> {
            spend(table.headerLine().width());
            return new Row[table.headerLine().width()];
        });
        for (int i : columns) {
            Row earlier = rows[i];
            if (earlier == null) {
                rows[i] = row;
            } else if (StageSpans.isDated(earlier) == StageSpans.isDated(row)) {
                row.error(
                        Schema.VALUE.headed(table.headingAt(i)),
                        Problem.of(
                                "timeInput.overlap",
                                "row",
                                earlier.number(),
                                "stage",
                                Spelling.quote(labels.timeline()
                                        .stages()
                                        .get(key.stage())
                                        .label())));
                return false;
            }
        }
        return true;
    }

    private void spend(int values) {
        size += values;
        if (size > 2L * Limits.SERIES_VALUES) {
            throw Limits.tooMany(table.place(), Limits.SERIES_VALUES, Text.of("limits.rangedValues"));
        }
    }

    /** The row for each column, by its position; null where no such row has this key. */
    @Nullable
    Row @Nullable [] at(PeriodTable.Key key) {
        return byKey.isEmpty() ? null : byKey.get(key);
    }
}
