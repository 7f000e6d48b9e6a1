package org.tieline.area.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RiverModelTest {
    /** The fitted slope is 1.2, and the second year's residual is −8. */
    private static final double[][] HISTORY = {{5, 10, 15}, {8, 2, 20}};

    private static double inflow(RiverModel river, double last, int year) {
        return river.given(1, 0, 0).value(new double[] {last}, year);
    }

    @Test
    void afterAYearsOwnInflowComesThatYearsNext() {
        var river = new RiverModel(HISTORY, stage -> 1, true);

        IntStream.range(0, 3)
                .forEach(year ->
                        assertThat(inflow(river, HISTORY[0][year], year)).isCloseTo(HISTORY[1][year], within(1e-12)));
    }

    @Test
    void aYearThatWouldTurnNegativeEndsAtZeroAndTheOthersKeepTheSlope() {
        var river = new RiverModel(HISTORY, stage -> 1, true);

        assertThat(inflow(river, 1, 1)).isCloseTo(0, within(1e-12));
        assertThat(inflow(river, 1, 0)).isCloseTo(8 - 1.2 * 4, within(1e-12));
        assertThat(inflow(river, 1, 2)).isCloseTo(20 - 1.2 * 14, within(1e-12));
    }

    @Test
    void aStageThatNeverVariesTellsNothingOfTheNext() {
        assertThat(new RiverModel(new double[][] {{0.1, 0.1, 0.1}, {8, 2, 20}}, stage -> 1, true).persistsAfter(0))
                .isFalse();
    }
}
