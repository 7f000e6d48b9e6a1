package org.tieline.solver.barrier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.solver.highs.Solver;
import org.tieline.solver.lp.Label;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.solver.lp.Solution;
import org.tieline.solver.lp.Units;

class BarrierTest {
    private static final double[] ONE_PERIOD = {1};

    @Test
    void aSquareSettlesWhereItsSlopeMeetsThePrice() {
        // A plant at 30, and imports at 10 + 0.5·x, meet 100 MW: x = 40.
        var lp = new LinearProgram();
        int balance = lp.addRow(105);
        lp.addColumn(30, 0, 200, balance, 1);
        lp.addColumn(99, 5, 5, balance, 1);
        int imports = lp.addColumn(0, -500, 500, balance, 1);
        var barrier = new Barrier(lp, new Units(2, 0.25), ONE_PERIOD);
        barrier.set(imports, 10, 0.5, -500, 500);
        Solution solution = barrier.solve(1e-7, 1e-9).orElseThrow().solution();
        assertThat(solution.values()).containsExactly(new double[] {60, 5, 40}, within(1e-6));
        assertThat(solution.dual(balance)).isCloseTo(30, within(1e-6));
    }

    /** Long columns, long rows and a repeated row take every path through the ordering and the factorisation. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void theSlackBoundsTheDistanceToTheOptimumThatHighsFinds(int seed) {
        var random = new Random(seed);
        var lp = new LinearProgram();
        int rows = 30 * seed;
        for (int i = 0; i <= rows; i++) {
            lp.addRow(0);
        }
        for (int j = 0; j < 3 * rows; j++) {
            int column = lp.addColumn(random.nextDouble(1, 100), 0, j % 5 == 0 ? LinearProgram.INFINITY : 200);
            double feasible = random.nextDouble(1, 199);
            int[] own = IntStream.concat(IntStream.of(j % rows, 1), random.ints(j < 3 ? rows : 1, 0, rows))
                    .distinct()
                    .toArray();
            for (int row : own) {
                double value = random.nextDouble(-1, 1);
                for (int copy : row == 0 ? new int[] {0, rows} : new int[] {row}) {
                    lp.put(copy, column, value);
                    lp.addToRhs(copy, value * feasible);
                }
            }
        }
        double optimum;
        try (var solver = new Solver(lp, new Units(1, 1))) {
            optimum = cost(lp, solver.solveFeasible(Solver.Algorithm.PRESOLVED_SIMPLEX));
        }
        for (double slack : new double[] {1e4, 1e-1}) {
            Barrier.Result result = new Barrier(lp, new Units(1, 1), ONE_PERIOD)
                    .solve(slack, 1e-6)
                    .orElseThrow();
            assertThat(result.infeasibility()).isLessThanOrEqualTo(1e-6);
            assertThat(result.slack()).isLessThanOrEqualTo(slack);
            assertThat(cost(lp, result.solution()) - optimum).isBetween(-1e-3, result.slack());
        }
    }

    @Test
    void anInfeasibleProgramNeverLooksFeasible() {
        var lp = new LinearProgram();
        lp.addColumn(1, 0, 60, lp.addRow(100), 1);
        assertThat(new Barrier(lp, new Units(1, 1), ONE_PERIOD)
                        .solve(1e-3, 1e-8)
                        .orElseThrow()
                        .infeasibility())
                .isGreaterThanOrEqualTo(40);
    }

    private static double cost(LinearProgram lp, Solution solution) {
        return IntStream.range(0, lp.columns())
                .mapToDouble(j -> lp.cost(j) * solution.value(j))
                .sum();
    }

    /** min −1e-9·x, where x = y and neither has an upper bound, gains without limit, however slowly. */
    @Test
    void noSlackIsVouchedForWhereAColumnGainsWithoutABound() {
        var lp = new LinearProgram();
        int row = lp.as(Label.NONE, 0).addRow(0);
        lp.addColumn(-1e-9, 0, LinearProgram.INFINITY, row, 1);
        lp.addColumn(0, 0, LinearProgram.INFINITY, row, -1);
        var barrier = new Barrier(lp, new Units(1, 1), new double[] {1});

        assertThat(barrier.estimate(1e3, 1e-6).orElseThrow().slack()).isLessThanOrEqualTo(1e3);
        assertThat(barrier.solve(1e3, 1e-6).orElseThrow().slack()).isInfinite();
    }
}
