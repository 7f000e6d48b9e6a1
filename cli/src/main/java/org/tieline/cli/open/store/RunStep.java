package org.tieline.cli.open.store;

import org.jspecify.annotations.Nullable;

/**
 * The bounds on the cost after one round: a line of a run's progress.jsonl.
 *
 * @param number counted from 1
 */
public record RunStep(
        int number,
        @Nullable Double lower,
        @Nullable Double upper,
        @Nullable Double gap,
        String currency) {}
