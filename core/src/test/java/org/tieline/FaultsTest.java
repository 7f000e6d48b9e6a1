package org.tieline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tieline.api.Method;
import org.tieline.api.Options;
import org.tieline.api.Status;
import org.tieline.api.Summary;
import org.tieline.testing.Rows;
import org.tieline.testing.Solved;
import org.tieline.testing.Tables;

/**
 * The small studies in which the total cost is easy to get right, and another figure is easy to get wrong. Each test is
 * a point of their expected.csv, at the default tolerance.
 */
class FaultsTest {
    @TempDir
    Path scratch;

    private Solved solve(String name, Method method) {
        return solve(name, Solved.FAULTS.resolve(name), Options.defaults().withMethod(method));
    }

    /** The paper's methods wait for the prices only if they are asked to. */
    private Solved settle(String name, Method method) {
        Solved solved = solve(
                name,
                Solved.FAULTS.resolve(name),
                Options.defaults().withMethod(method).withPriceTolerance(0.01));
        assertThat(solved.summary().pricesSettled()).isTrue();
        return solved;
    }

    /** Solves a study, audits it, and checks its costs against a row of expected.csv. */
    private Solved solve(String name, Path study, Options options) {
        Rows.Row expected =
                Rows.where(Solved.FAULTS.resolve("expected.csv"), "study", name).get(0);
        Solved solved = Solved.of(study, options, scratch);
        Summary summary = solved.summary();
        double optimum = expected.number("optimum");
        double rounding = 0.005 + 1e-9 * optimum;
        assertThat(summary.status()).isEqualTo(Status.CONVERGED);
        assertThat(summary.totalCost()).isBetween(optimum - rounding, optimum / (1 - options.tolerance()) + rounding);
        assertThat(summary.lowerBound()).isLessThanOrEqualTo(optimum + rounding);
        if (expected.has("isolated_cost")) {
            double isolated = expected.number("isolated_cost");
            assertThat(summary.isolatedCost()).isCloseTo(isolated, within(0.005 + 1e-9 * isolated));
        } else {
            assertThat(summary.isolatedCost()).isNull();
        }
        if (options.method() == Method.STABILIZED) {
            assertThat(summary.pricesSettled()).isTrue();
        }
        return solved;
    }

    /** Within the price tolerance, and the floor of its band. */
    private static void assertPrices(double[] actual, double... expected) {
        assertThat(actual).hasSameSizeAs(expected);
        for (int t = 0; t < expected.length; t++) {
            assertThat(actual[t]).isCloseTo(expected[t], within(0.013 * expected[t]));
        }
    }

    private static void assertSeries(double[] actual, double... expected) {
        assertThat(actual).containsExactly(expected, within(1e-4));
    }

    private static double[] dispatch(Solved solved, String area, String... match) {
        return solved.column("areas/" + area + "/dispatch.csv", "mw", match);
    }

    /** One more hm³ makes 0.5 / 0.0036 MWh, which replace gas at 50. One less would come from the lake, at 100. */
    @ParameterizedTest
    @EnumSource
    void waterAtADryWeirIsWorthWhatOneMoreHm3Saves(Method method) {
        double[] values = solve("dry-weir", method)
                .column("areas/A/water.csv", "water_value_per_hm3", "name", "Weir", "stage", "1");
        assertThat(values).containsExactly(new double[] {6944.44}, within(0.02 * 6944.44));
    }

    @ParameterizedTest
    @EnumSource
    void aDefaultDeficitCostBelowAnAreasTiersStandsAndGetsAWarning(Method method) {
        Solved solved = solve("undercut-tiers", method);
        assertThat(solved.results().energy("B").deficitGwh()).isCloseTo(0.04, within(1e-7));
        assertThat(Study.read(Solved.FAULTS.resolve("undercut-tiers")).warnings())
                .anyMatch(warning -> warning.contains("deficit_cost_per_mwh"));
    }

    @ParameterizedTest
    @EnumSource
    void aDearIsolatedCostDoesNotLoosenTheGap(Method method) {
        Summary summary = solve("dear-isolation", method).summary();
        assertThat(summary.totalCost() - summary.lowerBound()).isBetween(0.0, 0.001 * summary.totalCost());
    }

