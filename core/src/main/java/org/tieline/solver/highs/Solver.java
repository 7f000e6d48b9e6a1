package org.tieline.solver.highs;

import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tieline.api.TielineException;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.solver.lp.Solution;
import org.tieline.solver.lp.SparseMatrix;
import org.tieline.solver.lp.Units;
import org.tieline.text.Text;

/** One LP in HiGHS. After a change of costs or bounds it starts from its last basis. It is for one thread at a time. */
public final class Solver implements AutoCloseable {
    /** HiGHS's primal and dual feasibility tolerance, in the solver's scaled units. */
    public static final double TOLERANCE = 1e-8;

    /** A bound on the rounding error of a sum, as a share of the sum of its terms' magnitudes. */
    private static final double ROUNDING = 1e-12;

    /** A way to solve. */
    public enum Algorithm {
        /** From the last basis. Best after bounds have changed. */
        DUAL_SIMPLEX("simplex", "off", 1),
        /** From the last basis. Best after columns have been added. */
        PRIMAL_SIMPLEX("simplex", "off", 4),
        /** Dual simplex on a presolved problem, where there is no basis. */
        PRESOLVED_SIMPLEX("simplex", "on", 1),
        /** Interior point, then crossover to a vertex. Best for large problems with no basis. */
        INTERIOR_POINT("ipm", "on", 1);

        private final String solver;
        private final String presolve;
        private final int strategy;

        Algorithm(String solver, String presolve, int strategy) {
            this.solver = solver;
            this.presolve = presolve;
            this.strategy = strategy;
        }
    }

    private final Pointer highs = HighsLibrary.create();
    private final int rows;
    private final Units units;
    private final double[] rhs;
    private final double[] cost;
    private final double[] lower;
    private final double[] upper;
    private Algorithm forTies = Algorithm.PRESOLVED_SIMPLEX;
    private boolean closed;

    public Solver(LinearProgram lp, Units units) {
        this.units = units;
        rows = lp.rows();
        cost = scaled(lp.costs(), 1 / units.cost());
        lower = scaled(lp.lowers(), 1 / units.quantity());
        upper = scaled(lp.uppers(), 1 / units.quantity());
        HighsApi.Highs_setBoolOptionValue(highs, "output_flag", 0);
        HighsApi.Highs_setIntOptionValue(highs, "threads", 1);
        // Limit iterations and not time, so that a solve that cycles stops at the same point on every machine.
        HighsApi.Highs_setIntOptionValue(highs, "simplex_iteration_limit", 20 * rows + 2 * cost.length + 5000);
        HighsApi.Highs_setIntOptionValue(highs, "ipm_iteration_limit", 300);
        HighsApi.Highs_setDoubleOptionValue(highs, "small_matrix_value", 1e-12);
        SparseMatrix a = lp.matrix();
        rhs = scaled(lp.rightHandSides(), 1 / units.quantity());
        int status = HighsApi.Highs_passLp(
                highs,
                cost.length,
                rows,
                a.value().length,
                HighsApi.COLUMN_WISE,
                HighsApi.MINIMISE,
                0,
                cost,
                lower,
                upper,
                rhs,
                rhs,
                a.start(),
                a.row(),
                a.value());
        if (status == HighsApi.ERROR) {
            close();
            throw new TielineException(Text.of("run.problemRefused"));
        }
    }

    /** Changes the costs and bounds of the columns from {@code first} on. */
    public void change(int first, double[] newCost, double[] newLower, double[] newUpper) {
        double[] scaledCost = scaled(newCost, 1 / units.cost());
        double[] least = scaled(newLower, 1 / units.quantity());
        double[] most = scaled(newUpper, 1 / units.quantity());
        System.arraycopy(scaledCost, 0, cost, first, newCost.length);
        System.arraycopy(least, 0, lower, first, newCost.length);
        System.arraycopy(most, 0, upper, first, newCost.length);
        pass(first, scaledCost, least, most);
    }

