package org.tieline.report.page;

import java.util.ArrayList;
import java.util.List;
import org.tieline.model.study.Stage;
import org.tieline.text.Text;

/** Cuts a horizon into the steps that a chart shows, each as wide as its hours. */
public final class Steps {
    /** Stands for all the blocks of a stage. */
    static final int ALL = -1;

    /** The most steps in a chart. A screen could not show more. */
    private static final int MOST = 800;

    /** One block of a stage, or the whole of one or more stages. */
    public record Step(int firstStage, int lastStage, int block) {}

    private Steps() {}

    /** How many steps a chart with that number of series has room for. */
    static int room(int series) {
        return Math.max(1, Math.min(MOST, Chart.MOST_VALUES / Math.max(1, series)));
    }

    static List<Step> byBlock(List<Stage> stages) {
        var steps = new ArrayList<Step>();
        for (int k = 0; k < stages.size(); k++) {
            for (int b = 0; b < stages.get(k).blocks().size(); b++) {
                steps.add(new Step(k, k, b));
            }
        }
        return steps;
    }

    /** A step for each stage, or for each group of consecutive stages where the chart has no room for all. */
    public static List<Step> byStage(int stages, int series) {
        int run = (stages + room(series) - 1) / room(series);
        var steps = new ArrayList<Step>();
        for (int k = 0; k < stages; k += run) {
            steps.add(new Step(k, Math.min(stages, k + run) - 1, ALL));
        }
        return steps;
    }

    public static Axis axis(List<Stage> stages, List<Step> steps) {
        double[] edges = edges(stages, steps);
        var labels = new ArrayList<Text>();
        var ticks = new ArrayList<Axis.Tick>();
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            Stage stage = stages.get(step.firstStage());
            if (step.lastStage() > step.firstStage()) {
                labels.add(Text.of(
                        "term.span",
                        "first",
                        stage.label(),
                        "last",
                        stages.get(step.lastStage()).label()));
            } else if (step.block() == ALL || stage.blocks().size() == 1) {
                labels.add(Text.literal(stage.label()));
            } else {
                labels.add(Text.literal(
                        stage.label() + ", " + stage.blocks().get(step.block()).label()));
            }
            if (step.block() <= 0) {
                ticks.add(new Axis.Tick(edges[i] + stage.hours() / 2, Text.literal(stage.label())));
            }
        }
        return new Axis(Text.of("term.stage"), labels, edges, ticks);
    }

    /** An axis of points: the start of the horizon, and the end of each step. */
    static Axis ends(List<Stage> stages, List<Step> steps) {
        var labels = new ArrayList<>(List.of(Text.of("report.chart.start")));
        for (Step step : steps) {
            labels.add(Text.literal(stages.get(step.lastStage()).label()));
        }
        return Axis.points(Text.of("report.chart.endOfStage"), labels, edges(stages, steps));
    }

    private static double[] edges(List<Stage> stages, List<Step> steps) {
        double[] edges = new double[steps.size() + 1];
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            edges[i + 1] = edges[i];
            for (int k = step.firstStage(); k <= step.lastStage(); k++) {
                Stage stage = stages.get(k);
                edges[i + 1] += step.block() == ALL
                        ? stage.hours()
                        : stage.blocks().get(step.block()).hours();
            }
        }
        return edges;
    }
}
