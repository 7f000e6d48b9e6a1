package org.tieline.coordinator.nodal;

import org.jspecify.annotations.Nullable;
import org.tieline.coordinator.bundle.Bounds;

/**
 * When a round seeks a plan. A {@link Repair} takes longer than all the rest of a round.
 *
 * @param last the trial of the round before
 * @param met whether the areas could run it
 */
record RepairSchedule(@Nullable RepairTrial last, boolean met) {
    /** How many repairs in a row the areas could not run, if the next is to start from their answers; else 0. */
    int generation() {
        return last != null && !met && last.generation() < NodalTuning.REPAIR_GENERATIONS ? last.generation() + 1 : 0;
    }

    /** Before the proof, one is due only when the best plan seems to hold much of the gap around the expected optimum. */
    boolean isDue(Bounds bounds, double expected, double tolerance) {
        double below = expected - bounds.proof().bound();
        return generation() > 0
                || below < NodalTuning.NEAR_PROOF * tolerance * Math.abs(expected)
                || bounds.upper() - expected > NodalTuning.PLAN_BEHIND * below;
    }

    boolean isDueAfterProof(int rounds) {
        return generation() > 0 || rounds % NodalTuning.ROUNDS_BETWEEN_REPAIRS == 0;
    }
}
