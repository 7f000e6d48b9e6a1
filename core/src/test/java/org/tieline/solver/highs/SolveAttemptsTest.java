package org.tieline.solver.highs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.api.TielineException;

/** The fall-backs after a failed solve, against runs that return given statuses. */
class SolveAttemptsTest {
    private final List<String> calls = new ArrayList<>();

    /** The runs return the statuses in turn, and then the last one. */
    private boolean solve(int withoutCosts, int... statuses) {
        return SolveAttempts.solve(Solver.Algorithm.DUAL_SIMPLEX, new SolveAttempts.Runs() {
            private int next;

            @Override
            public int warm(Solver.Algorithm algorithm) {
                return cold(algorithm, Solver.TOLERANCE);
            }

            @Override
            public int cold(Solver.Algorithm algorithm, double tolerance) {
                calls.add(algorithm + (tolerance > Solver.TOLERANCE ? " loosely" : ""));
                return statuses[Math.min(next++, statuses.length - 1)];
            }

            @Override
            public int withoutCosts() {
                calls.add("without costs");
                return withoutCosts;
            }
        });
    }

    @Test
    void eachWayIsTriedInTurnAndThenWithALooserTolerance() {
        int failed = HighsApi.UNKNOWN;

        assertThat(solve(failed, failed, failed, failed, failed, HighsApi.OPTIMAL))
                .isTrue();
        assertThat(calls)
                .containsExactly(
                        "DUAL_SIMPLEX",
                        "PRESOLVED_SIMPLEX",
                        "INTERIOR_POINT",
                        "PRIMAL_SIMPLEX",
                        "PRESOLVED_SIMPLEX loosely");
    }

    @Test
    void aProgramIsInfeasibleOnlyIfItsLimitsAloneAre() {
        assertThat(solve(HighsApi.INFEASIBLE, HighsApi.INFEASIBLE)).isFalse();
        assertThat(calls).endsWith("without costs");
    }

    @Test
    void aFalseVerdictOfInfeasibleIsOvercome() {
        assertThat(solve(HighsApi.OPTIMAL, HighsApi.INFEASIBLE, HighsApi.INFEASIBLE, HighsApi.OPTIMAL))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {HighsApi.UNKNOWN, HighsApi.INFEASIBLE, HighsApi.UNBOUNDED_OR_INFEASIBLE})
    void aFeasibleProgramThatNoWaySolvesIsAFailureOfTheSolver(int status) {
        assertThatThrownBy(() -> solve(HighsApi.OPTIMAL, status))
                .isExactlyInstanceOf(TielineException.class)
                .hasMessageContaining("failure of the solver");
    }
}
