package org.tieline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tieline.api.Account;
import org.tieline.api.Method;
import org.tieline.api.Status;
import org.tieline.api.Summary;
import org.tieline.testing.Rows;
import org.tieline.testing.Solved;

/** The small studies that are each made around one way in which such models go wrong, with every method. */
class CasesTest {
    @TempDir
    Path scratch;

    /** Solves a case, audits it, and checks its cost against expected.csv. */
    private Solved solve(String name, Method method) {
        Rows.Row expected =
                Rows.where(Solved.CASES.resolve("expected.csv"), "study", name).get(0);
        Solved solved = Solved.of(Solved.CASES.resolve(name), Solved.precisely(method), scratch);
        Summary summary = solved.summary();
        double optimum = expected.number("optimum");
        assertThat(summary.status()).isEqualTo(Status.CONVERGED);
        assertThat(summary.totalCost()).isCloseTo(optimum, within(0.005 + 1e-6 * Math.abs(optimum)));
        assertThat(summary.lowerBound()).isLessThanOrEqualTo(optimum + 0.005 + 1e-12 * Math.abs(optimum));
        if (expected.has("isolated_cost")) {
            assertThat(summary.isolatedCost()).isCloseTo(expected.number("isolated_cost"), within(0.01));
        }
        return solved;
    }

    private static void assertSeries(double[] actual, double... expected) {
        assertThat(actual).containsExactly(expected, within(0.01));
    }

    @ParameterizedTest
    @EnumSource
    void pricesAreMarginalCostsWhateverThePeriodsWeight(Method method) {
        Solved solved = solve("uneven-periods", method);
        assertSeries(solved.prices("A"), 20, 20, 20, 20);
        assertSeries(solved.prices("B"), 80, 80, 80, 80);
        assertSeries(solved.column("flows.csv", "border_price_per_mwh"), 50, 50, 50, 50);
    }

    @ParameterizedTest
    @EnumSource
    void powerRunsAgainstALinksDirection(Method method) {
        Solved solved = solve("reverse-loss", method);
        assertSeries(solved.column("flows.csv", "reverse_mw"), 50);
        assertSeries(solved.column("flows.csv", "forward_mw"), 0);
        assertSeries(solved.column("areas/B/dispatch.csv", "mw", "kind", "import"), 45);
        // The rent is 45 × 80 − 50 × 20.
        assertThat(solved.summary().areas())
                .allSatisfy(area -> assertThat(area.congestionIncome()).isCloseTo(1300, within(0.5)));
    }

    @ParameterizedTest
    @EnumSource
    void deficitMayCostMoreThanThePapersPenalty(Method method) {
        Solved solved = solve("dear-deficit", method);
        assertSeries(solved.column("areas/B/dispatch.csv", "mw", "kind", "deficit"), 30);
        assertThat(solved.prices("A")[0]).isCloseTo(50_000, within(0.5));
    }

    @ParameterizedTest
    @EnumSource
    void anAreaCannotExportItsDeficit(Method method) {
        Solved solved = solve("cheap-deficit", method);
        assertSeries(solved.column("flows.csv", "forward_mw"), 0);
        assertSeries(solved.column("areas/A/dispatch.csv", "mw", "kind", "deficit", "name", "tier 1"), 10);
    }

    @ParameterizedTest
    @EnumSource
    void burningPowerInALinkGetsAWarning(Method method) {
        Solved solved = solve("must-run-surplus", method);
        assertThat(solved.prices("A")[0]).isNegative();
        assertThat(solved.prices("B")[0]).isNegative();
        assertThat(solved.column("flows.csv", "reverse_mw")[0]).isGreaterThan(1);
        assertThat(solved.summary().warnings()).singleElement().asString().contains("A-B", "both ways");
    }

    @ParameterizedTest
    @EnumSource
    void freeWaterIsStoredWhileThereIsRoom(Method method) {
        Solved solved = solve("free-water", method);
        // Each stage brings 108 hm³, and the two areas use 39.6.
        assertSeries(solved.column("areas/A/water.csv", "volume_hm3"), 168.4, 236.8, 305.2);
        assertSeries(solved.column("areas/A/water.csv", "spilled_hm3"), 0, 0, 0);
        assertSeries(solved.column("flows.csv", "reverse_mw"), 0, 0, 0);
    }

    @ParameterizedTest
    @EnumSource
    void theTotalCanBeNegative(Method method) {
        Solved solved = solve("negative-total", method);
        assertThat(solved.summary().totalCost()).isNegative();
        assertThat(solved.summary().gap()).isBetween(0.0, 1e-6);
        assertSeries(solved.column("areas/A/water.csv", "water_value_per_hm3"), 9000, 9000, 9000);
    }

