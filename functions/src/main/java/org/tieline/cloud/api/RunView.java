package org.tieline.cloud.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tieline.api.Round;
import org.tieline.cloud.runs.Failure;
import org.tieline.cloud.runs.JobOptions;
import org.tieline.cloud.runs.RunStatus;
import org.tieline.cloud.runs.StoredRun;

/**
 * A run as the API shows it. Once there are results, {@code upperBound} is their total cost.
 *
 * @param round the last one that is complete; 0 before the first
 * @param convergence left out of lists
 */
record RunView(
        String id,
        String study,
        RunStatus status,
        String created,
        String updated,
        JobOptions options,
        List<String> warmStart,
        int round,
        @Nullable Double lowerBound,
        @Nullable Double upperBound,
        @Nullable Double gap,
        @Nullable Boolean pricesSettled,
        @Nullable Failure failure,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<Round> convergence,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<String> warnings) {
    static RunView of(StoredRun run, @Nullable List<Round> convergence) {
        Optional<Round> bounds = Optional.ofNullable(run.progress().bounds());
        return new RunView(
                run.id(),
                run.study(),
                run.status(),
                run.created(),
                run.progress().updated(),
                run.options(),
                run.warmStart(),
                bounds.map(Round::round).orElse(0),
                bounds.map(Round::lowerBound).orElse(null),
                bounds.map(Round::upperBound).orElse(null),
                bounds.map(Round::gap).orElse(null),
                run.progress().pricesSettled(),
                run.progress().failure(),
                convergence,
                convergence == null ? null : run.progress().warnings());
    }
}
