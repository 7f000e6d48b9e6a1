package org.tieline.solver.lp;

/**
 * An optimal solution.
 *
 * @param values by column
 * @param duals by row: how the cost changes with the row's right-hand side
 * @param reducedCosts by column
 */
public record Solution(double[] values, double[] duals, double[] reducedCosts) {
    public double value(int column) {
        return values[column];
    }

    public double dual(int row) {
        return duals[row];
    }
}
