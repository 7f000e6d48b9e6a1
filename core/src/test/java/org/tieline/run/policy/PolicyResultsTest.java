package org.tieline.run.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.tieline.protocol.policy.PolicyOptions.Method.CENTRAL;
import static org.tieline.protocol.policy.PolicyOptions.Method.CONFIDENTIAL;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tieline.Study;
import org.tieline.api.InputException;
import org.tieline.api.Options;
import org.tieline.area.policy.AreaOutcome;
import org.tieline.protocol.policy.BentLimit;
import org.tieline.results.SmallStudy;
import org.tieline.results.shared.Json;
import org.tieline.results.shared.policy.PolicySummary;
import org.tieline.text.Language;

/** What is written of a policy whose figures are set by hand. */
class PolicyResultsTest {
    @TempDir
    Path folder;

    private HandMadePolicy policy;
    private Path results;

    @BeforeEach
    void makePolicy() {
        policy = new HandMadePolicy(folder.resolve("study"));
        results = folder.resolve("results");
    }

    private List<String> lines(String file) throws IOException {
        return Files.readAllLines(results.resolve(file));
    }

    private Map<String, String> summary(String file) throws IOException {
        return Json.topFields(Files.readAllBytes(results.resolve(file)));
    }

    private String words(String report) throws IOException {
        String html = Files.readString(results.resolve(report));
        return html.substring(html.indexOf("<body>"), html.indexOf("</main>"))
                .replaceAll("<[^>]*>", " ")
                .replaceAll("\\s+", " ");
    }

    @Test
    void theSummaryHasTheMeanAndItsStandardError() throws IOException {
        policy.costs = new double[] {1000, 1000, 1000, 9000};
        policy.writeTo(results);

        // The deviations are −2000, −2000, −2000 and 6000, so the variance is 48e6 / 3.
        assertThat(summary("summary.json"))
                .containsAllEntriesOf(Map.of(
                        "format",
                        "1",
                        "expected_cost",
                        "3000.0",
                        "expected_cost_error",
                        "2000.0",
                        "lower_bound",
                        "2900.0",
                        "lower_bound_of",
                        "expected_cost",
                        "iterations",
                        "2",
                        "status",
                        "converged",
                        "savings",
                        "1000.0",
                        "time_limit_seconds",
                        "null"));
    }

    @Test
    void simulationsKeepEveryDigit() throws IOException {
        policy.writeTo(results);

        assertThat(lines("simulations.csv"))
                .containsExactly("simulation,total_cost", "1,1000.1234567890123", "2,2000", "3,3000", "4,6000");
    }

    @Test
    void aFanHasASpreadsheetsPercentiles() throws IOException {
        policy.writeTo(results);

        // Of 0, 2, 4 and 10.
        assertThat(lines("flows.csv"))
                .startsWith(
                        "stage,block,link,from,to,mean_mw,p5_mw,p25_mw,p50_mw,p75_mw,p95_mw",
                        "2030-H1,,Line,West,East,4,0.3,1.5,3,5.5,9.1");
        assertThat(lines("prices.csv")).contains("2030-H2,,East,80,6,30,60,110,182");
    }

    @Test
    void aYearsChanceOfDeficitCountsEachSimulationOnce() throws IOException {
        policy.writeTo(results);

        assertThat(lines("areas/East/deficit_by_stage.csv"))
                .endsWith("2030-H1,0.25,1,4,4", "2030-H2,0.5,2,4,6", "2031-H1,0.25,2,8,8");
        assertThat(lines("areas/East/deficit_by_year.csv"))
                .endsWith("2030,2030-H1,2030-H2,0.5,3,6,10", "2031,2031-H1,2031-H1,0.25,2,8,8");
        assertThat(lines("areas/West/deficit_by_year.csv")).endsWith("2031,2031-H1,2031-H1,0,0,,0");
        assertThat(summary("areas/East/summary.json")).containsEntry("deficit_probability", "0.75");
    }

