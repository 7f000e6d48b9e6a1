package org.tieline.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.tieline.testing.Rows;

/** Both methods' policies for a study, with default options and so on the same paths. */
final class PolicyCosts {
    private PolicyCosts() {}

    static void run(Path tieline, Path study, Path scratch) throws IOException, InterruptedException {
        Benchmark.header(
                "study",
                "method",
                "status",
                "iterations",
                "s",
                "s to learn",
                "peak MB",
                "bound below the cost",
                "cost above central");
        double[] central = {};
        for (String method : List.of("central", "confidential")) {
            Path out = scratch.resolve("policy-" + study.getFileName() + "-" + method);
            Measured run = Measured.run(
                    scratch, tieline, "policy", study, "--method", method, "--out", out, "--quiet", "--json");
            JsonNode summary = new ObjectMapper().readTree(run.output());
            double[] costs = column(out.resolve("simulations.csv"), "total_cost");
            double[] seconds = column(out.resolve("convergence.csv"), "seconds");
            double cost = summary.get("expected_cost").asDouble();
            Benchmark.row(
                    study.getFileName(),
                    method,
                    summary.get("status").asText(),
                    summary.get("iterations"),
                    run.seconds(),
                    seconds[seconds.length - 1],
                    run.peakMb(),
                    central.length > 0
                            ? ""
                            : percent(
                                    cost - summary.get("lower_bound").asDouble(),
                                    summary.get("expected_cost_error").asDouble(),
                                    cost),
                    central.length > 0 ? excess(costs, central) : "");
            central = costs;
        }
    }

    private static double[] column(Path file, String heading) {
        return Rows.read(file).stream().mapToDouble(row -> row.number(heading)).toArray();
    }

    /** The mean difference path by path, and its standard error. */
    private static String excess(double[] costs, double[] central) {
        double[] more = IntStream.range(0, costs.length)
                .mapToDouble(path -> costs[path] - central[path])
                .toArray();
        double mean = Arrays.stream(more).average().orElseThrow();
        double variance =
                Arrays.stream(more).map(one -> (one - mean) * (one - mean)).sum() / (more.length - 1);
        return percent(
                mean,
                Math.sqrt(variance / more.length),
                Arrays.stream(central).average().orElseThrow());
    }

    private static String percent(double part, double error, double whole) {
        return String.format(Locale.ROOT, "%.2f %% ± %.2f", 100 * part / whole, 100 * error / whole);
    }
}
