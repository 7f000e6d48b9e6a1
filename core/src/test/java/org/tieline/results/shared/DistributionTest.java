package org.tieline.results.shared;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class DistributionTest {
    @Test
    void percentilesOfEquallyLikelyOutcomes() {
        var hundred = new Distribution(
                DoubleStream.iterate(100, value -> value - 1).limit(100).toArray(),
                DoubleStream.generate(() -> 0.01).limit(100).toArray());
        assertThat(hundred.quantile(0.05)).isEqualTo(5);
        assertThat(hundred.quantile(0.95)).isEqualTo(95);
        assertThat(hundred.meanOfHighest(0.05)).isCloseTo(98, within(1e-9));
    }

    @Test
    void equalOutcomesPoolTheirProbability() {
        var outcomes = new Distribution(new double[] {7, 100, -3, 7, 7}, new double[] {30, 1, 4, 30, 35});
        assertThat(outcomes.quantile(0.04)).isEqualTo(-3);
        assertThat(outcomes.quantile(0.05)).isEqualTo(7);
        assertThat(outcomes.quantile(0.99)).isEqualTo(7);
        assertThat(outcomes.meanOfHighest(0.05)).isCloseTo((100 + 4 * 7) / 5.0, within(1e-9));
        assertThat(outcomes.meanOfHighest(1)).isCloseTo(1 + 0.95 * 7 - 0.04 * 3, within(1e-9));
    }
}
