package org.tieline.files;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tieline.study.Scenario;
import org.tieline.study.Stage;

/** An area's history.csv: the inflows that each stage would have in each historical year. */
final class History {
    static final History NONE = new History(Map.of());

    private record Key(String year, int stage) {}

    private final Map<Key, Row> rows;

    private History(Map<Key, Row> rows) {
        this.rows = rows;
    }

    /** Indexes the table, and reports each year and stage that a scenario needs and the table lacks. */
    static History of(Table table, Labels labels) {
        var rows = new HashMap<Key, Row>();
        for (Row row : table.rows()) {
            int stage = labels.stage(row);
            Row earlier = stage < 0 ? null : rows.putIfAbsent(new Key(row.text(Schema.YEAR), stage), row);
            if (earlier != null) {
                row.error(Schema.YEAR, "row " + earlier.number() + " is already for this year and stage");
            }
        }
        List<Stage> stages = labels.timeline().stages();
        for (Scenario scenario :
                rows.isEmpty() ? List.<Scenario>of() : labels.timeline().scenarios()) {
            String year = scenario.year();
            for (int stage = scenario.fromStage(); year != null && stage < stages.size(); stage++) {
                if (!rows.containsKey(new Key(year, stage))) {
                    table.problems()
                            .error(
                                    table.place(),
                                    "no row for year " + year + " and stage "
                                            + stages.get(stage).label() + ", which scenarios.csv asks for");
                    break;
                }
            }
        }
        return new History(rows);
    }

    /** The row that counts as the scenario's own in a stage. */
    Optional<Row> row(Scenario scenario, int stage) {
        String year = scenario.year();
        return year == null || stage < scenario.fromStage()
                ? Optional.empty()
                : Optional.ofNullable(rows.get(new Key(year, stage)));
    }
}
