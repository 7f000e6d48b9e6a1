package org.tieline.cli.open.work;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.tieline.cli.open.http.PageRefusal;
import org.tieline.cli.open.store.KeptStudy;
import org.tieline.cli.open.store.RunEnd;
import org.tieline.cli.open.store.RunFolder;
import org.tieline.cli.open.store.RunLock;
import org.tieline.cli.open.store.RunSettings;
import org.tieline.cli.open.store.RunState;
import org.tieline.cli.open.store.RunStore;
import org.tieline.text.Text;

/**
 * Starts runs, and watches each until it ends. A run has a process of its own, because a solver cannot be interrupted
 * in the middle of an LP, and because a run that crashes or fills the memory must not take the page with it.
 */
public final class RunSupervisor implements AutoCloseable {
    /** Each takes all cores, and checks its memory as if it were alone. */
    public static final int MOST_AT_ONCE = 3;

    private static final int WATCH_MILLIS = 100;

    /** The exit codes after a closed terminal, Ctrl-C and a shutdown, which reach the run's process too. */
    private static final Set<Integer> CLOSED_BY_USER = Set.of(129, 130, 143);

    private final RunStore runs;
    private final ExecutorService watchers = Executors.newCachedThreadPool();
    private final Set<Integer> underWay = ConcurrentHashMap.newKeySet();
    private volatile boolean closed;

    public RunSupervisor(RunStore runs) {
        this.runs = runs;
    }

    /** Starts a run of the study that is in a file or folder, and returns its number. */
    public synchronized int start(KeptStudy study, Path file, RunSettings settings) throws IOException {
        if (underWay.size() >= MOST_AT_ONCE) {
            throw new PageRefusal(409, Text.of("open.refusal.tooManyRuns", "most", MOST_AT_ONCE));
        }
        int number = runs.claim();
        RunFolder run = runs.folderOf(number);
        RunLock lock = run.begin(study, file, settings);
        underWay.add(number);
        watchers.execute(() -> {
            try (lock) {
                carryOut(run);
            } catch (IOException | InterruptedException e) {
                // Not even the failure could be written. With its lock released, the run shows as cut off.
            } finally {
                underWay.remove(number);
            }
        });
        return number;
    }

    private void carryOut(RunFolder run) throws IOException, InterruptedException {
        Process process;
        try {
            process = new ProcessBuilder(command(run))
                    .redirectErrorStream(true)
                    .redirectOutput(run.log().toFile())
                    .start();
        } catch (IOException e) {
            run.end(RunWorker.failure(e));
            return;
        }
        while (!process.waitFor(WATCH_MILLIS, TimeUnit.MILLISECONDS)) {
            if (closed || run.isCancelled()) {
                process.destroyForcibly();
            }
        }
        if (run.hasEnded()) {
            return;
        }
        if (run.isCancelled()) {
            run.end(RunEnd.without(RunState.CANCELLED, List.of()));
        } else if (!closed && !CLOSED_BY_USER.contains(process.exitValue())) {
            Text crash = Text.of("open.run.crashed", "code", process.exitValue(), "log", run.log());
            run.end(RunEnd.without(RunState.FAILED, List.of(crash)));
        }
    }

    /** This Java with this program, and with the memory and the properties that the user gave it. */
    private static List<String> command(RunFolder run) {
        var command = new ArrayList<String>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.matches("-[XD].*"))
                .forEach(command::add);
        command.addAll(List.of("--enable-native-access=ALL-UNNAMED", "-cp", System.getProperty("java.class.path")));
        // As a URI, the folder is plain ASCII, which reaches the process whatever the system's code page.
        command.addAll(List.of(RunWorker.class.getName(), run.path().toUri().toASCIIString()));
        return command;
    }

    /** Ends the runs that this process started, and waits for that. They then show as cut off. */
    @Override
    public synchronized void close() {
        closed = true;
        watchers.shutdown();
        try {
            watchers.awaitTermination(10, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
