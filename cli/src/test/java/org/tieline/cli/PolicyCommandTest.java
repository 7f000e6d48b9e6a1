package org.tieline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tieline.cli.Desk.tieline;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.results.shared.Json;

/**
 * The commands policy and export, on a study that can be worked out by hand.
 *
 * <p>Stages have 1,000 hours, so 3.6 hm³ of the lake give 1 MW for a stage. Valley needs nothing in s1, and 100 MW in s2
 * and s3. Its first 40 MW of fuel cost 10, and the rest 50. In s3 it rains 0 or 60 MW. So water that is kept for s3 saves
 * (50 + 10) / 2 = 30 per MWh, up to 40 MW. In s2 it is worth using 60 MW, which leaves only cheap fuel, and no more.
 */
class PolicyCommandTest {
    /** What a cost counts for one stage earlier. */
    private static final double DISCOUNT = Math.pow(1.5, -1000.0 / 8760);

    @TempDir
    Path folder;

    private Desk desk;
    private Path results;

    @BeforeEach
    void writeStudy() {
        results = folder.resolve("results");
        desk = new Desk(folder.resolve("study"))
                .write("study.csv", "setting,value|discount_rate,0.5|format,2")
                .write("periods.csv", "stage,hours|s1,1000|s2,1000|s3,1000")
                .write("areas.csv", "name|Valley")
                .write("areas/Valley/demand.csv", "stage,demand_mw|s1,0|s2,100|s3,100")
                .write("areas/Valley/thermal.csv", "name,max_mw,cost_per_mwh|SecretCoal,40,10|SecretOil,100,50")
                .write("areas/Valley/hydro.csv", "name,mw_per_m3s,max_hm3,initial_hm3,final_hm3|SecretLake,1,720,252,0")
                .write("areas/Valley/inflows.csv", "stage,SecretLake|s1,0")
                .write("areas/Valley/history.csv", "year,stage,SecretLake|2001,s2,0|2001,s3,0|2002,s2,0|2002,s3,60");
    }

    private Desk.Outcome policy(Object... options) {
        return tieline(Stream.concat(Stream.of("policy", desk.study(), "--out", results), Stream.of(options))
                .toArray());
    }

    private static String field(Path folder, String name) throws IOException {
        return Json.topFields(Files.readAllBytes(folder.resolve("summary.json")))
                .get(name);
    }

    private static double number(Path folder, String name) throws IOException {
        return Double.parseDouble(field(folder, name));
    }

