package org.tieline.report.own;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tieline.area.hydro.Release;
import org.tieline.report.Reports;
import org.tieline.report.page.Page;
import org.tieline.results.SmallStudy;
import org.tieline.results.own.AreaResults;
import org.tieline.text.Text;

class AreaReportTest {
    @TempDir
    Path folder;

    private AreaResults east(SmallStudy study) {
        return Reports.solve(study, folder).ownResults().get(1);
    }

    @Test
    void itsOwnWarningsAndTheDateStandAtTheTop() {
        AreaResults plan = east(SmallStudy.pair());
        List<Text> warnings = IntStream.rangeClosed(1, 7)
                .mapToObj(n -> Text.literal("Slip " + n))
                .toList();
        Page page = AreaReport.of(AreaResults.of(
                plan.grid(), plan.outcome(), plan.dispatch(), OffsetDateTime.parse("2027-03-01T12:00Z"), warnings));
        assertThat(page.subtitle()).asString().endsWith("Run on 2027-03-01 (UTC)");
        assertThat(Reports.text(page))
                .containsSubsequence(
                        "The net cost of East is 320,000 USD.",
                        "All demand is served.",
                        "Slip 1",
                        "More warnings (2)",
                        "Slip 7",
                        "Gross cost");
    }

    /**
     * Lake's 3.6 hm³ leave by a canal, and make 3,000 MWh in two plants, in place of power at 40. The bypass makes less.
     *
     * <pre>
     * Lake --canal--> Upper (2 MW per m³/s) --> Lower (1) --> sea      Pond, with no turbine
     *   '-----------bypass------------------------^
     * </pre>
     */
    @Test
    void aReleaseIncludesChannelsAndWaterIsValuedOverTheWholeCascade() {
        AreaResults results = east(SmallStudy.pair()
                .with("areas/East/demand.csv", "stage,demand_mw", "s1,150", "s2,25")
                .with(
                        "areas/East/hydro.csv",
                        "name,downstream,mw_per_m3s,max_hm3,initial_hm3,final_hm3,max_spill_m3s",
                        "Pond,,,4,1,1,",
                        "Lake,,,10,5.6,2,0",
                        "Upper,Lower,2,,,,",
                        "Lower,,1,,,,")
                .with("areas/East/channels.csv", "name,from,to", "Bypass,Lake,Lower", "Canal,Lake,Upper"));
        Page page = AreaReport.of(results);
        assertThat(Reports.text(page, "now"))
                .contains("Lake 3.60 0.00 0.00 3.60 5.60 2.00 56.00 20.00 33,333.33 40.00"
                        + " Pond 0.00 0.00 0.00 0.00 1.00 1.00 25.00 25.00 0.00 –");
        assertThat(Reports.text(page, "water")).contains("[47.1429,21.4286,21.4286]", "[56,20,20]", "[25,25,25]");
    }

    /** Only a pump leads from Basin to the turbine, so its water has no value as energy. */
    @Test
    void aPumpIsPartOfTheReleaseButNotOfTheWayDown() {
        Release basin = east(SmallStudy.pair()
                        .with(
                                "areas/East/hydro.csv",
                                "name,mw_per_m3s,max_hm3,initial_hm3,final_hm3,max_spill_m3s",
                                "Basin,,10,3.6,0,0",
                                "Plant,2,,,,")
                        .with(
                                "areas/East/channels.csv",
                                "name,from,to,max_m3s,pump_mw_per_m3s",
                                "Pump,Basin,Plant,99,1"))
                .firstStage()
                .releases()
                .get(0);
        assertThat(basin.totalHm3()).isCloseTo(3.6, within(1e-6));
        assertThat(basin.waterValuePerMwh()).isNaN();
    }

    /** East needs 80 MW for 100 hours, and imports 50. Its plant makes the rest, 3,000 MWh, and can hold 5 MW. */
    @Test
    void limitsThatThePlanBreaksAtACostStandAtTheTop() {
        Page page = AreaReport.of(east(SmallStudy.pair()
                .with("study.csv", "setting,value", "format,2")
                .with("areas/East/demand.csv", "stage,demand_mw,reserve_mw", "s1,80,0", "s2,25,12")
                .with("areas/East/thermal.csv", "name,max_mw,cost_per_mwh,max_reserve_mw", "Gas,200,40,5")
                .with(
                        "areas/East/quotas.csv",
                        "name,of,min,max,below_cost,above_cost",
                        "Cap,Gas,,2000,,1",
                        "Floor,Gas,4000,,1,",
                        "Kept,Gas,3000,3000,1,1")));
        assertThat(Reports.text(page, "answer"))
                .contains(
                        "Reserve: up to 7 MW is missing, first in stage s2.",
                        "Quota Cap: the total is above its maximum, first in the window that ends with stage s2.",
                        "Quota Floor: the total is below its minimum")
                .doesNotContain("Kept");
    }

    @Test
    void aLongTableOfReleasesSaysHowManyRowsItHas() {
        String lakes =
                IntStream.range(0, 30).mapToObj(n -> "\nLake" + n + ",4,1").collect(Collectors.joining());
        Page page =
                AreaReport.of(east(SmallStudy.pair().with("areas/East/hydro.csv", "name,max_hm3,initial_hm3" + lakes)));
        assertThat(Reports.text(page, "now")).contains("Releases and water values (30 rows)");
    }

    @Test
    void theChanceOfDeficitIsDrawnOnlyIfThereIsOne() {
        assertThat(Reports.text(AreaReport.of(east(SmallStudy.uncertainPair()))))
                .contains("not served is 2 %, and it can first happen in stage s2", "Chance of deficit by stage");
        assertThat(Reports.text(AreaReport.of(Reports.solve(SmallStudy.uncertainPair(), folder)
                        .ownResults()
                        .get(0))))
                .contains("All demand is served in every scenario.")
                .doesNotContain("Chance of deficit by stage");
    }

    /** Each year East burns 30 MW and buys 50 MW at 40, and gets half of 50 × 30. The second counts for 1 / 1.25. */
    @Test
    void theYearsAreDiscountedAndAddUp() {
        Page page = AreaReport.of(east(SmallStudy.pair()
                .with("study.csv", "setting,value", "discount_rate,0.25")
                .with("periods.csv", "stage,hours", "s1,8760", "s2,8760")
                .with("areas/East/demand.csv", "stage,demand_mw", "s1,80", "s2,80")));
        assertThat(Reports.text(page, "years"))
                .contains(
                        "1 s1 10.51 17.52 6.57 21.46 40.00 2 s2 8.41 14.02 5.26 17.17 40.00 Total 18.92 31.54 11.83 38.63",
                        "Demand GWh Thermal GWh Deficit GWh Net import GWh 1 700.8 262.8 0.0 438.0");
    }
}
