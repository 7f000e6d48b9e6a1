package org.tieline.cloud.runs;

import org.jspecify.annotations.Nullable;

/**
 * Where an area of a run is solved.
 *
 * @param function the ARN of the area function
 * @param own whether the stack is the operator's own, and not the one that hosts areas by default
 * @param version of its hosted tables; null if there are none
 */
public record Placement(
        String area,
        String function,
        String bucket,
        boolean own,
        @Nullable String version) {
    public boolean lacksTables() {
        return !own && version == null;
    }

    /** The account of the function, which must own the bucket too: a bucket's name alone can change hands. */
    public String account() {
        return function.split(":", -1)[4];
    }
}
