package org.tieline.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tieline.Study;
import org.tieline.api.Method;
import org.tieline.api.Options;
import org.tieline.api.Round;
import org.tieline.testing.Rows;
import org.tieline.testing.Tables;

/** The rounds that it takes to prove a study's cost from earlier results: its own, and those of neighbouring studies. */
final class PreProcess {
    private static final int SERIES = 60;
    private static final int NEIGHBOURS = 10;
    private static final double DEMAND_SPREAD = 0.03;
    private static final double INFLOW_SPREAD = 0.1;

    private static final Options COST_ONLY = Options.defaults().withoutPriceTolerance();

    private PreProcess() {}

    static void run(Path folder, Path scratch) throws IOException {
        Study study = Study.read(folder);
        var neighbours = new ArrayList<Path>();
        for (int seed = 0; seed < SERIES; seed++) {
            neighbours.add(solved(
                    Study.read(neighbour(folder, seed).write(scratch.resolve("neighbour"))),
                    scratch.resolve("neighbours/" + seed)));
        }
        Options multi = COST_ONLY.withMethod(Method.MULTI_COLUMN);
        Benchmark.header("method", "warm start", "rounds to 1 %", "0.5 %", "0.1 %");
        row("none", study, List.of(multi));
        for (Path results : neighbours) {
            multi = multi.withWarmStart(results.resolve("prices.csv"));
        }
        row(SERIES + " neighbours' prices", study, List.of(multi));
        row("none", study, List.of(COST_ONLY));
        row("its own results", study, List.of(COST_ONLY.withWarmStart(solved(study, scratch.resolve("own")))));
        row(
                "one neighbour's results, for each of " + NEIGHBOURS,
                study,
                neighbours.stream()
                        .limit(NEIGHBOURS)
                        .map(COST_ONLY::withWarmStart)
                        .toList());
    }

    private static void row(String start, Study study, List<Options> runs) {
        List<List<Round>> rounds =
                runs.stream().map(options -> study.solve(options).convergence()).toList();
        DoubleFunction<String> to = tolerance -> rounds.stream()
                .map(run ->
                        Benchmark.roundsTo(tolerance, run).map(String::valueOf).orElse("-"))
                .collect(Collectors.joining(" "));
        Benchmark.row(runs.get(0).method(), start, to.apply(0.01), to.apply(0.005), to.apply(0.001));
    }

    private static Path solved(Study study, Path results) throws IOException {
        study.solve(COST_ONLY).write(results);
        return results;
    }

    /** The study with each demand and each inflow moved on its own, uniformly within its spread. */
    private static Tables neighbour(Path folder, int seed) throws IOException {
        var random = new Random(seed * 0x9E3779B97F4A7C15L);
        var tables = new Tables();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(path -> path.toString().endsWith(".csv"))
                    .sorted()
                    .toList()) {
                String table = folder.relativize(file).toString().replaceFirst("\\.csv$", "");
                for (Rows.Row row : Rows.read(file)) {
                    var cells = new ArrayList<Object>();
                    new TreeMap<>(row.cells()).forEach((column, text) -> {
                        double spread = column.equals("demand_mw")
                                ? DEMAND_SPREAD
                                : table.endsWith("inflows") && !column.equals("stage") ? INFLOW_SPREAD : 0;
                        cells.add(column);
                        cells.add(
                                spread == 0
                                        ? text
                                        : Double.valueOf(
                                                row.number(column) * (1 + random.nextDouble(-spread, spread))));
                    });
                    tables.row(table, cells.toArray());
                }
            }
        }
        return tables;
    }
}