    private void pass(int first, double[] scaledCost, double[] least, double[] most) {
        int last = first + scaledCost.length - 1;
        if (HighsApi.Highs_changeColsCostByRange(handle(), first, last, scaledCost) == HighsApi.ERROR
                || HighsApi.Highs_changeColsBoundsByRange(handle(), first, last, least, most) == HighsApi.ERROR) {
            throw new TielineException(Text.of("run.changeRefused"));
        }
    }

    /**
     * Solves, and starts afresh in other ways if that fails: a warm start can fail where a cold one succeeds.
     *
     * @return empty if the problem is infeasible
     */
    public Optional<Solution> solve(Algorithm algorithm) {
        boolean solved = SolveAttempts.solve(algorithm, new SolveAttempts.Runs() {
            @Override
            public int warm(Algorithm first) {
                return run(first, TOLERANCE);
            }

            @Override
            public int cold(Algorithm retry, double tolerance) {
                forgetBasis();
                return run(retry, tolerance);
            }

            @Override
            public int withoutCosts() {
                pass(0, new double[cost.length], lower, upper);
                int status = cold(Algorithm.DUAL_SIMPLEX, TOLERANCE);
                pass(0, cost, lower, upper);
                return status;
            }
        });
        return solved ? Optional.of(solution()) : Optional.empty();
    }

    /** One run and no retry; empty unless it is optimal. */
    Optional<Solution> solveOnce(Algorithm algorithm) {
        return run(algorithm, TOLERANCE) == HighsApi.OPTIMAL ? Optional.of(solution()) : Optional.empty();
    }

    /** One run from a guess of the basic columns, which HiGHS completes to a basis. If it fails, the next solve is cold. */
    Optional<Solution> solveFromGuess(IntPredicate basic) {
        int[] columns = IntStream.range(0, cost.length)
                .map(j -> basic.test(j) ? HighsApi.BASIC : HighsApi.AT_LOWER)
                .toArray();
        startFrom(new Basis(columns, new int[rows]));
        // The usual weights of the pivots would cost a solve for each row.
        HighsApi.Highs_setIntOptionValue(highs, "simplex_dual_edge_weight_strategy", HighsApi.DEVEX);
        Optional<Solution> found = solveOnce(Algorithm.DUAL_SIMPLEX);
        HighsApi.Highs_setIntOptionValue(highs, "simplex_dual_edge_weight_strategy", HighsApi.ANY_EDGE_WEIGHTS);
        if (found.isEmpty()) {
            forgetBasis();
        }
        return found;
    }

    /** Solves a problem that is feasible by construction. */
    public Solution solveFeasible(Algorithm algorithm) {
        return solve(algorithm).orElseThrow(() -> new TielineException(Text.of("run.noSolutionFound")));
    }

    /**
     * Among the optimal solutions, finds one that is best by a second cost. A column with a reduced cost has the same
     * value in all of them, and is held there. The duals stay those of the first cost.
     */
    public Solution breakTies(Solution optimum, double[] secondCost) {
        double[] least = lower.clone();
        double[] most = upper.clone();
        for (int j = 0; j < least.length; j++) {
            if (Math.abs(optimum.reducedCosts()[j]) > TOLERANCE * units.cost()) {
                least[j] = optimum.value(j) / units.quantity();
                most[j] = least[j];
            }
        }
        Basis basis = basis();
        pass(0, secondCost, least, most);
        // Most columns are now fixed, so a cold start with presolve is quickest. If rounding makes that fail, go on
        // from the optimal basis instead.
        forgetBasis();
        boolean solved = run(forTies, TOLERANCE) == HighsApi.OPTIMAL;
        if (!solved) {
            startFrom(basis);
            solved = run(Algorithm.PRIMAL_SIMPLEX, 10 * TOLERANCE) == HighsApi.OPTIMAL;
        }
        double[] values = solved ? solution().values() : optimum.values();
        pass(0, cost, lower, upper);
        startFrom(basis);
        return new Solution(values, optimum.duals(), optimum.reducedCosts());
    }

