package org.tieline.input.container;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.tieline.api.InputException;
import org.tieline.area.thermal.ThermalPlants;
import org.tieline.input.StudyFiles;
import org.tieline.input.WorkbookBuilder;
import org.tieline.input.read.StudyReader;
import org.tieline.input.read.StudyReader.Contents;
import org.tieline.input.write.StudyWriter;
import org.tieline.text.Text;

/** A study's public part and its areas' parts, apart and together. */
class StudySourceTest {
    @Test
    void aFileMayRepeatItsAreasNameAndAFolderMayLackItsAccent() {
        StudyFiles study = StudyFiles.smallest()
                .with("areas.csv", "name\nPanamá")
                .renamed(path -> path.replace("areas/A/", "areas/Panama/").replace("thermal", "térmicas_Panama"));
        assertThat(StudyFiles.cost(study.read())).isEqualTo(100 * 10);
        assertThat(Text.english(study.read().notes()))
                .contains("areas/Panama: \"Panama\" is read as the area \"Panamá\".");
    }

    private static final String THERMAL = "name;max_mw;cost_per_mwh\nGas;200;1,234";

    @Test
    void eachPartKeepsTheValuesThatTheWholeStudySettled() {
        StudySource whole = StudyFiles.smallest()
                .with("study.csv", "setting\tvalue\ndeficit_cost_per_mwh\t1.500")
                .with("areas/A/demand.csv", "stage\tdemand_mw\nt1\t100,5")
                .with("areas/A/thermal.csv", THERMAL.replace(';', '\t'))
                .source();
        StudySource publicPart = StudyReader.open("study", StudyWriter.publicZip(whole));
        Contents study =
                StudyReader.readAll(publicPart.withArea("A", StudyReader.open("A", StudyWriter.areaZip(whole, "A"))));
        assertThat(publicPart.hasArea("A")).isFalse();
        assertThat(study.grid().settings().deficitCost()).isEqualTo(1500);
        assertThat(study.areas()
                        .get(0)
                        .get(ThermalPlants.class)
                        .list()
                        .get(0)
                        .cost()
                        .at(0))
                .isEqualTo(1.234);
    }

    @Test
    void anUploadAndThePublicTablesDoNotSettleEachOthersNumbers() {
        StudySource publicPart = StudyFiles.smallest()
                .without("areas/")
                .with("periods.csv", "stage,hours\nt1,1.5")
                .source();
        StudySource upload = bare().with("thermal.csv", THERMAL).source();
        Contents study = StudyReader.readAll(publicPart.withArea("A", upload));
        assertThat(study.areas()
                        .get(0)
                        .get(ThermalPlants.class)
                        .list()
                        .get(0)
                        .cost()
                        .at(0))
                .isEqualTo(1.234);
    }

    @Test
    void anUploadMayHoldAnAreasTablesInAnyForm() {
        StudySource publicPart = StudyFiles.smallest().without("areas/").source();
        for (byte[] upload : List.of(
                bare().zip(),
                bare().renamed(path -> "a/" + path).zip(),
                bare().renamed(path -> "areas/a/" + path).zip(),
                bare().renamed(path -> "areas/A/" + path)
                        .with("periods.csv", "wrong")
                        .zip(),
                new WorkbookBuilder().with("demand", "stage,demand_mw\nt1,7").bytes(),
                new WorkbookBuilder().with("A demand", "stage,demand_mw\nt1,7").bytes(),
                new WorkbookBuilder()
                        .with("demand", "area,stage,demand_mw\nB,t1,1\nA,t1,7")
                        .bytes())) {
            Contents study = StudyReader.readAll(publicPart.withArea("A", StudyReader.open("upload", upload)));
            assertThat(study.areas().get(0).demandMw().at(0)).isEqualTo(7);
            assertThat(study.warnings()).isEmpty();
        }
    }

    @Test
    void anotherAreasTablesAreNotTakenForThisOnes() {
        StudySource publicPart = StudyFiles.centralAmerica().without("areas/").source();
        for (String folder : List.of("ES/", "areas/ES/")) {
            StudySource upload = bare().renamed(path -> folder + path).source();
            assertThatExceptionOfType(InputException.class)
                    .isThrownBy(() -> publicPart.withArea("GU", upload))
                    .withMessageContaining("no tables for area \"GU\"");
        }
    }

    @Test
    void nothingOfAnAreaIsPublicOrInAnothersPart() throws IOException {
        byte[] workbook = WorkbookBuilder.ofAreas("A", "B")
                .with("links", "name,from,to,max_mw,notes\nAB,A,B,10,")
                .with("demand", "B's secret plan\narea,stage,demand_mw,secret\nA,t1,100,\nB,t1,99999,x")
                .with("thermal", "area,name,max_mw,cost_per_mwh\nB,Secret gas,1,1")
                .with("series", "area,stage,AB.max_mw,Secret gas.max_mw\n,t1,7,\nB,t1,,2")
                .with("Secret costs", "x")
                .bytes();
        StudySource source = StudyReader.open("study", workbook);
        Contents study = StudyReader.readAll(source);
        assertThat(Text.english(study.warnings())).hasSize(4);
        assertThat(Text.english(study.publicWarnings()))
                .singleElement()
                .asString()
                .contains("sheet links, row 1, column notes");
        assertThat(text(StudyWriter.publicZip(source))).contains("AB.max_mw").doesNotContainIgnoringCase("secret");
        assertThat(text(StudyWriter.areaZip(source, "A"))).isEqualTo("stage,demand_mw\nt1,100\n");
        assertThat(text(StudyWriter.areaZip(source, "B"))).contains("Secret gas.max_mw");
    }

    private static StudyFiles bare() {
        return new StudyFiles().with("demand.csv", "stage,demand_mw\nt1,7");
    }

    private static String text(byte[] zip) throws IOException {
        var text = new StringBuilder();
        try (var in = new ZipInputStream(new ByteArrayInputStream(zip))) {
            while (in.getNextEntry() != null) {
                text.append(new String(in.readAllBytes(), UTF_8));
            }
        }
        return text.toString();
    }
}
