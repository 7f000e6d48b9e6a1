package org.tieline.input.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.input.StudyFiles;
import org.tieline.input.read.StudyReader.Contents;
import org.tieline.input.schema.Schema;
import org.tieline.input.write.StudyWriter;
import org.tieline.text.Text;

/** What format 2 added is read only in a study that asks for it. */
class FormatVersionTest {
    private static StudyFiles inFormat(String format) {
        return StudyFiles.smallest()
                .with("study.csv", "setting,value\nreserve_cost_per_mwh,70\nformat," + format)
                .with("areas.csv", "name,transit\nA\nB,yes")
                .with("links.csv", "name,from,to,max_mw,availability\nLine,A,B,80,0.25");
    }

    private static double lineMw(Contents study) {
        return study.grid().links().get(0).maxMw().at(0);
    }

    @Test
    void readsTheNewColumnsAndSettingsInFormat2() {
        Contents study = inFormat("2").read();
        assertThat(lineMw(study)).isEqualTo(20);
        assertThat(study.grid().settings().reserveCost()).isEqualTo(70);
        assertThat(study.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1"})
    void takesThemForNotesInFormat1AndSaysHowToUseThem(String format) {
        StudyFiles files = inFormat(format).with("areas/A/demand.csv", "stage,demand_mw,reserve_mw\nt1,100,ask Ana");
        Contents study = files.read();
        Contents converted = StudyFiles.read(StudyWriter.zip(files.source(), study));
        for (Contents read : new Contents[] {study, converted}) {
            assertThat(lineMw(read)).isEqualTo(80);
            assertThat(read.grid().settings().reserveCost()).isEqualTo(500);
            assertThat(Text.english(read.warnings()))
                    .hasSize(3)
                    .allMatch(warning -> warning.contains(Schema.TO_USE_FORMAT_2.toString()));
            assertThat(Text.english(read.publicWarnings())).hasSize(2);
            assertThat(Text.english(read.areas().get(0).warnings()))
                    .singleElement()
                    .asString()
                    .startsWith("areas/A/demand.csv, row 1, column reserve_mw");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.5", "1.5", "3"})
    void refusesAnyOtherFormat(String format) {
        assertThat(inFormat(format).problems()).singleElement().asString().startsWith("study.csv, row 3");
    }

    @Test
    void readsAnAreasUploadInThePublicPartsFormat() {
        StudyFiles upload = new StudyFiles().with("demand.csv", "stage,demand_mw,reserve_mw\nt1,100,-5");
        assertThat(StudyReader.readAll(inFormat("1").source().withArea("A", upload.source()))
                        .areas())
                .hasSize(1);
        assertThatThrownBy(() -> StudyReader.readAll(inFormat("2").source().withArea("A", upload.source())))
                .hasMessageContaining("column reserve_mw: \"-5\" is not a number of 0 or more");
    }
}
