package org.tieline.run.warmstart;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tieline.input.container.FileNames;
import org.tieline.input.read.ResultTable;
import org.tieline.input.table.Sheet;
import org.tieline.model.study.Area;
import org.tieline.model.study.Grid;
import org.tieline.output.NumberText;
import org.tieline.protocol.WarmStart;

/** Turns earlier results into warm starts for a study, matched by area, stage and block label, and by the ends of links. */
public final class WarmStarts {
    /**
     * The cap on an earlier price, as a multiple of the deficit cost, so that a stray value cannot upset the first
     * round.
     */
    private static final double DEAREST = 20;

    private WarmStarts() {}

    /** Reads a results folder, or a file shaped like prices.csv. */
    public static Optional<WarmStart> read(Path results, Grid grid, Consumer<String> warnings) {
        boolean folder = Files.isDirectory(results);
        Path flows = results.resolve("flows.csv");
        // The warning goes into the public results, so it gives only the last name of the path.
        return of(
                FileNames.nameOf(results.toAbsolutePath().normalize()),
                ResultTable.sheet(folder ? results.resolve("prices.csv") : results),
                folder && Files.exists(flows) ? ResultTable.sheet(flows) : null,
                grid,
                warnings);
    }

    /** The warm start in an earlier prices.csv and flows.csv; empty, with a warning, if they are unrelated. */
    public static Optional<WarmStart> of(Sheet prices, @Nullable Sheet flows, Grid grid, Consumer<String> warnings) {
        return of(prices.place(), prices, flows, grid, warnings);
    }

    private static Optional<WarmStart> of(
            String name, Sheet prices, @Nullable Sheet flows, Grid grid, Consumer<String> warnings) {
        List<String> areas = grid.areas().stream().map(Area::name).toList();
        var earlier = new EarlierSeries(
                ResultTable.prices(prices), ResultTable.AREA, ResultTable.PRICE, areas, grid.timeline());
        List<Optional<double[]>> matched = areas.stream().map(earlier::of).toList();
        List<double[]> known = matched.stream().flatMap(Optional::stream).toList();
        if (known.isEmpty()) {
            warnings.accept(
                    "The warm start " + name + " has no price for any area and stage of this study, and is ignored.");
            return Optional.empty();
        }
        int periods = grid.timeline().stages().stream()
                .mapToInt(stage -> stage.blocks().size())
                .sum();
        int unmatched = earlier.unmatched();
        if (2 * unmatched > periods) {
            warnings.accept("The warm start " + name + " has no stage and block of the same labels for "
                    + NumberText.grouped(unmatched, 0) + " of this study's " + NumberText.count(periods, "period")
                    + ". They start from other blocks or stages, so it may save few rounds.");
        }
        double least = -grid.settings().excessCost();
        double most = DEAREST * grid.settings().referencePrice();
        double[][] filled = new double[matched.size()][grid.timeline().size()];
        for (int a = 0; a < filled.length; a++) {
            // A new area starts from the mean of the others.
            List<double[]> sources = matched.get(a).map(List::of).orElse(known);
            Arrays.setAll(
                    filled[a],
                    t -> Math.max(
                            least,
                            Math.min(
                                    most,
                                    sources.stream()
                                                    .mapToDouble(series -> series[t])
                                                    .sum()
                                            / sources.size())));
        }
        return Optional.of(new WarmStart(filled, flows == null ? null : EarlierFlows.of(flows, grid)));
    }
}
