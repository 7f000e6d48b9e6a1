package org.tieline.solver.stage;

import java.util.Arrays;
import org.tieline.solver.lp.ScaledProgram;
import org.tieline.solver.lp.Simplex;
import org.tieline.solver.lp.Solution;

/**
 * The dual simplex method for programs of a few rows, with the basis's inverse written out, steepest-edge pricing and a
 * ratio test that flips bounds. A policy solves such programs millions of times, each a few pivots from the last, and
 * HiGHS then spends far longer in setting up a run than in its pivots.
 *
 * <p>A column whose cost draws it toward an infinite bound waits at a {@link #FAR} one, so every basis is dual feasible,
 * whatever has changed. An optimum counts only once its values and reduced costs, worked out afresh, satisfy the rows and
 * the basis. In any doubt this solver gives up, and its caller asks HiGHS.
 */
final class DenseSimplex implements Simplex {
    private static final double FAR = 1e9;
    private static final double TOLERANCE = 1e-7;

    /** What rounding adds to the tolerance, as a share of the largest number in play. */
    private static final double ROUNDING = 1e-13;

    private static final double LEAST_PIVOT = 1e-9;
    private static final int NONE = -1;

    /** How often a solve may find, on checking afresh, that it is not done. */
    private static final int MOST_CHECKS = 8;

    private final int n;
    private final int equations;
    private final CutRows rows;
    private final BasisInverse inverse;

    /** By place in the basis, its column. */
    private final int[] basis;

    // By column, slacks included.
    private final boolean[] isBasic;
    private final double[] lower;
    private final double[] upper;
    private final double[] x;
    private final double[] reducedCost;
    private final double[] pivotRow;

    /** 1 for a column that is at its lower bound and can rise, −1 for one that can fall, and 0 if basic or fixed. */
    private final double[] freedom;

    // By row.
    private final double[] duals;
    private final double[] left;
    private final double[] work;
    private final double[] solved;

    // By candidate of the ratio test.
    private final int[] candidates;
    private final double[] ratios;

    private final Solution solution;
    private double primalTolerance;
    private double dualTolerance;

    /** @param bindingCuts the most cuts that can bind at once */
    DenseSimplex(ScaledProgram program, int bindingCuts) {
        n = program.columns();
        equations = program.rows();
        int capacity = equations + (bindingCuts == 0 ? 0 : bindingCuts + 2);
        rows = new CutRows(program, capacity - equations);
        inverse = new BasisInverse(equations, capacity);
        basis = new int[capacity];
        Arrays.setAll(basis, i -> n + i);
        isBasic = new boolean[n + capacity];
        Arrays.fill(isBasic, n, n + capacity, true);
        lower = new double[n + capacity];
        Arrays.fill(lower, n + equations, n + capacity, Double.NEGATIVE_INFINITY);
        upper = new double[n + capacity];
        x = new double[n + capacity];
        reducedCost = new double[n + capacity];
        pivotRow = new double[n + capacity];
        freedom = new double[n + capacity];
        duals = new double[capacity];
        left = new double[capacity];
        work = new double[capacity];
        solved = new double[capacity];
        candidates = new int[n + capacity];
        ratios = new double[n + capacity];
        solution = new Solution(x, duals, reducedCost);
    }

    /** The cut's slack is basic, so the basis stays dual feasible, and only that slack's row of the inverse changes. */
    @Override
    public void addCut(int[] columns, double[] values, double least) {
        int place = rows.size() < basis.length ? rows.size() : slackestCut();
        if (place == rows.size()) {
            inverse.grow();
        }
        int row = basis[place] - n;
        rows.set(row, columns, values, least);
        x[n + row] = 1;
        Arrays.fill(pivotRow, 0);
        rows.addRow(row, 1, pivotRow);
        double[] own = inverse.row(place);
        Arrays.fill(own, 0);
        own[row] = 1;
        for (int p = 0; p < rows.size(); p++) {
            if (p != place && pivotRow[basis[p]] != 0) {
                inverse.addRow(p, -pivotRow[basis[p]], own);
            }
        }
    }

