package org.tieline.model.study;

import org.jspecify.annotations.Nullable;

/**
 * One path through the tree.
 *
 * @param probability of the whole path, before the probabilities are scaled to sum to 1
 * @param parent the index of the scenario whose stages it shares before {@code fromStage}, or {@link Timeline#NONE}
 * @param fromStage the index of the stage where it leaves its parent, and where its year begins
 * @param year the historical year of its inflows
 */
public record Scenario(
        String name,
        double probability,
        int parent,
        int fromStage,
        @Nullable String year) {
    /** The only path of a deterministic study. */
    public static final Scenario CERTAIN = new Scenario("", 1, Timeline.NONE, 0, null);
}
