package org.tieline.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tieline.program.Program.Ran;
import org.tieline.testing.Audit;
import org.tieline.testing.Rows;
import org.tieline.testing.SyntheticSystem;
import org.tieline.testing.Tables;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it starts the shell script")
@ExtendWith(Program.Shared.class)
class PackagedProgramIT {
    private static Program program;

    @TempDir
    Path work;

    @BeforeAll
    static void use(Program shared) {
        program = shared;
    }

    @Test
    void solvePrintsTable4AndWritesToTheDefaultFolder() throws Exception {
        Ran ran = program.tieline(work, "solve", program.example("central-america"), "--tolerance", "0");
        assertThat(ran.exit()).as(ran.err()).isZero();
        assertThat(ran.out())
                .contains("7,316,630.14 USD", "1,131,526.37", "converged", "results/central-america")
                .containsPattern("GU +3,645 ");
        assertThat(ran.err()).startsWith("round 1 ");
        Audit.check(program.example("central-america"), work.resolve("results/central-america"));
        assertThat(program.home().resolve("NOTICE")).content().contains("HiGHS");
    }

    @Test
    void jsonIsAllThatAQuietRunPrintsAndALimitGivesExit4() throws Exception {
        Ran ran = program.tieline(
                work,
                "solve",
                program.example("six-countries"),
                "--quiet",
                "--json",
                "--max-rounds",
                "2",
                "--tolerance",
                "0.1%",
                "--out",
                "out");
        assertThat(ran.exit()).isEqualTo(4);
        assertThat(ran.err()).isEmpty();
        assertThat(ran.out())
                .isEqualTo(Files.readString(work.resolve("out/summary.json")))
                .contains("round-limit");
    }

    @ParameterizedTest
    @CsvSource({
        "--tolerance,much,much",
        "--tolerance,-1,tolerance",
        "--method,simplex,multi-column",
        "--max-rounds,0,round limit",
        "--threads,0,threads",
        "--time-limit,-5,time limit",
        "--warm-start,nowhere,nowhere",
        "--colour,red,--colour"
    })
    void badUsageGivesExit2AndWritesNothing(String option, String value, String mentioned) throws Exception {
        Ran ran = program.tieline(work, "solve", program.example("central-america"), option, value);
        assertThat(ran.exit()).isEqualTo(2);
        assertThat(ran.err()).startsWith("error: ").contains(mentioned).doesNotContain("Exception");
        assertThat(work).isEmptyDirectory();
    }

    @Test
    void anInfeasibleStudyGivesExit3AndLeavesEarlierResults() throws Exception {
        program.tieline(work, "solve", program.example("central-america"), "--out", "out");
        String earlier = Files.readString(work.resolve("out/summary.json"));
        new Tables()
                .table("periods", "stage,hours", "t1,100")
                .table("areas", "name", "A")
                .table("areas/A/demand", "stage,demand_mw", "t1,0")
                .table("areas/A/hydro", "name,max_hm3,initial_hm3,final_hm3", "Cajón,100,50,60")
                .write(work.resolve("dry"));
        Ran ran = program.tieline(work, "solve", "dry", "--out", "out");
        assertThat(ran.exit()).isEqualTo(3);
        assertThat(ran.err()).contains("Cajón cannot reach final_hm3 60 after t1: 10 hm³ short");
        assertThat(work.resolve("out/summary.json")).hasContent(earlier);
    }

    @Test
    void namesSurviveAPlainCLocaleWithTheScriptAndWithTheBareJar() throws Exception {
        Path study = Program.ROOT.resolve("core/src/test/resources/cases/odd-names");
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        for (List<?> start : List.of(
                List.of(program.script()), List.of(java, "-jar", program.home().resolve("lib/tieline.jar")))) {
            Ran ran = Program.run(
                    work,
                    Map.of("LC_ALL", "C"),
                    Stream.concat(start.stream(), Stream.of("solve", study, "--tolerance", "0", "--out", "out"))
                            .toArray());
            assertThat(ran.exit()).as(ran.err()).isZero();
            assertThat(ran.out()).contains("São Tomé", "6,150.00");
            Audit.check(study, work.resolve("out"));
        }
    }

    @Test
    void anInterruptWhileResultsAreWrittenLeavesAWholeFolderAndNothingElse() throws Exception {
        Path study = new SyntheticSystem(8, 52, 3, 15, 1).tables().write(work.resolve("study"));
        Path parent = Files.createDirectory(work.resolve("parent"));
        Path out = parent.resolve("out");
        program.tieline(work, "solve", program.example("central-america"), "--out", out);
        Process process = new ProcessBuilder(
                        program.script().toString(),
                        "solve",
                        study.toString(),
                        "--max-rounds",
                        "1",
                        "--out",
                        out.toString())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        while (process.isAlive() && !isBeingWritten(out)) {
            Thread.sleep(1);
        }
        // Java treats this signal as it does Ctrl-C, which a background process ignores.
        process.destroy();
        process.waitFor();
        assertThat(parent.toFile().list()).containsExactly("out");
        assertThat(out.toFile().list()).noneMatch(name -> name.startsWith("."));
        boolean replaced = Rows.json(out.resolve("summary.json")).get("areas").size() == 8;
        Audit.check(replaced ? study : program.example("central-america"), out);
    }

    private static boolean isBeingWritten(Path results) {
        return Stream.of(results.toFile().list()).anyMatch(name -> Files.exists(results.resolve(name + "/new/areas")));
    }

    @Test
    void resultsGoIntoTheWorkingFolderAndLeaveItInPlace() throws Exception {
        Ran ran = Program.run(
                work,
                Map.of(),
                "sh",
                "-c",
                "for run in 1 2; do \"$0\" solve \"$1\" --quiet --out . >/dev/null || exit; done; ls -A",
                program.script(),
                program.example("central-america"));
        assertThat(ran.exit()).as(ran.err()).isZero();
        assertThat(ran.out()).contains("summary.json").doesNotContain(".tieline-");
    }

    @Test
    void theLauncherRunsFromAnyFolder() throws Exception {
        Ran ran = Program.run(
                work,
                Map.of(),
                Program.ROOT.resolve("tieline"),
                "check",
                Program.ROOT.resolve("examples/six-countries"));
        assertThat(ran.exit()).as(ran.err()).isZero();
        assertThat(ran.out()).contains("6 areas");
    }
}
