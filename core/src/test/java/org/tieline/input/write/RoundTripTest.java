package org.tieline.input.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.input.StudyFiles;
import org.tieline.input.container.StudySource;
import org.tieline.input.read.StudyReader;
import org.tieline.input.read.StudyReader.Contents;
import org.tieline.testing.RandomAssets;
import org.tieline.text.Language;

/** Folder → workbook → zip → folder. */
class RoundTripTest {
    @TempDir
    Path folder;

    /** The examples, and the public studies and cases where they lie beside the project. No workbook holds a model. */
    static List<Path> studies() throws IOException {
        var studies = new ArrayList<Path>();
        for (String collection : List.of("../examples", "../../shared/studies", "../../shared/cases")) {
            if (Files.isDirectory(Path.of(collection))) {
                try (Stream<Path> found = Files.list(Path.of(collection))) {
                    found.filter(Files::isDirectory)
                            .filter(study -> !study.endsWith("own-model"))
                            .sorted()
                            .forEach(studies::add);
                }
            }
        }
        return studies;
    }

    @ParameterizedTest
    @MethodSource("studies")
    void keepsEveryTableAndWarnsOfNothing(Path study) {
        assertThat(StudyFiles.read(study).warnings()).isEmpty();
        StudyFiles before = StudyFiles.of(study);
        StudyFiles after = StudyFiles.of(roundTrip(study));
        assertThat(after.paths()).isEqualTo(before.paths());
        for (String table : before.paths()) {
            String guarded = before.text(table).replace("\n=", "\n'=");
            assertThat(withoutExponents(after.text(table))).as(table).isEqualTo(withoutExponents(guarded));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void keepsEveryKindOfAsset(int seed) {
        Path study = RandomAssets.of(seed).write(folder.resolve("study"));

        assertThat(StudyFiles.values(StudyFiles.read(roundTrip(study))))
                .isEqualTo(StudyFiles.values(StudyFiles.read(study)));
    }

    @Test
    void keepsTitlesCommentsOwnColumnsAndNamesThatNoSheetCouldHave() throws IOException {
        String area = "[Sistema] Interconectado de São Tomé e Príncipe";
        String thermal =
                "Plants,2027\nname,max_mw,cost_per_mwh,notes\n# old units\n'=SUM(A1),200,10,\"a \"\"b\"\", c\"\n0012,5,1,007\n";
        Path study = StudyFiles.smallest()
                .with("areas.csv", "name\n" + area)
                .with("areas/A/thermal.csv", thermal)
                .renamed(path -> path.replace("/A/", "/" + area + "/"))
                .writeTo(folder.resolve("study"));
        assertThat(StudyFiles.of(roundTrip(study)).text("areas/" + area + "/thermal.csv"))
                .isEqualTo(thermal);
    }

    @Test
    void writesCleanHeadingsAndNumbers() throws IOException {
        Path study = StudyFiles.smallest()
                .with("areas/A/deficit.csv", "Share;Cost (R$/MWh)\r\n5%;1.142,80\r\n")
                .writeTo(folder.resolve("study"));
        assertThat(StudyFiles.of(roundTrip(study)).text("areas/A/deficit.csv"))
                .isEqualTo("share,cost_per_mwh\n0.05,1142.8\n");
    }

    private Path roundTrip(Path study) {
        Path at = study;
        for (String name : List.of("copy.xlsx", "copy.zip", "copy")) {
            StudySource source = StudyReader.open(at);
            Contents contents = StudyReader.readAll(source);
            at = folder.resolve(name);
            StudyWriter.write(source, contents, at, false, Language.EN);
        }
        return at;
    }

    /** A workbook holds 1e-05 as a number, and gives it back as 0.00001. */
    private static String withoutExponents(String table) {
        return Pattern.compile("\\b\\d(\\.\\d+)?e[+-]\\d+")
                .matcher(table.replace("\r\n", "\n"))
                .replaceAll(number -> new BigDecimal(number.group()).toPlainString());
    }
}
