package org.tieline.solver.highs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tieline.solver.highs.Solver.Algorithm.DUAL_SIMPLEX;

import java.util.HashMap;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.solver.lp.Solution;
import org.tieline.solver.lp.Units;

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

    /** Free links with rising losses just carry a plan. The optimum is 0, and the duals are as large as the penalty. */
    @ParameterizedTest
    @ValueSource(ints = {0, 2, 3})
    void anOptimumStandsWhereItsLargeTermsCancel(int seed) {
        var random = new Random(seed);
        var lp = new LinearProgram();
        var expected = new HashMap<Integer, Double>();
        for (int t = 0; t < 40; t++) {
            int[] chain = {lp.addRow(0), lp.addRow(0), lp.addRow(0)};
            for (int k = 0; k < 2; k++) {
                double second = random.nextDouble(100, 1000);
                lp.addToRhs(chain[k], -100 - second);
                lp.addToRhs(chain[k + 1], 99.5 + 0.985 * second);
                for (int line = 0; line < 5; line++) {
                    double most = line == 0 ? 100 : 1e5;
                    int forward = lp.addColumn(0, 0, most, chain[k], -1);
                    lp.put(chain[k + 1], forward, 0.995 - 0.01 * line);
                    lp.put(chain[k], lp.addColumn(0, 0, most, chain[k + 1], -1), 0.995 - 0.01 * line);
                    expected.put(forward, line == 0 ? 100 : line == 1 ? second : 0);
                }
            }
            double penalty = random.nextDouble(2e8, 5e8);
            for (int row : chain) {
                lp.addColumn(penalty, 0, LinearProgram.INFINITY, row, 1);
                lp.addColumn(0, 0, LinearProgram.INFINITY, row, -1);
            }
        }
        try (var solver = new Solver(lp, new Units(1, 1))) {
            Solution solution = solver.solveFeasible(Solver.Algorithm.PRESOLVED_SIMPLEX);
            expected.forEach((column, mw) -> assertThat(solution.value(column)).isCloseTo(mw, within(1e-5)));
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