    /** The place in the basis of the cut that is furthest from binding. One that was just added counts as violated. */
    private int slackestCut() {
        int best = NONE;
        for (int p = 0; p < basis.length; p++) {
            if (basis[p] >= n + equations && (best == NONE || x[basis[p]] < x[basis[best]])) {
                best = p;
            }
        }
        return best;
    }

    @Override
    public boolean solve(double[] cost, double[] least, double[] most) {
        System.arraycopy(least, 0, lower, 0, n);
        System.arraycopy(most, 0, upper, 0, n);
        for (int check = 0; check < MOST_CHECKS; check++) {
            boolean accurate = price(cost);
            boolean bounded = place();
            int leaving = leaving();
            if (accurate && leaving == NONE && meetsRows()) {
                return bounded;
            }
            if (!accurate || leaving == NONE || !pivotFrom(leaving)) {
                if (!invert()) {
                    return false;
                }
            }
        }
        return false;
    }

    /** Works out the duals and reduced costs. Returns whether those of the basis are 0, as they must be. */
    private boolean price(double[] cost) {
        int m = rows.size();
        Arrays.fill(duals, 0);
        for (int p = 0; p < m; p++) {
            if (basis[p] < n && cost[basis[p]] != 0) {
                inverse.addRow(p, cost[basis[p]], duals);
            }
        }
        System.arraycopy(cost, 0, reducedCost, 0, n);
        Arrays.fill(reducedCost, n, reducedCost.length, 0);
        double largest = 0;
        for (int i = 0; i < m; i++) {
            if (duals[i] != 0) {
                rows.addRow(i, -duals[i], reducedCost);
                largest = Math.abs(duals[i]) > largest ? Math.abs(duals[i]) : largest;
            }
        }
        dualTolerance = TOLERANCE + ROUNDING * largest;
        boolean accurate = true;
        for (int p = 0; p < m; p++) {
            accurate &= Math.abs(reducedCost[basis[p]]) <= dualTolerance;
            reducedCost[basis[p]] = 0;
        }
        return accurate;
    }

    /** Puts each column outside the basis at the bound that its reduced cost asks for. Returns false if any is far. */
    private boolean place() {
        boolean bounded = true;
        for (int j = 0, end = n + rows.size(); j < end; j++) {
            if (isBasic[j] || lower[j] == upper[j]) {
                freedom[j] = 0;
                x[j] = isBasic[j] ? 0 : lower[j];
            } else {
                double d = reducedCost[j];
                boolean high =
                        Math.abs(d) > dualTolerance ? d < 0 : upper[j] < FAR && (freedom[j] < 0 || lower[j] <= -FAR);
                freedom[j] = high ? -1 : 1;
                x[j] = high ? upper[j] : lower[j];
                if (Math.abs(x[j]) >= FAR) {
                    x[j] = Math.copySign(FAR, x[j]);
                    bounded = false;
                }
            }
        }
        rows.residuals(x, left);
        fillBasis();
        return bounded;
    }

    /** Gives the basis what the other columns leave of the right-hand sides. */
    private void fillBasis() {
        double largest = 0;
        for (int p = 0; p < rows.size(); p++) {
            x[basis[p]] = inverse.dot(p, left);
            largest = Math.abs(left[p]) > largest ? Math.abs(left[p]) : largest;
        }
        primalTolerance = TOLERANCE + ROUNDING * largest;
    }

    private boolean meetsRows() {
        rows.residuals(x, work);
        boolean meets = true;
        for (int i = 0; i < rows.size(); i++) {
            meets &= Math.abs(work[i]) <= 10 * primalTolerance;
        }
        return meets;
    }

