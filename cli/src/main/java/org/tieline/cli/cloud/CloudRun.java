package org.tieline.cli.cloud;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tieline.api.InfeasibleException;
import org.tieline.api.InputException;
import org.tieline.api.NoPlanException;
import org.tieline.api.Round;
import org.tieline.api.TielineException;
import org.tieline.text.Language;
import org.tieline.text.Text;

/**
 * A run as the API reports it.
 *
 * @param pricesSettled null until there are results
 * @param convergence the rounds that were asked for; null in a list of runs
 */
public record CloudRun(
        String id,
        String study,
        String status,
        String created,
        int round,
        @Nullable Double lowerBound,
        @Nullable Double upperBound,
        @Nullable Double gap,
        @Nullable Boolean pricesSettled,
        @Nullable Failure failure,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<Round> convergence,

        @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) @Nullable
        List<String> warnings) {

    /** Why a run failed. The area is set where that area's own results explain more. */
    public record Failure(
            String kind,
            String message,
            @Nullable String area,

            @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) @Nullable
            String translation) {
        /** The message for a reader of English, or else in the run's language. */
        public Text text() {
            return Text.by(language -> language == Language.EN || translation == null ? message : translation);
        }
        /** The exception that a local {@code solve} would have thrown, so that the exit code is the same. */
        public TielineException exception(List<Text> details) {
            Text text = Text.join(
                    "\n", Stream.concat(Stream.of(text()), details.stream()).toList());
            return switch (kind) {
                case "infeasible" -> new InfeasibleException(text, area);
                case "bad-input" -> InputException.of(lines(text));
                case "no-plan" -> new NoPlanException(text);
                default -> new TielineException(text);
            };
        }
        /** Each line is a problem of its own, and a translation has the same lines. */
        private static List<Text> lines(Text text) {
            return LongStream.range(0, text.toString().lines().count())
                    .mapToObj(k ->
                            text.map(words -> words.lines().skip(k).findFirst().orElse("")))
                    .toList();
        }
    }

    /** The warnings of summary.json, with the words that this run has for the first of them in its own language. */
    public List<Text> translate(List<String> english) {
        List<String> own = Objects.requireNonNullElse(warnings, List.of());
        return IntStream.range(0, english.size())
                .mapToObj(k -> Text.by(language -> (language == Language.EN || k >= own.size() ? english : own).get(k)))
                .toList();
    }

    public boolean running() {
        return status.equals("running");
    }

    public boolean cancelled() {
        return status.equals("cancelled");
    }
}
