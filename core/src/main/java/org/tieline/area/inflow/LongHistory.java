package org.tieline.area.inflow;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.Headings;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Row;
import org.tieline.input.time.TimelineLabels;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/** A history.csv with a row for each year and stage, and a column for each river. */
final class LongHistory implements HistoryForm {
    private final InputTable table;
    private final Map<String, Map<Integer, Row>> rowsByYear = new LinkedHashMap<>();

    /** A history with no years. */
    LongHistory(InputTable table) {
        this.table = table;
    }

    /** Indexes the table. A history may cover more stages than the study does. */
    static LongHistory read(InputTable table, TimelineLabels labels) {
        var history = new LongHistory(table);
        ToIntFunction<String> stages = labels.stages()
                .among(table.rows().stream().map(row -> row.text(Schema.STAGE)).toList());
        Row outside = null;
        for (Row row : table.rows()) {
            if (row.has(InflowSchema.YEAR) && row.has(Schema.STAGE)) {
                int stage = stages.applyAsInt(row.text(Schema.STAGE));
                if (stage >= 0) {
                    history.add(row, stage);
                } else if (outside == null) {
                    outside = row;
                }
            }
        }
        if (outside != null) {
            outside.warning(
                    Schema.STAGE,
                    Problem.of("waterInput.otherStages", "label", Spelling.quote(outside.text(Schema.STAGE))));
        }
        return history;
    }

    private void add(Row row, int stage) {
        Row earlier = rowsByYear
                .computeIfAbsent(HistoryForm.yearOf(row), year -> new HashMap<>())
                .putIfAbsent(stage, row);
        if (earlier != null) {
            row.error(
                    InflowSchema.YEAR,
                    Problem.of(
                            "waterInput.yearAndStageTwice",
                            "row",
                            earlier.number(),
                            "year",
                            Spelling.shorten(row.text(InflowSchema.YEAR)),
                            "stage",
                            Spelling.quote(row.text(Schema.STAGE))));
        }
    }

    @Override
    public List<String> years() {
        return List.copyOf(rowsByYear.keySet());
    }

    @Override
    public List<Column> columns() {
        return table.otherHeadings().stream()
                .filter(heading -> !Headings.isRemark(heading))
                .map(InflowSchema.INFLOW::headed)
                .toList();
    }

    @Override
    public @Nullable Row row(String year, int stage) {
        return rowsByYear.getOrDefault(year, Map.of()).get(stage);
    }

    @Override
    public Optional<Text> lackingMonth(String year, int stage) {
        return Optional.empty();
    }

    @Override
    public void warnOfBlank(String year, int stage, Column column) {
        Objects.requireNonNull(row(year, stage))
                .warning(column, Problem.of("waterInput.blankInflow", "year", Spelling.shorten(year)));
    }
}
