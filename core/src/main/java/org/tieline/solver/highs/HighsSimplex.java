package org.tieline.solver.highs;

import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.solver.lp.ScaledProgram;
import org.tieline.solver.lp.Simplex;
import org.tieline.solver.lp.Solution;
import org.tieline.solver.lp.SparseMatrix;

/** HiGHS's dual simplex, for a stage's program of any size. */
public final class HighsSimplex implements Simplex {
    /** So many cuts may stay in the LP beyond those that can bind at once. Each one spares a later solve a run. */
    private static final int SPARE_CUTS = 100;

    /** The ways to solve, in the order in which they are tried. All but the first start afresh. */
    private record Attempt(String solver, String presolve) {}

    private static final List<Attempt> ATTEMPTS = List.of(
            new Attempt("simplex", "off"),
            new Attempt("simplex", "on"),
            new Attempt("ipm", "on"),
            new Attempt("ipm", "off"));

    private final Pointer highs = HighsLibrary.create();
    private final int equations;
    private final double[] lastCost;
    private final Solution solution;
    private final double[] activities;
    private int rows;

    /** The rows of the last optimum, for which there are duals. */
    private int solvedRows;

    /** @param bindingCuts the most cuts that can bind at once */
    public HighsSimplex(ScaledProgram program, int bindingCuts) {
        equations = program.rows();
        rows = equations;
        lastCost = program.cost().clone();
        activities = new double[equations + 2 * bindingCuts + SPARE_CUTS];
        solution = new Solution(
                new double[program.columns()], new double[activities.length], new double[program.columns()]);
        HighsApi.Highs_setBoolOptionValue(highs, "output_flag", 0);
        HighsApi.Highs_setIntOptionValue(highs, "threads", 1);
        HighsApi.Highs_setIntOptionValue(
                highs, "simplex_iteration_limit", 20 * activities.length + 2 * lastCost.length + 5000);
        HighsApi.Highs_setIntOptionValue(highs, "ipm_iteration_limit", 300);
        HighsApi.Highs_setDoubleOptionValue(highs, "small_matrix_value", 1e-12);
        use(ATTEMPTS.get(0));
        SparseMatrix a = program.byColumn();
        HighsApi.Highs_passLp(
                highs,
                program.columns(),
                equations,
                a.value().length,
                HighsApi.COLUMN_WISE,
                HighsApi.MINIMISE,
                0,
                lastCost,
                program.lower(),
                program.upper(),
                program.rhs(),
                program.rhs(),
                a.start(),
                a.row(),
                a.value());
    }

    @Override
    public void addCut(int[] columns, double[] values, double least) {
        if (rows == activities.length) {
            dropSlackCuts();
        }
        HighsApi.Highs_addRow(highs, least, LinearProgram.INFINITY, columns.length, columns, values);
        rows++;
    }

    /** Drops the older half of the cuts that had no price in the last optimum. */
    private void dropSlackCuts() {
        int[] slack = IntStream.range(equations, solvedRows)
                .filter(row -> solution.dual(row) == 0)
                .toArray();
        int count = (slack.length + 1) / 2;
        HighsApi.Highs_deleteRowsBySet(highs, count, slack);
        rows -= count;
        solvedRows = 0;
    }

    @Override
    public boolean solve(double[] cost, double[] lower, double[] upper) {
        if (!Arrays.equals(cost, lastCost)) {
            System.arraycopy(cost, 0, lastCost, 0, cost.length);
            HighsApi.Highs_changeColsCostByRange(highs, 0, cost.length - 1, cost);
        }
        if (HighsApi.Highs_changeColsBoundsByRange(highs, 0, cost.length - 1, lower, upper) == HighsApi.ERROR
                || !(run() || runAfresh())) {
            return false;
        }
        HighsApi.Highs_getSolution(highs, solution.values(), solution.reducedCosts(), activities, solution.duals());
        solvedRows = rows;
        return true;
    }

    private boolean runAfresh() {
        boolean solved = false;
        for (int k = 1; k < ATTEMPTS.size() && !solved; k++) {
            HighsApi.Highs_clearSolver(highs);
            use(ATTEMPTS.get(k));
            solved = run();
        }
        use(ATTEMPTS.get(0));
        return solved;
    }

    private void use(Attempt attempt) {
        HighsApi.Highs_setStringOptionValue(highs, "solver", attempt.solver());
        HighsApi.Highs_setStringOptionValue(highs, "presolve", attempt.presolve());
    }

    private boolean run() {
        HighsLibrary.run(highs);
        int status = HighsApi.Highs_getModelStatus(highs);
        return status == HighsApi.OPTIMAL || status == HighsApi.MODEL_EMPTY;
    }

    @Override
    public Solution solution() {
        return solution;
    }

    @Override
    public void close() {
        HighsLibrary.close(highs);
    }
}
