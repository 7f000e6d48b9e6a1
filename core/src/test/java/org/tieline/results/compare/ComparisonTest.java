package org.tieline.results.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.api.InputException;
import org.tieline.report.compare.ComparisonFile;
import org.tieline.results.SmallStudy;
import org.tieline.text.Language;
import org.tieline.text.Text;

class ComparisonTest {
    @TempDir
    Path folder;

    private Comparison pairAgainst(SmallStudy other) throws IOException {
        return new Comparison(
                ComparedRun.read(SmallStudy.pair().solveIn(folder.resolve("a"))),
                ComparedRun.read(other.solveIn(folder.resolve("b"))));
    }

    private static List<String> rows(Comparison.Topic topic) {
        return topic.changes().stream()
                .map(change -> change.name() + " "
                        + Text.join(" ", List.of(change.cells(topic.decimals(), Text.literal("-")))))
                .toList();
    }

    /** The new line replaces 3,000 MWh at 40 by 3,000 at 10 + 1, and ends the congestion. */
    @Test
    void aNewLine() throws IOException {
        Comparison comparison = pairAgainst(SmallStudy.pair()
                .with("links.csv", "name,from,to,max_mw,cost_per_mwh", "Line,West,East,50,0", "=New,West,East,99,1"));
        assertThat(rows(comparison.totals())).contains("Total cost 645,000 558,000 -87,000");
        assertThat(rows(comparison.netCosts()))
                .containsExactly("West 325,000 397,500 +72,500", "East 320,000 160,500 -159,500");
        assertThat(rows(comparison.prices())).containsExactly("West 10.00 10.00 0.00", "East 17.50 10.25 -7.25");
        assertThat(rows(comparison.flows())).containsExactly("Line 31.3 31.3 0.0", "=New - 7.5 -");
        assertThat(comparison.verdict()).hasToString("The least possible cost changes by -87,000 USD.");
        assertThat(comparison.warnings()).isEmpty();
    }

    @Test
    void aLaterRunIsComparedOnTheStagesInBoth() throws IOException {
        Comparison comparison = pairAgainst(SmallStudy.pair()
                .with("periods.csv", "stage,block,hours", "s2,day,100", "s2,night,200", "s3,all,50")
                .with("areas/West/demand.csv", "stage,demand_mw", "s2,100", "s3,100")
                .with("areas/East/demand.csv", "stage,block,demand_mw", "s2,day,70", "s2,night,20", "s3,,500"));
        assertThat(rows(comparison.prices())).contains("East 10.00 20.00 +10.00");
        assertThat(rows(comparison.flows())).containsExactly("Line 25.0 30.0 +5.0");
        assertThat(comparison.warnings()).singleElement().asString().contains("the 1 stage in both");
        assertThat(comparison.stages()).containsExactly("s1", "s2", "s3");
        assertThat(new Comparison(comparison.b(), comparison.a()).stages()).containsExactly("s1", "s2", "s3");
    }

    /** East's price in stage 2 is 0.9 × 10 + 0.08 × 40 + 0.02 × 1000 = 32.2. */
    @Test
    void scenariosCountByTheirProbability() throws IOException {
        assertThat(rows(pairAgainst(SmallStudy.uncertainPair()).prices())).contains("East 17.50 34.15 +16.65");
    }

    @Test
    void aSummaryNeedNotSayWhetherPricesSettled() throws IOException {
        Path file = SmallStudy.pair().solveIn(folder).resolve("summary.json");
        Files.writeString(file, Files.readString(file).replace("prices_settled", "unknown"));
        assertThat(ComparedRun.read(file.getParent()).summary().pricesSettled()).isFalse();
    }

    @Test
    void warnsOfTheRunWhosePricesAreNotSettled() throws IOException {
        Comparison settled = pairAgainst(SmallStudy.pair());
        Path file = settled.b().folder().resolve("summary.json");
        Files.writeString(
                file, Files.readString(file).replace("\"prices_settled\": true", "\"prices_settled\": false"));
        assertThat(new Comparison(settled.a(), ComparedRun.read(file.getParent())).warnings())
                .map(Text::toString)
                .singleElement()
                .asString()
                .startsWith("The prices of B are not settled");
    }

    @Test
    void warnsOfAnotherCurrency() throws IOException {
        assertThat(pairAgainst(SmallStudy.pair().with("study.csv", "setting,value", "currency,BRL"))
                        .warnings())
                .map(Text::toString)
                .containsExactly("A is in USD and B is in BRL. Nothing is converted.");
    }

    @Test
    void resultsSavedAgainWithDecimalCommasAreTheSame() throws IOException {
        Path results = SmallStudy.uncertainPair().solveIn(folder);
        ComparedRun written = ComparedRun.read(results);
        for (String name : List.of("prices.csv", "flows.csv", "periods.csv")) {
            Path file = results.resolve(name);
            Files.writeString(file, Files.readString(file).replace(',', ';').replace('.', ','));
        }
        assertThat(ComparedRun.read(results)).isEqualTo(written);
    }

