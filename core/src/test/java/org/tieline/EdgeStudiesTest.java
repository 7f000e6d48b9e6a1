package org.tieline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tieline.api.Method;
import org.tieline.api.Options;
import org.tieline.api.Results;
import org.tieline.api.Status;
import org.tieline.testing.Solved;
import org.tieline.testing.SyntheticSystem;
import org.tieline.testing.Tables;

/** Studies at the edges of the format, with costs worked out by hand. A has coal at 20, and B has gas at 80. */
class EdgeStudiesTest {
    @TempDir
    Path scratch;

    private static Tables areaA() {
        return new Tables()
                .table("periods", "stage,hours", "1,10", "2,10")
                .table("areas", "name", "A")
                .table("areas/A/demand", "stage,demand_mw", "1,50", "2,50")
                .table("areas/A/thermal", "name,max_mw,cost_per_mwh", "Coal,200,20");
    }

    private static Tables both() {
        return areaA().table("areas", "name", "B")
                .table("areas/B/demand", "stage,demand_mw", "1,100", "2,100")
                .table("areas/B/thermal", "name,max_mw,cost_per_mwh", "Gas,200,80");
    }

    private Solved solve(Tables tables, Method method, double cost) {
        Solved solved = Solved.of(tables.write(scratch.resolve("study")), Solved.precisely(method), scratch);
        assertThat(solved.summary().status()).isEqualTo(Status.CONVERGED);
        assertThat(solved.summary().totalCost()).isCloseTo(cost, within(1e-6 * cost + 1e-6));
        return solved;
    }

    @ParameterizedTest
    @EnumSource
    void aSingleAreaTakesOneRound(Method method) {
        assertThat(solve(areaA(), method, 20 * 50 * 20).summary().rounds()).isEqualTo(1);
    }

    @ParameterizedTest
    @EnumSource
    void areasWithNoLinksSaveNothingAndHaveTheirOwnPrices(Method method) {
        Solved solved = solve(both(), method, 20 * (50 * 20 + 100 * 80));
        assertThat(solved.summary().savings()).isZero();
        assertThat(solved.prices("A")).containsExactly(new double[] {20, 20}, within(0.01));
        assertThat(solved.prices("B")).containsExactly(new double[] {80, 80}, within(0.01));
    }

    @ParameterizedTest
    @EnumSource
    void aLinkThatIsOutForAStageStillLeavesAPriceThere(Method method) {
        Tables tables =
                both().table("links", "name,from,to,max_mw", "L,A,B,40").table("series", "stage,L.max_mw", "2,0");
        List<OptionalDouble> prices = solve(tables, method, 10 * (90 * 20 + 60 * 80) + 10 * 9000)
                .results()
                .prices("B");
        assertThat(prices.get(0).orElseThrow()).isCloseTo(80, within(0.01));
        assertThat(prices.get(1).orElseThrow()).isCloseTo(80, within(0.01));
    }

    @ParameterizedTest
    @EnumSource
    void anIdleOneWayLinkStillShowsMarginalCosts(Method method) {
        Solved solved =
                solve(both().table("links", "name,from,to,max_mw,max_reverse_mw", "L,B,A,40,0"), method, 180_000);
        assertThat(solved.prices("A")).containsExactly(new double[] {20, 20}, within(0.01));
        assertThat(solved.prices("B")).containsExactly(new double[] {80, 80}, within(0.01));
    }

    @ParameterizedTest
    @EnumSource
    void aLinkMayBeAllButUnlimited(Method method) {
        solve(both().table("links", "name,from,to,max_mw", "L,A,B,9999999"), method, 20 * 150 * 20);
    }

    @ParameterizedTest
    @EnumSource
    void deficitMayBeAllButForbidden(Method method) {
        solve(
                both().table("links", "name,from,to,max_mw", "L,A,B,40")
                        .table("study", "setting,value", "deficit_cost_per_mwh,1e8"),
                method,
                20 * (90 * 20 + 60 * 80));
    }

    @ParameterizedTest
    @EnumSource
    void deficitAndExcessMayBeFree(Method method) {
        solve(
                both().table("links", "name,from,to,max_mw", "L,A,B,40")
                        .table("study", "setting,value", "deficit_cost_per_mwh,0", "excess_cost_per_mwh,0"),
                method,
                0);
    }

    @ParameterizedTest
    @EnumSource
    void waterIsNotExportedOnlyToBeDumpedForFree(Method method) {
        Tables tables = both().table("links", "name,from,to,max_mw", "L,A,B,400")
                .table("study", "setting,value", "excess_cost_per_mwh,0")
                .table("areas/A/hydro", "name,mw_per_m3s,max_hm3,initial_hm3,final_hm3", "Lake,1,500,100,0");
        // 150 MW for 10 hours take 5.4 hm³.
        assertThat(solve(tables, method, 0).column("areas/A/water.csv", "volume_hm3"))
                .containsExactly(new double[] {94.6, 89.2}, within(1e-4));
    }

    @ParameterizedTest
    @EnumSource
    void aLinkMayCostMoreThanDeficitAndExcess(Method method) {
        Tables tables = both().table("links", "name,from,to,max_mw,cost_per_mwh", "L,A,B,40,15")
                .table("study", "setting,value", "deficit_cost_per_mwh,0", "excess_cost_per_mwh,0.001")
                .table("areas/A/deficit", "share,cost_per_mwh", "1,1000")
                .table("areas/B/deficit", "share,cost_per_mwh", "1,1000");
        solve(tables, method, 20 * (90 * 20 + 40 * 15 + 60 * 80));
    }

    @Test
    void aLargeSystemTakesTheRoughBoundsToTheCentralCost() {
        Path study = new SyntheticSystem(5, 26, 3, 6, 7).tables().write(scratch.resolve("study"));
        double optimum = Study.read(study)
                .solve(Solved.precisely(Method.CENTRAL))
                .summary()
                .totalCost();
        Results results = Solved.of(study, Options.defaults().withTolerance(1e-5), scratch)
                .results();
        assertThat(results.summary().status()).isEqualTo(Status.CONVERGED);
        assertThat(results.summary().warnings()).isEmpty();
        assertThat(results.convergence())
                .allSatisfy(round -> assertThat(optimum).isBetween(round.lowerBound(), round.upperBound()));
    }
}
