package org.tieline.results.shared;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tieline.model.study.Stage;

/** A year of the horizon, as a run of whole stages. */
public record StageYear(int number, int firstStage, int lastStage) {
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)(?:19|2[01])\\d\\d(?!\\d)");
    private static final double HOURS = 8760;

    /** The hours of 53 weeks, the longest that a year can be. */
    public static final double MOST_HOURS = 53 * 168;

    /**
     * The years that some stages touch. They are calendar years if every stage's label names one, and else count from the
     * start, with each stage in the year that holds its middle.
     */
    public static List<StageYear> of(List<Stage> stages) {
        int[] years = named(stages).orElseGet(() -> counted(stages));
        var all = new ArrayList<StageYear>();
        int first = 0;
        for (int k = 0; k < years.length; k++) {
            if (k == years.length - 1 || years[k + 1] != years[k]) {
                all.add(new StageYear(years[k], first, k));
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
}
