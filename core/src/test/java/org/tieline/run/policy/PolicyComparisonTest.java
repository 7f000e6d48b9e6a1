package org.tieline.run.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.tieline.protocol.policy.PolicyOptions.Method.CENTRAL;
import static org.tieline.protocol.policy.PolicyOptions.Method.CONFIDENTIAL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tieline.api.InputException;
import org.tieline.results.SmallStudy;
import org.tieline.results.compare.ComparedPolicy;
import org.tieline.results.compare.PolicyComparison;
import org.tieline.results.shared.policy.Estimate;

class PolicyComparisonTest {
    @TempDir
    Path folder;

    /** B costs 10, 10, 10 and 30 more than A, whose own standard error is 2,000. */
    private PolicyComparison compare(long seedOfB) throws IOException {
        var policy = new HandMadePolicy(folder.resolve("study"));
        policy.costs = new double[] {1000, 1000, 1000, 9000};
        Path a = policy.with(CENTRAL, 0, 1).writeTo(folder.resolve("a"));
        policy.costs = new double[] {1010, 1010, 1010, 9030};
        return PolicyComparison.read(a, policy.with(CONFIDENTIAL, 0, seedOfB).writeTo(folder.resolve("b")));
    }

    @Test
    void onTheSamePathsTheLuckOfTheDrawCancels() throws IOException {
        PolicyComparison comparison = compare(1);

        assertThat(comparison.change()).isEqualTo(new Estimate(15, 5));
        assertThat(comparison.warnings()).isEmpty();
    }

    @Test
    void onOtherPathsBothErrorsCount() throws IOException {
        PolicyComparison comparison = compare(2);

        assertThat(comparison.change().error()).isCloseTo(Math.hypot(2000, 2005), within(1e-9));
        assertThat(comparison.warnings()).singleElement().asString().contains("not simulated on the same paths");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"4,9030 | 4,9031", "4,9030 | 5,9030", "4,9030 | 4,much", "4,9030 | ''"})
    void changedSimulationsAreRefused(String row, String changed) throws IOException {
        Path b = compare(1).b().folder();
        Path file = b.resolve("simulations.csv");
        Files.writeString(file, Files.readString(file).replace(row, changed));

        assertThatThrownBy(() -> ComparedPolicy.read(b))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("has been changed");
    }

    @Test
    void aPlanIsNotComparedWithAPolicy() throws IOException {
        Path policy = compare(1).a().folder();
        Path plan = SmallStudy.pair().solveIn(folder.resolve("plan"));

        assertThatThrownBy(() -> PolicyComparison.read(policy, plan))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Compare two plans, or two policies");
    }
}
