package org.tieline.solver.sddp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DrawsTest {
    @Test
    void everyPairOfOutcomesInTwoStagesIsAsLikely() {
        var draws = new Draws(1, 3);
        int[] first = draws.of(1, 0, 9000);
        int[] second = draws.of(2, 0, 9000);
        int[] pairs = new int[9];
        IntStream.range(0, first.length).forEach(path -> pairs[3 * first[path] + second[path]]++);

        assertThat(Arrays.stream(pairs)).allSatisfy(count -> assertThat(count).isBetween(900, 1100));
    }

    @Test
    void aPathDoesNotDependOnHowManyAreDrawn() {
        var draws = new Draws(5, 7);

        assertThat(draws.of(3, 10, 5)).isEqualTo(Arrays.copyOfRange(draws.of(3, 0, 40), 10, 15));
    }

    /** The worst 30 % of four outcomes are the dearest, and a fifth of the next. */
    @Test
    void aTailMayEndWithinAnOutcome() {
        assertThat(new RiskMeasure(0.6, 0.3).weights(new double[] {5, 9, 1, 7}))
                .containsExactly(new double[] {0.1, 0.6, 0.1, 0.2}, within(1e-12));
    }
}
