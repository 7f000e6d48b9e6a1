package org.tieline.report.page;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tieline.model.study.Series;
import org.tieline.model.study.Stage;
import org.tieline.model.study.Timeline;
import org.tieline.results.shared.StageYear;
import org.tieline.text.Text;

/**
 * A year of the horizon, as a run of whole stages.
 *
 * @param periods those of its stages, in every scenario
 */
public record HorizonYear(Timeline timeline, String name, int firstStage, int lastStage, int[] periods) {
    /** The years of a horizon, as {@link StageYear} tells them, or none unless it has several. */
    public static List<HorizonYear> of(Timeline timeline) {
        List<Stage> stages = timeline.stages();
        List<StageYear> years = StageYear.of(stages);
        // Twelve months from July touch two calendar years, but are not several.
        if (years.size() < 2
                || (years.size() == 2
                        && stages.stream().mapToDouble(Stage::hours).sum() <= StageYear.MOST_HOURS)) {
            return List.of();
        }
        return years.stream().map(year -> of(timeline, year)).toList();
    }

    private static HorizonYear of(Timeline timeline, StageYear year) {
        int[] periods = IntStream.range(0, timeline.size())
                .filter(t -> timeline.nodeOf(t).stage() >= year.firstStage()
                        && timeline.nodeOf(t).stage() <= year.lastStage())
                .toArray();
        return new HorizonYear(timeline, Integer.toString(year.number()), year.firstStage(), year.lastStage(), periods);
    }

    /** Its first and last stage, by their labels. */
    public Text stages() {
        return ReportText.span(
                timeline.stages().get(firstStage).label(),
                timeline.stages().get(lastStage).label());
    }

    /** The expected sum of a series over the year's hours. */
    public double overHours(Series series) {
        return Arrays.stream(periods)
                .mapToDouble(t ->
                        timeline.nodeOf(t).probability() * timeline.period(t).hours() * series.at(t))
                .sum();
    }

    /** The expected sum of an amount that is given for each node of the timeline. */
    public double overNodes(IntToDoubleFunction amount) {
        return Arrays.stream(periods)
                .filter(t -> timeline.period(t).block() == 0)
                .mapToDouble(t -> timeline.nodeOf(t).probability()
                        * amount.applyAsDouble(timeline.period(t).node()))
                .sum();
    }

    public double hours() {
        return overHours(t -> 1);
    }

    public double gwh(double[] mw) {
        return overHours(t -> mw[t]) / 1000;
    }

    public double mean(double[] values) {
        return overHours(t -> values[t]) / hours();
    }
}
