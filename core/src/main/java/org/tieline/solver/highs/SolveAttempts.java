package org.tieline.solver.highs;

import java.util.List;
import org.tieline.api.TielineException;
import org.tieline.text.Text;

/** The order in which HiGHS is asked again after a solve fails. A warm start can fail where a cold one succeeds. */
final class SolveAttempts {
    private static final List<Solver.Algorithm> RETRIES = List.of(
            Solver.Algorithm.PRESOLVED_SIMPLEX, Solver.Algorithm.INTERIOR_POINT, Solver.Algorithm.PRIMAL_SIMPLEX);

    /** The runs of one program. Each returns HiGHS's model status. */
    interface Runs {
        /** Solves from the last basis, if there is one. */
        int warm(Solver.Algorithm algorithm);

        int cold(Solver.Algorithm algorithm, double tolerance);

        /** Solves with every cost at 0 and no presolve, so that only the limits decide. */
        int withoutCosts();
    }

    private SolveAttempts() {}

    /**
     * Tries one algorithm after another. Costs of very different sizes can make HiGHS call a feasible program
     * infeasible, so that verdict counts only if it also holds with all costs at 0.
     *
     * @return true once a run is optimal, and false if the program is infeasible
     * @throws TielineException if no run decides
     */
    static boolean solve(Solver.Algorithm first, Runs runs) {
        int status = runs.warm(first);
        boolean knownFeasible = false;
        for (double tolerance : new double[] {Solver.TOLERANCE, 10 * Solver.TOLERANCE}) {
            for (Solver.Algorithm retry : RETRIES) {
                if (isSolved(status)) {
                    return true;
                }
                boolean refused = isRefused(status);
                status = runs.cold(retry, tolerance);
                if (refused && isRefused(status) && !knownFeasible) {
                    int limitsAlone = runs.withoutCosts();
                    if (limitsAlone == HighsApi.INFEASIBLE) {
                        return false;
                    }
                    knownFeasible = isSolved(limitsAlone);
                }
            }
        }
        if (isSolved(status)) {
            return true;
        }
        throw new TielineException(Text.of("run.solverFailed", "status", status));
    }

    private static boolean isSolved(int status) {
        return status == HighsApi.OPTIMAL || status == HighsApi.MODEL_EMPTY;
    }

    private static boolean isRefused(int status) {
        return status == HighsApi.INFEASIBLE || status == HighsApi.UNBOUNDED_OR_INFEASIBLE;
    }
}
