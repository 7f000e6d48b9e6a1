package org.tieline.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tieline.api.InputException;
import org.tieline.input.container.StudySource;
import org.tieline.input.read.StudyReader;
import org.tieline.input.read.StudyReader.Contents;
import org.tieline.input.write.StudyWriter;
import org.tieline.model.assets.AreaData;
import org.tieline.text.Text;

/** Each {@link TypedForm} gives the clean study's LP or is refused with its cause, in whatever way it arrives. */
class TypedFormsTest {

    static Stream<TypedForm> forms() {
        return TypedForm.all();
    }

    @ParameterizedTest
    @MethodSource("forms")
    void asCsvFiles(TypedForm form) {
        check(form, form.typed().zip());
    }

    @ParameterizedTest
    @MethodSource("forms")
    void asAWorkbook(TypedForm form) {
        check(form, WorkbookBuilder.of(form.typed()).bytes());
    }

    @ParameterizedTest
    @MethodSource("accepted")
    void uploadedByEachAreaAsItWasTyped(TypedForm form) {
        byte[] publicPart = StudyWriter.publicZip(form.typed().source());
        Contents clean = form.clean().read();
        var areas = new ArrayList<AreaData>();
        for (AreaData area : clean.areas()) {
            String folder = "areas/" + area.name() + "/";
            byte[] own = form.typed()
                    .renamed(path -> path.startsWith(folder) ? path.substring(folder.length()) : "?")
                    .without("?")
                    .zip();
            StudySource sent = joined(publicPart, area.name(), own);
            StudySource stored = joined(publicPart, area.name(), StudyWriter.areaZip(sent, area.name()));
            areas.addAll(StudyReader.read(stored, area.name()::equals).areas());
        }
        Contents top = StudyReader.read(StudyReader.open("study", publicPart), area -> false);
        assertSame(new Contents(top.grid(), areas, List.of(), List.of(), List.of()), clean);
        assertSays(
                Stream.concat(
                                Text.english(top.warnings()).stream(),
                                areas.stream().flatMap(area -> Text.english(area.warnings()).stream()))
                        .toList(),
                // A warning that is given again from the clean tables has their rows and headings.
                form.warnings().stream()
                        .map(words -> words.replaceFirst(".* … ", ""))
                        .toList());
    }

    static Stream<TypedForm> accepted() {
        return forms().filter(form -> form.errors().isEmpty());
    }

    private static StudySource joined(byte[] publicPart, String area, byte[] own) {
        return StudyReader.open("study", publicPart).withArea(area, StudyReader.open(area, own));
    }

    private static void check(TypedForm form, byte[] upload) {
        if (!form.errors().isEmpty()) {
            InputException refused = catchThrowableOfType(InputException.class, () -> StudyFiles.read(upload));
            assertThat(refused).as("a refusal").isNotNull();
            assertSaysOnly(refused.problems(), form.errors());
            return;
        }
        StudySource source = StudyReader.open("study", upload);
        Contents study = StudyReader.readAll(source);
        assertSame(study, form.clean().read());
        assertSaysOnly(Text.english(study.warnings()), form.warnings());
        assertSays(Text.english(study.notes()), form.notes());
        assertSame(StudyFiles.read(StudyWriter.zip(source, study)), study);
    }

    /** Compares the lines in which the two LPs differ, so that a failure shows only those. */
    private static void assertSame(Contents study, Contents clean) {
        List<String> lines = StudyFiles.values(study).lines().toList();
        List<String> expected = StudyFiles.values(clean).lines().toList();
        for (int i = 0; i < Math.min(lines.size(), expected.size()); i++) {
            if (!lines.get(i).equals(expected.get(i))) {
                assertThat(lines.get(i))
                        .as("with %s", Text.english(study.warnings()))
                        .isEqualTo(expected.get(i));
            }
        }
        assertThat(lines.size()).isEqualTo(expected.size());
    }

    private static void assertSaysOnly(List<String> messages, List<String> expected) {
        assertSays(messages, expected);
        assertThat(messages).allMatch(message -> expected.stream().anyMatch(words -> says(message, words)));
    }

    private static void assertSays(List<String> messages, List<String> expected) {
        expected.forEach(words -> assertThat(messages).as(words).anyMatch(message -> says(message, words)));
    }

    private static boolean says(String message, String words) {
        return Stream.of(words.split(" … ", -1)).allMatch(message::contains);
    }
}
