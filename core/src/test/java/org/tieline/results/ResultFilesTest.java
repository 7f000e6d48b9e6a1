package org.tieline.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tieline.results.SmallStudy.rows;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tieline.api.Account;
import org.tieline.api.Method;
import org.tieline.api.Status;
import org.tieline.api.Summary;
import org.tieline.results.shared.Json;

class ResultFilesTest {
    @TempDir
    Path folder;

    private static JsonNode json(Path file) throws IOException {
        return Json.read(Files.readAllBytes(file), JsonNode.class);
    }

    @Test
    void thePublicTablesHoldThePlan() throws IOException {
        Path results = SmallStudy.pair().solveIn(folder);
        assertThat(results.resolve("prices.csv")).hasContent("""
                stage,block,area,price_per_mwh,settled
                s1,,West,10,yes
                s1,,East,40,yes
                s2,,West,10,yes
                s2,,East,10,yes
                """);
        assertThat(results.resolve("flows.csv")).hasContent("""
                stage,block,link,forward_mw,reverse_mw,loss_mw,border_price_per_mwh,from,to
                s1,,Line,50,0,0,25,West,East
                s2,,Line,25,0,0,10,West,East
                """);
    }

    @Test
    void accountsShareTheRentOfAFullLink() throws IOException {
        Path file = SmallStudy.pair().solveIn(folder).resolve("summary.json");
        // The link carries 5,000 MWh across a price gap of 30, and then 7,500 MWh across none.
        assertThat(Json.read(Files.readAllBytes(file), Summary.class).areas())
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-6, Double.class)
                .isEqualTo(List.of(
                        new Account("West", 525_000, -125_000, 75_000, 325_000, 400_000.0, 75_000.0, -12.5),
                        new Account("East", 120_000, 275_000, 75_000, 320_000, 620_000.0, 300_000.0, 12.5)));
    }

    @Test
    void aSharedStageIsListedOnceWithItsWholeProbability() throws IOException {
        assertThat(SmallStudy.uncertainPair().solveIn(folder).resolve("periods.csv"))
                .hasContent("""
                        stage,block,scenario,hours,probability,discount
                        s1,,mild,100,1,1
                        s2,,mild,300,0.9,1
                        s2,,cold,300,0.08,1
                        s2,,bitter,300,0.02,1
                        """);
    }

    @Test
    void riskFollowsEachScenarioFromTheFirstStage() throws IOException {
        Path east = SmallStudy.uncertainPair().solveIn(folder).resolve("areas/East");
        // Stage 1 costs 120,000, pays 200,000 and earns 75,000 in all three. East's price then is 10, 40 or 1000.
        assertThat(east.resolve("risk.csv")).hasContent("""
                scenario,probability,gross_cost,payments,congestion_income,net_cost,deficit_gwh
                mild,0.9,120000,275000,75000,320000,0
                cold,0.08,1320000,800000,300000,1820000,0
                bitter,0.02,17520000,15200000,7500000,25220000,15
                """);
        JsonNode summary = json(east.resolve("summary.json"));
        assertThat(summary.get("deficit_probability").asDouble()).isCloseTo(0.02, within(1e-12));
        // The worst 5 % are all of "bitter", and 3 of the 8 % of "cold".
        assertThat(summary.get("worst_5_percent_gross_cost").asDouble())
                .isCloseTo(0.4 * 17_520_000 + 0.6 * 1_320_000, within(1e-3));
        assertThat(summary.get("worst_5_percent_net_cost").asDouble())
                .isCloseTo(0.4 * 25_220_000 + 0.6 * 1_820_000, within(1e-3));
    }

    @Test
    void discountedScenariosAverageToTheAccount() throws IOException {
        Path results = SmallStudy.uncertainPair()
                .with("study.csv", "setting,value", "discount_rate,0.5")
                .with("links.csv", "name,from,to,max_mw,loss,cost_per_mwh", "Line,East,West,50,0.1,2")
                .solveIn(folder);
        for (JsonNode area : json(results.resolve("summary.json")).get("areas")) {
            var scenarios = rows(results.resolve("areas/" + area.get("name").asText() + "/risk.csv"));
            for (String figure : List.of("gross_cost", "payments", "congestion_income", "net_cost")) {
                double mean = scenarios.stream()
                        .mapToDouble(
                                row -> Double.parseDouble(row.get("probability")) * Double.parseDouble(row.get(figure)))
                        .sum();
                assertThat(mean).as(figure).isCloseTo(area.get(figure).asDouble(), within(1e-3));
            }
        }
    }

    @Test
    void aStudyWithoutScenariosIsItsOwnWorstCase() throws IOException {
        Path east = SmallStudy.pair().solveIn(folder).resolve("areas/East");
        assertThat(east.resolve("risk.csv")).doesNotExist();
        JsonNode summary = json(east.resolve("summary.json"));
        assertThat(summary.get("deficit_probability").asDouble()).isZero();
        assertThat(summary.get("worst_5_percent_net_cost").asDouble()).isCloseTo(320_000, within(1e-6));
    }

    @Test
    void textThatASpreadsheetWouldRunGetsAnApostrophe() throws IOException {
        Path results = SmallStudy.pair()
                .with("scenarios.csv", "name,probability", "@home,1")
                .with("links.csv", "name,from,to,max_mw", "+Line,West,East,50")
                .with(
                        "areas/West/thermal.csv",
                        "name,max_mw,cost_per_mwh",
                        "=SUM(A1),60,5",
                        "-1,300,10",
                        "\"a=\"\"b\"\", c\",10,1")
                .solveIn(folder);
        assertThat(rows(results.resolve("flows.csv")).get(0))
                .containsEntry("link", "'+Line")
                .containsEntry("scenario", "'@home");
        assertThat(rows(results.resolve("areas/West/risk.csv")).get(0))
                .containsEntry("scenario", "'@home")
                .containsEntry("payments", "-125000");
        assertThat(rows(results.resolve("areas/West/dispatch.csv")))
                .extracting(row -> row.get("name"))
                .contains("'=SUM(A1)", "'-1", "a=\"b\", c");
    }

    @Test
    void aNameStaysOneCellWhereASpreadsheetAlsoSplitsAtSemicolonsAndTabs() throws IOException {
        Path results = SmallStudy.pair()
                .with("areas/West/thermal.csv", "name,max_mw,cost_per_mwh", "a;=1+1,10,1", "b\t=2,500,10")
                .solveIn(folder);
        assertThat(results.resolve("areas/West/dispatch.csv"))
                .content()
                .contains(",\"a;=1+1\",thermal,", ",\"b\t=2\",thermal,");
    }

    @Test
    void theSummaryHasEveryFieldOfItsRecord() throws IOException {
        var area = new Account("São \"Tomé\"", 1.5, -2, 3e20, 4, null, null, -0.25);
        var summary = new Summary(
                1,
                "a",
                "b",
                Method.MULTI_COLUMN,
                Status.TIME_LIMIT,
                2,
                3,
                4,
                5,
                6e-9,
                7.0,
                null,
                8,
                List.of("c"),
                List.of(area),
                true);
        var json = new ObjectMapper();
        assertThat(json.readTree(Json.text(summary))).isEqualTo(json.readTree(Json.text((Record) summary)));
    }
}
