package org.tieline.input.time;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.tieline.input.container.TableSet;
import org.tieline.input.schema.Limits;
import org.tieline.input.schema.NameIndex;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.CellText;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Problems;
import org.tieline.input.table.Row;
import org.tieline.model.study.Scenario;
import org.tieline.model.study.Stage;
import org.tieline.model.study.Timeline;
import org.tieline.text.Problem;

/** Reads periods.csv and scenarios.csv. Where they are wrong, it keeps what the other tables can be checked against. */
public final class TimelineReader {
    /** The most by which rounding can make the probabilities miss a sum of 1, however few decimals they have. */
    private static final double MOST_ROUNDING = 0.05;

    private TimelineReader() {}

    public static TimelineLabels read(TableSet top, double discountRate, Problems problems) {
        int errors = problems.count();
        InputTable periods = top.table(Schema.PERIODS, problems);
        InputTable tree = top.table(Schema.SCENARIOS, problems);
        long paths = Math.max(1, tree.rows().size());
        if (periods.rows().size() * paths > Limits.PERIODS_BY_SCENARIOS) {
            problems.error(tree.place(), Limits.treeTooLarge(periods.rows().size(), paths));
            problems.stopOnErrors();
        }
        List<Stage> stages = periods.isUnderstood() ? stages(periods) : List.of();
        List<Scenario> scenarios = tree.isUnderstood() ? scenarios(tree, stages) : List.of();
        TimelineLabels.Trust trust = stages.isEmpty() || !tree.isUnderstood()
                ? TimelineLabels.Trust.NONE
                : problems.count() > errors ? TimelineLabels.Trust.LABELS : TimelineLabels.Trust.FULL;
        return new TimelineLabels(
                new Timeline(
                        stages.isEmpty() ? List.of(new Stage("", List.of(new Stage.Block("", 1)))) : stages,
                        scenarios.isEmpty() ? List.of(Scenario.CERTAIN) : scenarios,
                        discountRate),
                trust,
                top.isForPolicy());
    }

    static List<Stage> stages(InputTable periods) {
        var byStage = new LinkedHashMap<String, Map<String, Row>>();
        var spellings = new HashMap<String, String>();
        for (Row row : periods.rows()) {
            String label = row.text(Schema.STAGE);
            String block = row.text(Schema.BLOCK);
            if (label.isEmpty()) {
                continue;
            }
            // "T1" is taken for a further block of stage "t1", unless it repeats a block: then it is another stage.
            String first = spellings.computeIfAbsent(Spelling.loose(label), loose -> row.text(Schema.STAGE));
            if (!byStage.containsKey(label)
                    && !byStage.getOrDefault(first, Map.of()).containsKey(block)) {
                label = first;
            }
            Map<String, Row> blocks = byStage.computeIfAbsent(label, stage -> new LinkedHashMap<>(4));
            Row earlier = blocks.putIfAbsent(block, row);
            if (earlier != null) {
                row.error(
                        block.isEmpty() ? Schema.STAGE : Schema.BLOCK,
                        TimelineLabels.alreadyGiven(earlier, label, block, ""));
            } else if (blocks.size() > 1 && blocks.containsKey("")) {
                row.error(Schema.BLOCK, Problem.of("timeInput.blockRequired", "stage", Spelling.quote(label)));
            }
        }
        var stages = new ArrayList<Stage>();
        byStage.forEach((label, blocks) -> stages.add(new Stage(
                label,
                blocks.values().stream()
                        .map(row -> new Stage.Block(row.text(Schema.BLOCK), row.number(Schema.HOURS)))
                        .toList())));
        return stages;
    }

    private static List<Scenario> scenarios(InputTable table, List<Stage> stages) {
        NameIndex names = table.names();
        ToIntFunction<Row> fromStages = stages.isEmpty()
                ? row -> 0
                : new StageLabels(stages.stream().map(Stage::label).toList()).of(table, Schema.FROM_STAGE);
        var scenarios = new ArrayList<Scenario>();
        for (Row row : table.rows()) {
            int parent = row.reference(Schema.PARENT, names, name -> Problem.of("timeInput.notAParent", "name", name));
            if (parent >= scenarios.size()) {
                row.error(
                        Schema.PARENT,
                        parent == scenarios.size()
                                ? Problem.of("timeInput.ownParent")
                                : Problem.of(
                                        "timeInput.laterParent", "parent", Spelling.quote(row.text(Schema.PARENT))));
                parent = Timeline.NONE;
            }
            if (row.has(Schema.PARENT) && !row.has(Schema.FROM_STAGE)) {
                row.error(Schema.FROM_STAGE, Problem.of("timeInput.branchRequired"));
            }
            int fromStage = Math.max(0, fromStages.applyAsInt(row));
            String year = row.has(Schema.SCENARIO_YEAR) ? row.text(Schema.SCENARIO_YEAR) : null;
            if (!scenarios.isEmpty() && !row.has(Schema.PARENT) && fromStage > 0 && year == null) {
                row.warning(Schema.FROM_STAGE, Problem.of("timeInput.branchWithoutParent"));
            }
            scenarios.add(new Scenario(row.name(), row.number(Schema.PROBABILITY), parent, fromStage, year));
        }
        warnOfSum(table, scenarios);
        return scenarios;
    }

    /**
     * Warns if the probabilities miss a sum of 1 by more than rounding: half a unit, for each, in the last decimal that
     * any of them shows.
     */
    private static void warnOfSum(InputTable table, List<Scenario> scenarios) {
        double sum = scenarios.stream().mapToDouble(Scenario::probability).sum();
        if (scenarios.isEmpty() || Double.isNaN(sum)) {
            return;
        }
        int decimals = scenarios.stream()
                .mapToInt(s ->
                        BigDecimal.valueOf(s.probability()).stripTrailingZeros().scale())
                .reduce(2, Math::max);
        double rounding = Math.min(MOST_ROUNDING, scenarios.size() * 0.5 * Math.pow(10, -decimals));
        if (Math.abs(sum - 1) > Math.max(1e-6, rounding * (1 - 1e-6))) {
            table.headingWarning(
                    Schema.PROBABILITY.name(), Problem.of("timeInput.probabilities", "sum", CellText.show(sum)));
        }
    }
}
