package org.tieline.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tieline.api.Account;
import org.tieline.api.Options;
import org.tieline.input.read.StudyReader;
import org.tieline.protocol.policy.PolicyOptions;
import org.tieline.report.shared.PublicReport;
import org.tieline.results.shared.PublicFiles;
import org.tieline.results.shared.PublicResults;
import org.tieline.run.local.LocalResults;
import org.tieline.run.local.LocalRun;
import org.tieline.run.policy.PolicyResults;
import org.tieline.run.policy.PolicyRun;
import org.tieline.run.policy.PolicyStudy;
import org.tieline.run.policy.PolicyWatcher;
import org.tieline.text.Language;

/** The top level of the results holds no plant's name, and no figure but prices, exchanges and gross costs. */
class PublicFilesPrivacyTest {
    private static final List<String> NAMES =
            List.of("SecretCoal", "SecretWind", "SecretLake", "SecretCanal", "SecretFuel", "SecretCell", "SecretCap");

    /**
     * West's demand, wind and coal in MW, its lake at the start and the end in hm³, and its demand in GWh. Then its
     * reserve, its battery's charge, its alert curve, its quota and its future cost.
     */
    private static final List<Double> FIGURES =
            List.of(731.9, 137.3, 211.7, 8643.0, 8571.0, 292.76, 43.7, 617.3, 8111.0, 987654.0, 54321.0);

    private static final Pattern NUMBER = Pattern.compile("\\d{1,3}(,\\d{3})+(\\.\\d+)?(?!\\d)|\\d+(\\.\\d+)?");

    @TempDir
    Path folder;

    private static SmallStudy study() {
        return SmallStudy.uncertainPair()
                .with("study.csv", "setting,value", "format,2")
                .with("areas/West/demand.csv", "stage,demand_mw,reserve_mw", "s1,731.9,43.7", "s2,731.9,")
                .with(
                        "areas/West/thermal.csv",
                        "name,max_mw,cost_per_mwh,fuel,fuel_per_mwh,co2_t_per_mwh,max_reserve_mw",
                        "SecretCoal,211.7,,SecretFuel,1.5,1,",
                        "Cheap,900,10,,,,50")
                .with("areas/West/fuels.csv", "name,price", "SecretFuel,2")
                .with(
                        "areas/West/batteries.csv",
                        "name,max_mw,max_mwh,initial_mwh,availability",
                        "SecretCell,5,700,617.3,0")
                .with("areas/West/quotas.csv", "name,of,max", "SecretCap,SecretFuel,987654")
                .with("areas/West/future.csv", "cost,SecretLake", "62892,1")
                .with("areas/West/renewables.csv", "name,max_mw", "SecretWind,137.3")
                .with(
                        "areas/West/hydro.csv",
                        "name,mw_per_m3s,max_hm3,initial_hm3,final_hm3,alert_hm3,alert_cost_per_hm3",
                        "SecretLake,1,9000,8643,8571,8111,9")
                .with("areas/West/channels.csv", "name,from", "SecretCanal,SecretLake");
    }

    /** The numbers in a file, however its commas are meant. */
    private static List<Double> numbers(String text) {
        return NUMBER.matcher(text + " " + text.replace(',', ' '))
                .results()
                .map(match -> Double.valueOf(match.group().replace(",", "")))
                .toList();
    }

    @Test
    void anAreasNamesAndFiguresAreOnlyInItsOwnFolder() throws IOException {
        var top = new StringBuilder();
        var own = new StringBuilder();
        Map<String, String> files = SmallStudy.contents(study().solveIn(folder, Options.defaults()));
        files.forEach((name, text) -> (name.startsWith("areas/West/") ? own : top).append(text));

        // The search sees inside the workbooks.
        assertThat(files.get("results.xlsx")).contains("West", "price_per_mwh");
        assertThat(files.get("areas/West/results.xlsx")).contains(NAMES).contains("731.9");
        assertThat(own).contains(NAMES);
        assertThat(numbers(own.toString())).containsAll(FIGURES);
        assertThat(top.toString()).doesNotContain(NAMES);
        assertThat(numbers(top.toString())).doesNotContainAnyElementsOf(FIGURES);
    }

    @ParameterizedTest
    @EnumSource
    void soAreTheyInAPolicy(PolicyOptions.Method method) throws IOException {
        Path path = study().with("areas/West/inflows.csv", "stage,SecretLake", "s1,0")
                .with("areas/West/history.csv", "year,stage,SecretLake", "2001,s2,0", "2002,s2,47.11")
                .writeTo(folder.resolve("study"));
        var options = new PolicyOptions(method, 0, 0.05, false, 20, 1, Double.POSITIVE_INFINITY, 1);
        Path results = folder.resolve("results");
        PolicyResults.of(PolicyRun.run(
                        PolicyStudy.read(StudyReader.open(path)), options, PolicyRun.AFRESH, PolicyWatcher.NONE))
                .write(results, Language.EN);

        Map<String, String> files = SmallStudy.contents(results);
        assertThat(files.get("areas/West/results.xlsx")).contains("SecretLake");
        assertThat(numbers(files.get("areas/West/report.html"))).contains(8643.0);
        files.keySet().removeIf(name -> name.startsWith("areas/West/") || name.startsWith("pooled/"));
        assertThat(files)
                .containsKeys("report.html", "results.xlsx", "areas/East/report.html")
                .allSatisfy((name, text) -> {
                    assertThat(text).as(name).doesNotContain(NAMES);
                    assertThat(numbers(text))
                            .as(name)
                            .doesNotContainAnyElementsOf(FIGURES)
                            .doesNotContain(47.11);
                });
    }

    @Test
    void theTopLevelCanBeMadeWithoutAnyAreasData() throws IOException {
        Path path = study().writeTo(folder.resolve("study"));
        LocalResults run = LocalRun.solve(StudyReader.readAll(StudyReader.open(path)), Options.defaults(), round -> {});
        run.write(folder.resolve("results"));
        Map<String, String> written = SmallStudy.contents(folder.resolve("results"));
        written.keySet().removeIf(name -> name.startsWith("areas/"));

        PublicResults fromPublicParts = PublicResults.of(
                        StudyReader.read(StudyReader.open(path), area -> false).grid(),
                        Options.defaults(),
                        run.shared().outcome(),
                        run.summary().areas().stream()
                                .mapToDouble(Account::grossCost)
                                .toArray(),
                        List.of(),
                        run.summary().seconds())
                .begunAt(run.shared().began());
        Map<String, ByteArrayOutputStream> files = new TreeMap<>();
        PublicFiles.write(
                fromPublicParts,
                PublicReport.of(fromPublicParts).html(Language.EN),
                Language.EN,
                name -> files.computeIfAbsent(name, unused -> new ByteArrayOutputStream()));

        assertThat(files).containsOnlyKeys(written.keySet());
        files.forEach((name, bytes) ->
                assertThat(folder.resolve("results").resolve(name)).hasBinaryContent(bytes.toByteArray()));
    }
}
