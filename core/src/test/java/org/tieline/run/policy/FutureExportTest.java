package org.tieline.run.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tieline.api.InputException;
import org.tieline.results.own.policy.FutureExport;

class FutureExportTest {
    @TempDir
    Path folder;

    private Path results;

    @BeforeEach
    void writePolicy() throws IOException {
        results = new HandMadePolicy(folder.resolve("study")).writeTo(folder.resolve("results"));
    }

    @Test
    void anAreasOwnFolderIsEnough() throws IOException {
        Path alone = Files.move(results.resolve("areas/West"), folder.resolve("mine"));
        Path future = folder.resolve("future.csv");

        FutureExport.read(alone, " 2030-h1").write(future, false);

        assertThat(Files.readAllLines(future)).containsExactly("cost,\"'=Lake <b>, upper\"", "50000,5000", "-0.125,0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            areas/West  | 2031-H1 | is the policy's last stage
            areas/West  | 2030    | Choose "2030-H1" or "2030-H2"
            areas/East  | 2030-H1 | East has no reservoir
            .           | 2030-H1 | these are the public results
            areas/North | 2030-H1 | there is no such folder
            ../study    | 2030-H1 | not the results of a policy
            """)
    void whatHasNoCutsIsRefused(String area, String stage, String cause) {
        assertThatThrownBy(() -> FutureExport.read(results.resolve(area), stage))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void cutsThatASpreadsheetRoundedAreRefused() throws IOException {
        Path cuts = results.resolve("areas/West/cuts.csv");
        Files.writeString(cuts, Files.readString(cuts).replace("-0.125", "-0.13"));

        assertThatThrownBy(() -> FutureExport.read(results.resolve("areas/West"), "2030-H1"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("has been changed");
    }

    @ParameterizedTest
    @CsvSource({
        "study/periods.csv, --force",
        "results/areas/West/future.csv, only a run's results",
        "study.xlsx, ends in .csv"
    })
    void itGoesNowhereThatItWouldDoHarm(String file, String cause) {
        FutureExport export = FutureExport.read(results.resolve("areas/West"), "2030-H2");

        assertThatThrownBy(() -> export.write(folder.resolve(file), false))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
