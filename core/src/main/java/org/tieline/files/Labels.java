package org.tieline.files;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.tieline.api.PeriodLabel;
import org.tieline.study.Scenario;
import org.tieline.study.Stage;
import org.tieline.study.Timeline;

/** The indices of a study's stages, blocks and scenarios, by their labels. */
final class Labels {
    /** Stands for a block or a scenario that a row does not name. */
    static final int ANY = -1;

    private final Timeline timeline;
    private final Map<String, Integer> stages;
    private final Map<String, Integer> scenarios;
    private final List<Map<String, Integer>> blocks;

    Labels(Timeline timeline) {
        this.timeline = timeline;
        stages = index(timeline.stages(), Stage::label);
        scenarios = index(timeline.scenarios(), Scenario::name);
        blocks = timeline.stages().stream()
                .map(stage -> index(stage.blocks(), Stage.Block::label))
                .toList();
    }

    static <T> Map<String, Integer> index(List<T> items, Function<T, String> label) {
        var index = new HashMap<String, Integer>();
        for (int i = 0; i < items.size(); i++) {
            index.put(label.apply(items.get(i)), i);
        }
        index.remove("");
        return index;
    }

    Timeline timeline() {
        return timeline;
    }

    int stage(Row row) {
        return row.reference(Schema.STAGE, stages, "a stage of periods.csv");
    }

    int block(Row row, int stage) {
        return row.reference(
                Schema.BLOCK, blocks.get(stage), "a block of stage " + row.text(Schema.STAGE) + " in periods.csv");
    }

    int scenario(Row row) {
        return row.reference(Schema.SCENARIO, scenarios, "a scenario of scenarios.csv");
    }

    /** A period in words. */
    String describe(int period) {
        PeriodLabel label = timeline.label(period);
        return "stage " + label.stage()
                + (label.block().isEmpty() ? "" : ", block " + label.block())
                + (label.scenario().isEmpty() ? "" : ", scenario " + label.scenario());
    }
}
