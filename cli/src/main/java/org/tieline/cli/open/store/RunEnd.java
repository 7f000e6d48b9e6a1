package org.tieline.cli.open.store;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tieline.text.Text;

/**
 * How a run ended, as in its end.json.
 *
 * @param messages why it has no results, or else its warnings; each in every language
 * @param figures null if it has no results
 */
public record RunEnd(
        int format,
        RunState state,
        List<Map<String, String>> messages,
        @Nullable Headline figures) {
    /**
     * The public figures that the page shows of a run. The rest are in its results.
     *
     * @param status as in summary.json
     * @param costError the standard error of a policy's expected cost; null for a plan
     * @param areas those that have a folder of their own results
     */
    public record Headline(
            String status,
            String currency,
            double cost,
            @Nullable Double costError,
            @Nullable Double lowerBound,
            @Nullable Double gap,
            @Nullable Double savings,
            int steps,
            double seconds,
            List<String> areas) {
        public Headline {
            areas = List.copyOf(areas);
        }
    }

    public RunEnd {
        messages = List.copyOf(messages);
        if (state.isUnderWay() || state.hasResults() != (figures != null)) {
            throw new IllegalArgumentException("these figures do not fit a run that is " + state);
        }
    }

    public static RunEnd withResults(boolean converged, Headline figures, List<Text> warnings) {
        return of(converged ? RunState.CONVERGED : RunState.LIMITED, warnings, figures);
    }

    public static RunEnd without(RunState state, List<Text> reasons) {
        return of(state, reasons, null);
    }

    private static RunEnd of(RunState state, List<Text> messages, @Nullable Headline figures) {
        return new RunEnd(
                StoredJson.FORMAT,
                state,
                messages.stream().map(Text::translations).toList(),
                figures);
    }

    public List<Text> texts() {
        return messages.stream().map(Text::translated).toList();
    }
}
