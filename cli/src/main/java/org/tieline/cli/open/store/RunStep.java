package org.tieline.cli.open.store;

import org.jspecify.annotations.Nullable;

/**
 * The cost after one round of a plan, or one iteration of a policy: a line of a run's progress.jsonl.
 *
 * @param number counted from 1
 * @param upper for a policy, the mean cost of the few paths that it tried, which is no bound
 */
public record RunStep(
        int number,
        @Nullable Double lower,
        @Nullable Double upper,
        @Nullable Double gap,
        String currency) {}
