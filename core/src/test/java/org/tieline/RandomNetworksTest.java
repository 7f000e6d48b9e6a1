package org.tieline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tieline.api.InfeasibleException;
import org.tieline.api.Method;
import org.tieline.api.Options;
import org.tieline.api.Status;
import org.tieline.api.Summary;
import org.tieline.testing.RandomNetwork;
import org.tieline.testing.Solved;

/** Seeded random studies with buses, a load flow, corridors and rivers, audited and held against the central LP. */
class RandomNetworksTest {
    @TempDir
    Path scratch;

    /**
     * The later ones need exact prices. A corridor's price is near 0 in 21, and that of reserve is small in 348. In 5066 a step's rough flows must not pass. In the others,
     * a sliver of a river's flow decides prices that are far apart.
     */
    static IntStream seeds() {
        return IntStream.concat(IntStream.range(0, 8), IntStream.of(21, 348, 301, 363, 475, 516, 5066));
    }

    /** This study's cost is proven in round 4, when some of its prices are still far from the central ones. */
    @Test
    void exactRoundsThatAreCutShortLeaveThePricesInDoubt() {
        Path study = RandomNetwork.of(301).write(scratch.resolve("study"));
        Summary summary =
                Study.read(study).solve(Options.defaults().withMaxRounds(5)).summary();
        assertThat(summary.status()).isEqualTo(Status.CONVERGED);
        assertThat(summary.pricesSettled()).isFalse();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void withDefaultOptionsEveryFigureIsRight(int seed) {
        Path study = RandomNetwork.of(seed).write(scratch.resolve("study"));
        double optimum;
        try {
            optimum = Solved.of(study, Solved.precisely(Method.CENTRAL), scratch)
                    .summary()
                    .totalCost();
        } catch (InfeasibleException e) {
            assertThatThrownBy(() -> Study.read(study).solve(Options.defaults()))
                    .isInstanceOf(InfeasibleException.class);
            return;
        }
        Summary summary = Solved.of(study, Options.defaults(), scratch).summary();
        assertThat(summary.status()).isEqualTo(Status.CONVERGED);
        assertThat(summary.pricesSettled()).isTrue();
        assertThat(summary.totalCost()).isCloseTo(optimum, within(1.01e-3 * (1e-3 + Math.abs(optimum))));
    }
}
