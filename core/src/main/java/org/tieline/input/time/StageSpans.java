package org.tieline.input.time;

import java.util.function.ToIntFunction;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Row;
import org.tieline.text.Problem;

/** Reads the columns from_stage and to_stage of a table. */
public final class StageSpans {
    /** The stages from {@code first} to {@code last}, both included, by their indices. */
    public record Span(int first, int last) {
        public boolean contains(int stage) {
            return first <= stage && stage <= last;
        }
    }

    private final ToIntFunction<Row> firsts;
    private final ToIntFunction<Row> lasts;
    private final int stages;

    public StageSpans(InputTable table, TimelineLabels labels) {
        firsts = stagesOf(table, Schema.FIRST_STAGE, labels);
        lasts = stagesOf(table, Schema.LAST_STAGE, labels);
        stages = labels.timeline().stages().size();
    }

    private static ToIntFunction<Row> stagesOf(InputTable table, Column column, TimelineLabels labels) {
        return labels.trust() == TimelineLabels.Trust.NONE || table.indexOf(column) < 0
                ? row -> -1
                : labels.stages().of(table, column);
    }

    /** Whether the row names either end. */
    public static boolean isDated(Row row) {
        return row.has(Schema.FIRST_STAGE) || row.has(Schema.LAST_STAGE);
    }

    /** A row's stages. A blank end is the study's, and so is one that names no stage, which is reported. */
    public Span of(Row row) {
        int last = lasts.applyAsInt(row);
        var span = new Span(Math.max(0, firsts.applyAsInt(row)), last < 0 ? stages - 1 : last);
        if (span.first() > span.last()) {
            row.error(
                    Schema.LAST_STAGE,
                    Problem.of(
                            "timeInput.reversedSpan",
                            "last",
                            Spelling.quote(row.text(Schema.LAST_STAGE)),
                            "first",
                            Spelling.quote(row.text(Schema.FIRST_STAGE))));
        }
        return span;
    }
}
