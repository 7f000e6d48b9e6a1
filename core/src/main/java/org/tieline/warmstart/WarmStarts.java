package org.tieline.warmstart;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tieline.api.InputException;
import org.tieline.files.Csv;
import org.tieline.files.FileNames;
import org.tieline.files.Sheet;
import org.tieline.protocol.WarmStart;
import org.tieline.study.Arc;
import org.tieline.study.Grid;
import org.tieline.study.Series;

/** Turns earlier results into warm starts for a study, matched by area, link, stage and block label. */
public final class WarmStarts {
    /** An earlier price counts for at most this many deficit costs. */
    private static final double DEAREST = 20;

    private WarmStarts() {}

    /** Reads a results folder, or a file shaped like prices.csv. */
    public static Optional<WarmStart> read(Path results, Grid grid, Consumer<String> warnings) {
        if (!Files.isDirectory(results)) {
            return of(sheet(results), null, grid, warnings);
        }
        Path flows = results.resolve("flows.csv");
        return of(sheet(results.resolve("prices.csv")), Files.exists(flows) ? sheet(flows) : null, grid, warnings);
    }

    private static Sheet sheet(Path file) {
        try {
            return Csv.parse(file.toString(), Files.readAllBytes(file));
        } catch (IOException e) {
            throw new InputException(file + ": this warm start cannot be read (" + FileNames.reason(e) + ").");
        }
    }

    /** The warm start in an earlier prices.csv and flows.csv; empty, with a warning, if they are unrelated. */
    public static Optional<WarmStart> of(Sheet prices, @Nullable Sheet flows, Grid grid, Consumer<String> warnings) {
        var earlier = new EarlierSeries(prices, "area", "price_per_mwh");
        List<Optional<double[]>> matched = grid.areas().stream()
                .map(area -> earlier.on(grid.timeline(), area.name()))
                .toList();
        List<double[]> known = matched.stream().flatMap(Optional::stream).toList();
        if (known.isEmpty()) {
            warnings.accept("The warm start " + prices.place()
                    + " has no price for any area and stage of this study, and is ignored.");
            return Optional.empty();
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
        return Optional.of(new WarmStart(filled, flows == null ? null : flows(flows, grid)));
    }

    private static double[][] flows(Sheet sheet, Grid grid) {
        List<EarlierSeries> directions =
                List.of(new EarlierSeries(sheet, "link", "forward_mw"), new EarlierSeries(sheet, "link", "reverse_mw"));
        List<Arc> arcs = grid.arcs();
        double[][] flows = new double[arcs.size()][grid.timeline().size()];
        for (int k = 0; k < flows.length; k++) {
            Series limit = arcs.get(k).maxMw();
            double[] sent = directions
                    .get(k % 2)
                    .on(grid.timeline(), grid.links().get(k / 2).name())
                    .orElse(flows[k]);
            Arrays.setAll(flows[k], t -> Math.max(0, Math.min(limit.at(t), sent[t])));
        }
        return flows;
    }
}