    @Test
    void waterIsValuedAsEnergyWhereItMakesAny() throws IOException {
        policy.writeTo(results);

        assertThat(lines("areas/West/water_values.csv"))
                .hasSize(1 + 2 * AreaOutcome.LEVELS)
                .contains("2030-H1,\"'=Lake <b>, upper\",0.5,55,2500,10", "2030-H2,\"'=Lake <b>, upper\",0.5,55,2500,");
        assertThat(Files.readString(results.resolve("areas/West/report.html"))).doesNotContain("Lake <b>");
    }

    @Test
    void theConfidentialMethodHasNoBoundAndSaysWhatCrossed() throws IOException {
        policy.with(CONFIDENTIAL, 0, 1).writeTo(results);

        assertThat(summary("summary.json")).containsEntry("lower_bound", "null");
        assertThat(words("report.html")).contains("gives no lower bound");
        assertThat(SmallStudy.rows(results.resolve("areas/West/disclosure.csv")))
                .extracting(row -> row.get("kind") + " " + row.get("answers"))
                .containsExactly("exchanges 70", "total_cost 82", "stored_energy 82");
    }

    @Test
    void withRiskTheBoundIsNotSetAgainstTheExpectedCost() throws IOException {
        policy.with(CENTRAL, 0, 1).writeTo(results);
        assertThat(words("report.html")).contains("No policy can");

        policy.with(CENTRAL, 0.5, 1).writeTo(results);
        assertThat(words("report.html"))
                .contains("cannot be compared with the expected cost")
                .doesNotContain("No policy can");
        assertThat(summary("summary.json")).containsEntry("lower_bound_of", "risk_adjusted_cost");
    }

    @Test
    void aBentLimitIsReportedOnlyToItsArea() throws IOException {
        policy.bent = List.of(
                new BentLimit(0, "Weir", "min_hm3", "hm3", 0.25, 1, 9000),
                new BentLimit(1, "Weir", "min_hm3", "hm3", 0.5, 3, 9000));
        policy.writeTo(results);

        assertThat(lines("areas/West/bent_limits.csv")).endsWith("2030-H2,Weir,min_hm3,0.5,3,hm3,9000");
        assertThat(words("areas/West/report.html"))
                .contains("in stage 2030-H2, in 50 % of the simulations, at a price of 9,000 USD per hm3");
        SmallStudy.contents(results)
                .forEach((name, text) -> assertThat(name.startsWith("areas/West/") || !text.contains("Weir"))
                        .as(name)
                        .isTrue());
    }

    @ParameterizedTest
    @EnumSource(names = "EN", mode = EnumSource.Mode.EXCLUDE)
    void onlyWorkbooksAndReportsAreTranslated(Language language) throws IOException {
        Map<String, String> english = SmallStudy.contents(policy.writeTo(folder.resolve("english")));
        PolicyResults.of(policy.finished()).write(results, language);

        assertThat(SmallStudy.contents(results))
                .containsOnlyKeys(english.keySet())
                .allSatisfy((name, text) -> {
                    if (name.endsWith(".xlsx")) {
                        assertThat(text)
                                .as(name)
                                .contains("percentil 95")
                                .doesNotContainPattern("<t[^>]*>[a-z0-9]+_[a-z_0-9]+</t>");
                    } else if (name.endsWith(".html")) {
                        assertThat(text).as(name).isNotEqualTo(english.get(name));
                    } else {
                        assertThat(text).as(name).isEqualTo(english.get(name));
                    }
                });
    }

    @Test
    void aPolicyAndAPlanReplaceEachOther() throws IOException {
        Set<String> ofPlan =
                SmallStudy.contents(SmallStudy.pair().solveIn(folder)).keySet();

        policy.writeTo(results);
        assertThat(results.resolve("areas/West/dispatch.csv")).doesNotExist();

        assertThat(SmallStudy.contents(SmallStudy.pair().solveIn(folder))).containsOnlyKeys(ofPlan);
        assertThat(results.resolve("pooled")).doesNotExist();
    }

