package org.tieline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tieline.cli.Desk.tieline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands new and convert. */
class StudyFormsTest {
    private static final String EXAMPLE = "../examples/central-america";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"plan", "deep/plan.xlsx", "plan.zip"})
    void theStarterSolvesAsItIs(String name) {
        assertThat(tieline("new", folder.resolve(name)).exit()).isZero();
        Desk.Outcome solve = tieline("solve", folder.resolve(name), "--out", folder.resolve("results"), "--quiet");
        assertThat(solve.err()).isEmpty();
        assertThat(solve.exit()).isZero();
        assertThat(solve.out()).startsWith("plan").contains("Highlands", "converged");
    }

    @Test
    void theStarterExplainsItsColumnsAndReplacesNothing() throws IOException {
        assertThat(tieline("new", folder).exit()).isZero();
        assertThat(folder.resolve("links.csv")).content().contains("# loss: the share of what is sent");
        Files.writeString(folder.resolve("links.csv"), "mine");
        assertThat(tieline("new", folder).exit()).isEqualTo(2);
        assertThat(folder.resolve("links.csv")).hasContent("mine");
    }

    @Test
    void aConvertedStudyHasTheSameCost() {
        Path workbook = folder.resolve("study.xlsx");
        assertThat(tieline("convert", EXAMPLE, workbook).exit()).isZero();
        assertThat(tieline("solve", workbook, "--out", folder.resolve("results"), "--method", "central")
                        .out())
                .contains("7,316,630.14");
    }

    @Test
    void convertReplacesAFileOnlyByForceAndLeavesNoDraft() throws IOException {
        Path target = Files.writeString(folder.resolve("study.mps"), "mine");
        assertThat(tieline("convert", EXAMPLE, target).err()).contains("--force");
        assertThat(target).hasContent("mine");
        assertThat(tieline("convert", EXAMPLE, target, "--force").exit()).isZero();
        assertThat(target).content().contains("ROWS", "COLUMNS", "ENDATA");
        assertThat(tieline("convert", EXAMPLE, folder, "--force").exit()).isEqualTo(2);
        assertThat(tieline("convert", EXAMPLE, folder.resolve("study.ods")).exit())
                .isEqualTo(2);
        assertThat(folder.toFile().list()).containsExactly("study.mps");
    }

    @Test
    void convertWritesNothingOfAWrongStudy() throws IOException {
        Desk desk = Desk.withCentralAmerica(folder).replace("links.csv", "200", "x");
        assertThat(tieline("convert", desk.study(), folder.resolve("study.zip")).exit())
                .isEqualTo(2);
        assertThat(folder.resolve("study.zip")).doesNotExist();
    }

    @Test
    void onePartWithThePublicTablesCanBeCheckedAndConvertedButNotSolved() throws IOException {
        Path study = Desk.withCentralAmerica(folder).study();
        Files.move(study.resolve("areas/ES"), folder.resolve("ES"));
        Path part = folder.resolve("part.xlsx");
        assertThat(tieline("convert", study, part).exit()).isZero();
        assertThat(tieline("check", part).out()).contains("it also needs the tables of: ES.");
        assertThat(tieline("solve", part).err()).contains("the sheets of this area are missing");
    }
}
