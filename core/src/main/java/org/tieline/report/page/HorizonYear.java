package org.tieline.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tieline.model.study.Series;
import org.tieline.model.study.Stage;
import org.tieline.model.study.Timeline;
import org.tieline.text.Text;

/**
 * A year of the horizon, as a run of whole stages.
 *
 * @param periods those of its stages, in every scenario
 */
public record HorizonYear(Timeline timeline, String name, int firstStage, int lastStage, int[] periods) {
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)(?:19|2[01])\\d\\d(?!\\d)");
    private static final double HOURS = 8760;

    /** The hours of 53 weeks, the longest that a year can be. */
    private static final double MOST_HOURS = 53 * 168;

    /**
     * The years of a horizon, or none unless it has several. They are calendar years if every stage's label names one,
     * and else count from the start, with each stage in the year that holds its middle.
     */
    public static List<HorizonYear> of(Timeline timeline) {
        List<Stage> stages = timeline.stages();
        int[] years = named(stages).orElseGet(() -> counted(stages));
        long count = Arrays.stream(years).distinct().count();
        // Twelve months from July touch two calendar years, but are not several.
        if (count < 2
                || (count == 2 && stages.stream().mapToDouble(Stage::hours).sum() <= MOST_HOURS)) {
            return List.of();
        }
        Map<Integer, List<Integer>> periods = IntStream.range(0, timeline.size())
                .boxed()
                .collect(Collectors.groupingBy(t -> years[timeline.nodeOf(t).stage()]));
        var all = new ArrayList<HorizonYear>();
        int first = 0;
        for (int k = 0; k < years.length; k++) {
            if (k == years.length - 1 || years[k + 1] != years[k]) {
                int[] own = Objects.requireNonNull(periods.get(years[k])).stream()
                        .mapToInt(Integer::intValue)
                        .toArray();
                all.add(new HorizonYear(timeline, Integer.toString(years[k]), first, k, own));
                first = k + 1;
            }
        }
        return all;
    }

    /** The year in each label, unless a label has none, or the years run backwards or hold too many hours. */
    private static Optional<int[]> named(List<Stage> stages) {
        int[] years = new int[stages.size()];
        double hours = 0;
        for (int k = 0; k < years.length; k++) {
            Matcher year = YEAR.matcher(stages.get(k).label());
            if (!year.find()) {
                return Optional.empty();
            }
            years[k] = Integer.parseInt(year.group());
            boolean same = k > 0 && years[k] == years[k - 1];
            hours = (same ? hours : 0) + stages.get(k).hours();
            if ((k > 0 && years[k] < years[k - 1]) || (same && hours > MOST_HOURS)) {
                return Optional.empty();
            }
        }
        return Optional.of(years);
    }

    private static int[] counted(List<Stage> stages) {
        int[] years = new int[stages.size()];
        double before = 0;
        for (int k = 0; k < years.length; k++) {
            years[k] = 1 + (int) ((before + stages.get(k).hours() / 2) / HOURS);
            before += stages.get(k).hours();
        }
        return years;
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
