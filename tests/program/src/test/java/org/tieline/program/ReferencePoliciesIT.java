package org.tieline.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tieline.input.read.StudyReader;
import org.tieline.protocol.policy.PolicyOptions;
import org.tieline.protocol.policy.PolicyOutcome;
import org.tieline.run.policy.PolicyRun;
import org.tieline.run.policy.PolicyStudy;
import org.tieline.run.policy.PolicyWatcher;
import org.tieline.testing.Rows;

/** Holds the central bound against the optima in a folder's expected.csv: {@code mvn verify -Dtieline.policies=FOLDER}. */
@EnabledIfSystemProperty(named = "tieline.policies", matches = ".+", disabledReason = "no folder of policies was given")
class ReferencePoliciesIT {
    /** The optima are given in cents. */
    private static final double ROUNDING = 0.005;

    static Stream<Arguments> studies() {
        Path folder = Path.of(System.getProperty("tieline.policies", ""));
        return Rows.read(folder.resolve("expected.csv")).stream()
                .map(row -> Arguments.of(folder.resolve(row.text("study")), row));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("studies")
    void theBoundIsJustBelowTheOptimum(Path study, Rows.Row expected) {
        var options = new PolicyOptions(
                PolicyOptions.Method.CENTRAL,
                expected.number("risk_weight"),
                expected.number("risk_tail"),
                false,
                2,
                1,
                Double.POSITIVE_INFINITY,
                1);
        PolicyOutcome outcome = PolicyRun.run(
                        PolicyStudy.read(StudyReader.open(study)), options, PolicyRun.AFRESH, PolicyWatcher.NONE)
                .outcome();

        assertThat(outcome.status()).isEqualTo(PolicyOutcome.Status.CONVERGED);
        assertThat(outcome.lowerBound())
                .isBetween(0.999 * expected.number("optimum"), expected.number("optimum") + ROUNDING);
    }
}