    /** The place in the basis whose column is furthest beyond its bounds, along its edge; or none. */
    private int leaving() {
        int best = NONE;
        double steepest = 0;
        for (int p = 0; p < rows.size(); p++) {
            double beyond = beyond(basis[p]);
            if (Math.abs(beyond) > primalTolerance) {
                double steepness = beyond * beyond / inverse.dot(p, inverse.row(p));
                if (steepness > steepest) {
                    steepest = steepness;
                    best = p;
                }
            }
        }
        return best;
    }

    private double beyond(int j) {
        return x[j] > upper[j] ? x[j] - upper[j] : x[j] < lower[j] ? x[j] - lower[j] : 0;
    }

    /** Pivots until the basis is within its bounds. Returns false if it cannot go on, or seems to cycle. */
    private boolean pivotFrom(int first) {
        int allowed = 50 + 10 * rows.size();
        for (int p = first; p != NONE; p = leaving()) {
            Arrays.fill(pivotRow, 0);
            double[] shares = inverse.row(p);
            for (int i = 0; i < rows.size(); i++) {
                if (shares[i] != 0) {
                    rows.addRow(i, shares[i], pivotRow);
                }
            }
            double beyond = beyond(basis[p]);
            int entering = entering(beyond);
            if (entering == NONE || allowed-- == 0) {
                return false;
            }
            exchange(p, entering, beyond > 0);
        }
        return true;
    }

    /**
     * The ratio test. It goes through the columns in the order in which their reduced costs reach 0, and flips each to
     * its other bound while that is not enough to bring the leaving column back.
     */
    private int entering(double beyond) {
        double sign = Math.signum(beyond);
        int count = 0;
        for (int j = 0, end = n + rows.size(); j < end; j++) {
            double help = sign * freedom[j] * pivotRow[j];
            if (help > LEAST_PIVOT) {
                candidates[count] = j;
                ratios[count++] = (freedom[j] * reducedCost[j] + dualTolerance / 2) / help;
            }
        }
        double missing = Math.abs(beyond);
        while (count > 0) {
            int first = 0;
            for (int c = 1; c < count; c++) {
                first = ratios[c] < ratios[first] ? c : first;
            }
            int j = candidates[first];
            double other = freedom[j] > 0 ? upper[j] : lower[j];
            missing -= Math.abs(pivotRow[j] * (other - x[j]));
            if (missing <= primalTolerance || Math.abs(other) >= FAR) {
                return j;
            }
            rows.addColumn(j, x[j] - other, left);
            x[j] = other;
            freedom[j] = -freedom[j];
            candidates[first] = candidates[--count];
            ratios[first] = ratios[count];
        }
        return NONE;
    }

    private void exchange(int p, int entering, boolean leavesHigh) {
        int leaves = basis[p];
        double step = reducedCost[entering] / pivotRow[entering];
        for (int j = 0, end = n + rows.size(); j < end; j++) {
            reducedCost[j] -= step * pivotRow[j];
        }
        Arrays.fill(work, 0);
        rows.addColumn(entering, 1, work);
        for (int k = 0; k < rows.size(); k++) {
            solved[k] = inverse.dot(k, work);
            left[k] += x[entering] * work[k];
        }
        inverse.pivot(p, solved);
        basis[p] = entering;
        isBasic[entering] = true;
        freedom[entering] = 0;
        isBasic[leaves] = false;
        freedom[leaves] = lower[leaves] == upper[leaves] ? 0 : leavesHigh ? -1 : 1;
        x[leaves] = leavesHigh ? upper[leaves] : lower[leaves];
        rows.addColumn(leaves, -x[leaves], left);
        fillBasis();
    }

    private boolean invert() {
        double[][] columns = new double[rows.size()][rows.size()];
        for (int p = 0; p < columns.length; p++) {
            rows.addColumn(basis[p], 1, columns[p]);
        }
        return inverse.invert(columns);
    }

    @Override
    public Solution solution() {
        return solution;
    }

    @Override
    public void close() {}
}