    @Test
    void theBoundIsTheCostWorkedOutByHand() throws IOException {
        Desk.Outcome run = policy("--method", "central", "--simulations", 20, "--json", "--quiet");

        assertThat(run).isEqualTo(new Desk.Outcome(0, Files.readString(results.resolve("summary.json")), ""));
        // 10 MW of water are left for s3, whose fuel then costs 2.9 million if it is dry, and 0.3 if it is wet.
        assertThat(number(results, "lower_bound")).isCloseTo(DISCOUNT * (400_000 + DISCOUNT * 1_600_000), within(1.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"central", "confidential"})
    void exportedCutsEndAShorterStudy(String method) throws IOException {
        assertThat(policy("--method", method, "--simulations", 20).exit()).isZero();
        Path future = desk.study().resolve("areas/Valley/future.csv");
        assertThat(tieline("export", results.resolve("areas/Valley"), "--stage", "s2", "--out", future)
                        .exit())
                .isZero();
        Files.delete(desk.study().resolve("areas/Valley/history.csv"));
        desk.write("periods.csv", "stage,hours|s1,1000|s2,1000")
                .write("areas/Valley/demand.csv", "stage,demand_mw|s1,0|s2,100")
                .write("areas/Valley/inflows.csv", "stage,SecretLake|s1,0|s2,20")
                .write("areas/Valley/hydro.csv", "name,mw_per_m3s,max_hm3,initial_hm3|SecretLake,1,720,252");

        Path plan = folder.resolve("plan");
        assertThat(tieline("solve", desk.study(), "--method", "central", "--out", plan)
                        .exit())
                .isZero();

        // The plan keeps the 20 MW of rain that the policy did not expect. They are worth 30 per MWh, one stage later.
        assertThat(number(plan, "total_cost")).isCloseTo(DISCOUNT * (400_000 - DISCOUNT * 600_000), within(1.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"central", "confidential"})
    void aStoppedRunIsResumedInPlaceWithItsOwnOptions(String method) throws IOException {
        Desk.Outcome stopped = policy("--method", method, "--simulations", 20, "--seed", 7, "--time-limit", 0);
        assertThat(stopped.exit()).isEqualTo(4);
        assertThat(stopped.err()).contains("reached its time limit");
        assertThat(field(results, "status")).isEqualTo("time-limit");

        assertThat(policy("--resume", results).exit()).isZero();
        assertThat(List.of(field(results, "status"), field(results, "method"), field(results, "seed")))
                .containsExactly("converged", method, "7");
    }

    @Test
    void aPolicyOfAnotherStudyIsNotResumedAndNotLost() throws IOException {
        policy("--method", "central", "--simulations", 2);
        Map<Path, String> before = contents(results);
        desk.replace("areas/Valley/thermal.csv", "100,50", "100,51");

        Desk.Outcome run = policy("--resume", results);

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("the study has changed").doesNotContain("Secret");
        assertThat(contents(results)).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"central", "confidential"})
    void theTerminalWarnsOfABentLimitWithoutNamingIt(String method) throws IOException {
        // If s3 is dry, the lake cannot end with 8.643 hm³ more than it starts with.
        desk.replace("areas/Valley/hydro.csv", "252,0", "252,260.643");

        Desk.Outcome run = policy("--method", method, "--simulations", 20);

        assertThat(run.err()).contains("Area Valley cannot keep all its hard limits");
        assertThat(run.out() + run.err()).doesNotContain("Secret", "260.643", "8.643");
        assertThat(results.resolve("areas/Valley/bent_limits.csv")).content().contains("s3,SecretLake,");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --method      | stabilized | Use confidential or central
            --inflows     | dry        | Use independent or persistent
            --risk-weight | 1.01       | from 0 to 1
            --risk-weight | NaN        | is not a number
            --risk-tail   | 0          | above 0 and at most 1
            --risk-tail   | 5          | write 0.05 or 5%
            --simulations | 1          | from 2 to 100000
            --simulations | 100001     | from 2 to 100000
            --time-limit  | -1         | 0 seconds or more
            --threads     | 0          | from 1 to 1024
            --resume      | nowhere    | there is no such folder
            --resume      | .          | not the results of a policy
            """)
    void aBadOptionIsRefused(String option, String value, String cause) {
        Desk.Outcome run = policy(option, value);

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
        assertThat(results).doesNotExist();
    }

    @Test
    void aBadFolderIsRefusedBeforeTheWorkBegins() {
        Desk.Outcome run = tieline("policy", desk.study(), "--out", desk.study());

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err().lines()).singleElement().asString().startsWith("error: Results cannot go to");
    }

    @Test
    void twoMethodsAreComparedOnTheSamePathsInSpanish() {
        Path central = folder.resolve("central");
        tieline("policy", desk.study(), "--method", "central", "--simulations", 20, "--out", central);
        assertThat(policy("--simulations", 20, "--lang", "es").out()).contains("Costo esperado");

        Desk.Outcome run = tieline("compare", central, results, "--out", folder.resolve("page.html"), "--lang", "es");

        assertThat(run.out()).contains("cuestan lo mismo en todas las simulaciones");
        assertThat(folder.resolve("page.html")).content().contains("Dos políticas");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Java cannot send a signal there")
    void aSignalStopsTheLearningAndThePolicyIsWritten() throws Exception {
        desk.write("periods.csv", "stage,hours" + forStages("|s%d,1000"))
                .write("areas/Valley/demand.csv", "stage,demand_mw" + forStages("|s%d,100"))
                .write("areas/Valley/history.csv", "year,stage,SecretLake" + forStages("|2001,s%1$d,0|2002,s%1$d,120"));
        Process run = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "policy",
                        desk.study().toString(),
                        "--method",
                        "central",
                        "--simulations",
                        "2",
                        "--lang",
                        "en",
                        "--out",
                        results.toString())
                .redirectErrorStream(true)
                .start();
        try (BufferedReader said = run.inputReader()) {
            assertThat(said.lines().anyMatch(line -> line.startsWith("learning")))
                    .isTrue();
            run.toHandle().destroy();

            assertThat(said.lines()).anyMatch(line -> line.startsWith("Stopping"));
            assertThat(run.waitFor()).isEqualTo(4);
        } finally {
            run.destroyForcibly();
        }
        assertThat(field(results, "status")).isEqualTo("interrupted");
    }

    /** A row for each of so many stages that learning goes on long after it has begun. */
    private static String forStages(String row) {
        return IntStream.rangeClosed(1, 200).mapToObj(row::formatted).collect(Collectors.joining());
    }

    /** Every file under a folder, with a character for each of its bytes. */
    private static Map<Path, String> contents(Path folder) throws IOException {
        var contents = new TreeMap<Path, String>();
        try (Stream<Path> walk = Files.walk(folder)) {
            for (Path file : walk.filter(Files::isRegularFile).toList()) {
                contents.put(file, Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return contents;
    }
}