    @Test
    void aUsersOwnFileIsNeverReplaced() throws IOException {
        SmallStudy.pair().solveIn(folder);
        Path mine = Files.writeString(results.resolve("simulations.csv"), "mine");
        assertThatThrownBy(() -> policy.writeTo(results))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("simulations.csv");

        Files.delete(mine);
        policy.writeTo(results);
        Files.writeString(results.resolve("pooled/notes.txt"), "mine");
        assertThatThrownBy(() -> policy.writeTo(results))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("notes.txt");
    }

    @Test
    void aPolicyIsNotLostIfItsFolderChangedDuringTheRun() throws IOException {
        policy.writeTo(results);
        Files.createFile(results.resolve(".~lock.results.xlsx#"));

        Throwable refusal =
                catchThrowable(() -> PolicyResults.of(policy.finished()).writeOrRescue(results, Language.EN));

        try (Stream<Path> beside = Files.list(folder)) {
            assertThat(beside.filter(path -> !path.equals(results) && PolicySummary.isPublicIn(path)))
                    .singleElement()
                    .satisfies(rescued ->
                            assertThat(refusal).hasMessageContainingAll("has a file open", rescued.toString()));
        }
    }

    @Test
    void thePriceOfABentTreatyIsSetApartFromTheAccounts() throws IOException {
        policy.costs = new double[] {3000, 3000, 3000, 23_000};
        policy.bentRivers = List.of(new BentLimit(1, "Verde", "min_m3s", "hm3", 0.25, 1, 5000));
        policy.writeTo(results);

        // The areas' net costs add up to 3,000, of an expected 8,000.
        assertThat(words("report.html"))
                .contains("min_m3s of", "Of the expected cost, 5,000 USD is the price of treaty flows");
        assertThat(words("report.html")).contains("Total 3,000.00 100.00 100.00 3,000.00");
    }

    @Test
    void whatIsPooledIsClosedToOtherUsers() throws IOException {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
        policy.writeTo(results);

        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(results.resolve("pooled"))))
                .isEqualTo("rwx------");
    }

    @Test
    void thePublicWorkbookCanStandAlone() throws IOException {
        Path workbook = policy.writeTo(folder.resolve("policy.xlsx"));

        assertThat(SmallStudy.text(Files.readAllBytes(workbook)))
                .contains("expected_cost", "p95_price_per_mwh")
                .doesNotContain("Lake");
    }

    @Test
    void savedFilesAndOptionsAreReadBack() throws IOException {
        var saved = new ResumedResults(policy.with(CENTRAL, 0.5, Long.MAX_VALUE).writeTo(results));

        assertThat(saved.options())
                .usingRecursiveComparison()
                .ignoringFields("threads")
                .isEqualTo(policy.options);
        assertThat(saved.apply("pooled/policy.bin"))
                .hasValueSatisfying(bytes -> assertThat(bytes).asString().isEqualTo("learnt"));
        assertThat(saved.apply("areas/West/policy.bin")).isEmpty();

        try (var sparse =
                new RandomAccessFile(results.resolve("pooled/policy.bin").toFile(), "rw")) {
            sparse.setLength(1_000_000_001L);
        }
        assertThatThrownBy(() -> saved.apply("pooled/policy.bin"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("past the limit of 1,000 MB");
    }

    @Test
    void resultsOfANewerFormatAreRefused() throws IOException {
        Path summary = policy.writeTo(results).resolve("summary.json");
        Files.writeString(summary, Files.readString(summary).replace("\"format\": 1", "\"format\": 2"));

        assertThatThrownBy(() -> new ResumedResults(results))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("format 2 is from a newer tieline");
    }

    @Test
    void aPolicyIsNoWarmStart() throws IOException {
        Options warm = Options.defaults().withWarmStart(policy.writeTo(results));

        assertThatThrownBy(() -> Study.read(folder.resolve("study")).solve(warm))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("results of a policy");
    }
}
