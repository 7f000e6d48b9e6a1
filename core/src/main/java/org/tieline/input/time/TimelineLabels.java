package org.tieline.input.time;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.tieline.api.PeriodLabel;
import org.tieline.input.schema.NameIndex;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.Row;
import org.tieline.model.study.Scenario;
import org.tieline.model.study.Stage;
import org.tieline.model.study.Timeline;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/** The indices of a study's stages, blocks and scenarios, by their labels. */
public final class TimelineLabels {
    /** Stands for a block or a scenario that a row does not name. */
    static final int ANY = NameIndex.NONE;

    /**
     * How much of the timeline was read without errors: nothing, its labels, or all. Checks that need more are skipped,
     * so that one mistake in it is not reported again in every table.
     */
    public enum Trust {
        NONE,
        LABELS,
        FULL
    }

    private final Timeline timeline;
    private final Trust trust;
    private final boolean forPolicy;
    private final StageLabels stages;
    private final NameIndex scenarios;
    private final Map<List<String>, NameIndex> blocks = new HashMap<>();
    private final NameIndex[] blocksByStage;

    TimelineLabels(Timeline timeline, Trust trust, boolean forPolicy) {
        this.timeline = timeline;
        this.trust = trust;
        this.forPolicy = forPolicy;
        stages = new StageLabels(timeline.stages().stream().map(Stage::label).toList());
        scenarios =
                new NameIndex(timeline.scenarios().stream().map(Scenario::name).toList());
        blocksByStage = timeline.stages().stream()
                .map(stage -> stage.blocks().stream().map(Stage.Block::label).toList())
                .map(labels -> blocks.computeIfAbsent(labels, NameIndex::new))
                .toArray(NameIndex[]::new);
    }

    public Timeline timeline() {
        return timeline;
    }

    public Trust trust() {
        return trust;
    }

    /** Whether the study is read for a policy, in which every stage but the first draws its inflows from history. */
    public boolean isForPolicy() {
        return forPolicy;
    }

    public StageLabels stages() {
        return stages;
    }

    int block(Row row, int stage) {
        return row.has(Schema.BLOCK)
                ? row.reference(
                        Schema.BLOCK,
                        blocksByStage[stage],
                        name -> Problem.of(
                                "timeInput.notABlock",
                                "name",
                                name,
                                "stage",
                                Spelling.shorten(timeline.stages().get(stage).label())))
                : ANY;
    }

    /** A block's index in a stage, or {@link #ANY} where the stage has none of that label. */
    int findBlock(String label, int stage) {
        return blocksByStage[stage].find(label);
    }

    int scenario(Row row) {
        return row.reference(Schema.SCENARIO, scenarios, name -> Problem.of("timeInput.notAScenario", "name", name));
    }

    /** A period in words. */
    public Text describe(int period, boolean withBlock) {
        PeriodLabel label = timeline.label(period);
        return describe(label.stage(), withBlock ? label.block() : "", label.scenario());
    }

    /** A period in words. A block or a scenario that is empty is left out. */
    public static Text describe(String stage, String block, String scenario) {
        return Text.join(
                ", ",
                List.of(
                        Text.of("timeInput.stage", "stage", stage),
                        block.isEmpty() ? Text.EMPTY : Text.of("timeInput.block", "block", block),
                        scenario.isEmpty() ? Text.EMPTY : Text.of("timeInput.scenario", "scenario", scenario)));
    }

    /** The same problem, saying in which period it arises. */
    public Problem in(int period, Problem problem) {
        return problem.because(
                Text.of("timeInput.inPeriod", "cause", problem.cause(), "period", describe(period, true)));
    }

    /** The error for a row that is for the same period as an earlier one. */
    static Problem alreadyGiven(Row earlier, String stage, String block, String scenario) {
        UnaryOperator<String> quoted = label -> label.isEmpty() ? "" : Spelling.quote(label);
        return Problem.of(
                "timeInput.periodTwice",
                "row",
                earlier.number(),
                "period",
                describe(Spelling.quote(stage), quoted.apply(block), quoted.apply(scenario)));
    }
}
