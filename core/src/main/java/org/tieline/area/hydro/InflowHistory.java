package org.tieline.area.hydro;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tieline.input.read.TimelineLabels;
import org.tieline.input.read.YearRows;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.NameIndex;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Row;
import org.tieline.model.study.Scenario;
import org.tieline.model.study.Stage;

/** An area's history.csv: the inflows that each stage would have in each historical year. */
public final class InflowHistory implements YearRows {

    private static final int STAGES_SHOWN = 6;
    private static final Pattern DECIMAL_YEAR = Pattern.compile("^(\\d+)[.,]0$");

    private final Map<String, Map<Integer, Row>> rowsByYear = new LinkedHashMap<>();
    private NameIndex years = new NameIndex(List.of());
    private int columnCount;
    private boolean complete = true;

    private InflowHistory() {}

    /** Indexes the table. A history may cover more stages than the study does. */
    public static InflowHistory of(InputTable table, TimelineLabels labels) {
        var history = new InflowHistory();
        if (!table.isUnderstood() || labels.trust() == TimelineLabels.Trust.NONE) {
            history.complete = false;
            return history;
        }
        ToIntFunction<String> stages = labels.stages()
                .among(table.rows().stream().map(row -> row.text(Schema.STAGE)).toList());
        Row outside = null;
        for (Row row : table.rows()) {
            int stage = stages.applyAsInt(row.text(Schema.STAGE));
            if (!row.has(HydroSchema.YEAR) || !row.has(Schema.STAGE)) {
                history.complete = false;
            } else if (stage >= 0) {
                history.add(row, stage);
            } else if (outside == null) {
                outside = row;
            }
        }
        if (outside != null) {
            outside.warning(
                    Schema.STAGE,
                    "rows such as this are ignored: " + Spelling.quote(outside.text(Schema.STAGE))
                            + " is not a stage of periods.csv");
        }
        history.years = new NameIndex(List.copyOf(history.rowsByYear.keySet()));
        history.columnCount = isUsed(labels) ? table.otherHeadings().size() : 0;
        return history;
    }

    /** Whether any scenario takes its inflows from history. */
    static boolean isUsed(TimelineLabels labels) {
        return labels.timeline().scenarios().stream().anyMatch(scenario -> scenario.year() != null);
    }

    private void add(Row row, int stage) {
        // A data frame writes 1953 as 1953.0 in a column that has blanks.
        String label = DECIMAL_YEAR.matcher(row.text(HydroSchema.YEAR)).replaceFirst("$1");
        Row earlier = rowsByYear.computeIfAbsent(label, year -> new HashMap<>()).putIfAbsent(stage, row);
        if (earlier != null) {
            row.error(
                    HydroSchema.YEAR,
                    "row " + earlier.number() + " is already for year " + Spelling.shorten(row.text(HydroSchema.YEAR))
                            + " and stage " + Spelling.quote(row.text(Schema.STAGE)) + ". Remove one of the two");
        }
    }

    /** Reports each year and stage that a scenario needs and the table lacks, and warns of blanks in the others. */
    void requireYears(InputTable table, List<Column> columns, TimelineLabels labels) {
        var firstStages = new LinkedHashMap<String, Scenario>();
        for (Scenario scenario : complete ? labels.timeline().scenarios() : List.<Scenario>of()) {
            if (scenario.year() != null) {
                firstStages.merge(scenario.year(), scenario, (a, b) -> b.fromStage() < a.fromStage() ? b : a);
            }
        }
        List<Stage> stages = labels.timeline().stages();
        var blank = new HashSet<Column>();
        firstStages.forEach((year, scenario) -> {
            List<String> lacking = IntStream.range(scenario.fromStage(), stages.size())
                    .filter(stage -> row(scenario, stage) == null)
                    .mapToObj(stage -> stages.get(stage).label())
                    .toList();
            if (!lacking.isEmpty()) {
                complete = false;
                table.problems().error(table.place(), whatLacks(year, lacking, scenario));
            }
            for (int stage = scenario.fromStage(); stage < stages.size(); stage++) {
                Row row = row(scenario, stage);
                for (Column column : columns) {
                    if (row != null && !row.has(column) && blank.add(column)) {
                        row.warning(
                                column,
                                "where a cell such as this is blank, year " + Spelling.shorten(year)
                                        + " gives no inflow, and the value is looked up further, as far as inflows.csv");
                    }
                }
            }
        });
    }

    /**
     * Warns if no scenario uses the table, or if one is named for a year that it does not ask for. Any other scenario
     * with no year is taken to be the forecast.
     */
    void warnOfScenariosWithNoYear(InputTable table, TimelineLabels labels) {
        if (rowsByYear.isEmpty() || !labels.timeline().hasScenarios()) {
            return;
        }
        if (!isUsed(labels)) {
            table.problems()
                    .warning(
                            table.place(),
                            "this table is never used, since no scenario of scenarios.csv has a year. Give them years,"
                                    + " or remove this table");
            return;
        }
        labels.timeline().scenarios().stream()
                .filter(scenario -> scenario.year() == null && years.find(scenario.name()) != NameIndex.NONE)
                .findFirst()
                .ifPresent(scenario -> table.problems()
                        .warning(
                                table.place(),
                                "scenario " + Spelling.quote(scenario.name()) + " has no year in scenarios.csv, so it"
                                        + " does not use the year of that name here. Write it in the column year"));
    }

    private String whatLacks(String year, List<String> stages, Scenario scenario) {
        String asked = ", which scenario " + Spelling.quote(scenario.name()) + " asks for";
        if (years.find(year) == NameIndex.NONE) {
            List<String> known = years.names();
            return "no rows for year " + Spelling.shorten(year) + asked + " from stage " + stages.get(0) + " on"
                    + (known.isEmpty()
                            ? ""
                            : ". Its years run from " + known.get(0) + " to " + known.get(known.size() - 1));
        }
        return "no row for year " + Spelling.shorten(year) + " and stage "
                + String.join(", ", stages.stream().limit(STAGES_SHOWN).toList())
                + (stages.size() > STAGES_SHOWN ? " and " + (stages.size() - STAGES_SHOWN) + " more" : "") + asked
                + ". Add what is missing, or use another year";
    }

    @Override
    public @Nullable Row row(Scenario scenario, int stage) {
        String year = scenario.year();
        return year == null || stage < scenario.fromStage() ? null : row(year, stage);
    }

    /** The years in the table's order. */
    public List<String> years() {
        return years.names();
    }

    /** The row of a year and a stage, as a scenario with that year would find it. */
    @Nullable
    public Row row(String year, int stage) {
        int index = years.find(year);
        return index == NameIndex.NONE
                ? null
                : rowsByYear.getOrDefault(years.names().get(index), Map.of()).get(stage);
    }

    @Override
    public int columnCount() {
        return columnCount;
    }

    @Override
    public boolean isComplete() {
        return complete;
    }
}
