package org.tieline.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tieline.output.Outputs.ANYTHING;
import static org.tieline.output.Outputs.write;
import static org.tieline.results.SmallStudy.contents;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs that are interrupted, killed, or at work in the same place. */
class InterruptedOutputTest {
    private static final Map<String, String> EARLIER =
            Map.of("areas/North/a", "1", "areas/North/gone", "2", "areas/Gone/a", "3", "prices", "4", "summary", "5");
    private static final Map<String, String> LATER =
            Map.of("areas/North/a", "6", "areas/North/new", "7", "areas/New/a", "8", "flows", "9", "summary", "10");

    @TempDir
    Path parent;

    private final List<Process> started = new ArrayList<>();

    @AfterEach
    void endProcesses() {
        started.forEach(Process::destroyForcibly);
    }

    private Process otherRunWriting(String kind, Path target) throws IOException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Outputs.class.getName(),
                        kind,
                        target.toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        started.add(process);
        assertThat(process.inputReader().readLine()).isEqualTo("writing");
        assertThat(drafts()).hasSize(1);
        return process;
    }

    private List<Path> drafts() throws IOException {
        try (Stream<Path> all = Files.walk(parent)) {
            return all.filter(DraftFolder::isDraft).toList();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"file", "folder"})
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it has no signal that acts like Ctrl-C")
    void ctrlCLeavesNothing(String kind) throws Exception {
        Process other = otherRunWriting(kind, parent.resolve("out"));
        // Java treats this signal as it does Ctrl-C. The handle sends it without closing the process's input.
        other.toHandle().destroy();
        other.waitFor();
        assertThat(parent).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(strings = {"file", "folder", "existing folder"})
    void theNextRunClearsAKilledRunsDraft(String kind) throws Exception {
        Path out = parent.resolve("out");
        if (kind.startsWith("existing")) {
            write(out, EARLIER);
        }
        otherRunWriting(kind, out).destroyForcibly().waitFor();
        assertThat(drafts()).hasSize(1);
        if (kind.equals("file")) {
            AtomicOutput.writeFile(out, false, file -> file.write('x'));
        } else {
            write(out, LATER);
        }
        assertThat(drafts()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aLiveRunKeepsItsDraftAndFinishes(boolean exists) throws Exception {
        Path out = parent.resolve("out");
        if (exists) {
            write(out, EARLIER);
        }
        Process other = otherRunWriting("folder", out);
        write(out, LATER);
        other.getOutputStream().close();
        assertThat(other.waitFor()).isZero();
        assertThat(contents(parent)).isEqualTo(Map.of("out/a/file", "theirs"));
    }

    @Test
    void runsIntoOneFolderTakeTurns() throws Exception {
        Path out = parent.resolve("out");
        ExecutorService pool = Executors.newFixedThreadPool(4);
        try {
            AtomicOutput.Guard whole = (folder, entries) -> assertThat(entries.stream()
                            .map(entry -> entry.getFileName().toString())
                            .toList())
                    .isIn(List.of("areas", "prices", "summary"), List.of("areas", "flows", "summary"));
            for (Future<Path> run : pool.invokeAll(IntStream.range(0, 40)
                    .<Callable<Path>>mapToObj(k -> () -> {
                        AtomicOutput.writeFolder(
                                out, whole, files -> Outputs.fill(files, k % 2 == 0 ? EARLIER : LATER));
                        return out;
                    })
                    .toList())) {
                assertThat(run.get()).isDirectory();
            }
        } finally {
            pool.shutdown();
        }
        assertThat(contents(out)).isIn(EARLIER, LATER);
        assertThat(drafts()).isEmpty();
    }

    /** Leaves a folder as a run does that is killed after so many moves. False if the swap has ended by then. */
    private static boolean killAfter(int moves, Path out) throws IOException {
        write(out, EARLIER);
        Path draft = Files.createDirectory(out.resolve(".tieline-1234567890"));
        DraftLock.ofNew(draft).close();
        write(DraftFolder.outputOf(draft), LATER);
        var swap = new FolderSwap(draft);
        swap.begin();
        List<FolderSwap.Move> all = swap.moves();
        for (FolderSwap.Move move : all.subList(0, moves)) {
            move.make();
        }
        return moves < all.size();
    }

    @Test
    void earlierFilesComeBackWhereverASwapWasKilled() throws IOException {
        boolean cutShort = true;
        for (int moves = 0; cutShort; moves++) {
            Path out = parent.resolve("out" + moves);
            cutShort = killAfter(moves, out);
            Map<String, String> visible = contents(out);
            visible.keySet().removeIf(name -> name.startsWith("."));
            if (visible.containsKey("summary")) {
                assertThat(visible).isIn(EARLIER, LATER);
            }
            AtomicOutput.prepareFolder(out, ANYTHING);
            assertThat(contents(out)).as("after %d moves", moves).isEqualTo(cutShort ? EARLIER : LATER);
        }
        assertThat(drafts()).isEmpty();
    }

    @Test
    void aFileSavedSinceTheKillIsKeptAndSoAreTheEarlierOnes() throws IOException {
        Path out = parent.resolve("out");
        killAfter(1, out);
        Files.writeString(out.resolve("summary"), "mine");
        assertThatThrownBy(() -> write(out, LATER)).hasMessageContaining("left earlier files in");
        assertThat(contents(out)).containsEntry("summary", "mine").containsValue(EARLIER.get("summary"));
    }

    @Test
    void aDraftWithoutALockIsClearedOnlyOnceItIsOld() throws IOException {
        for (String name : List.of(".tieline-0123456789ab", ".tieline-ba9876543210", ".tieline-notes")) {
            Files.writeString(Files.createDirectory(parent.resolve(name)).resolve("draft"), "");
        }
        Files.setLastModifiedTime(parent.resolve(".tieline-0123456789ab"), FileTime.fromMillis(0));
        Files.setLastModifiedTime(parent.resolve(".tieline-notes"), FileTime.fromMillis(0));
        write(parent.resolve("out"), LATER);
        assertThat(parent.toFile().list()).containsExactlyInAnyOrder("out", ".tieline-ba9876543210", ".tieline-notes");
    }
}
