package org.tieline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands of docs/uncertainty.md in a shell, and finds the lines that it shows in their output. */
@DisabledOnOs(OS.WINDOWS)
class UncertaintyTutorialTest {
    private static final Pattern STEP = Pattern.compile("```sh\n(.*?)```\n\n```text\n(.*?)```", Pattern.DOTALL);

    /** Digits, with commas only where they group thousands after a space. */
    private static final Pattern NUMBER = Pattern.compile("(?<=[ +-])\\d{1,3}(,\\d{3})+(\\.\\d+)?|\\d+(\\.\\d+)?");

    /** The last digits depend on where within its tolerance a run stops. */
    private static final double CLOSE = 0.005;

    @TempDir
    Path folder;

    @Test
    void printsWhatThePageShows() throws IOException, InterruptedException {
        layOutProject();
        List<MatchResult> steps = STEP.matcher(Files.readString(Path.of("../docs/uncertainty.md")))
                .results()
                .toList();
        assertThat(steps).hasSize(3);
        for (MatchResult step : steps) {
            String output = run(step.group(1));
            Iterator<String> printed = output.lines().iterator();
            for (String shown :
                    step.group(2).lines().filter(line -> !line.equals("...")).toList()) {
                boolean found = false;
                while (!found && printed.hasNext()) {
                    found = agree(shown, printed.next());
                }
                assertThat(found).as("the line%n%s%nin%n%s", shown, output).isTrue();
            }
        }
    }

    private void layOutProject() throws IOException {
        Path example = Path.of("../examples/late-rains");
        Path copy = Files.createDirectory(folder.resolve("examples")).resolve("late-rains");
        try (Stream<Path> files = Files.walk(example)) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(example.relativize(file)));
            }
        }
        Path launcher = Files.writeString(
                folder.resolve("tieline"), "#!/bin/sh\nexec \"$JAVA\" " + Main.class.getName() + " \"$@\"\n");
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
    }

    private String run(String commands) throws IOException, InterruptedException {
        var shell = new ProcessBuilder("sh", "-ec", commands)
                .directory(folder.toFile())
                .redirectErrorStream(true);
        shell.environment().put("JAVA", System.getProperty("java.home") + "/bin/java");
        shell.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        Process process = shell.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    private static boolean agree(String shown, String printed) {
        double[] expected = numbers(shown);
        double[] actual = numbers(printed);
        return words(shown).equals(words(printed))
                && IntStream.range(0, expected.length)
                        .allMatch(i -> Math.abs(actual[i] - expected[i]) <= CLOSE * expected[i]);
    }

    private static String words(String line) {
        return NUMBER.matcher(line).replaceAll("#").replaceAll(" +", " ");
    }

    private static double[] numbers(String line) {
        return NUMBER.matcher(line)
                .results()
                .mapToDouble(match -> Double.parseDouble(match.group().replace(",", "")))
                .toArray();
    }
}
