package org.tieline.solver.barrier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tieline.solver.highs.Solver;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.solver.lp.Solution;
import org.tieline.solver.lp.Units;
import org.tieline.solver.sparse.BlockStructure;

/** Programs shaped like the coordinator's: a mesh in each period, and weights and cuts that span the periods. */
class BlockStructureTest {
    private static final Units UNITS = new Units(1, 1);

    private final Random random = new Random(1);
    private final LinearProgram lp = new LinearProgram();
    private final BlockStructure layout = new BlockStructure();

    /** Few areas end up with the whole complement, and many stay with conjugate gradients for most of the path. */
    @ParameterizedTest
    @CsvSource({"1, 1, 0, 0", "1, 5, 3, 3", "2, 1, 6, 6", "3, 20, 9, 0", "3, 20, 0, 9", "5, 13, 7, 5", "30, 24, 6, 6"})
    void theSlackBoundsTheDistanceToTheOptimumThatHighsFinds(int areas, int periods, int weights, int cuts) {
        int[][] balances = new int[areas][];
        for (int area = 0; area < areas; area++) {
            balances[area] = addBalances(area, periods);
            addWeights(balances[area], weights);
            addCuts(area, balances[area], cuts);
            for (int link = 0; area > 0 && link < 2; link++) {
                addLink(balances[area], balances[random.nextInt(area)]);
            }
        }
        double optimum;
        try (var solver = new Solver(lp, UNITS)) {
            optimum = cost(solver.solveFeasible(Solver.Algorithm.PRESOLVED_SIMPLEX));
        }
        for (double slack : new double[] {1e3, 1}) {
            Barrier.Result result = barrier(periods).solve(slack, 1e-6).orElseThrow();
            assertThat(result.infeasibility()).isLessThanOrEqualTo(1e-6);
            assertThat(result.slack()).isLessThanOrEqualTo(slack);
            assertThat(Math.abs(cost(result.solution()) - optimum)).isLessThanOrEqualTo(slack);
        }
    }

    @Test
    void aWeightForTwoAreasIsRefused() {
        int weight = lp.addColumn(1, 0, 1, lp.addRow(1), 1);
        lp.put(addBalances(0, 2)[0], weight, 1);
        lp.put(addBalances(1, 2)[0], weight, 1);
        assertThatThrownBy(() -> barrier(2)).hasMessageContaining("more than one series");
    }

    private Barrier barrier(int periods) {
        return new Barrier(
                lp, UNITS, DoubleStream.generate(() -> 1).limit(periods).toArray(), layout);
    }

    private int[] addBalances(int area, int periods) {
        int[] rows = IntStream.range(0, periods)
                .map(t -> lp.addRow(random.nextDouble(-100, 100)))
                .toArray();
        for (int row : rows) {
            lp.addColumn(500, 0, LinearProgram.INFINITY, row, 1);
            lp.addColumn(1, 0, LinearProgram.INFINITY, row, -1);
        }
        layout.addRows(area, rows);
        return rows;
    }

    private void addWeights(int[] balances, int count) {
        int convexity = lp.addRow(200);
        lp.addColumn(0, 0, 200, convexity, 1);
        for (int k = 0; k < count; k++) {
            int weight = lp.addColumn(random.nextDouble(10, 100), 0, 200, convexity, 1);
            for (int row : balances) {
                lp.put(row, weight, random.nextDouble(-0.5, 1));
            }
        }
    }

    /** Every fourth shift is fixed, and the first cut has no slope. */
    private void addCuts(int area, int[] balances, int count) {
        int[] shifts = IntStream.range(0, balances.length)
                .map(t -> lp.addColumn(random.nextDouble(20, 80), t % 4 == 3 ? 50 : -50, 50, balances[t], 1))
                .toArray();
        layout.addColumns(area, shifts);
        int height = lp.addColumn(30, 0, LinearProgram.INFINITY);
        for (int k = 0; k < count; k++) {
            int row = lp.addRow(random.nextDouble(-20, 20));
            lp.put(row, height, 1);
            lp.addColumn(0, 0, LinearProgram.INFINITY, row, -1);
            for (int shift : shifts) {
                lp.put(row, shift, k == 0 ? 0 : random.nextDouble(-1, 1));
            }
        }
    }

    private void addLink(int[] one, int[] other) {
        for (int t = 0; t < one.length; t++) {
            lp.put(other[t], lp.addColumn(0, 0, random.nextInt(3) * 40, one[t], -1), 0.98);
            lp.put(one[t], lp.addColumn(0, 0, random.nextInt(3) * 40, other[t], -1), 0.98);
        }
    }

    private double cost(Solution solution) {
        return IntStream.range(0, lp.columns())
                .mapToDouble(j -> lp.cost(j) * solution.value(j))
                .sum();
    }
}
