package org.tieline.cli.cloud;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tieline.api.InfeasibleException;
import org.tieline.api.InputException;
import org.tieline.api.NoPlanException;
import org.tieline.api.Round;
import org.tieline.api.TielineException;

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
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<Round> convergence) {

    /** Why a run failed. The area is set where that area's own results explain more. */
    public record Failure(
            String kind, String message, @Nullable String area) {
        /** The exception that a local {@code solve} would have thrown, so that the exit code is the same. */
        public TielineException exception(List<String> details) {
            List<String> lines =
                    Stream.concat(message.lines(), details.stream()).toList();
            String text = String.join("\n", lines);
            return switch (kind) {
                case "infeasible" -> new InfeasibleException(text, area);
                case "bad-input" -> new InputException(lines);
                case "no-plan" -> new NoPlanException(text);
                default -> new TielineException(text);
            };
        }
    }

    public boolean running() {
        return status.equals("running");
    }

    public boolean cancelled() {
        return status.equals("cancelled");
    }
}