    @ParameterizedTest
    @ValueSource(strings = {"prices.csv", "flows.csv"})
    void labelsThatASpreadsheetMadeDatesOrNumbersOfStillMatch(String name) throws IOException {
        Path results = SmallStudy.pair()
                .with("periods.csv", "stage,block,hours", "2027-01,01,100", "2027-02,01,300")
                .with("areas/West/demand.csv", "stage,demand_mw", "2027-01,100", "2027-02,100")
                .with("areas/East/demand.csv", "stage,demand_mw", "2027-01,80", "2027-02,25")
                .solveIn(folder);
        ComparedRun written = ComparedRun.read(results);
        Path file = results.resolve(name);
        Files.writeString(
                file,
                Files.readString(file)
                        .replace("2027-01,01", "Jan-27,1")
                        .replace("2027-02,01", "Feb-27,1")
                        .replace("West", "WEST"));
        assertThat(ComparedRun.read(results)).isEqualTo(written);
    }

    /** East's price is 40 for 100 hours and 10 for 100. For the other 200 the link is out, and its own plant sets 40. */
    @Test
    void hoursInWhichALinkIsOutCount() throws IOException {
        assertThat(rows(pairAgainst(withAnOutage()).prices())).contains("East 17.50 32.50 +15.00");
    }

    /** The first release left the price blank while an area's links were out. */
    @Test
    void hoursWithNoPriceDoNotCount() throws IOException {
        Path results = withAnOutage().solveIn(folder.resolve("b"));
        Path prices = results.resolve("prices.csv");
        Files.writeString(prices, Files.readString(prices).replace("s2,night,East,40,", "s2,night,East,,"));
        var comparison = new Comparison(
                ComparedRun.read(SmallStudy.pair().solveIn(folder.resolve("a"))), ComparedRun.read(results));
        assertThat(rows(comparison.prices())).contains("East 17.50 25.00 +7.50");
    }

    private static SmallStudy withAnOutage() {
        return SmallStudy.pair()
                .with("periods.csv", "stage,block,hours", "s1,all,100", "s2,day,100", "s2,night,200")
                .with("series.csv", "stage,block,Line.max_mw,Line.max_reverse_mw", "s2,night,0,0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "summary.json|total_cost|cost|these are not the results of a run",
                "summary.json|\"format\": 1|\"format\": 2|format 2 is from a newer tieline",
                "summary.json|\"areas\"|\"zones\"|a field is missing or damaged",
                "summary.json|\"currency\"|\"money\"|a field is missing or damaged",
                "summary.json|lower_bound|bound|a field is missing or damaged",
                "summary.json|net_cost|net|a field is missing or damaged",
                "summary.json|\"gap\"|\"gap\": 1e999, \"was\"|a field is missing or damaged",
                "prices.csv|West|Oeste|its areas are not those of summary.json",
                "prices.csv|s2,,West|s1,,West|prices.csv, row 4: an earlier row is already for this area and period",
                "periods.csv|s2|s1|periods.csv, row 3: an earlier row is already for this period",
                "prices.csv|East,40|East,dear|prices.csv, row 3, column price_per_mwh: \"dear\" is not a number",
                "prices.csv|s2,,West|s9,,West|prices.csv, row 4: this period is not in periods.csv",
                "prices.csv|s2,,West|s2,,Wets|prices.csv: area West has 1 row, but periods.csv has 2",
                "flows.csv|s2,,Line,25,0,0,10,West,East|''|flows.csv: link Line has 1 row",
                "flows.csv|10,West,East|10,East,West|flows.csv, row 3: an earlier row has this link from West to East",
                "flows.csv|forward_mw|mw|flows.csv, row 1, column forward_mw: this column is missing",
                "periods.csv|300|0|periods.csv, row 3, column hours: \"0\" is not a number above 0"
            })
    void namesTheDamageInResults(String file, String good, String bad, String message) throws IOException {
        Path results = SmallStudy.pair().solveIn(folder);
        Files.writeString(
                results.resolve(file), Files.readString(results.resolve(file)).replace(good, bad));
        assertThatThrownBy(() -> ComparedRun.read(results))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void thePageReplacesOnlyAnEarlierComparison() throws IOException {
        Comparison comparison = pairAgainst(SmallStudy.uncertainPair());
        Path page = folder.resolve("pages/change.html");
        ComparisonFile.write(comparison, Language.EN, page);
        ComparisonFile.write(new Comparison(comparison.b(), comparison.a()), Language.EN, page);
        assertThat(page).content().contains("-16.65");
        assertThat(page.getParent().toFile().list()).containsExactly("change.html");

        Files.writeString(page, "mine");
        assertThatThrownBy(() -> ComparisonFile.write(comparison, Language.EN, page))
                .hasMessageContaining("not an earlier comparison");
        assertThat(page).hasContent("mine");

        Path inside = comparison.b().folder().resolve("change.html");
        assertThatThrownBy(() -> ComparisonFile.write(comparison, Language.EN, inside))
                .hasMessageContaining("that is inside");
        assertThat(inside).doesNotExist();
    }
}
