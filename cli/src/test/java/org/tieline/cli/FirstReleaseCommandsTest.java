package org.tieline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tieline.cli.Desk.tieline;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.api.NoPlanException;
import org.tieline.api.TielineException;
import org.tieline.cli.command.Exit;
import org.tieline.cli.terminal.Printer;
import org.tieline.text.Language;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Scripts written for the first release rely on these commands, flags and exit codes. */
class FirstReleaseCommandsTest {
    private static final Path FIXTURES = Path.of("../tests/first-release");
    private static final Path STUDY = FIXTURES.resolve("studies/central-america.zip");

    @TempDir
    Path scratch;

    @Test
    void everyCommandKeepsItsFlagsAndArguments() throws IOException {
        List<String> promised = Files.readAllLines(FIXTURES.resolve("commands.txt"));

        assertThat(promised).contains("tieline solve --tolerance 1");
        assertThat(commands().flatMap(FirstReleaseCommandsTest::arguments)).containsAll(promised);
    }

    @Test
    void thoseCommandsRequireNoNewFlag() throws IOException {
        String promised = Files.readString(FIXTURES.resolve("commands.txt"));

        assertThat(commands()
                        .filter(command -> promised.contains(command.qualifiedName() + " "))
                        .flatMap(command -> command.options().stream()
                                .filter(CommandLine.Model.OptionSpec::required)
                                .map(flag -> command.name() + " " + flag.longestName())))
                .isSubsetOf("upload --study");
    }

    @ParameterizedTest
    @ValueSource(strings = {"stabilized", "multi-column", "mono-column", "central"})
    void aRunThatConvergesExitsWith0(String method) {
        assertThat(solve(FIXTURES.resolve("studies/dear-deficit.zip"), "--method", method))
                .isEqualTo(0);
    }

    @Test
    void aFailureExitsWith1() {
        assertThat(exitOn(new TielineException("The solver failed."))).isEqualTo(1);
        assertThat(exitOn(new IllegalStateException())).isEqualTo(1);
    }

    @Test
    void badInputOrUsageExitsWith2() {
        assertThat(solve(scratch.resolve("absent"))).isEqualTo(2);
        assertThat(solve(STUDY, "--no-such-flag")).isEqualTo(2);
    }

    @Test
    void anInfeasibleStudyExitsWith3() {
        Desk desk = new Desk(scratch.resolve("study"))
                .write("areas.csv", "name|A")
                .write("periods.csv", "stage,hours|t1,10")
                .write("areas/A/demand.csv", "stage,demand_mw|t1,100")
                .write("areas/A/hydro.csv", "name,mw_per_m3s,max_hm3,initial_hm3,final_hm3|Dry Lake,1,6000,1000,5000");

        assertThat(solve(desk.study())).isEqualTo(3);
    }

    @Test
    void aRunThatStopsAtALimitExitsWith4() {
        assertThat(solve(STUDY, "--max-rounds", 1)).isEqualTo(4);
        assertThat(solve(STUDY, "--time-limit", 0)).isEqualTo(4);
        assertThat(exitOn(new NoPlanException("No plan yet."))).isEqualTo(4);
    }

    private int solve(Path study, Object... flags) {
        return tieline(Stream.concat(Stream.of("solve", study, "--out", scratch.resolve("results")), Stream.of(flags))
                        .toArray())
                .exit();
    }

    private static int exitOn(Exception failure) {
        return Exit.report(failure, new Printer(new PrintWriter(new StringWriter()), Language.EN));
    }

    private static Stream<CommandSpec> commands() {
        var top = Main.commandLine(Optional.empty());
        return Stream.concat(Stream.of(top), top.getSubcommands().values().stream())
                .map(CommandLine::getCommandSpec);
    }

    /** As commands.txt has them: a flag's name or an argument's position, and how many values it takes. */
    private static Stream<String> arguments(CommandSpec command) {
        return Stream.concat(
                        command.options().stream()
                                .flatMap(flag -> Stream.of(flag.names()).map(name -> name + " " + flag.arity())),
                        command.positionalParameters().stream()
                                .map(argument -> "#" + argument.index() + " " + argument.arity()))
                .map(line -> command.qualifiedName() + " " + line);
    }
}
