package org.tieline.cli.open.work;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.tieline.api.InfeasibleException;
import org.tieline.api.InputException;
import org.tieline.api.NoPlanException;
import org.tieline.api.Status;
import org.tieline.api.Summary;
import org.tieline.cli.open.store.KeptRun;
import org.tieline.cli.open.store.RunEnd;
import org.tieline.cli.open.store.RunFolder;
import org.tieline.cli.open.store.RunSettings;
import org.tieline.cli.open.store.RunState;
import org.tieline.cli.open.store.RunStep;
import org.tieline.input.read.StudyReader;
import org.tieline.model.assets.AreaData;
import org.tieline.run.local.LocalResults;
import org.tieline.run.local.LocalRun;
import org.tieline.text.Text;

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

    static void carryOut(RunFolder run) throws IOException {
        RunEnd end;
        try {
            KeptRun.Start start = run.start().orElseThrow();
            end = plan(StudyReader.readAll(StudyReader.open(run.study(start))), start.settings(), run);
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            end = failure(e);
        }
        run.end(end);
    }

    private static RunEnd plan(StudyReader.Contents study, RunSettings settings, RunFolder run) throws IOException {
        String currency = study.grid().settings().currency();
        LocalResults results = LocalRun.solve(
                study,
                settings.planOptions(),
                round -> run.record(
                        new RunStep(round.round(), round.lowerBound(), round.upperBound(), round.gap(), currency)));
        results.write(run.results());
        Summary summary = results.summary();
        var figures = new RunEnd.Headline(
                summary.status().toString(),
                currency,
                summary.totalCost(),
                summary.lowerBound(),
                summary.gap(),
                summary.savings(),
                summary.rounds(),
                summary.seconds(),
                study.areas().stream().map(AreaData::name).toList());
        return RunEnd.withResults(summary.status() == Status.CONVERGED, figures, Text.behind(summary.warnings()));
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
