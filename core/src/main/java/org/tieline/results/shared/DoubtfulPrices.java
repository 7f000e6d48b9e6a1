package org.tieline.results.shared;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tieline.model.study.Timeline;
import org.tieline.protocol.Outcome;
import org.tieline.text.Text;

/** The sentences that name the periods whose prices had not settled. */
public final class DoubtfulPrices {
    private static final int MOST_NAMED = 6;

    private DoubtfulPrices() {}

    /** The warning, or empty if no period's prices are in doubt. */
    public static Optional<Text> warning(Timeline timeline, Outcome outcome) {
        return periods(timeline, outcome).map(periods -> Text.of("results.unsettled", "periods", periods));
    }

    /** A period's cell in the column {@code settled}, which is blank in a run that had no price tolerance. */
    static String settled(Outcome outcome, int t) {
        boolean[] doubtful = outcome.doubtful();
        return doubtful == null ? "" : doubtful[t] ? "no" : "yes";
    }

    /** A sentence to add to the note of a chart of prices; empty if none is in doubt. */
    public static Text note(Timeline timeline, Outcome outcome) {
        return periods(timeline, outcome)
                .map(periods -> Text.of("results.unsettledNote", "periods", periods))
                .orElse(Text.EMPTY);
    }

    /** How many periods are in doubt and which, as in "2 of 12 periods: May peak, June peak"; empty if none is. */
    public static Optional<Text> periods(Timeline timeline, Outcome outcome) {
        int[] periods = outcome.doubtfulPeriods();
        if (periods.length == 0) {
            return Optional.empty();
        }
        String named = Arrays.stream(periods)
                .limit(MOST_NAMED)
                .mapToObj(timeline::label)
                .map(label -> Stream.of(label.stage(), label.block(), label.scenario())
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining(", "));
        return Optional.of(Text.of(
                "results.doubtfulPeriods",
                "count",
                periods.length,
                "all",
                timeline.size(),
                "names",
                named,
                "more",
                periods.length > MOST_NAMED));
    }
}
