package org.tieline.solver.barrier;

import java.util.Arrays;
import java.util.Optional;
import org.tieline.solver.sparse.Vectors;

/** One solve by Mehrotra's predictor-corrector method, with each bound's complementarity weighted by its importance. */
final class CentralPath {
    private static final int MAX_ITERATIONS = 120;
    private static final int PATIENCE = 6;
    private static final double TO_BOUNDARY = 0.995;

    private static final double TYPICAL_QUANTITY = 1000;
    private static final double TYPICAL_COST = 100;

    /** A slight pull towards the current point, relative to its size, which keeps the Newton system solvable. */
    private static final double PROXIMAL = 1e-6;

    /**
     * In a damped solve it grows to this while the directions miss the rows. A long chain of columns that are all between their bounds, such as
     * a running total, otherwise drowns the small terms that tie it to the rest.
     */
    private static final double STRONGEST_PROXIMAL = 1e-3;

    /** A direction misses the rows if refinement leaves this multiple of what is allowed. */
    private static final double MISSED = 5;

    /** A column starts midway between its bounds, but no further than this many typical quantities from one. */
    private static final double FAR = 10;

    // What an iterative solve may leave, as shares of the complementarity. The predictor only sets the corrector's aim.
    private static final double PREDICTOR_ERROR = 1e-2;
    private static final double CORRECTOR_ERROR = 1e-5;

    /** The least miss of a point whose slack is not proven, so that the search goes on. A miss of 1 ends it. */
    private static final double UNCERTIFIED = 2;

    /** A reduced cost that is this share of the largest dual, or of a typical cost, is rounding. */
    private static final double ROUNDING = 1e-13;

    record End(double[] x, double[] y, double slack, double infeasibility) {}

    private final BarrierProblem p;
    private final NewtonSystem system;
    private final boolean damped;
    private final int n;
    private final double[] x;
    private final double[] y;

    // The distances to the bounds, and their duals. A column with no upper bound has capped = 0 and zUp = 0.
    private final double[] capped;
    private final double[] sLow;
    private final double[] sUp;
    private final double[] zLow;
    private final double[] zUp;

    private final double[] reduced;
    private final double[] residual;
    private final double[] theta;
    private final double[] h;
    private final double[] dx;
    private final double[] dy;
    private final double[] dzLow;
    private final double[] dzUp;
    private final double[] overLow;
    private final double[] overUp;
    private double proximal = PROXIMAL;
    private double totalImportance;
    private double primalStep;
    private double dualStep;

    CentralPath(BarrierProblem problem, NewtonSystem system, boolean damped) {
        this.damped = damped;
        p = problem;
        this.system = system;
        n = problem.cost().length;
        x = new double[n];
        y = new double[problem.rhs().length];
        capped = new double[n];
        sLow = new double[n];
        sUp = new double[n];
        zLow = new double[n];
        zUp = new double[n];
        reduced = new double[n];
        residual = new double[y.length];
        theta = new double[n];
        h = new double[n];
        dx = new double[n];
        dy = new double[y.length];
        dzLow = new double[n];
        dzUp = new double[n];
        overLow = new double[n];
        overUp = new double[n];
    }

    /** With {@code certify}, the slack is infinite unless weak duality proves it from the columns' real bounds. */
    Optional<End> follow(double wanted, double tolerance, boolean certify) {
        start();
        End best = null;
        double bestMiss = Double.POSITIVE_INFINITY;
        int idle = 0;
        for (int iteration = 0; iteration < MAX_ITERATIONS && idle < PATIENCE && bestMiss > 1; iteration++) {
            if (iteration > 0) {
                iterate(wanted, tolerance);
            }
            double infeasibility = measure();
            double slack = slack();
            double miss = Math.max(slack / wanted, infeasibility / tolerance);
            if (certify && gainsWithoutLimit()) {
                slack = Double.POSITIVE_INFINITY;
                miss = Math.max(miss, UNCERTIFIED);
            }
            if (!Double.isFinite(miss)) {
                break;
            }
            idle += miss > bestMiss / 2 && complementarity(0, 0) * totalImportance < wanted / 10 ? 1 : 0;
            if (miss < bestMiss) {
                best = new End(x.clone(), y.clone(), slack, infeasibility);
                bestMiss = miss;
            }
        }
        return Optional.ofNullable(best);
    }

    private void start() {
        for (int j = 0; j < n; j++) {
            double lower = p.lower()[j];
            double upper = p.upper()[j];
            double inset = Math.min(
                    (upper - lower) / 2, TYPICAL_QUANTITY * (upper < Double.POSITIVE_INFINITY ? FAR : p.size()[j]));
            x[j] = Math.max(lower + inset, Math.min(upper - inset, 0));
            capped[j] = upper < Double.POSITIVE_INFINITY ? 1 : 0;
            sLow[j] = lower + inset >= 0 ? inset : x[j] - lower;
            sUp[j] = capped[j] == 1 ? upper - lower - sLow[j] : 1;
            double slope = p.cost()[j] + p.square()[j] * x[j];
            double mu = TYPICAL_COST * TYPICAL_QUANTITY * p.importance()[j];
            zLow[j] = Math.max(slope, 0) + mu / sLow[j];
            zUp[j] = capped[j] * (Math.max(-slope, 0) + mu / sUp[j]);
            totalImportance += (1 + capped[j]) * p.importance()[j];
        }
    }

