package org.tieline.solver.lp;

/** A {@link LinearProgram} in a solver's units, which any number of solvers may share. None may change its arrays. */
public record ScaledProgram(
        SparseMatrix byColumn,
        SparseMatrix byRow,
        double[] rhs,
        double[] cost,
        double[] lower,
        double[] upper,
        Units units) {
    public static ScaledProgram of(LinearProgram lp, Units units) {
        SparseMatrix a = lp.matrix();
        return new ScaledProgram(
                a,
                a.transposed(),
                divided(lp.rightHandSides(), units.quantity()),
                divided(lp.costs(), units.cost()),
                divided(lp.lowers(), units.quantity()),
                divided(lp.uppers(), units.quantity()),
                units);
    }

    private static double[] divided(double[] values, double unit) {
        for (int i = 0; i < values.length; i++) {
            values[i] /= unit;
        }
        return values;
    }

    public int rows() {
        return rhs.length;
    }

    public int columns() {
        return cost.length;
    }
}
