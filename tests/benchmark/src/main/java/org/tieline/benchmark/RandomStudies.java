package org.tieline.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.LongFunction;
import org.tieline.Study;
import org.tieline.api.InfeasibleException;
import org.tieline.api.Method;
import org.tieline.api.Options;
import org.tieline.api.Results;
import org.tieline.api.Status;
import org.tieline.api.Summary;
import org.tieline.api.TielineException;
import org.tieline.testing.Audit;
import org.tieline.testing.PriceAudit;
import org.tieline.testing.Tables;

/**
 * Counts the random small studies in which the default options get every figure right: the plan, the cost, the prices, the water
 * values, the load that is shed and the congestion income. What is wrong goes to the standard error.
 */
final class RandomStudies {
    private static final Options OPTIONS = Options.defaults();

    private RandomStudies() {}

    static void run(int count, LongFunction<Tables> studies, Path scratch) throws IOException {
        var rounds = new IntSummaryStatistics();
        var failed = new ArrayList<Integer>();
        int infeasible = 0;
        for (int seed = 0; seed - infeasible < count; seed++) {
            Path folder = studies.apply(seed).write(scratch.resolve(Integer.toString(seed)));
            Study study = Study.read(folder);
            Summary central;
            try {
                central = study.solve(OPTIONS.withMethod(Method.CENTRAL)).summary();
            } catch (InfeasibleException e) {
                infeasible++;
                continue;
            }
            List<String> faults;
            try {
                Results results = study.solve(OPTIONS);
                rounds.accept(results.summary().rounds());
                faults = faults(folder, results, central, scratch.resolve("results"));
            } catch (TielineException e) {
                faults = List.of(e.toString());
            }
            if (!faults.isEmpty()) {
                System.err.println("seed " + seed + ": " + String.join("; ", faults));
                failed.add(seed);
            }
        }
        Benchmark.header(
                "feasible random studies",
                "every figure right",
                "mean rounds",
                "most rounds",
                "failed seeds",
                "infeasible, left out");
        Benchmark.row(count, count - failed.size(), rounds.getAverage(), rounds.getMax(), failed, infeasible);
    }

    private static List<String> faults(Path study, Results results, Summary central, Path out) throws IOException {
        Summary summary = results.summary();
        var faults = new ArrayList<String>();
        if (!isProven(summary, central)) {
            faults.add(summary.status() + " between " + summary.lowerBound() + " and " + summary.totalCost()
                    + ", where the optimum is " + central.totalCost());
        }
        if (!summary.pricesSettled()) {
            faults.add("the prices did not settle");
        }
        results.write(out);
        try {
            Audit.checkPlan(study, out);
        } catch (AssertionError e) {
            faults.add("the plan fails its audit: " + e.getMessage());
        }
        faults.addAll(PriceAudit.of(study, out, Audit.USUAL_PRICE_TOLERANCE).all());
        return faults;
    }

    /** Whether the bounds are within the tolerance of each other, and bracket the central optimum but for slivers of power. */
    private static boolean isProven(Summary summary, Summary central) {
        double rounding = 1e-7
                * (1
                        + Math.abs(central.totalCost())
                        + Math.abs(Objects.requireNonNullElse(central.isolatedCost(), 0.0)));
        return summary.status() == Status.CONVERGED
                && summary.gap() <= OPTIONS.tolerance()
                && summary.lowerBound() <= central.totalCost() + rounding
                && summary.totalCost() >= central.totalCost() - rounding;
    }
}
