package org.tieline.cloud.runs;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tieline.api.Round;
import org.tieline.api.Summary;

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
            @Nullable Boolean pricesSettled) {}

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
                ? with(new Progress(RunStatus.RUNNING, Times.now(), first, later ? round : known, null, null))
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
                summary.pricesSettled()));
    }

    public StoredRun failed(Failure failure) {
        return endedWithoutResults(RunStatus.FAILED, failure);
    }

    public StoredRun cancelled() {
        return endedWithoutResults(RunStatus.CANCELLED, null);
    }

    private StoredRun endedWithoutResults(RunStatus status, @Nullable Failure failure) {
        return with(new Progress(status, Times.now(), progress.firstExchange(), progress.bounds(), failure, null));
    }

    private StoredRun with(Progress next) {
        return running() ? new StoredRun(id, study, created, options, warmStart, request, next) : this;
    }
}