    @ParameterizedTest
    @EnumSource
    void aShortageOfOneHourHasThePriceOfADeficitAndUsesEveryPlant(Method method) {
        Solved solved = settle("short-peak", method);
        for (String area : List.of("A", "B", "C")) {
            assertPrices(solved.column("prices.csv", "price_per_mwh", "area", area, "block", "peak"), 1000, 1000);
        }
        assertSeries(dispatch(solved, "A", "kind", "thermal", "block", "peak"), 250, 90, 250, 90);
        assertSeries(dispatch(solved, "B", "kind", "thermal", "block", "peak"), 180, 60, 180, 60);
        assertSeries(dispatch(solved, "C", "kind", "thermal", "block", "peak"), 100, 40, 100, 40);
    }

    @ParameterizedTest
    @EnumSource
    void aPeakWithPowerToSpareShedsNothing(Method method) {
        Solved solved = settle("phantom-deficit", method);
        for (String area : List.of("A", "B", "C")) {
            assertPrices(solved.column("prices.csv", "price_per_mwh", "area", area, "block", "peak"), 420, 420);
            assertThat(solved.results().energy(area).deficitGwh()).isCloseTo(0, within(1e-9));
            assertThat(solved.deficitProbability(area)).isZero();
        }
    }

    @ParameterizedTest
    @EnumSource
    void areasThatAreAlikeShareAShortageInAnyOrderOfRows(Method method) {
        for (int seed = 0; seed < 3; seed++) {
            Path study = Tables.read(Solved.FAULTS.resolve("shared-shortage"))
                    .shuffled(seed * 7919L)
                    .write(scratch.resolve("study"));
            Solved solved = solve("shared-shortage", study, Options.defaults().withMethod(method));
            assertSeries(dispatch(solved, "B", "kind", "import"), 30);
            assertSeries(dispatch(solved, "C", "kind", "import"), 30);
        }
    }

    @ParameterizedTest
    @EnumSource
    void anAreaThatSpillsSuppliesANeighbourThatWouldDrawOnItsLake(Method method) {
        Solved solved = solve("spill-next-door", method);
        assertSeries(dispatch(solved, "B", "kind", "import"), 60, 60);
        assertSeries(solved.column("areas/B/water.csv", "volume_hm3"), 100, 100);
    }

    @ParameterizedTest
    @EnumSource
    void hugeLimitsTakeNoMoreRoundsThanOrdinaryOnes(Method method) {
        int ordinary = roundsWithLinksOf("3000", method);
        for (String limit : List.of("1e9", "1e12", "inf")) {
            assertThat(roundsWithLinksOf(limit, method))
                    .as("rounds with links of %s MW", limit)
                    .isLessThanOrEqualTo(ordinary);
        }
    }

    private int roundsWithLinksOf(String limit, Method method) {
        Path study = Tables.read(Solved.FAULTS.resolve("huge-links"))
                .fill("links", "max_mw", limit)
                .write(scratch.resolve("study"));
        return solve("huge-links", study, Options.defaults().withMethod(method))
                .summary()
                .rounds();
    }

    @ParameterizedTest
    @EnumSource
    void areasHavePricesWhileTheirLinkIsOut(Method method) {
        Solved solved = solve("link-outage", method);
        assertPrices(solved.column("prices.csv", "price_per_mwh", "stage", "2"), 20, 80);
    }

    @ParameterizedTest
    @EnumSource
    void aStudyOfOneAreaHasPrices(Method method) {
        assertPrices(solve("one-area", method).prices("A"), 20, 80);
    }

    /** A pumps with all of B's 50 MW, and still misses its soft minimum by 3 m³/s. */
    @ParameterizedTest
    @EnumSource
    void aHugePrivatePriceDoesNotMakeAStudyInfeasible(Method method) {
        assertThat(dispatch(solve("dear-soft-limit", method), "A", "kind", "import"))
                .containsExactly(new double[] {50, 50}, within(0.01));
    }
}
