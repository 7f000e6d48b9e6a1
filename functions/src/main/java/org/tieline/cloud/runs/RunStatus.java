package org.tieline.cloud.runs;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import org.tieline.api.Status;

/** Where a run stands. Once it has left {@code RUNNING} it never changes again. */
public enum RunStatus {
    RUNNING,
    CONVERGED,
    ROUND_LIMIT,
    TIME_LIMIT,
    STALLED,
    FAILED,
    CANCELLED;

    public static RunStatus of(Status status) {
        return valueOf(status.name());
    }

    public boolean hasResults() {
        return this != RUNNING && this != FAILED && this != CANCELLED;
    }

    @Override
    @JsonValue
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
