package org.tieline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tieline.api.EnergyBalance;
import org.tieline.api.Method;
import org.tieline.api.Options;
import org.tieline.api.Results;
import org.tieline.api.Status;
import org.tieline.api.Summary;
import org.tieline.testing.Solved;

/** The paper's three systems: GU ── ES ── HO, with 200 MW on each link. */
class PaperTest {
    @TempDir
    Path scratch;

    @ParameterizedTest
    @CsvSource({"CENTRAL,1", "MULTI_COLUMN,26", "MONO_COLUMN,73", "STABILIZED,12"})
    void everyMethodReachesTheOptimumWithinItsRounds(Method method, int mostRounds) {
        Summary summary = Solved.of(
                        Solved.CENTRAL_AMERICA,
                        Options.defaults().withMethod(method).withTolerance(0),
                        scratch)
                .summary();
        assertThat(summary.status()).isEqualTo(Status.CONVERGED);
        assertThat(summary.totalCost()).isCloseTo(Solved.CENTRAL_AMERICA_COST, withinPercentage(1e-6));
        assertThat(summary.isolatedCost()).isCloseTo(8_448_156.51, within(0.01));
        assertThat(summary.rounds()).isLessThanOrEqualTo(mostRounds);
    }

    @Test
    void energiesAreThoseOfTable4() {
        Results results = Study.read(Solved.CENTRAL_AMERICA).solve(Solved.precisely(Method.STABILIZED));
        Map.of("GU", new double[] {170, 94, 125, -49}, "ES", new double[] {130, 80, 60, -9}, "HO", new double[] {
                    150, 0, 92, 58
                })
                .forEach((area, printed) -> {
                    EnergyBalance energy = results.energy(area);
                    assertThat(new double[] {
                                energy.demandGwh(), energy.thermalGwh(), energy.hydroGwh(), energy.importGwh()
                            })
                            .containsExactly(printed, within(1.3));
                });
    }

    @ParameterizedTest
    @EnumSource(names = {"STABILIZED", "MULTI_COLUMN", "MONO_COLUMN"})
    void aRunStoppedAtALimitPublishesAFeasiblePlanWithItsTrueGap(Method method) {
        for (int rounds = 1; rounds <= 3; rounds++) {
            Summary summary = Solved.of(
                            Solved.SIX_COUNTRIES, Solved.precisely(method).withMaxRounds(rounds), scratch)
                    .summary();
            assertThat(summary.status()).isEqualTo(Status.ROUND_LIMIT);
            assertThat(summary.rounds()).isEqualTo(rounds);
            assertThat(Solved.SIX_COUNTRIES_COST).isBetween(summary.lowerBound(), summary.totalCost());
            assertThat(summary.totalCost()).isLessThanOrEqualTo(summary.isolatedCost() + 0.01);
        }
    }

    @Test
    void aTimeLimitStopsAfterTheRoundUnderWay() {
        Summary summary = Solved.of(Solved.SIX_COUNTRIES, Options.defaults().withTimeLimit(Duration.ZERO), scratch)
                .summary();
        assertThat(summary.status()).isEqualTo(Status.TIME_LIMIT);
        assertThat(summary.rounds()).isEqualTo(1);
    }

    @Test
    void resultsDoNotDependOnTheThreads() {
        Study study = Study.read(Solved.SIX_COUNTRIES);
        Results one = study.solve(Options.defaults().withThreads(1));
        Results many = study.solve(Options.defaults().withThreads(6));
        assertThat(many.summary())
                .usingRecursiveComparison()
                .ignoringFields("seconds")
                .isEqualTo(one.summary());
        study.areas().forEach(area -> assertThat(many.prices(area)).isEqualTo(one.prices(area)));
        study.links().forEach(link -> assertThat(many.flows(link)).isEqualTo(one.flows(link)));
        assertThat(Solved.SIX_COUNTRIES_COST)
                .isBetween(one.summary().lowerBound(), one.summary().totalCost());
    }
}
