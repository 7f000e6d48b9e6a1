package org.tieline.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.tieline.api.Summary;
import org.tieline.results.shared.Json;
import org.tieline.testing.SyntheticGrid;
import org.tieline.testing.SyntheticSystem;

/** How the time and the memory that prove a cost grow with the grid. The central LP is left out: it takes too long at these sizes. */
final class GridGrowth {
    private static final List<Integer> BUSES = List.of(300, 1000, 3000);

    private GridGrowth() {}

    static void run(Path launcher, SyntheticSystem system, Path scratch) throws IOException, InterruptedException {
        // A first start builds the program and its archive of classes.
        solve(launcher, launcher.resolveSibling("examples/central-america"), scratch);
        Benchmark.header("study", "status", "rounds", "processor s", "for each round", "peak MB");
        for (int buses : BUSES) {
            var grid = new SyntheticGrid(system, buses);
            Measured run = solve(launcher, grid.tables().write(scratch.resolve(grid.toString())), scratch);
            Summary summary = Json.read(run.output().getBytes(StandardCharsets.UTF_8), Summary.class);
            Benchmark.row(
                    grid,
                    summary.status(),
                    summary.rounds(),
                    run.processorSeconds(),
                    run.processorSeconds() / summary.rounds(),
                    run.peakMb());
        }
    }

    private static Measured solve(Path launcher, Path study, Path scratch) throws IOException, InterruptedException {
        Path results = scratch.resolve("results");
        return Measured.run(
                scratch, launcher, "solve", study, "--price-tolerance", "off", "--quiet", "--json", "--out", results);
    }
}
