package org.tieline.cli.open.store;

import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A run as it stood when its folder was read. */
public record KeptRun(
        int number,
        RunFolder folder,
        Start start,
        RunState state,
        @Nullable RunEnd end) {
    /**
     * What was asked for, as in run.json.
     *
     * @param started as 2027-03-31T12:00:00Z
     */
    public record Start(int format, KeptStudy study, RunSettings settings, String started) {
        public Start {
            Objects.requireNonNull(study);
            Objects.requireNonNull(settings);
            started = Instant.parse(started).toString();
        }
    }

    /** Whether it is a policy that stopped while it was still improving. */
    public boolean canResume() {
        return state == RunState.LIMITED && start.settings().makesPolicy();
    }

    public Optional<RunEnd.Headline> figures() {
        return Optional.ofNullable(end).map(RunEnd::figures);
    }
}
