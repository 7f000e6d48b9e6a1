package org.tieline.solver.stage;

import java.util.Arrays;

/**
 * A column that a stage does not decide. In outcome o it is fixed at base[o] + slope[o] × the incoming state's entry
 * {@code source}.
 */
public record Given(int column, int source, double[] base, double[] slope) {
    /** The source of a column that depends on the outcome alone. */
    public static final int NO_SOURCE = -1;

    /** A column that takes over an entry of the state as it is. */
    public static Given carried(int column, int source, int outcomes) {
        double[] ones = new double[outcomes];
        Arrays.fill(ones, 1);
        return new Given(column, source, new double[outcomes], ones);
    }

    public double value(double[] state, int outcome) {
        return source == NO_SOURCE ? base[outcome] : base[outcome] + slope[outcome] * state[source];
    }
}
