package org.tieline.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tieline.Study;
import org.tieline.api.Method;
import org.tieline.api.Options;
import org.tieline.api.Results;
import org.tieline.api.Status;
import org.tieline.api.Summary;
import org.tieline.testing.Audit;
import org.tieline.testing.Rows;

/** Solves a folder of studies against its expected.csv: {@code mvn verify -Dtieline.studies=FOLDER}. */
@EnabledIfSystemProperty(
        named = "tieline.studies",
        matches = ".+",
        disabledReason = "no folder of reference studies was given")
class ReferenceStudiesIT {
    /** These take a minute or more, and are left to the benchmark. */
    private static final Set<String> SLOW = Set.of("brazil-tree", "brazil-plants");

    private static final Path STUDIES = Path.of(System.getProperty("tieline.studies", ""));

    @TempDir
    Path results;

    static Stream<Arguments> studies() {
        return Rows.read(STUDIES.resolve("expected.csv")).stream()
                .filter(row -> !SLOW.contains(row.text("study")))
                .map(row -> Arguments.of(row.text("study"), row.number("optimum"), row.number("isolated_cost")));
    }

    @ParameterizedTest
    @MethodSource("studies")
    void theDefaultMethodBracketsTheOptimumAndCentralMeetsIt(String name, double optimum, double isolated)
            throws IOException {
        Study study = Study.read(STUDIES.resolve(name));
        assertThat(study.solve(Options.defaults().withMethod(Method.CENTRAL))
                        .summary()
                        .totalCost())
                .isCloseTo(optimum, withinPercentage(1e-4));
        Results solved = study.solve(Options.defaults());
        Summary summary = solved.summary();
        assertThat(summary.status()).isEqualTo(Status.CONVERGED);
        assertThat(summary.pricesSettled()).isTrue();
        assertThat(summary.rounds())
                .isLessThanOrEqualTo(Files.exists(STUDIES.resolve(name).resolve("scenarios.csv")) ? 25 : 12);
        assertThat(optimum).isBetween(summary.lowerBound() * (1 - 1e-9), summary.totalCost() * (1 + 1e-9));
        assertThat(summary.isolatedCost()).isCloseTo(isolated, withinPercentage(1e-4));
        assertThat(summary.warnings()).isEmpty();
        solved.write(results);
        Audit.check(STUDIES.resolve(name), results);
    }
}
