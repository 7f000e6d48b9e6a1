package org.tieline.api;

import org.jspecify.annotations.Nullable;

/**
 * The best bounds on the optimum after one round: a row of convergence.csv.
 *
 * @param round counted from 1
 * @param lowerBound no plan costs less
 * @param upperBound the cost of the best feasible plan; null until there is one
 * @param gap the relative distance between the bounds; null until there are both
 * @param seconds since the run began
 */
public record Round(
        int round,
        double lowerBound,
        @Nullable Double upperBound,
        @Nullable Double gap,
        double seconds) {}
