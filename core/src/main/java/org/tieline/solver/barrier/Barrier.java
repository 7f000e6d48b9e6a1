package org.tieline.solver.barrier;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tieline.solver.lp.Label;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.solver.lp.Solution;
import org.tieline.solver.lp.SparseMatrix;
import org.tieline.solver.lp.Units;
import org.tieline.solver.sparse.BlockStructure;

/**
 * Solves min cost·x + Σ square·x²/2, subject to A x = rhs and lower ≤ x ≤ upper, by an interior point method. Costs and
 * bounds may change between solves. The matrix without its fixed columns, and the pattern of its factor, are worked out
 * once.
 */
public final class Barrier {

    /**
     * A point within the bounds.
     *
     * @param slack no feasible point is better by more than this, at the costs' slopes in this point
     * @param infeasibility the most by which it misses a row
     */
    public record Result(Solution solution, double slack, double infeasibility) {}

    private final Units units;
    private final int[] index;
    private final double[] fixedValues;
    private final BarrierProblem problem;
    private final NewtonSystem system;
    private boolean damped;

    /**
     * Prepares a program with any sparse matrix.
     *
     * @param weights by period. A column counts as its period does, so that unlikely periods are solved as well as any
     */
    public Barrier(LinearProgram lp, Units units, double[] weights) {
        this(lp, units, weights, (a, index) -> NewtonSystem.sparse(a));
    }

    /**
     * Prepares a program with a block structure, which solves far more quickly. Rows outside the structure's series are
     * solved iteratively, so a residual in one counts towards the slack and not as infeasibility.
     */
    public Barrier(LinearProgram lp, Units units, double[] weights, BlockStructure structure) {
        this(lp, units, weights, (a, index) -> NewtonSystem.arrow(a, structure.rows(), structure.columns(index)));
    }

    private Barrier(
            LinearProgram lp, Units units, double[] weights, BiFunction<SparseMatrix, int[], NewtonSystem> newSystem) {
        double meanWeight = Arrays.stream(weights).average().orElseThrow();
        // A column without a period is a sum over all periods. Its terms partly cancel, so it grows as their root.
        IntToDoubleFunction size = j -> lp.columnLabel(j).period() == Label.NO_PERIOD ? Math.sqrt(weights.length) : 1;
        IntToDoubleFunction importance = j -> {
            int period = lp.columnLabel(j).period();
            return period == Label.NO_PERIOD ? size.applyAsDouble(j) : weights[period] / meanWeight;
        };
        this.units = units;
        int[] free = IntStream.range(0, lp.columns())
                .filter(j -> lp.lower(j) < lp.upper(j))
                .toArray();
        index = new int[lp.columns()];
        Arrays.fill(index, -1);
        fixedValues = IntStream.range(0, lp.columns())
                .mapToDouble(j -> lp.lower(j) < lp.upper(j) ? 0 : lp.lower(j))
                .toArray();
        SparseMatrix all = lp.matrix();
        double[] rhs = IntStream.range(0, lp.rows()).mapToDouble(lp::rhs).toArray();
        all.subtractProduct(fixedValues, rhs);
        Arrays.setAll(rhs, i -> rhs[i] / units.quantity());
        int n = free.length;
        problem = new BarrierProblem(
                all.select(free),
                rhs,
                new double[n],
                new double[n],
                new double[n],
                new double[n],
                Arrays.stream(free).mapToDouble(importance).toArray(),
                Arrays.stream(free).mapToDouble(size).toArray());
        for (int k = 0; k < n; k++) {
            index[free[k]] = k;
            set(free[k], lp.cost(free[k]), 0, lp.lower(free[k]), lp.upper(free[k]));
        }
        system = newSystem.apply(problem.a(), index);
    }

    /** Lets the solves take shorter steps where they miss the rows, as they do along running totals over many periods. */
    public Barrier damped(boolean wanted) {
        damped = wanted;
        return this;
    }

    /**
     * Changes a column's cost and bounds. A column that was fixed at the start stays fixed, and no other may become so.
     */
    public void set(int column, double cost, double square, double lower, double upper) {
        int k = index[column];
        if (k >= 0) {
            problem.cost()[k] = cost / units.cost();
            problem.square()[k] = square * units.quantity() / units.cost();
            problem.lower()[k] = lower / units.quantity();
            problem.upper()[k] = upper / units.quantity();
        }
    }

    /**
     * Solves until the slack and the infeasibility are within these limits, or as nearly as it can; empty after a
     * numerical breakdown.
     */
    public Optional<Result> solve(double slack, double tolerance) {
        return solve(slack, tolerance, true);
    }

    /** As {@link #solve}, but the slack is only estimated. It is for solutions on which no bound rests. */
    public Optional<Result> estimate(double slack, double tolerance) {
        return solve(slack, tolerance, false);
    }

    private Optional<Result> solve(double slack, double tolerance, boolean certify) {
        double money = units.cost() * units.quantity();
        return new CentralPath(problem, system, damped)
                .follow(slack / money, tolerance / units.quantity(), certify)
                .map(end -> {
                    double[] values = fixedValues.clone();
                    for (int j = 0; j < values.length; j++) {
                        values[j] += index[j] < 0 ? 0 : end.x()[index[j]] * units.quantity();
                    }
                    double[] duals =
                            Arrays.stream(end.y()).map(y -> y * units.cost()).toArray();
                    return new Result(
                            new Solution(values, duals, new double[0]),
                            end.slack() * money,
                            end.infeasibility() * units.quantity());
                });
    }
}
