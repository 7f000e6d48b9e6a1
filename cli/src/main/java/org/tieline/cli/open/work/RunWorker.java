package org.tieline.cli.open.work;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.tieline.api.InfeasibleException;
import org.tieline.api.InputException;
import org.tieline.api.NoPlanException;
import org.tieline.cli.open.store.KeptRun;
import org.tieline.cli.open.store.RunEnd;
import org.tieline.cli.open.store.RunFolder;
import org.tieline.cli.open.store.RunState;
import org.tieline.input.container.StudySource;
import org.tieline.input.read.StudyReader;

/** The process of one run. It reads what to do from the run's folder, and writes its progress and its end there. */
public final class RunWorker {
    private RunWorker() {}

    public static void main(String[] args) throws IOException {
        endWithThePage();
        carryOut(new RunFolder(Path.of(URI.create(args[0]))));
        System.exit(0);
    }

    /** The page's process holds the other end of standard input, so that closes when it dies. */
    private static void endWithThePage() {
        var watcher = new Thread(() -> {
            try {
                System.in.transferTo(OutputStream.nullOutputStream());
            } catch (IOException broken) {
                // A broken pipe means the same.
            }
            Runtime.getRuntime().halt(1);
        });
        watcher.setDaemon(true);
        watcher.start();
    }

    private static void carryOut(RunFolder run) throws IOException {
        RunEnd end;
        try {
            KeptRun.Start start = run.start().orElseThrow();
            StudySource source = StudyReader.open(run.study(start));
            end = start.settings().makesPolicy()
                    ? PolicyJob.carryOut(source, start.settings(), run)
                    : PlanJob.carryOut(source, start.settings(), run);
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            end = failure(e);
        }
        run.end(end);
    }

    static RunEnd failure(Throwable failure) {
        RunState state = failure instanceof InputException
                ? RunState.REFUSED
                : failure instanceof InfeasibleException
                        ? RunState.INFEASIBLE
                        : failure instanceof NoPlanException ? RunState.NO_PLAN : RunState.FAILED;
        return RunEnd.without(state, List.of(Failures.explain(failure)));
    }
}
