package org.tieline.cloud.runs;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tieline.api.Round;
import org.tieline.api.Summary;
import org.tieline.text.Language;
import org.tieline.text.Text;

/**
 * A run in the catalogue.
 *
 * @param warmStart the earlier runs that it starts from
 * @param request a digest of the request that made it, to tell a repeat from a reuse of its idempotency key
 */
public record StoredRun(
        String id,
        String study,
        String created,
        JobOptions options,
        List<String> warmStart,
        String request,
        Progress progress) {
    static final String LISTING = "runs";
    /** An item has a limited size, and summary.json has every warning in English. */
    private static final int MOST_WARNINGS = 30;

    /**
     * All that changes in a run.
     *
     * @param firstExchange of the execution that has the run now
     * @param bounds after the last round; once there are results, the final ones
     * @param pricesSettled null until there are results, and in a run stored before prices were judged
     */
    public record Progress(
            RunStatus status,
            String updated,
            int firstExchange,
            @Nullable Round bounds,
            @Nullable Failure failure,
            @Nullable Boolean pricesSettled,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            List<String> warnings) {}

    /** The partition key of the index of all runs, which is the same for every run. */
    @JsonProperty
    public String listing() {
        return LISTING;
    }

    /** The sort key of both indexes. */
    @JsonProperty
    public String position() {
        return created + id;
    }

    public RunStatus status() {
        return progress.status();
    }

    public boolean running() {
        return status() == RunStatus.RUNNING;
    }

    public String execution() {
        return Ids.execution(id, progress.firstExchange());
    }

    /**
     * This run after a round, or after a new execution has taken it on. It never moves back, so a late copy of an
     * earlier step changes nothing.
     */
    public StoredRun advanced(@Nullable Round round, int firstExchange) {
        Round known = progress.bounds();
        boolean later = round != null && (known == null || round.round() > known.round());
        int first = Math.max(firstExchange, progress.firstExchange());
        return later || first > progress.firstExchange()
                ? with(new Progress(RunStatus.RUNNING, Times.now(), first, later ? round : known, null, null, null))
                : this;
    }

    public StoredRun finished(Summary summary) {
        var bounds = new Round(
                summary.rounds(), summary.lowerBound(), summary.totalCost(), summary.gap(), summary.seconds());
        return with(new Progress(
                RunStatus.of(summary.status()),
                Times.now(),
                progress.firstExchange(),
                bounds,
                null,
                summary.pricesSettled(),
                translatedWarnings(summary)));
    }
    /** The first of the summary's warnings in the run's language, unless that is English. */
    private @Nullable List<String> translatedWarnings(Summary summary) {
        return options.language() == Language.EN
                ? null
                : Text.in(
                        options.language(),
                        Text.behind(summary.warnings()).stream()
                                .limit(MOST_WARNINGS)
                                .toList());
    }

    public StoredRun failed(Failure failure) {
        return endedWithoutResults(RunStatus.FAILED, failure.in(options.language()));
    }

    public StoredRun cancelled() {
        return endedWithoutResults(RunStatus.CANCELLED, null);
    }

    private StoredRun endedWithoutResults(RunStatus status, @Nullable Failure failure) {
        return with(
                new Progress(status, Times.now(), progress.firstExchange(), progress.bounds(), failure, null, null));
    }

    private StoredRun with(Progress next) {
        return running() ? new StoredRun(id, study, created, options, warmStart, request, next) : this;
    }
}
