package org.tieline.api;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Why a run stopped. Whatever the reason, its plan is feasible and its gap is true. */
public enum Status {
    /** The gap is within the tolerance. */
    CONVERGED,
    /** The rounds allowed were used up. */
    ROUND_LIMIT,
    /** The time allowed was used up. */
    TIME_LIMIT,
    /** The bounds stopped moving before they met. */
    STALLED;

    /** The name in results, such as {@code round-limit}. */
    @Override
    @JsonValue
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
