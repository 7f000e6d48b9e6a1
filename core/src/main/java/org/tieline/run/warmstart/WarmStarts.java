package org.tieline.run.warmstart;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.api.InputException;
import org.tieline.input.container.FileNames;
import org.tieline.input.read.ResultTable;
import org.tieline.input.table.Sheet;
import org.tieline.model.study.Area;
import org.tieline.model.study.Bus;
import org.tieline.model.study.Grid;
import org.tieline.protocol.WarmStart;
import org.tieline.results.shared.NetworkFiles;
import org.tieline.results.shared.policy.PolicySummary;
import org.tieline.text.Text;

/** Turns earlier results into warm starts for a study, matched by name, by stage and block label, and by the ends of links. */
public final class WarmStarts {
    /**
     * The cap on an earlier price, as a multiple of the deficit cost, so that a stray value cannot upset the first
     * round.
     */
    private static final double DEAREST = 20;

    /** The public files that go with an earlier prices.csv. */
    @FunctionalInterface
    public interface OtherFiles {
        Optional<Sheet> find(String name);
    }

    private WarmStarts() {}

    /** Reads a results folder, or a file shaped like prices.csv. */
    public static Optional<WarmStart> read(Path results, Grid grid, Consumer<Text> warnings) {
        boolean folder = Files.isDirectory(results);
        if (folder && PolicySummary.isIn(results)) {
            throw new InputException(Text.of("policy.noWarmStart", "folder", results));
        }
        // The warning goes into the public results, so it gives only the last name of the path.
        return of(
                FileNames.nameOf(results.toAbsolutePath().normalize()),
                ResultTable.sheet(folder ? results.resolve("prices.csv") : results),
                name -> Optional.of(results.resolve(name))
                        .filter(file -> folder && Files.exists(file))
                        .map(ResultTable::sheet),
                grid,
                warnings);
    }

    /** The warm start in earlier results, which a warning calls by a name; empty if they are unrelated. */
    public static Optional<WarmStart> of(
            String name, Sheet prices, OtherFiles others, Grid grid, Consumer<Text> warnings) {
        List<String> buses = grid.buses().stream().map(Bus::name).toList();
        List<String> places = Stream.concat(grid.areas().stream().map(Area::name), buses.stream())
                .distinct()
                .toList();
        var earlier = new EarlierSeries(
                ResultTable.prices(prices), ResultTable.AREA, ResultTable.PRICE, places, grid.timeline());
        var byBus = new EarlierSeries(
                others.find(NetworkFiles.BUS_PRICES).map(ResultTable::busPrices).orElse(List.of()),
                ResultTable.BUS,
                ResultTable.PRICE,
                buses,
                grid.timeline());
        // A bus may have been an area of its own, or a part of its area when that had one price.
        List<Optional<double[]>> matched = grid.buses().stream()
                .map(bus -> byBus.of(bus.name())
                        .or(() -> earlier.of(bus.name()))
                        .or(() -> earlier.of(grid.areas().get(bus.area()).name())))
                .toList();
        List<double[]> known = matched.stream().flatMap(Optional::stream).toList();
        if (known.isEmpty()) {
            warnings.accept(Text.of("run.warmStartUnrelated", "name", name));
            return Optional.empty();
        }
        int periods = grid.timeline().stages().stream()
                .mapToInt(stage -> stage.blocks().size())
                .sum();
        int unmatched = earlier.unmatched();
        if (2 * unmatched > periods) {
            warnings.accept(
                    Text.of("run.warmStartUnmatched", "name", name, "unmatched", unmatched, "periods", periods));
        }
        double least = -grid.settings().excessCost();
        double most = DEAREST * grid.settings().referencePrice();
        double[][] filled = new double[grid.topology().loop(0)][grid.timeline().size()];
        // A new area starts from the mean of the others.
        double[] mean = IntStream.range(0, grid.timeline().size())
                .mapToDouble(
                        t -> known.stream().mapToDouble(series -> series[t]).sum() / known.size())
                .toArray();
        for (int bus = 0; bus < matched.size(); bus++) {
            double[] own = matched.get(bus).orElse(mean);
            Arrays.setAll(filled[bus], t -> Math.max(least, Math.min(most, own[t])));
        }
        var network = new EarlierNetwork(others, grid);
        network.fillPrices(filled, most);
        Optional<double[][]> flows = others.find("flows.csv").map(sheet -> EarlierFlows.of(sheet, grid));
        flows.ifPresent(network::fillFlows);
        return Optional.of(new WarmStart(filled, flows.orElse(null)));
    }
}
