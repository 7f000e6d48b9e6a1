package org.tieline.solver.stage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.solver.highs.HighsSimplex;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.solver.lp.ScaledProgram;
import org.tieline.solver.lp.Simplex;
import org.tieline.solver.lp.Units;

/** The dense solver against HiGHS, over a long series of changes to seeded programs. */
class DenseSimplexTest {
    private static final int ROWS = 8;
    private static final int COLUMNS = 30;

    /** Small whole numbers make many ties. Each row has a dear way to be missed on either side, so all are feasible. */
    private static ScaledProgram program(Random random) {
        var lp = new LinearProgram();
        IntStream.range(0, ROWS).forEach(row -> lp.addRow(random.nextInt(-20, 20)));
        for (int j = 0; j < COLUMNS; j++) {
            int column = lp.addColumn(0, 0, 1);
            random.ints(0, ROWS).distinct().limit(3).forEach(row -> lp.put(row, column, random.nextInt(-2, 3)));
        }
        IntStream.range(0, 2 * ROWS)
                .forEach(k -> lp.addColumn(1e5, 0, LinearProgram.INFINITY, k / 2, k % 2 == 0 ? 1 : -1));
        lp.addColumn(1, -LinearProgram.INFINITY, LinearProgram.INFINITY);
        return ScaledProgram.of(lp, new Units(1, 1));
    }

    private static double cost(double[] costs, Simplex solver) {
        return IntStream.range(0, costs.length)
                .mapToDouble(j -> costs[j] * solver.solution().value(j))
                .sum();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void bothFindTheSameCost(int seed) {
        var random = new Random(seed);
        ScaledProgram program = program(random);
        double[] cost = program.cost().clone();
        double[] lower = program.lower().clone();
        double[] upper = program.upper().clone();
        try (var dense = new DenseSimplex(program, 3);
                var highs = new HighsSimplex(program, 3)) {
            for (int change = 0; change < 100; change++) {
                for (int j : random.ints(6, 0, COLUMNS).toArray()) {
                    cost[j] = random.nextInt(-3, 6);
                    lower[j] = random.nextInt(-3, 2);
                    upper[j] = lower[j] + random.nextInt(8);
                }
                if (change < 5) {
                    int[] columns = {0, 1, program.columns() - 1};
                    double[] values = {random.nextInt(-4, 5), random.nextInt(-4, 5), 1};
                    List.of(dense, highs).forEach(solver -> solver.addCut(columns, values, seed));
                }
                assertThat(dense.solve(cost, lower, upper)).isTrue();
                assertThat(highs.solve(cost, lower, upper)).isTrue();
                assertThat(cost(cost, dense)).isCloseTo(cost(cost, highs), within(1e-4));
            }
        }
    }
}
