package org.tieline.input.read;

import java.util.List;
import java.util.stream.IntStream;
import org.tieline.input.schema.Schema;
import org.tieline.input.table.CellText;
import org.tieline.input.table.InputTable;
import org.tieline.model.assets.AreaData;
import org.tieline.model.study.Grid;
import org.tieline.text.Problem;

/** Warns of values that are allowed, and very likely not meant. */
final class PlausibilityChecks {
    /**
     * Demand above this many times all supply, or plants above {@link #RESERVE} times demand, suggest a wrong unit. A
     * mix-up of kW, MW and GW is a factor of 1000, and a real shortage or reserve is far smaller.
     */
    private static final double SHORTAGE = 30;

    private static final double RESERVE = 100;

    private PlausibilityChecks() {}

    /** Warns where peak demand is so far from what the area can supply that one of them is in the wrong unit. */
    static void warnOfDemandUnit(Grid grid, AreaData area, InputTable demand) {
        int periods = grid.timeline().size();
        int peak = IntStream.range(0, periods)
                .reduce((a, b) -> area.demandMw().at(b) > area.demandMw().at(a) ? b : a)
                .orElseThrow();
        double peakMw = area.demandMw().at(peak);
        int index = grid.indexOf(area.name());
        double linksMw = grid.links().stream()
                .filter(link -> (grid.ownerOf(link.to()) == index) != (grid.ownerOf(link.from()) == index))
                .mapToDouble(
                        link -> (link.maxMw().at(peak) + link.maxReverseMw().at(peak)) / 2)
                .sum();
        List<Double> plants = area.assets().stream()
                .flatMapToDouble(assets -> assets.capacitiesMw(peak))
                .boxed()
                .filter(mw -> mw > 0)
                .sorted()
                .toList();
        double supplyMw =
                linksMw + plants.stream().mapToDouble(Double::doubleValue).sum();

        if (supplyMw > 0 && peakMw > SHORTAGE * supplyMw) {
            demand.headingWarning(
                    Schema.DEMAND_MW.name(),
                    Problem.of(
                            "assets.demandTooLarge", "peak", CellText.show(peakMw), "supply", CellText.show(supplyMw)));
        } else if (peakMw > 0 && Double.isFinite(supplyMw) && !plants.isEmpty() && plants.get(0) > RESERVE * peakMw) {
            demand.headingWarning(
                    Schema.DEMAND_MW.name(),
                    Problem.of(
                            "assets.demandTooSmall",
                            "peak",
                            CellText.show(peakMw),
                            "plant",
                            CellText.show(plants.get(0))));
        }
    }
}
