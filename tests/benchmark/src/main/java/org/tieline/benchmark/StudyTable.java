package org.tieline.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.tieline.api.Method;
import org.tieline.api.Options;
import org.tieline.api.Summary;
import org.tieline.input.container.FileNames;
import org.tieline.output.NumberText;
import org.tieline.results.shared.Json;
import org.tieline.testing.Audit;
import org.tieline.testing.PriceAudit;
import org.tieline.testing.Rows;

/** A row for each study and method, with default options, beside the central LP in the same run. */
final class StudyTable {
    /** If repeats are asked for, a run shorter than this many seconds is timed three times, and the median is taken. */
    private static final double SHORT = 10;

    private final Path launcher;
    private final Path scratch;
    private final Path results;
    private final boolean repeats;
    private final List<OtherSolver> others;
    private boolean started;

    StudyTable(Path launcher, Path scratch, boolean repeats, List<OtherSolver> others) {
        this.launcher = launcher;
        this.scratch = scratch;
        this.repeats = repeats;
        this.others = others;
        results = scratch.resolve("results");
    }

    void add(Path study, List<Method> methods) throws IOException, InterruptedException {
        if (!started) {
            started = true;
            start();
        }
        String name = FileNames.nameOf(study.toAbsolutePath().normalize());
        Measured central = timed(study, Method.CENTRAL);
        double optimum = summary(central).totalCost();
        for (Method method : methods) {
            Options options = Options.defaults().withMethod(method);
            Measured run = timed(study, method);
            Summary summary = summary(run);
            double rounding = 1e-8 * Math.abs(optimum);
            if (summary.lowerBound() > optimum + rounding || summary.totalCost() < optimum - rounding) {
                throw new IllegalStateException(
                        name + ": the bounds of " + method + " do not bracket the central optimum");
            }
            String proven = roundOfProof(options.tolerance());
            PriceAudit.Findings findings = PriceAudit.of(study, results, Audit.USUAL_PRICE_TOLERANCE);
            boolean settles = options.priceTolerance().isPresent();
            Measured costOnly = settles ? timed(study, method, "--price-tolerance", "off") : run;
            CriticalPath path = CriticalPath.measure(study, options);
            Benchmark.row(
                    name,
                    method,
                    proven,
                    summary.rounds() + (settles && !summary.pricesSettled() ? ", not settled" : ""),
                    path.exchanges(),
                    findings.wrongPrices().size(),
                    findings.wrongWaterValues().size(),
                    NumberText.significant(findings.shedGwh(), 3),
                    run.seconds(),
                    central.seconds(),
                    run.seconds() / central.seconds(),
                    costOnly.seconds(),
                    path.seconds(),
                    run.peakMb());
        }
        checkWithOthers(study, optimum);
    }

    /** Prints the header, after a run that takes the cost of a first start out of the figures. */
    private void start() throws IOException, InterruptedException {
        solve(launcher.resolveSibling("examples/central-america"), Method.STABILIZED);
        Benchmark.header(
                "study",
                "method",
                "cost proven in round",
                "rounds",
                "exchanges",
                "wrong prices",
                "wrong water values",
                "GWh shed needlessly",
                "s",
                "central s",
                "× central",
                "s with prices off",
                "critical path s",
                "peak MB");
    }

    /** The first round of the latest results whose gap is within the tolerance. */
    private String roundOfProof(double tolerance) {
        return Rows.read(results.resolve("convergence.csv")).stream()
                .filter(round -> round.has("gap") && round.number("gap") <= tolerance)
                .map(round -> round.text("round"))
                .findFirst()
                .orElse("-");
    }

    private Measured timed(Path study, Method method, String... options) throws IOException, InterruptedException {
        var runs = new ArrayList<>(List.of(solve(study, method, options)));
        while (repeats && runs.size() < 3 && runs.get(0).seconds() < SHORT) {
            runs.add(solve(study, method, options));
        }
        runs.sort(Comparator.comparingDouble(Measured::seconds));
        return runs.get(runs.size() / 2);
    }

    private Measured solve(Path study, Method method, String... options) throws IOException, InterruptedException {
        var command = new ArrayList<Object>(
                List.of(launcher, "solve", study, "--method", method, "--quiet", "--json", "--out", results));
        command.addAll(List.of(options));
        return Measured.run(scratch, command.toArray());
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
            Benchmark.row(
                    "",
                    solver.verdict(run, optimum),
                    "",
                    "",
                    "",
                    "",
                    "",
                    "",
                    run.seconds(),
                    "",
                    "",
                    "",
                    "",
                    run.peakMb());
        }
    }
}
