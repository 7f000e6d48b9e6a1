package org.tieline.api;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** How a study is solved. */
public enum Method {
    /** Dantzig-Wolfe decomposition with proximal signals. It needs the fewest rounds. */
    STABILIZED,
    /** The paper's method, with one weight for each answer of each area. */
    MULTI_COLUMN,
    /** The paper's method, with one weight for all areas' answers to a signal. */
    MONO_COLUMN,
    /** One LP over all areas' data. It is the reference, and keeps nothing confidential. */
    CENTRAL;

    /** The name on the command line and in results, such as {@code multi-column}. */
    @Override
    @JsonValue
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
