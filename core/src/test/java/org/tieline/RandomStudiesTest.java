package org.tieline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.api.InfeasibleException;
import org.tieline.api.Method;
import org.tieline.api.Options;
import org.tieline.api.Results;
import org.tieline.api.Round;
import org.tieline.api.Status;
import org.tieline.api.Summary;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.StudyTables;
import org.tieline.input.schema.TableSpec;
import org.tieline.testing.RandomAssets;
import org.tieline.testing.RandomNetwork;
import org.tieline.testing.RandomStudy;
import org.tieline.testing.Solved;

/** Properties of seeded random studies, with the central LP as the reference. */
class RandomStudiesTest {
    private static final int SEEDS = 30;

    @TempDir
    Path scratch;

    static IntStream seeds() {
        return IntStream.range(0, SEEDS);
    }

    @Test
    void theStudiesUseEveryColumn() {
        Set<String> used = IntStream.range(0, 2 * SEEDS)
                .boxed()
                .flatMap(seed -> Stream.of(RandomAssets.of(seed), RandomNetwork.of(seed)))
                .flatMap(tables -> tables.columnsInUse().stream())
                .collect(Collectors.toSet());
        var wanted = new TreeSet<String>();
        for (TableSpec table : Stream.concat(Schema.PUBLIC_TABLES.stream(), StudyTables.AREA_TABLES.stream())
                .toList()) {
            for (Column column : table.columns()) {
                wanted.add(table.name() + "." + column.name());
                if (column.varies() != Column.Varies.NEVER && !table.name().equals("demand")) {
                    wanted.add("series." + column.name());
                }
            }
        }
        wanted.removeAll(used);
        // Hourly data is made into blocks before a run, and a range of stages is only a short way to type several rows.
        wanted.removeAll(Set.of("hourly.time", "hourly.demand_mw", "series.from_stage", "series.to_stage"));
        assertThat(wanted).as("the columns that no study uses").isEmpty();
    }

    /** With slopes that never start afresh, this study takes 36 rounds. */
    @Test
    void aRunWhoseStepsHaveShrunkRecovers() {
        Path study = RandomStudy.of(283).write(scratch.resolve("study"));
        Summary summary = Study.read(study)
                .solve(Options.defaults()
                        .withTolerance(1e-6)
                        .withoutPriceTolerance()
                        .withMaxRounds(22))
                .summary();
        assertThat(summary.status()).isEqualTo(Status.CONVERGED);
        assertThat(summary.totalCost()).isCloseTo(central(study).orElseThrow().totalCost(), withinPercentage(2e-4));
    }

    /** The audit tests the prices and water values against the central LP, and the plan against the prices. The last
     * two studies have prices near 0 beside others in the thousands, which only exact rounds get right. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 655, 961})
    void withDefaultOptionsEveryFigureIsRight(int seed) {
        Path study = RandomStudy.of(seed).write(scratch.resolve("study"));
        Summary optimum = central(study).orElseThrow();
        Summary summary = Solved.of(study, Options.defaults(), scratch).summary();
        assertThat(summary.status()).isEqualTo(Status.CONVERGED);
        assertThat(summary.pricesSettled()).isTrue();
        assertThat(summary.totalCost()).isCloseTo(optimum.totalCost(), within(1.01e-3 * scale(optimum)));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theBoundsOfEveryRoundBracketTheOptimum(int seed) {
        Path study = RandomStudy.of(seed).write(scratch.resolve("study"));
        Optional<Summary> reference = central(study);
        for (Method method : Method.values()) {
            if (reference.isEmpty()) {
                assertThatThrownBy(() -> Study.read(study).solve(Solved.precisely(method)))
                        .isInstanceOf(InfeasibleException.class);
                continue;
            }
            double optimum = reference.get().totalCost();
            double scale = scale(reference.get());
            Results results =
                    Solved.of(study, Solved.precisely(method), scratch).results();
            for (Round round : results.convergence()) {
                assertThat(round.lowerBound()).as("%s, %s", method, round).isLessThanOrEqualTo(optimum + 1e-8 * scale);
                assertThat(Objects.requireNonNullElse(round.upperBound(), Double.POSITIVE_INFINITY))
                        .as("%s, %s", method, round)
                        .isGreaterThanOrEqualTo(optimum - 1e-8 * scale);
            }
            assertThat(results.summary().status()).as("%s", method).isEqualTo(Status.CONVERGED);
            assertThat(results.summary().totalCost()).as("%s", method).isCloseTo(optimum, within(1.01e-6 * scale));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void currencyAndRowOrderDoNotChangeTheAnswer(int seed) {
        Optional<Summary> reference = central(RandomStudy.of(seed).write(scratch.resolve("study")));
        double factor = seed % 2 == 0 ? 25_000 : 0.001;
        Study changed = Study.read(
                RandomStudy.of(seed).inCurrency(factor).shuffled(seed).write(scratch.resolve("changed")));
        Options options = Solved.precisely(Method.STABILIZED).withoutPriceTolerance();
        reference.ifPresentOrElse(
                summary -> assertThat(changed.solve(options).summary().totalCost() / factor)
                        .isCloseTo(summary.totalCost(), within(1.01e-6 * scale(summary))),
                () -> assertThatThrownBy(() -> changed.solve(options)).isInstanceOf(InfeasibleException.class));
    }

    private static Optional<Summary> central(Path study) {
        try {
            return Optional.of(
                    Study.read(study).solve(Solved.precisely(Method.CENTRAL)).summary());
        } catch (InfeasibleException e) {
            return Optional.empty();
        }
    }

    private static double scale(Summary summary) {
        return 1e-3 + Math.abs(summary.totalCost());
    }
}
