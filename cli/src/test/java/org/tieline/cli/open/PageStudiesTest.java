package org.tieline.cli.open;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tieline.cli.open.store.ExampleStudies;
import org.tieline.input.container.FileNames;

/** What the page shows of a study, and how it keeps it. */
class PageStudiesTest {
    private static final String[] SMALL = {
        "periods.csv", "stage,hours|dry,10|wet,10",
        "areas.csv", "name|North|South|West",
        "links.csv", "name,from,to,max_mw,max_reverse_mw,loss|NS,North,South,100,40,0.1|NW,North,West,10,0,0",
        "areas/North/demand.csv", "stage,demand_mw|dry,100|wet,300",
        "areas/North/thermal.csv", "name,max_mw,cost_per_mwh|Coal,400,30",
        "areas/North/series.csv", "stage,Coal.max_mw|dry,120|wet,400",
        "areas/South/demand.csv", "stage,demand_mw|dry,200|wet,100",
        "areas/South/thermal.csv", "name,max_mw,cost_per_mwh|Gas,150,60",
        "areas/West/demand.csv", "stage,demand_mw|dry,50|wet,70",
        "areas/West/thermal.csv", "name,max_mw,cost_per_mwh|Oil,45,90"
    };

    @TempDir
    Path folder;

    private Visitor page;

    @BeforeEach
    void serve() throws IOException {
        page = new Visitor(folder.resolve("home"));
    }

    @AfterEach
    void stop() {
        page.close();
    }

    private String dropSmallWith(String... changes) throws Exception {
        return page.dropTables(
                Stream.concat(Stream.of(SMALL), Stream.of(changes)).toArray(String[]::new));
    }

    @Test
    void capacityIsSetAgainstDemandWhereItIsTightest() throws Exception {
        // North is tightest outside its peak, since Coal is then partly out. A tenth of what NS carries is lost.
        assertThat(page.get(dropSmallWith()).words())
                .contains(
                        "The study is valid.",
                        "North 4.0 300.0 dry 100.0 120.0 36.0 Covers its demand",
                        "South 3.0 200.0 dry 200.0 150.0 90.0 Needs imports",
                        "West 1.2 70.0 wet 70.0 45.0 10.0 Lacks 15.0 MW",
                        "NS North South 100.0 40.0 10.0");
    }

    @Test
    void aLinksOutageMakesAnotherPeriodTheTightest() throws Exception {
        String study = dropSmallWith(
                "series.csv", "stage,NS.max_mw|wet,0", "areas/South/demand.csv", "stage,demand_mw|dry,200|wet,160");
        assertThat(page.get(study).words())
                .contains("South 3.6 200.0 wet 160.0 150.0 0.0 Lacks 10.0 MW", "0.0 – 100.0");
    }

    @Test
    void everyProblemHasItsFileCellAndRemedyUntilTheStudyIsDroppedAgain() throws Exception {
        String study = dropSmallWith(
                "links.csv", "name,from,to,max_mw|NS,North,Suoth,100",
                "areas/West/thermal.csv", "name,max_mw,cost_per_mwh|Oil,45,90|Gas,<b>,90");
        Visitor.Seen view = page.get(study);
        assertThat(view.words())
                .contains(
                        "until these 2 problems",
                        "links.csv C2 to · NS",
                        "areas/West/thermal.csv B3 max_mw · Gas",
                        "What to do",
                        "mean South?",
                        "&lt;b&gt;")
                .doesNotContain("Run a plan");
        assertThat(dropSmallWith()).isEqualTo(study);
        assertThat(page.get(study).words()).contains("The study is valid.", "Run a plan");
        assertThat(page.home.studies().list().items()).hasSize(1);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFileThatIsNoStudyIsExplainedAndItsNameStaysText() throws Exception {
        String study =
                page.drop(Map.of("\"><script>x.xlsx", new byte[] {1, 2, 3})).next();
        assertThat(page.get(study).html())
                .contains("verdict bad", "&quot;&gt;&lt;script&gt;x.xlsx")
                .doesNotContain("<script>x");
        assertThat(page.get("").html()).doesNotContain("<script>x");
        assertThat(page.get(study + "/file").header("Content-Disposition"))
                .matches("attachment; filename\\*=UTF-8''[\\w%.]+");
    }

    @Test
    void everyExampleIsOfferedAndValid() throws Exception {
        try (Stream<Path> examples = Files.list(Path.of("../examples"))) {
            assertThat(examples.filter(Files::isDirectory).map(FileNames::nameOf))
                    .containsExactlyInAnyOrderElementsOf(ExampleStudies.NAMES);
        }
        for (String name : ExampleStudies.NAMES) {
            assertThat(page.get(page.post("examples/" + name, "").next()).words())
                    .as(name)
                    .contains("The study is valid");
        }
    }

    @Test
    void aPolicyIsOfferedOnlyWithPastInflows() throws Exception {
        assertThat(page.get(page.post("starter", "").next()).words())
                .contains("Run a plan", "fill in the table history")
                .doesNotContain("Run a policy");
    }

    @Test
    void aLinkedStudyIsReadAfreshAndNeverDeleted() throws Exception {
        Path own = folder.resolve("own");
        for (int at = 0; at < SMALL.length; at += 2) {
            Files.createDirectories(own.resolve(SMALL[at]).getParent());
            Files.writeString(own.resolve(SMALL[at]), SMALL[at + 1].replace('|', '\n'));
        }
        String study = page.server.addressOf(page.home.studies().link(own)).getPath();
        assertThat(page.get(study).words()).contains("Lacks 15.0 MW", "Read it again");
        Files.writeString(own.resolve("areas/West/demand.csv"), "stage,demand_mw\ndry,50\nwet,80");
        assertThat(page.get(study).words()).contains("Lacks 25.0 MW");
        assertThat(page.get(study + "/file").status()).isEqualTo(404);
        page.post(study + "/delete", "").next();
        assertThat(page.get(study).status()).isEqualTo(404);
        assertThat(own.resolve("areas/West/demand.csv")).exists();
        assertThat(folder.resolve("home/studies")).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{\"format\": 2}|written by a later version",
                "{\"format\": 1}|is damaged",
                "{\"form|is damaged",
                "null|is damaged"
            })
    void whatCannotBeReadIsNamedAndLeftAlone(String json, String told) throws Exception {
        dropSmallWith();
        Path record = Files.createDirectories(folder.resolve("home/runs/3")).resolve("run.json");
        Files.writeString(record, json);
        assertThat(page.get("").words()).contains("study.zip", told);
        assertThat(record).hasContent(json);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void onlyTheUserCanEnterWhatIsKept() throws IOException {
        for (String kept : List.of("home/studies", "home/runs")) {
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve(kept))))
                    .isEqualTo("rwx------");
        }
    }
}