    /** Sets how ties are broken, for a program that presolve cannot make small. */
    public void breakTiesBy(Algorithm algorithm) {
        forTies = algorithm;
    }

    Units units() {
        return units;
    }

    // A column as it stands after any changes, in the program's own units.

    double cost(int column) {
        return cost[column] * units.cost();
    }

    double lower(int column) {
        return lower[column] * units.quantity();
    }

    double upper(int column) {
        return upper[column] * units.quantity();
    }

    public Basis basis() {
        var basis = new Basis(new int[cost.length], new int[rows]);
        HighsApi.Highs_getBasis(handle(), basis.columns(), basis.rows());
        return basis;
    }

    /** Starts the next solve from a basis. Columns beyond its own start at their lower bound. */
    public void startFrom(Basis basis) {
        if (basis.rows().length == rows && basis.columns().length <= cost.length) {
            HighsApi.Highs_setBasis(handle(), Arrays.copyOf(basis.columns(), cost.length), basis.rows());
        }
    }

    /** Makes the next solve a cold one. */
    public void forgetBasis() {
        HighsApi.Highs_clearSolver(handle());
    }

    private int run(Algorithm algorithm, double tolerance) {
        HighsApi.Highs_setStringOptionValue(handle(), "solver", algorithm.solver);
        HighsApi.Highs_setStringOptionValue(highs, "presolve", algorithm.presolve);
        HighsApi.Highs_setIntOptionValue(highs, "simplex_strategy", algorithm.strategy);
        HighsApi.Highs_setDoubleOptionValue(highs, "primal_feasibility_tolerance", tolerance);
        HighsApi.Highs_setDoubleOptionValue(highs, "dual_feasibility_tolerance", tolerance);
        HighsLibrary.run(highs);
        int status = HighsApi.Highs_getModelStatus(highs);
        return status == HighsApi.UNKNOWN && isOptimalButForRounding() ? HighsApi.OPTIMAL : status;
    }

    /**
     * Whether a solve that HiGHS left undecided is in fact optimal. HiGHS rejects a feasible vertex if the primal and
     * dual objectives differ by more than a share of their value. Where large terms cancel, as when free links just
     * carry a plan, rounding alone does that. So the difference is measured here against the size of the terms.
     */
    private boolean isOptimalButForRounding() {
        if (info("basis_validity") != HighsApi.BASIS_VALID
                || info("primal_solution_status") != HighsApi.SOLUTION_FEASIBLE
                || info("dual_solution_status") != HighsApi.SOLUTION_FEASIBLE) {
            return false;
        }
        Solution found = solution();
        double[] terms = DoubleStream.concat(
                        IntStream.range(0, cost.length)
                                .mapToDouble(j -> (cost[j] * units.cost() - found.reducedCosts()[j]) * found.value(j)),
                        IntStream.range(0, rows).mapToDouble(i -> -rhs[i] * units.quantity() * found.dual(i)))
                .toArray();
        return Math.abs(Arrays.stream(terms).sum())
                <= ROUNDING * Arrays.stream(terms).map(Math::abs).sum();
    }

    private int info(String name) {
        int[] value = {-1};
        HighsApi.Highs_getIntInfoValue(highs, name, value);
        return value[0];
    }

    private Solution solution() {
        double[] values = new double[cost.length];
        double[] reducedCosts = new double[cost.length];
        double[] duals = new double[rows];
        HighsApi.Highs_getSolution(highs, values, reducedCosts, new double[rows], duals);
        for (int j = 0; j < values.length; j++) {
            values[j] = units.quantity() * Math.max(lower[j], Math.min(upper[j], values[j]));
        }
        return new Solution(values, scaled(duals, units.cost()), scaled(reducedCosts, units.cost()));
    }

    private static double[] scaled(double[] values, double factor) {
        return Arrays.stream(values).map(value -> value * factor).toArray();
    }

    private Pointer handle() {
        if (closed) {
            throw new IllegalStateException("the solver is closed");
        }
        return highs;
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            HighsLibrary.close(highs);
        }
    }
}
