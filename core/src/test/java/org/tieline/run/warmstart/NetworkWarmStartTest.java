package org.tieline.run.warmstart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.api.Method;
import org.tieline.api.Summary;
import org.tieline.input.read.StudyReader;
import org.tieline.protocol.WarmStart;
import org.tieline.testing.Solved;

/** Warm starts for studies with buses, corridors and rivers. */
class NetworkWarmStartTest {
    @TempDir
    Path scratch;

    private Solved central(String study) {
        return Solved.of(Solved.NETWORKS.resolve(study), Solved.precisely(Method.CENTRAL), scratch.resolve(study));
    }

    private static WarmStart start(String study, Path earlier) {
        var grid = StudyReader.readAll(StudyReader.open(Solved.NETWORKS.resolve(study)))
                .grid();
        return WarmStarts.read(earlier, grid, warning -> Assertions.fail(warning.toString()))
                .orElseThrow();
    }

    private static void assertTable(double[][] actual, double... expected) {
        assertThat(Arrays.stream(actual).flatMapToDouble(Arrays::stream).toArray())
                .containsExactly(expected, within(1e-6));
    }

    @Test
    void aBusKeepsItsPriceOrTakesItsAreas() throws IOException {
        Path earlier = central("several-buses").folder();
        assertTable(start("several-buses", earlier).prices(), 20, 80, 50);
        Files.delete(earlier.resolve("bus_prices.csv"));
        assertTable(start("several-buses", earlier).prices(), 50, 50, 50);
    }

    @Test
    void aBusThatWasAnAreaKeepsItsPrice() throws IOException {
        Path prices = Files.writeString(
                scratch.resolve("prices.csv"), "stage,block,area,price_per_mwh\n1,all,Hill,10\n1,all,B,30\n");
        assertTable(start("several-buses", prices).prices(), 10, 20, 30);
    }

    @Test
    void aCorridorKeepsThePriceOfTheLimitThatBound() throws IOException {
        Path earlier = central("corridor").folder();
        WarmStart start = start("corridor", earlier);
        assertTable(start.prices(), 20, 50, 50, -30);
        assertTable(Arrays.copyOfRange(start.flows(), 6, 8), 120, 0);
        Path file = earlier.resolve("corridors.csv");
        Files.writeString(file, Files.readString(file).replace(",120,", ",-120,"));
        assertTable(start("corridor", earlier).prices(), 20, 50, 50, 30);
    }

    @Test
    void aNewCorridorStartsWithNoPrice() {
        assertTable(start("corridor", central("load-flow").folder()).prices(), 20, 80, 50, 0);
    }

    @Test
    void aRiverKeepsItsFlowAndPriceOrStartsAtItsTreatyFlow() throws IOException {
        Path earlier = central("shared-river").folder();
        WarmStart start = start("shared-river", earlier);
        assertTable(start.prices(), 20, 20, 20, 80, 40, 160, 40, 160);
        assertThat(start.flows()[2]).containsExactly(10, 90);
        Files.delete(earlier.resolve("rivers.csv"));
        start = start("shared-river", earlier);
        assertTable(start.prices(), 20, 20, 20, 80, 0, 0, 0, 0);
        assertThat(start.flows()[2]).containsExactly(10, 10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"corridor", "load-flow", "several-buses", "shared-river"})
    void aWarmRunReachesTheOptimumAndReplacesTheEarlierResults(String study) {
        Solved earlier = central(study);
        for (Method method : new Method[] {Method.STABILIZED, Method.MULTI_COLUMN}) {
            Summary warm = Solved.of(
                            Solved.NETWORKS.resolve(study),
                            Solved.precisely(method).withWarmStart(earlier.folder()),
                            scratch.resolve(study))
                    .summary();
            assertThat(warm.totalCost()).isCloseTo(earlier.summary().totalCost(), within(0.1));
            assertThat(warm.warnings()).isEmpty();
        }
    }
}
