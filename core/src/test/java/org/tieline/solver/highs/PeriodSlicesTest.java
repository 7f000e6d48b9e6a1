package org.tieline.solver.highs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tieline.solver.lp.Label;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.solver.lp.Solution;
import org.tieline.solver.lp.Units;

class PeriodSlicesTest {
    private static final Units UNITS = new Units(1, 1);

    @Test
    void eachPeriodGetsItsOwnOptimumAndTieBreak() {
        // Period t needs t MW: 100 from a plant at 1, and the rest from either of two at 5.
        int periods = 1234;
        var lp = new LinearProgram();
        IntStream.range(0, periods).forEach(t -> lp.as(Label.NONE, t).addRow(t));
        for (double[] plant : new double[][] {{1, 100}, {5, periods}, {5, periods}}) {
            IntStream.range(0, periods).forEach(t -> lp.as(Label.NONE, t).addColumn(plant[0], 0, plant[1], t, 1));
        }
        double[] tieCosts = new double[3 * periods];
        IntStream.range(0, periods).forEach(t -> tieCosts[(1 + t % 2) * periods + t] = 1);
        double[] values = PeriodSlices.solve(lp, UNITS, tieCosts).values();
        for (int t = 0; t < periods; t++) {
            assertThat(values[t]).isCloseTo(Math.min(t, 100), within(1e-9));
            assertThat(values[(2 - t % 2) * periods + t]).isCloseTo(Math.max(0, t - 100), within(1e-9));
        }
    }

    @Test
    void aProgramOfChangesIsSolvedFromAGuessThatIsWrong() {
        // A ring of 300 buses whose flows may change by 4 MW either way. The first sells at 1, and one opposite buys at
        // 5.
        int buses = 300;
        var lp = new LinearProgram().as(Label.NONE, 0);
        IntStream.range(0, buses).forEach(bus -> lp.addRow(0));
        for (int bus = 0; bus < buses; bus++) {
            lp.put((bus + 1) % buses, lp.addColumn(0, -4, 4, bus, -1), 1);
        }
        int sold = lp.addColumn(1, 0, 100, 0, 1);
        lp.addColumn(-5, 0, 100, buses / 2, -1);

        Solution solution = PeriodSlices.solve(lp, UNITS, null);

        assertThat(solution.value(sold)).isCloseTo(8, within(1e-9));
        assertThat(solution.dual(buses / 2)).isCloseTo(5, within(1e-9));
    }

    @Test
    void aPenaltyIsScaledDownUntilItsRoundingIsWithinTheTolerance() {
        var lp = new LinearProgram();
        lp.addColumn(3, 0, 1);
        assertThat(PeriodSlices.unitsOfLarge(lp, UNITS)).isEqualTo(UNITS);

        lp.addColumn(1e9, 0, 1);
        double penalty = 1e9 / PeriodSlices.unitsOfLarge(lp, UNITS).cost();
        assertThat(Math.ulp(penalty)).isBetween(Solver.TOLERANCE / 1e5, Solver.TOLERANCE / 1e3);
    }

    @Test
    void aColumnThatJoinsPeriodsIsRefused() {
        var lp = new LinearProgram();
        int row = lp.as(Label.NONE, 0).addRow(1);
        lp.as(Label.NONE, 1).addColumn(1, 0, 1, row, 1);
        assertThatThrownBy(() -> PeriodSlices.solve(lp, UNITS, null)).hasMessageContaining("another period");
    }
}
