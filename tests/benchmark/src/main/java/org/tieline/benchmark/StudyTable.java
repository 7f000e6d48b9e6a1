package org.tieline.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import org.tieline.api.Method;
import org.tieline.api.Options;
import org.tieline.api.Summary;
import org.tieline.input.container.FileNames;
import org.tieline.results.shared.Json;

/** A row for each study and method, beside the central LP in the same run. */
final class StudyTable {
    /** A run shorter than this many seconds is repeated, and the median of three is taken. */
    private static final double SHORT = 10;

    private final Path launcher;
    private final Path scratch;
    private final List<OtherSolver> others = OtherSolver.installed();
    private boolean started;

    StudyTable(Path launcher, Path scratch) {
        this.launcher = launcher;
        this.scratch = scratch;
    }

    void add(Path study, List<Method> methods) throws IOException, InterruptedException {
        if (!started) {
            started = true;
            solve(launcher.resolveSibling("examples/central-america"), Method.STABILIZED);
            Benchmark.header(
                    "study",
                    "method",
                    "rounds to 1 %",
                    "0.1 %",
                    "0.01 %",
                    "answers",
                    "wall s",
                    "× central",
                    "critical path s",
                    "peak MB");
        }
        String name = FileNames.nameOf(study.toAbsolutePath().normalize());
        Measured central = timed(study, Method.CENTRAL);
        double optimum = summary(central).totalCost();
        Benchmark.row(name, Method.CENTRAL, "", "", "", "", central.seconds(), "", "", central.peakMb());
        for (Method method : methods) {
            Measured run = timed(study, method);
            Summary summary = summary(run);
            double rounding = 1e-8 * Math.abs(optimum);
            if (summary.lowerBound() > optimum + rounding || summary.totalCost() < optimum - rounding) {
                throw new IllegalStateException(
                        name + ": the bounds of " + method + " do not bracket the central optimum");
            }
            // The last digit of a large tree can take many times as long as all before it.
            CriticalPath path = CriticalPath.measure(
                    study,
                    Options.defaults().withMethod(method).withTolerance(1e-4).withMaxRounds(2 * summary.rounds()));
            DoubleFunction<String> to = tolerance -> Benchmark.roundsTo(tolerance, path.rounds())
                    .map(String::valueOf)
                    .orElse("-");
            Benchmark.row(
                    "",
                    method,
                    to.apply(1e-2),
                    to.apply(1e-3),
                    to.apply(1e-4),
                    summary.answersPerArea(),
                    run.seconds(),
                    run.seconds() / central.seconds(),
                    path.seconds(),
                    run.peakMb());
        }
        checkWithOthers(study, optimum);
    }

    private Measured timed(Path study, Method method) throws IOException, InterruptedException {
        var runs = new ArrayList<>(List.of(solve(study, method)));
        while (runs.size() < 3 && runs.get(0).seconds() < SHORT) {
            runs.add(solve(study, method));
        }
        runs.sort(Comparator.comparingDouble(Measured::seconds));
        return runs.get(runs.size() / 2);
    }

    private Measured solve(Path study, Method method) throws IOException, InterruptedException {
        return Measured.run(
                scratch,
                launcher,
                "solve",
                study,
                "--method",
                method,
                "--quiet",
                "--json",
                "--out",
                scratch.resolve("results"));
    }

    private static Summary summary(Measured run) throws IOException {
        return Json.read(run.output().getBytes(StandardCharsets.UTF_8), Summary.class);
    }

    private void checkWithOthers(Path study, double optimum) throws IOException, InterruptedException {
        if (others.isEmpty()) {
            return;
        }
        Path mps = scratch.resolve("study.mps");
        Files.deleteIfExists(mps);
        Measured.run(scratch, launcher, "convert", study, mps);
        for (OtherSolver solver : others) {
            Measured run = solver.solve(mps, scratch);
            Benchmark.row("", solver.verdict(run, optimum), "", "", "", "", run.seconds(), "", "", run.peakMb());
        }
    }
}
