package org.tieline.cli.open.store;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Where a run stands. */
public enum RunState {
    RUNNING,
    /** It has been asked to end. */
    STOPPING,
    CONVERGED,
    /** It ended before it converged, and its best so far is written. */
    LIMITED,
    CANCELLED,
    /** tieline was closed, or the computer shut down, while it ran. */
    CUT_OFF,
    /** The study could not be read, or does not fit into the memory. */
    REFUSED,
    INFEASIBLE,
    /** It reached a limit before it knew any feasible plan. */
    NO_PLAN,
    FAILED;

    public boolean isUnderWay() {
        return this == RUNNING || this == STOPPING;
    }

    public boolean hasResults() {
        return this == CONVERGED || this == LIMITED;
    }

    @Override
    @JsonValue
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
