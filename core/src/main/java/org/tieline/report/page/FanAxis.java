package org.tieline.report.page;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.model.study.Stage;
import org.tieline.protocol.policy.Fan;
import org.tieline.text.Text;

/** The steps over which fans are drawn. Percentiles cannot be added up, so a fan keeps every one of its steps. */
public final class FanAxis {
    /** A fan's mean and the edges of its two bands, and room for two limits. */
    private static final int VALUES = 7;

    private final Axis axis;
    private final int steps;

    private FanAxis(Axis axis, int steps) {
        this.axis = axis;
        this.steps = steps;
    }

    public static FanAxis byPeriod(List<Stage> stages) {
        List<Steps.Step> steps = Steps.byBlock(stages);
        return new FanAxis(Steps.axis(stages, steps), steps.size());
    }

    public static FanAxis byStage(List<Stage> stages) {
        return new FanAxis(Steps.axis(stages, each(stages)), stages.size());
    }

    /** For a level, such as a volume: a point at the start, and one at the end of each stage. */
    public static FanAxis atEnds(List<Stage> stages) {
        return new FanAxis(Steps.ends(stages, each(stages)), stages.size() + 1);
    }

    /** For a level whose start is not known: a point at the end of each stage. */
    public static Axis afterStages(List<Stage> stages) {
        double[] ends = stages.stream().mapToDouble(Stage::hours).toArray();
        Arrays.parallelPrefix(ends, Double::sum);
        return Axis.points(
                Text.of("report.chart.endOfStage"),
                stages.stream().map(stage -> Text.literal(stage.label())).toList(),
                ends);
    }

    private static List<Steps.Step> each(List<Stage> stages) {
        return IntStream.range(0, stages.size())
                .mapToObj(k -> new Steps.Step(k, k, Steps.ALL))
                .toList();
    }

    public Axis axis() {
        return axis;
    }

    public Chart.View view(Text name, Trace... traces) {
        return new Chart.View(name, axis, List.of(traces));
    }

    /** A fan's mean as a line, inside its bands. */
    public static Trace trace(String colour, Fan fan) {
        return new Trace(
                Text.of("term.mean"),
                SeriesStyle.line(colour),
                fan.mean(),
                new Trace.Band(
                        percentile(fan, 5),
                        percentile(fan, 95),
                        new Trace.Band(percentile(fan, 25), percentile(fan, 75))));
    }

    private static double[] percentile(Fan fan, int percent) {
        return fan.percentiles()[Fan.PERCENTS.indexOf(percent)];
    }

    /** A fan of levels that opens from a start. */
    public static Fan from(double start, Fan ends) {
        return new Fan(
                after(start, ends.mean()),
                Stream.of(ends.percentiles())
                        .map(values -> after(start, values))
                        .toArray(double[][]::new));
    }

    private static double[] after(double first, double[] rest) {
        return DoubleStream.concat(DoubleStream.of(first), Arrays.stream(rest)).toArray();
    }

    /**
     * A gallery of as many of the views as a page has room for.
     *
     * @param file which has them all
     */
    public Chart gallery(Text title, Text note, Text unit, String file, List<Chart.View> views) {
        int room = Math.max(1, Math.min(Chart.MOST_VIEWS, Chart.MOST_VALUES / (VALUES * steps)));
        return Chart.gallery(
                title,
                Text.sentences(note, ReportText.onlySome(room, views.size(), file)),
                unit,
                views.subList(0, Math.min(room, views.size())));
    }
}
