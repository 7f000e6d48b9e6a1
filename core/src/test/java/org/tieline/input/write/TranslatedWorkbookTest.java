package org.tieline.input.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.input.StudyFiles;
import org.tieline.input.container.StudySource;
import org.tieline.input.read.StudyReader;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.StudyTables;
import org.tieline.input.schema.TableSpec;
import org.tieline.input.table.Sheet;
import org.tieline.model.study.Scenario;
import org.tieline.text.Language;
import org.tieline.text.Place;
import org.tieline.text.Problem;

/** The starter, and converted studies, in Spanish and Portuguese. */
class TranslatedWorkbookTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"ES, plan.xlsx, Sierra", "PT, plan.xlsx, Planalto", "ES, plan, Sierra", "PT, plan.zip, Planalto"})
    void theStarterIsTheSameStudyInEachLanguage(Language language, String name, String firstArea) {
        StarterStudy.write(folder.resolve("english"), Language.EN);
        StarterStudy.write(folder.resolve(name), language);
        StudyReader.Contents study = StudyFiles.read(folder.resolve(name));

        assertThat(study.warnings()).isEmpty();
        assertThat(study.notes()).isEmpty();
        assertThat(study.grid().areas().get(0).name()).isEqualTo(firstArea);
        assertThat(StudyFiles.cost(study))
                .isCloseTo(StudyFiles.cost(StudyFiles.read(folder.resolve("english"))), withinPercentage(1e-7));
    }

    @ParameterizedTest
    @EnumSource(names = {"ES", "PT"})
    void everySheetOfTheStarterIsReadAsItsTable(Language language) {
        StudySource source = StudyReader.open(starter(language));
        for (TableSpec spec : Schema.PUBLIC_TABLES) {
            assertThat(source.top().entry(spec).orElseThrow().place().sheet())
                    .isEqualTo(TranslatedSheets.name(spec, language));
        }
        assertThat(source.labelled()).hasSize(2).allSatisfy((area, found) -> {
            for (TableSpec spec : StudyTables.AREA_TABLES) {
                assertThat(found.part().entry(spec).orElseThrow().place().sheet())
                        .isEqualTo(area + " " + TranslatedSheets.name(spec, language));
            }
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ES | Costa térmicas   | plan.xlsx, hoja Costa térmicas, fila 4, columna max_mw (Carbón): "x" no es un número. Escriba un número. Si no hay límite, escriba inf.
        PT | Litoral térmicas | plan.xlsx, planilha Litoral térmicas, linha 4, coluna max_mw (Carvão): "x" não é um número. Escreva um número. Se não houver limite, escreva inf.
        """)
    void aMistakeIsNamedAsTheUserSeesIt(Language language, String sheet, String message) throws IOException {
        List<Problem> problems = problemsAfterTyping(language, sheet, 4, 1, "x");

        assertThat(problems).hasSize(1);
        assertThat(problems.get(0).place().sheet()).isEqualTo(sheet);
        assertThat(problems.get(0).place().cell()).contains("B4");
        assertThat(problems.get(0).text().in(language)).isEqualTo(message);
    }

    @Test
    void theLabelsAreNotTakenForAHeaderThatHasAMistake() throws IOException {
        assertThat(problemsAfterTyping(Language.ES, "Costa térmicas", 3, 1, "max_mv"))
                .filteredOn(problem -> problem.severity() == Problem.Severity.ERROR)
                .first()
                .satisfies(problem -> assertThat(problem.place().cell()).contains("B3"));
    }

    @Test
    void aTableIsWrittenIntoItsTranslatedSheet() {
        Path file = starter(Language.PT);
        var lines = List.of(new Sheet.Line(1, List.of("name", "probability")), new Sheet.Line(2, List.of("seco", "1")));
        StudyDraft draft = StudyDraft.of(
                file, StudyReader.open(file), List.of(new TableChange("", Schema.SCENARIOS, lines)), false);

        assertThat(draft.places()).extracting(Place::sheet).containsExactly("cenários");
        assertThat(StudyReader.readAll(draft.source()).grid().timeline().scenarios())
                .extracting(Scenario::name)
                .containsExactly("seco");
    }

    @ParameterizedTest
    @CsvSource({"ES, shared-valley", "PT, late-rains"})
    void aConvertedStudyKeepsItsValuesAndIsLabelledOnlyOnce(Language language, String example) {
        Path original = Path.of("../examples", example);
        Path once = convert(original, "once.xlsx", language);
        Path twice = convert(once, "twice.xlsx", language);

        assertThat(StudyFiles.values(StudyFiles.read(twice))).isEqualTo(StudyFiles.values(StudyFiles.read(original)));
        assertThat(StudyFiles.read(twice).notes()).isEmpty();
        assertThat(periods(once).place().sheet()).isEqualTo("períodos");
        assertThat(periods(twice).lines()).hasSameSizeAs(periods(once).lines());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Centrales", "Hydro Norte", "Demanda", "La", "Sistema Interconectado Sur", "Norte-Sur"})
    void anAreasNameNeverMisleadsTheReader(String area) throws IOException {
        Path original = StudyFiles.smallest()
                .with("areas.csv", "name\n" + area)
                .renamed(path -> path.replace("/A/", "/" + area + "/"))
                .writeTo(folder.resolve("study"));
        StudyReader.Contents copy = StudyFiles.read(convert(original, "copy.xlsx", Language.ES));

        assertThat(copy.warnings()).isEmpty();
        assertThat(StudyFiles.cost(copy)).isCloseTo(100 * 10, withinPercentage(1e-7));
    }

    private Path starter(Language language) {
        Path file = folder.resolve("plan.xlsx");
        StarterStudy.write(file, language);
        return file;
    }

    private List<Problem> problemsAfterTyping(Language language, String sheet, int row, int column, String text)
            throws IOException {
        var edits = new CellEdits(new Sheet(Place.NONE, List.of()));
        edits.set(row, column, new CellEdits.Entered(text, false));
        var patch = new WorkbookPatch(Files.readAllBytes(starter(language)));
        patch.change(sheet, edits);
        return StudyReader.check(StudyReader.open("plan.xlsx", patch.bytes())).problems();
    }

    private Path convert(Path study, String name, Language language) {
        StudySource source = StudyReader.open(study);
        StudyWriter.write(source, StudyReader.readAll(source), folder.resolve(name), false, language);
        return folder.resolve(name);
    }

    private static Sheet periods(Path study) {
        return StudyReader.open(study)
                .top()
                .entry(Schema.PERIODS)
                .orElseThrow()
                .sheet()
                .get();
    }
}