    /** Works out the reduced costs and the rows' residuals, and returns the largest residual. */
    private double measure() {
        for (int j = 0; j < n; j++) {
            reduced[j] = p.cost()[j] + p.square()[j] * x[j] - p.a().dot(j, y);
        }
        System.arraycopy(p.rhs(), 0, residual, 0, residual.length);
        p.a().subtractProduct(x, residual);
        return system.largestMiss(residual.clone());
    }

    /**
     * Weak duality: the most that moving every column to its better bound could gain at the reduced costs. A column with
     * no upper bound is taken to stay below a thousand times the largest, which makes this an estimate.
     */
    private double slack() {
        double far = 1000 * Math.max(TYPICAL_QUANTITY, Vectors.largest(x));
        double slack = 0;
        for (int j = 0; j < n; j++) {
            slack += reduced[j] > 0 ? reduced[j] * sLow[j] : -reduced[j] * (capped[j] == 1 ? sUp[j] : far);
        }
        for (int i = 0; i < y.length; i++) {
            slack += Math.abs(y[i] * residual[i]);
        }
        return slack;
    }

    /** Whether some column without an upper bound gains as it grows, so that the duals prove nothing. */
    private boolean gainsWithoutLimit() {
        double rounding = ROUNDING * Math.max(TYPICAL_COST, Vectors.largest(y));
        for (int j = 0; j < n; j++) {
            if (capped[j] == 0 && reduced[j] < -rounding) {
                return true;
            }
        }
        return false;
    }

    private void iterate(double wanted, double tolerance) {
        for (int j = 0; j < n; j++) {
            overLow[j] = 1 / sLow[j];
            overUp[j] = capped[j] / sUp[j];
            theta[j] = 1
                    / (p.square()[j]
                            + zLow[j] * overLow[j]
                            + zUp[j] * overUp[j]
                            + proximal * p.importance()[j] / (TYPICAL_QUANTITY + Math.abs(x[j])));
        }
        system.factor(theta);
        double mu = complementarity(0, 0);
        Arrays.fill(dx, 0);
        direction(0, Double.POSITIVE_INFINITY, PREDICTOR_ERROR * mu);
        double target = mu * Math.pow(complementarity(primalStep, dualStep) / mu, 3);
        direction(
                Math.max(Math.min(target, mu), Math.min(mu / 2, 0.2 * wanted / totalImportance)),
                tolerance,
                CORRECTOR_ERROR * mu);
        double primal = primalStep;
        double dual = dualStep;
        for (int j = 0; j < n; j++) {
            x[j] += primal * dx[j];
            sLow[j] += primal * dx[j];
            sUp[j] -= primal * dx[j] * capped[j];
            zLow[j] += dual * dzLow[j];
            zUp[j] += dual * dzUp[j];
        }
        Vectors.add(y, dual, dy);
    }

    /** The Newton direction towards a complementarity, corrected for the second-order terms of the direction before. */
    private void direction(double target, double tolerance, double error) {
        double[] importance = p.importance();
        for (int j = 0; j < n; j++) {
            dzLow[j] = (target * importance[j] - dx[j] * dzLow[j]) * overLow[j];
            dzUp[j] = (target * importance[j] + dx[j] * dzUp[j]) * overUp[j];
            h[j] = dzLow[j] - dzUp[j] - reduced[j];
        }
        system.solve(h, residual, dx, dy, error);
        if (Double.isFinite(tolerance)) {
            double allowed = Math.max(tolerance / 10, Vectors.largest(residual) / 1000);
            if (system.refine(residual, dx, dy, allowed, error) > MISSED * allowed && damped) {
                proximal = Math.min(STRONGEST_PROXIMAL, 10 * proximal);
            }
        }
        double primal = TO_BOUNDARY;
        double dual = TO_BOUNDARY;
        for (int j = 0; j < n; j++) {
            double low = dx[j] * overLow[j];
            double up = dx[j] * overUp[j];
            dzLow[j] -= zLow[j] * (1 + low);
            dzUp[j] -= zUp[j] * (1 - up);
            if (-low > primal || up > primal) {
                primal = Math.max(-low, up);
            }
            if (-dzLow[j] > dual * zLow[j]) {
                dual = -dzLow[j] / zLow[j];
            }
            if (-dzUp[j] > dual * zUp[j]) {
                dual = -dzUp[j] / zUp[j];
            }
        }
        primalStep = TO_BOUNDARY / primal;
        dualStep = TO_BOUNDARY / dual;
    }

    /** The mean complementarity after steps of these lengths. */
    private double complementarity(double primal, double dual) {
        double sum = 0;
        for (int j = 0; j < n; j++) {
            sum += (sLow[j] + primal * dx[j]) * (zLow[j] + dual * dzLow[j])
                    + (sUp[j] - primal * dx[j]) * (zUp[j] + dual * dzUp[j]);
        }
        return sum / totalImportance;
    }
}
