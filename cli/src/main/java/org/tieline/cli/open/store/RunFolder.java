package org.tieline.cli.open.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tieline.output.AtomicOutput;
import org.tieline.output.FileTree;
import org.tieline.results.shared.Json;
import org.tieline.run.policy.PolicyWatcher;

/**
 * The files of one run. All that is known of a run is here and not in memory, so any process can show it or cancel it.
 */
public record RunFolder(Path path) {
    private static final String START = "run.json";
    private static final String END = "end.json";
    private static final String PROGRESS = "progress.jsonl";
    private static final String LOCK = "lock";
    private static final String CANCEL = "cancel";
    private static final String STOP = "stop";
    private static final String PHASE = "phase";

    /** Takes the run's lock, and then writes what lists it. The study is copied, since it may be dropped again. */
    public RunLock begin(KeptStudy study, Path file, RunSettings settings) throws IOException {
        RunLock lock = RunLock.take(path.resolve(LOCK));
        try {
            if (study.link() == null) {
                AtomicOutput.writeFile(study.pathIn(path), false, out -> Files.copy(file, out));
            }
            StoredJson.write(
                    path.resolve(START),
                    new KeptRun.Start(
                            StoredJson.FORMAT, study, settings, Instant.now().toString()));
            return lock;
        } catch (IOException e) {
            lock.close();
            throw e;
        }
    }

    public Optional<KeptRun.Start> start() {
        return StoredJson.read(path.resolve(START), KeptRun.Start.class);
    }

    Optional<KeptRun> read(int number) {
        return start().map(start -> {
            // The lock is looked at first: a run that ends in between has written its end by then.
            boolean alive = RunLock.isHeld(path.resolve(LOCK));
            RunEnd end = StoredJson.read(path.resolve(END), RunEnd.class).orElse(null);
            RunState unended =
                    !alive ? RunState.CUT_OFF : isCancelled() || isStopped() ? RunState.STOPPING : RunState.RUNNING;
            return new KeptRun(number, this, start, end == null ? unended : end.state(), end);
        });
    }

    /** The folder of another run. */
    public RunFolder sibling(int number) {
        return new RunFolder(path.resolveSibling(Integer.toString(number)));
    }

    /** Where the run reads its study. */
    public Path study(KeptRun.Start start) {
        return start.study().pathIn(path);
    }

    /** An ordinary results folder, as a command writes it. */
    public Path results() {
        return path.resolve("results");
    }

    /** What the run's process printed, which is nothing unless it crashed. */
    public Path log() {
        return path.resolve("log.txt");
    }

    public void record(RunStep step) {
        try {
            String line = Json.text(step).replaceAll("\n *", "") + "\n";
            Files.writeString(path.resolve(PROGRESS), line, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The steps so far, up to the first that is not whole. */
    public List<RunStep> progress() {
        var steps = new ArrayList<RunStep>();
        try {
            String lines = new String(Files.readAllBytes(path.resolve(PROGRESS)), StandardCharsets.UTF_8);
            for (String line : lines.lines().toList()) {
                steps.add(Json.read(line.getBytes(StandardCharsets.UTF_8), RunStep.class));
            }
        } catch (IOException noneOrHalfWritten) {
            // The steps before it still hold.
        }
        return steps;
    }

    /** It is only for the user to watch, so a failure to write it does not end the run. */
    public void record(RunPhase phase) {
        try {
            Path draft = Files.writeString(path.resolve(PHASE + "-draft"), Json.text(phase));
            Files.move(draft, path.resolve(PHASE), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException beingRead) {
            // Windows cannot replace a file that is open. The next step will be recorded.
        }
    }

    public RunPhase phase() {
        try {
            return Json.read(Files.readAllBytes(path.resolve(PHASE)), RunPhase.class);
        } catch (IOException noneYet) {
            return new RunPhase(PolicyWatcher.Phase.LEARNING, 0, 1);
        }
    }

    /** Asks a policy to stop improving. It is still simulated and written. */
    public void stop() throws IOException {
        Files.writeString(path.resolve(STOP), "");
    }

    public boolean isStopped() {
        return Files.exists(path.resolve(STOP));
    }

    /** Asks the process that started the run to end it. */
    public void cancel() throws IOException {
        Files.writeString(path.resolve(CANCEL), "");
    }

    public boolean isCancelled() {
        return Files.exists(path.resolve(CANCEL));
    }

    public void end(RunEnd end) throws IOException {
        StoredJson.write(path.resolve(END), end);
    }

    public boolean hasEnded() {
        return Files.exists(path.resolve(END));
    }

    /** Deletes the run's files, and first the one that lists it. */
    void empty() throws IOException {
        Files.deleteIfExists(path.resolve(START));
        for (Path entry : FileTree.children(path)) {
            FileTree.delete(entry);
        }
    }
}
