package org.tieline.run.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tieline.area.policy.AreaOutcome;
import org.tieline.protocol.policy.PolicyOptions;
import org.tieline.protocol.policy.PolicyOutcome;
import org.tieline.testing.Tables;

/**
 * Two stages of 1,000 hours, so that 1 m³/s is 3.6 hm³ and makes 1,000 MWh. The lake starts with 20 such units, and gets
 * 0 in the first stage, and then 0 in one year and 40 in three others.
 *
 * <pre>
 *   Hills: Lake ── 100 MW ──► Coast: 40 MW of demand; Gas, 10 MW at 50; Oil, 15 MW at 120; deficit at 1,000
 * </pre>
 *
 * Gas and oil leave 15 MW for water in each stage, and there are only 20. A unit kept saves a deficit in one year of
 * four, 250, so the first stage takes its 15 and no more. In the dry year 10 MW are then shed.
 */
class PolicyByHandTest {
    /** Gas and oil for one stage. */
    private static final double FUEL = 1000 * (10 * 50 + 15 * 120);

    @TempDir
    Path folder;

    private static Tables study() {
        return new Tables()
                .table("study", "setting,value", "deficit_cost_per_mwh,1000")
                .table("periods", "stage,hours", "s1,1000", "s2,1000")
                .table("areas", "name", "Hills", "Coast")
                .table("links", "name,from,to,max_mw", "Line,Hills,Coast,100")
                .table("areas/Hills/demand", "stage,demand_mw", "s1,0", "s2,0")
                .table("areas/Hills/hydro", "name,mw_per_m3s,max_hm3,initial_hm3,final_hm3", "Lake,1,360,72,0")
                .table("areas/Hills/inflows", "stage,Lake", "s1,0")
                .table("areas/Hills/history", "year,stage,Lake", "1,s2,0", "2,s2,40", "3,s2,40", "4,s2,40")
                .table("areas/Coast/demand", "stage,demand_mw", "s1,40", "s2,40")
                .table("areas/Coast/thermal", "name,max_mw,cost_per_mwh", "Gas,10,50", "Oil,15,120");
    }

    @ParameterizedTest
    @EnumSource
    void costsPricesDeficitsAndGains(PolicyOptions.Method method) {
        FinishedPolicy policy = Policies.run(study().write(folder), Policies.options(method, 8));

        PolicyOutcome outcome = policy.outcome();
        assertThat(outcome.expectedCost()).isCloseTo(FUEL + (FUEL + 10e6) / 4, within(1.0));
        assertThat(outcome.prices().get(1).mean()).containsExactly(new double[] {250, 250}, within(0.01));
        assertThat(outcome.flowsMw().get(0).mean())
                .containsExactly(new double[] {15, (5 + 3 * 40) / 4.0}, within(1e-4));
        assertThat(outcome.storedGwh().mean()[0]).isCloseTo(5, within(1e-4));
        assertThat(outcome.accounts().get(1).isolatedCost()).isCloseTo(2 * (FUEL + 15e6), within(1.0));
        assertThat(Arrays.stream(policy.areas().get(1).deficitGwh()[1]).sorted().toArray())
                .containsExactly(new double[] {0, 0, 0, 0, 0, 0, 10, 10}, within(1e-4));
    }

    /** Between 15 and 30 units, a unit kept saves oil in the dry year, and between 30 and 40, gas. */
    @Test
    void theValueOfWaterByLevel() {
        AreaOutcome.Lake lake = Policies.run(study().write(folder), Policies.options(PolicyOptions.Method.CENTRAL, 8))
                .areas()
                .get(0)
                .reservoirs()
                .get(0);

        double[] perMwh = Arrays.stream(lake.valuesPerHm3()[0])
                .map(value -> value / lake.mwhPerHm3()[0])
                .toArray();
        assertThat(new double[] {perMwh[1], perMwh[2], perMwh[5]})
                .containsExactly(new double[] {250, 30, 0}, within(1e-6));
    }

    /** The lake never fills, so its size changes nothing. */
    @ParameterizedTest
    @CsvSource({"CENTRAL,1e12", "CENTRAL,inf", "CONFIDENTIAL,1e12", "CONFIDENTIAL,inf"})
    void aLakeAndALinkWithNoLimit(PolicyOptions.Method method, String none) {
        Tables study = study().fill("areas/Hills/hydro", "max_hm3", none).fill("links", "max_mw", none);

        assertThat(Policies.run(study.write(folder), Policies.options(method, 8))
                        .outcome()
                        .expectedCost())
                .isCloseTo(FUEL + (FUEL + 10e6) / 4, within(1.0));
    }

    /** The dry year now weighs 0.5 × 0.25 + 0.5, and the plan is the same. */
    @ParameterizedTest
    @EnumSource
    void riskRaisesTheFirstPrice(PolicyOptions.Method method) {
        PolicyOutcome outcome = Policies.run(
                        study().write(folder),
                        new PolicyOptions(method, 0.5, 0.25, false, 8, 1, Double.POSITIVE_INFINITY, 1))
                .outcome();

        assertThat(outcome.prices().get(1).mean()[0]).isCloseTo(625, within(0.01));
        if (method == PolicyOptions.Method.CENTRAL) {
            assertThat(outcome.lowerBound()).isCloseTo(FUEL + 0.625 * (FUEL + 10e6), within(1.0));
        }
    }

    /** The lake is to end with 25 units. All 20 are kept, and the dry year is still 5 short, which is 18 hm³. */
    @ParameterizedTest
    @EnumSource
    void aLimitOutOfReachIsBentAndReported(PolicyOptions.Method method) {
        FinishedPolicy policy = Policies.run(
                study().fill("areas/Hills/hydro", "final_hm3", "90").write(folder), Policies.options(method, 8));

        assertThat(policy.areas().get(0).bent()).singleElement().satisfies(bent -> {
            assertThat(List.of(bent.stage(), bent.asset(), bent.limit(), bent.chance()))
                    .isEqualTo(List.of(1, "Lake", "final_hm3", 0.25));
            assertThat(bent.meanAmount()).isCloseTo(18 / 4.0, within(1e-4));
            assertThat(bent.price()).isCloseTo(100 * 1000 / 0.0036, within(1.0));
        });
        assertThat(policy.areas().get(0).bentCost()).isCloseTo(5000 * 100 * 1000 / 4.0, within(1e3));
    }
}
