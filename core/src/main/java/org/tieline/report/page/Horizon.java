package org.tieline.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.tieline.model.study.Series;
import org.tieline.model.study.Timeline;
import org.tieline.report.page.Steps.Step;
import org.tieline.results.shared.Distribution;
import org.tieline.text.Text;

/**
 * A study's tree of periods, flattened into the steps of a chart. A series becomes its mean over each step's hours and
 * scenarios, with a band of percentiles, so a page's size does not grow with the number of scenarios.
 */
public final class Horizon {
    private static final double TAIL = 0.05;

    /** Up to this many periods, a chart is still easy to read block by block. */
    private static final int FEW_PERIODS = 40;

    private final Timeline timeline;
    private final List<Step> steps;
    private final Axis axis;

    /** The periods that each step covers in each of its outcomes over the scenarios, as [step][outcome][]. */
    private final int[][][] periods;

    private final double[][] probabilities;

    private Horizon(Timeline timeline, List<Step> steps) {
        this.timeline = timeline;
        this.steps = steps;
        axis = Steps.axis(timeline.stages(), steps);
        var byStage = new ArrayList<List<Timeline.Node>>();
        for (int k = 0; k < timeline.stages().size(); k++) {
            byStage.add(new ArrayList<>());
        }
        for (Timeline.Node node : timeline.nodes()) {
            byStage.get(node.stage()).add(node);
        }
        periods = new int[steps.size()][][];
        probabilities = new double[steps.size()][];
        for (int i = 0; i < periods.length; i++) {
            List<Timeline.Node> ends = byStage.get(steps.get(i).lastStage());
            periods[i] = new int[ends.size()][];
            probabilities[i] = new double[ends.size()];
            for (int o = 0; o < ends.size(); o++) {
                periods[i][o] = periodsUpTo(ends.get(o), steps.get(i));
                probabilities[i][o] = ends.get(o).probability();
            }
        }
    }

    /** A horizon in steps of whole stages, for a chart with that number of series. */
    public static Horizon byStage(Timeline timeline, int series) {
        return new Horizon(timeline, Steps.byStage(timeline.stages().size(), withBands(timeline, series)));
    }

    /**
     * A horizon in steps of one block if a chart with that number of series has room for them, and else of whole
     * stages.
     */
    public static Horizon finest(Timeline timeline, int series) {
        List<Step> blocks = Steps.byBlock(timeline.stages());
        return blocks.size() <= Steps.room(withBands(timeline, series))
                ? new Horizon(timeline, blocks)
                : byStage(timeline, series);
    }

    /** The same series by stage and, where that shows more, by block. The one that is easier to read comes first. */
    public static List<Chart.View> views(Timeline timeline, int series, Function<Horizon, List<Trace>> traces) {
        Horizon stages = byStage(timeline, 2 * series);
        Horizon blocks = finest(timeline, 2 * series);
        Chart.View coarse = stages.view(Text.of("report.chart.stageMeans"), traces.apply(stages));
        if (blocks.steps.size() == stages.steps.size()) {
            return List.of(coarse);
        }
        Chart.View fine = blocks.view(Text.of("report.chart.blocks"), traces.apply(blocks));
        return blocks.steps.size() <= FEW_PERIODS ? List.of(fine, coarse) : List.of(coarse, fine);
    }

    public static boolean isUncertain(Timeline timeline) {
        return timeline.scenarios().size() > 1;
    }

    /** A sentence to add to the note of a chart that has bands; empty if it has none. */
    public static Text bandNote(Timeline timeline) {
        return isUncertain(timeline) ? Text.of("report.chart.bands") : Text.EMPTY;
    }

    private static int withBands(Timeline timeline, int series) {
        return isUncertain(timeline) ? 3 * series : series;
    }

    private int[] periodsUpTo(Timeline.Node end, Step step) {
        if (step.block() != Steps.ALL) {
            return new int[] {end.first() + step.block()};
        }
        int count = 0;
        for (int k = step.firstStage(); k <= step.lastStage(); k++) {
            count += timeline.stages().get(k).blocks().size();
        }
        int[] covered = new int[count];
        count = 0;
        for (int k = step.firstStage(); k <= step.lastStage(); k++) {
            Timeline.Node node = timeline.nodes().get(timeline.nodeAt(end.scenario(), k));
            for (int t = node.first(); t < node.end(); t++) {
                covered[count++] = t;
            }
        }
        return covered;
    }

    public Chart.View view(Text name, List<Trace> traces) {
        return new Chart.View(name, axis, traces);
    }

    /** The axis for {@link #atEnds}. */
    public Axis ends() {
        return Steps.ends(timeline.stages(), steps);
    }

    /** A value for each node of the timeline, as a series by period. */
    public Series byNode(double[] values) {
        return t -> values[timeline.period(t).node()];
    }

    /** The expected value in each step. Periods where the series is not a number are left out. */
    public Trace mean(Text name, SeriesStyle style, Series series) {
        return trace(name, style, series, false, false);
    }

    /** The expected value, with a band where there are scenarios. */
    public Trace spread(Text name, SeriesStyle style, Series series) {
        return trace(name, style, series, isUncertain(timeline), false);
    }

    /** The trace of a level, such as a volume: its value at the start, and then at the end of each step. */
    public Trace atEnds(Text name, SeriesStyle style, double start, Series series) {
        Trace ends = trace(name, style, series, isUncertain(timeline) && style.mark() == SeriesStyle.Mark.LINE, true);
        Trace.Band band = ends.band();
        return new Trace(
                name,
                style,
                after(start, ends.values()),
                band == null ? null : new Trace.Band(after(start, band.low()), after(start, band.high())));
    }

    private static double[] after(double first, double[] rest) {
        double[] all = new double[rest.length + 1];
        all[0] = first;
        System.arraycopy(rest, 0, all, 1, rest.length);
        return all;
    }

    private Trace trace(Text name, SeriesStyle style, Series series, boolean banded, boolean atEnd) {
        double[] mean = new double[steps.size()];
        var band = new Trace.Band(new double[mean.length], new double[mean.length]);
        for (int i = 0; i < mean.length; i++) {
            double[] values = new double[periods[i].length];
            double[] chances = new double[values.length];
            int known = 0;
            double total = 0;
            for (int o = 0; o < values.length; o++) {
                int[] covered = periods[i][o];
                double value = atEnd ? series.at(covered[covered.length - 1]) : meanOver(covered, series);
                if (!Double.isNaN(value)) {
                    values[known] = value;
                    chances[known++] = probabilities[i][o];
                    mean[i] += probabilities[i][o] * value;
                    total += probabilities[i][o];
                }
            }
            mean[i] /= total;
            if (banded && known > 0) {
                var outcomes = new Distribution(Arrays.copyOf(values, known), Arrays.copyOf(chances, known));
                band.low()[i] = outcomes.quantile(TAIL);
                band.high()[i] = outcomes.quantile(1 - TAIL);
            } else {
                band.low()[i] = mean[i];
                band.high()[i] = mean[i];
            }
        }
        return new Trace(name, style, mean, banded ? band : null);
    }

    private double meanOver(int[] covered, Series series) {
        double sum = 0;
        double hours = 0;
        for (int t : covered) {
            double value = series.at(t);
            if (!Double.isNaN(value)) {
                sum += timeline.period(t).hours() * value;
                hours += timeline.period(t).hours();
            }
        }
        return sum / hours;
    }
}
