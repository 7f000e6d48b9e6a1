package org.tieline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What solve prints about prices that have settled, and about those that have not. */
class SettledPricesOutputTest {
    private static final Path STUDY = Path.of("../examples/six-countries");

    @TempDir
    Path results;

    @Test
    void aRunSaysWhenItIsSettlingPricesAndThatTheySettled() {
        Desk.Outcome run = Desk.tieline("solve", STUDY, "--out", results);

        assertThat(run.exit()).isZero();
        assertThat(run.out()).contains("Prices       settled");
        assertThat(run.err().lines()).first().asString().startsWith("round 1 ").doesNotContain("settling");
        assertThat(run.err().lines()).last().asString().endsWith("settling prices");
    }

    @Test
    void unsettledPricesGetAWarningOnlyIfTheRunWaitedForThem() {
        Desk.Outcome off = Desk.tieline("solve", STUDY, "--price-tolerance", "off", "--out", results);

        assertThat(off.exit()).isZero();
        assertThat(off.out()).contains("Prices       not settled");
        assertThat(off.err()).doesNotContain("settling", "warning");

        long proven =
                off.err().lines().filter(line -> line.startsWith("round ")).count();
        Desk.Outcome stopped = Desk.tieline("solve", STUDY, "--max-rounds", proven, "--out", results);

        assertThat(stopped.exit()).isZero();
        assertThat(stopped.out()).contains("Prices       not settled", "Status       converged");
        assertThat(stopped.err()).contains("warning: The prices had not settled");
    }
}
