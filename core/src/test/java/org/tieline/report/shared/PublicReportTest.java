package org.tieline.report.shared;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.OffsetDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tieline.report.Reports;
import org.tieline.report.page.Page;
import org.tieline.results.SmallStudy;
import org.tieline.results.shared.PublicResults;

class PublicReportTest {
    @TempDir
    Path folder;

    private Page report(SmallStudy study) {
        return PublicReport.of(Reports.solve(study, folder).shared());
    }

    /** Alone, West spends 400,000 and East 620,000. With trade, their net costs are 325,000 and 320,000. */
    @Test
    void opensWithTheCostTheSavingsAndTheRisk() {
        Page page = report(SmallStudy.pair());
        assertThat(Reports.text(page, "answer"))
                .contains("The plan costs 645,000 USD. Trade saves 375,000 USD, which is 36.8 % of the cost of running"
                        + " alone. The largest gain, 300,000 USD, goes to East. No price comes near the deficit cost");
        assertThat(Reports.text(page, "shortage")).contains("40 USD/MWh, in East", "cheaper deficit tiers");
        assertThat(Reports.text(page)).doesNotContain("By year").doesNotContainPattern("(?i)\\brent\\b");
    }

    @ParameterizedTest
    @CsvSource({"2027-03-01T23:30:00.000Z,Run on 2027-03-01 (UTC)", "2027-02-28T23:30-03:00,Run on 2027-02-28"})
    void givesTheDayOnWhichTheRunBegan(String began, String shown) {
        PublicResults results = Reports.solve(SmallStudy.pair(), folder).shared();
        assertThat(PublicReport.of(results.begunAt(OffsetDateTime.parse(began))).subtitle())
                .asString()
                .endsWith(shown);
    }

    /** East lacks power in the 300 hours of stage 2, with a chance of 2 %: 6 expected hours of 400. */
    @Test
    void pricesAtTheDeficitCostGiveTheHoursAndTheChance() {
        Page page = report(SmallStudy.uncertainPair());
        assertThat(Reports.text(page, "answer"))
                .contains("risk of shortage in East,", "such prices is 2 %", "stage s2");
        assertThat(Reports.text(page, "shortage")).contains("East 1,000.00 6 1.5 2 s2 West 10.00 0 0 0 –");
    }

    @Test
    void aScenarioThatIsShortInTwoStagesCountsOnce() {
        Page page = report(SmallStudy.pair()
                .with("scenarios.csv", "name,probability", "mild,0.75", "bitter,0.25")
                .with(
                        "areas/East/demand.csv",
                        "stage,scenario,demand_mw",
                        "s1,,80",
                        "s2,,25",
                        "s1,bitter,300",
                        "s2,bitter,300"));
        assertThat(Reports.text(page, "shortage")).contains("East 1,000.00 100 25 25 s1");
    }

    @Test
    void aShortageAtAPrivateTierIsNotRuledOut() {
        Page page = report(SmallStudy.pair().with("areas/East/deficit.csv", "share,cost_per_mwh", "1,30"));
        assertThat(Reports.text(page, "answer")).contains("no public sign of shortage", "own report can rule one out");
    }

    /** The full link ends at the hub, and earns 50 MW × 100 h × 30. Half of that is the hub's. */
    @Test
    void aJunctionIsNotAmongThoseWhoGainButTheTableAddsUp() {
        Page page = report(SmallStudy.pair()
                .with("areas.csv", "name,transit", "West,no", "Hub,yes", "East,no")
                .with("links.csv", "name,from,to,max_mw", "In,West,Hub,500", "Out,Hub,East,50"));
        assertThat(Reports.text(page, "gains"))
                .doesNotContain("Hub")
                .contains("To no operator 0 0 75,000 -75,000 – 75,000", "Total 645,000 150,000 150,000 645,000");
    }

    @Test
    void theBusiestLinkComesFirstAndAnUnusedOneIsNotDrawn() {
        Page page = report(SmallStudy.pair()
                .with(
                        "links.csv",
                        "name,from,to,max_mw,cost_per_mwh",
                        "Idle,West,East,9,99",
                        "Small,West,East,5,0",
                        "Big,West,East,45,1"));
        String market = Reports.text(page, "market");
        assertThat(market)
                .contains("every value is 0: Idle.")
                .containsOnlyOnce("Idle")
                .containsSubsequence("Big", "Small");
    }

    @Test
    void aChartWithNothingInItBecomesASentence() {
        Page page = report(SmallStudy.pair().with("links.csv", "name,from,to,max_mw", "Line,West,East,0"));
        assertThat(Reports.text(page))
                .contains("No link carries any power.", "Trade saves nothing")
                .doesNotContain("Flows against their limits", "Savings from trade (");
    }

    /** The link sends 50 MW and earns 30 per MWh in 2030, and sends 25 MW for nothing in 2031. */
    @Test
    void severalYearsHaveTheirTables() {
        Page page = report(SmallStudy.pair()
                .with("periods.csv", "stage,hours", "2030,8760", "2031,8760")
                .with("areas/West/demand.csv", "stage,demand_mw", "2030,100", "2031,100")
                .with("areas/East/demand.csv", "stage,demand_mw", "2030,80", "2031,25"));
        assertThat(Reports.text(page, "years"))
                .contains(
                        "2030 2030 8,760 438.00 13.14 0 2031 2031 8,760 219.00 0.00 0",
                        "2030 10.00 40.00 2031 10.00 10.00",
                        "2030 -438.00 438.00 2031 -219.00 219.00");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "25|100|Trade saves 25.00 USD, which is 25 % of the cost of running alone.",
                "154|100|Trade brings a gain of 154.00 USD over running alone, which would cost 100.00 USD.",
                "5|-100|Trade brings a gain of 5.00 USD over running alone, which would earn 100.00 USD.",
                "-5|-100|Trade brings a loss of 5.00 USD against running alone, which would earn 100.00 USD.",
                "-3|240000|Trade changes the cost by less than 0.01 %.",
                "-2e6|1e9|With trade, the cost is 2.00 million USD higher than the 1.00 billion USD of running alone.",
                "-1|1e9|Trade saves nothing over running alone.",
                "||What trade saves is not known, since there is no cost of running alone to compare with."
            })
    void savingsOfAnySignOrNoneHaveASentence(Double amount, Double isolated, String sentence) {
        var savings = new Savings(amount, isolated, "USD");
        assertThat(savings.sentence()).hasToString(sentence);
        assertThat(savings.tile().note().toString().contains("%")).isEqualTo(sentence.contains("% of"));
    }
}
