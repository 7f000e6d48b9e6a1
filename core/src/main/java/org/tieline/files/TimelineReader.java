package org.tieline.files;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tieline.study.Scenario;
import org.tieline.study.Stage;

/** Reads periods.csv and scenarios.csv. */
final class TimelineReader {
    private TimelineReader() {}

    static List<Stage> stages(Table periods) {
        var byStage = new LinkedHashMap<String, Map<String, Row>>();
        for (Row row : periods.rows()) {
            Map<String, Row> blocks = byStage.computeIfAbsent(row.text(Schema.STAGE), stage -> new LinkedHashMap<>());
            Row earlier = blocks.putIfAbsent(row.text(Schema.BLOCK), row);
            if (earlier != null) {
                row.error(Schema.BLOCK, "row " + earlier.number() + " is already for this stage and block");
            } else if (blocks.size() > 1 && blocks.containsKey("")) {
                row.error(Schema.BLOCK, "stage " + row.text(Schema.STAGE) + " has several rows, so each needs a block");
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

    static List<Scenario> scenarios(Table table, List<Stage> stages) {
        Map<String, Integer> names = table.names();
        Map<String, Integer> stageLabels = Labels.index(stages, Stage::label);
        var scenarios = new ArrayList<Scenario>();
        for (Row row : table.rows()) {
            int parent = row.reference(Schema.PARENT, names, "a scenario");
            if (parent >= scenarios.size()) {
                row.error(
                        Schema.PARENT, "\"" + row.text(Schema.PARENT) + "\" must be in an earlier row than its child");
            }
            if (row.has(Schema.PARENT) && !row.has(Schema.FROM_STAGE)) {
                row.error(Schema.FROM_STAGE, "a scenario with a parent needs the stage where it leaves it");
            }
            int fromStage = Math.max(0, row.reference(Schema.FROM_STAGE, stageLabels, "a stage of periods.csv"));
            String year = row.has(Schema.SCENARIO_YEAR) ? row.text(Schema.SCENARIO_YEAR) : null;
            scenarios.add(new Scenario(row.name(), row.number(Schema.PROBABILITY), parent, fromStage, year));
        }
        return scenarios.isEmpty() ? List.of(Scenario.CERTAIN) : scenarios;
    }
}
