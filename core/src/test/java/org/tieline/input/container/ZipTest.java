package org.tieline.input.container;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.api.InputException;
import org.tieline.input.StudyFiles;
import org.tieline.input.read.StudyReader.Contents;

class ZipTest {
    private static final String VALUES = StudyFiles.values(StudyFiles.read(StudyFiles.CENTRAL_AMERICA));

    @ParameterizedTest
    @ValueSource(strings = {"", "./", "Plan 2027/", "sent/Plan 2027/"})
    void findsTheStudyAmongOuterFoldersAndLitter(String outer, @TempDir Path folder) throws IOException {
        StudyFiles files = StudyFiles.centralAmerica()
                .with(".DS_Store", "\0")
                .with("areas/Thumbs.db", "\0")
                .with("areas/GU/desktop.ini", "[.ShellClassInfo]")
                .with("areas/GU/._thermal.csv", "\0")
                .with("areas/GU/~$thermal.xlsx", "\0")
                .renamed(path -> outer + path)
                .with("__MACOSX/" + outer + "._periods.csv", "\0");
        assertIsWhole(files.read());
        assertIsWhole(
                StudyFiles.read(files.renamed(path -> path.replace("./", "")).writeTo(folder)));
    }

    @Test
    void takesWindowsBackslashes() {
        assertIsWhole(StudyFiles.centralAmerica()
                .renamed(path -> path.replace('/', '\\'))
                .read());
    }

    @Test
    void readsNamesThatDoNotSayTheirEncoding() {
        StudyFiles files = StudyFiles.smallest()
                .with("areas.csv", "name\nSão Tomé")
                .renamed(path -> path.replace("/A/", "/São Tomé/"));
        byte[] fromWindows = files.zip(Charset.forName("IBM850"));
        byte[] fromMac = files.renamed(path -> new String(path.getBytes(UTF_8), ISO_8859_1))
                .zip(ISO_8859_1);
        assertThat(StudyFiles.read(fromWindows).areas().get(0).name()).isEqualTo("São Tomé");
        assertThat(StudyFiles.read(fromMac).areas().get(0).name()).isEqualTo("São Tomé");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../periods.csv", "areas/../../x.csv", "/etc/x.csv", "C:/x.csv"})
    void refusesAnEntryThatPointsOutside(String entry) {
        assertThat(StudyFiles.centralAmerica().with(entry, "x").problems())
                .singleElement()
                .asString()
                .contains(entry, "points outside");
    }

    @Test
    void refusesAZipThatIsCutShortOrChanged() {
        byte[] zip = StudyFiles.centralAmerica().zip();
        byte[] changed = zip.clone();
        changed[new String(zip, ISO_8859_1).indexOf("PK\1\2") + 16]++; // the first entry's checksum
        for (byte[] damaged : new byte[][] {Arrays.copyOf(zip, zip.length / 2), changed}) {
            assertThatExceptionOfType(InputException.class)
                    .isThrownBy(() -> StudyFiles.read(damaged))
                    .withMessageContaining("study: it is damaged or cut short");
        }
    }

    @Test
    void saysWhatOtherFilesAre() {
        byte[] xls = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> StudyFiles.read(xls))
                .withMessageContaining("an .xls workbook, or one with a password");
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> StudyFiles.read(new byte[0]))
                .withMessageContaining("not a study");
        assertThat(new StudyFiles().with("mimetype", "").with("content.xml", "").problems())
                .containsExactly("study: this is an OpenDocument file. Save it as .xlsx.");
    }

    private static void assertIsWhole(Contents study) {
        assertThat(StudyFiles.values(study)).isEqualTo(VALUES);
        assertThat(study.warnings()).isEmpty();
    }
}
