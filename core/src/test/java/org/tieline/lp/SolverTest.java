package org.tieline.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tieline.lp.Solver.Algorithm.DUAL_SIMPLEX;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SolverTest {
    /** Two plants of 60 MW, at 20 and at 50, meet a demand. */
    private static LinearProgram twoPlants(double demand) {
        var lp = new LinearProgram();
        int balance = lp.addRow(demand);
        lp.addColumn(20, 0, 60, balance, 1);
        lp.addColumn(50, 0, 60, balance, 1);
        return lp;
    }

    @ParameterizedTest
    @EnumSource
    void valuesAndDualsComeBackInTheProgramsOwnUnits(Solver.Algorithm algorithm) {
        try (var solver = new Solver(twoPlants(100), new Units(8, 1 / 64.0))) {
            Solution solution = solver.solveFeasible(algorithm);
            assertThat(solution.values()).containsExactly(new double[] {60, 40}, within(1e-9));
            assertThat(solution.dual(0)).isCloseTo(50, within(1e-9));
        }
    }

    @Test
    void anInfeasibleProgramHasNoSolutionUntilItChanges() {
        try (var solver = new Solver(twoPlants(130), new Units(1, 1))) {
            assertThat(solver.solve(DUAL_SIMPLEX)).isEmpty();
            solver.change(1, new double[] {10}, new double[] {0}, new double[] {100});
            assertThat(solver.solveFeasible(DUAL_SIMPLEX).values()).containsExactly(30, 100);
        }
    }

    @Test
    void aTieBreakNeverRaisesTheCost() {
        LinearProgram lp = twoPlants(100);
        lp.addColumn(50, 0, 30, 0, 1);
        try (var solver = new Solver(lp, new Units(1, 1))) {
            Solution optimum = solver.solveFeasible(DUAL_SIMPLEX);
            assertThat(solver.breakTies(optimum, new double[] {100, 1, 0}).values())
                    .containsExactly(60, 10, 30);
            assertThat(solver.breakTies(optimum, new double[] {100, 0, 1}).values())
                    .containsExactly(60, 40, 0);
        }
    }

    @Test
    void instancesAreOpenedSolvedAndClosedOnManyThreads() throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(16);
        try {
            List<Callable<Double>> tasks = IntStream.range(0, 2000)
                    .<Callable<Double>>mapToObj(k -> () -> {
                        try (var solver = new Solver(twoPlants(60 + k % 60), new Units(1, 1))) {
                            return solver.solveFeasible(
                                            List.of(Solver.Algorithm.values()).get(k % 4))
                                    .value(1);
                        }
                    })
                    .toList();
            List<Future<Double>> results = pool.invokeAll(tasks);
            for (int k = 0; k < results.size(); k++) {
                assertThat(results.get(k).get()).isCloseTo(k % 60, within(1e-6));
            }
        } finally {
            pool.shutdown();
        }
    }
}
