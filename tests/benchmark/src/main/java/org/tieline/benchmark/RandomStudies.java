package org.tieline.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.Objects;
import org.tieline.Study;
import org.tieline.api.InfeasibleException;
import org.tieline.api.Method;
import org.tieline.api.Options;
import org.tieline.api.Status;
import org.tieline.api.Summary;
import org.tieline.api.TielineException;
import org.tieline.testing.RandomStudy;

/** Counts the random small studies that converge at 1e-6, with bounds that bracket the central optimum. */
final class RandomStudies {
    private RandomStudies() {}

    static void run(int count, Path scratch) throws IOException {
        var rounds = new IntSummaryStatistics();
        var failed = new ArrayList<Integer>();
        int infeasible = 0;
        for (int seed = 0; rounds.getCount() + failed.size() < count; seed++) {
            Study study = Study.read(RandomStudy.of(seed).write(scratch.resolve("random/" + seed)));
            Options options = Options.defaults().withTolerance(1e-6);
            Summary central;
            try {
                central = study.solve(options.withMethod(Method.CENTRAL)).summary();
            } catch (InfeasibleException e) {
                infeasible++;
                continue;
            }
            try {
                Summary summary = study.solve(options).summary();
                double rounding = 1e-9
                        * (1
                                + Math.abs(central.totalCost())
                                + Math.abs(Objects.requireNonNullElse(central.isolatedCost(), 0.0)));
                if (summary.status() == Status.CONVERGED
                        && summary.gap() <= options.tolerance()
                        && summary.lowerBound() <= central.totalCost() + rounding
                        && summary.totalCost() >= central.totalCost() - rounding) {
                    rounds.accept(summary.rounds());
                    continue;
                }
            } catch (TielineException e) {
                System.err.println("seed " + seed + ": " + e.getMessage());
            }
            failed.add(seed);
        }
        Benchmark.header(
                "feasible random studies",
                "converged and bracketed",
                "mean rounds",
                "most rounds",
                "failed seeds",
                "infeasible, left out");
        Benchmark.row(count, rounds.getCount(), rounds.getAverage(), rounds.getMax(), failed, infeasible);
    }
}
