package org.tieline.input.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tieline.input.StudyFiles;
import org.tieline.input.container.StudySource;
import org.tieline.input.write.StudyWriter;
import org.tieline.text.Language;
import org.tieline.text.Place;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/** A study's problems keep their parts and their translations on the way to the user. */
class ProblemListTest {
    private static final String THERMAL = "areas/A/thermal.csv";

    @Test
    void errorsComeWithTheWarningsAndNotesOfTheSameReading() {
        StudyReader.Checked checked = StudyReader.check(StudyFiles.smallest()
                .with(THERMAL, "name,colour,potencia (MW),cost_per_mwh,min_mw\nGas,red,200.5,10,300")
                .source());

        assertThat(checked.study()).isNull();
        assertThat(checked.problems())
                .extracting(Problem::severity, problem -> problem.place().cell().orElse(""))
                .containsSubsequence(
                        tuple(Problem.Severity.ERROR, "E2"),
                        tuple(Problem.Severity.WARNING, "B1"),
                        tuple(Problem.Severity.NOTE, "C1"));
        Problem error = checked.problems().get(0);
        assertThat(error.place().file()).isEqualTo(THERMAL);
        assertThat(error.cause().in(Language.ES)).isEqualTo("min_mw 300 de \"Gas\" es mayor que su max_mw 200,5");
        assertThat(error.remedy()).hasToString("Lower the one, or raise the other");
    }

    @Test
    void aValueThatWasReadAcrossTheColumnsIsPlacedWhereItWasTyped() {
        StudyFiles study = StudyFiles.smallest()
                .with("periods.csv", "stage,hours\nt1,1\nt2,1\nt3,1")
                .with("areas/A/demand.csv", "stage,t1,t2,t3\ndemand_mw,100,100,1O0");

        assertThat(StudyReader.check(study.source()).problems().get(0).place().cell())
                .contains("D2");
    }

    @Test
    void aValueWithNoHeadingHasItsCell() {
        StudyFiles study = StudyFiles.smallest().with(THERMAL, "name,max_mw,cost_per_mwh\nGas,200,10,,7");

        assertThat(StudyReader.check(study.source()).problems().get(0).place().cell())
                .contains("E2");
    }

    @Test
    void aQuestionFollowsItsCauseInEachLanguage() {
        Text error = StudyReader.check(StudyFiles.smallest()
                        .with("areas/A/series.csv", "stage,Gaz.max_mw\nt1,5")
                        .source())
                .problems()
                .get(0)
                .text();

        assertThat(error.in(Language.EN)).endsWith("serves: did you mean Gas?");
        assertThat(error.in(Language.ES)).endsWith("esta tabla: ¿quiso decir Gas?");
        assertThat(error.in(Language.PT)).endsWith("se aplique: você quis dizer Gas?");
    }

    @Test
    void aWarningThatAnUploadCarriesKeepsItsTranslations() {
        StudySource source = StudyFiles.smallest().with("areas/A/plan.pdf", "").source();
        byte[] upload = StudyWriter.zip(source, StudyReader.readAll(source));

        assertThat(Text.in(Language.PT, StudyFiles.read(upload).warnings()))
                .containsExactly("areas/A/plan.pdf: arquivo desconhecido, que é ignorado.");
    }

    @ParameterizedTest
    @CsvSource({"0, A7", "25, Z7", "26, AA7", "701, ZZ7", "702, AAA7", "16383, XFD7"})
    void aCellHasTheAddressThatASpreadsheetShows(int position, String address) {
        assertThat(Place.of(THERMAL).atRow(7).inColumn("name", position).cell()).contains(address);
    }
}