    @ParameterizedTest
    @EnumSource
    void spilledAndTurbinedWaterBothReachThePlantBelow(Method method) {
        Solved solved = solve("cascade", method);
        ToDoubleBiFunction<String, String> released = (plant, stage) -> Stream.of("turbined_hm3", "spilled_hm3")
                .mapToDouble(column -> solved.column("areas/A/water.csv", column, "name", plant, "stage", stage)[0])
                .sum();
        double hm3PerM3s = 168 * 0.0036;
        assertThat(solved.column("areas/A/water.csv", "spilled_hm3", "name", "Top")[0])
                .isGreaterThan(1);
        assertThat(released.applyAsDouble("Weir", "1"))
                .isCloseTo(released.applyAsDouble("Top", "1") + 10 * hm3PerM3s, within(1e-4));
        assertThat(released.applyAsDouble("Weir", "2")).isGreaterThanOrEqualTo(20 * hm3PerM3s);
    }

    @ParameterizedTest
    @EnumSource
    void nightPowerIsPumpedAndSoldAtThePeak(Method method) {
        Solved solved = solve("pumped-storage", method);
        assertSeries(solved.column("areas/A/dispatch.csv", "mw", "kind", "pump", "stage", "night"), 78);
        assertSeries(solved.column("areas/A/dispatch.csv", "mw", "kind", "import"), 78, -60);
    }

    @ParameterizedTest
    @EnumSource
    void aRingHasATransitPriceAndAnIslandHasItsOwn(Method method) {
        Solved solved = solve("ring-and-island", method);
        assertSeries(solved.column("flows.csv", "forward_mw"), 60, 30, 30, 0);
        assertSeries(solved.column("flows.csv", "reverse_mw", "link", "B-A"), 10);
        assertThat(solved.prices("Hub")[0]).isBetween(19.99, 80.0);
        assertSeries(solved.prices("Isle"), 300);
        assertThat(solved.folder().resolve("areas/Hub")).doesNotExist();
    }

    @ParameterizedTest
    @EnumSource
    void aCurrencyMayHaveLargeNumbers(Method method) {
        Solved solved = solve("large-currency", method);
        assertThat(Arrays.stream(solved.prices("B")))
                .hasSize(12)
                .allSatisfy(price -> assertThat(price).isCloseTo(2e6, withinPercentage(0.01)));
    }

    @ParameterizedTest
    @EnumSource
    void namesStayNames(Method method) {
        Solved solved = solve("odd-names", method);
        assertThat(solved.summary().areas()).extracting(Account::name).containsExactly("NA", "São Tomé");
        assertThat(Rows.where(solved.folder().resolve("areas/NA/dispatch.csv"), "kind", "thermal"))
                .extracting(row -> row.text("name"))
                .containsExactly("0012", "=SUM(A1)", "<b>\"Río\", 2</b>");
    }

    @ParameterizedTest
    @EnumSource
    void theFirstStageIsDecidedBeforeTheRainIsKnown(Method method) {
        Solved solved = solve("no-foresight", method);
        assertThat(Rows.read(solved.folder().resolve("areas/A/water.csv")))
                .extracting(row -> row.text("stage") + " " + row.text("scenario"))
                .containsExactly("1 wet", "2 wet", "2 dry");
        // With foresight the wet future costs 150,000 and the dry one 1,620,000.
        assertThat(solved.summary().totalCost()).isGreaterThan(0.6 * 150_000 + 0.4 * 1_620_000 + 1);
    }

    @ParameterizedTest
    @EnumSource
    void anAreaThatCannotRunAloneStillGetsAPlan(Method method) {
        Summary summary = solve("needs-imports", method).summary();
        assertThat(summary.isolatedCost()).isNull();
        assertThat(summary.savings()).isNull();
        assertThat(summary.areas()).extracting(Account::isolatedCost).containsExactly(null, 120_000.0);
    }

    @ParameterizedTest
    @EnumSource
    void valuesChangeByStageBlockAndScenario(Method method) {
        Solved solved = solve("changing-values", method);
        assertSeries(solved.column("areas/B/dispatch.csv", "mw", "kind", "demand"), 150, 90, 110, 110, 170, 170);
        assertSeries(solved.column("areas/A/water.csv", "volume_hm3", "name", "Top", "stage", "1"), 45);
        assertSeries(solved.column("areas/B/dispatch.csv", "mw", "name", "Gas", "stage", "1", "block", "base"), 12);
        // The link's reverse limit follows its max_mw.
        assertSeries(solved.column("flows.csv", "reverse_mw", "scenario", "hot", "block", "peak"), 5);
    }
}
