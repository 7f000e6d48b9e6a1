package org.tieline.cli.open.view;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.tieline.model.assets.AreaData;
import org.tieline.model.study.Grid;
import org.tieline.model.study.Link;

/**
 * An area's capacity against its demand, in the period where its own plants have the least to spare. It counts power
 * and not energy, so a reservoir can still run dry.
 *
 * @param plantsMw the most that its plants and batteries can give then
 * @param linksMw the most that can arrive over its links then
 */
record Adequacy(double demandGwh, double peakMw, int tightestPeriod, double demandMw, double plantsMw, double linksMw) {
    static Adequacy of(Grid grid, AreaData area) {
        double[] demand = IntStream.range(0, grid.timeline().size())
                .mapToDouble(area.demandMw()::at)
                .toArray();
        double[] plants = IntStream.range(0, demand.length)
                .mapToDouble(t -> area.assets().stream()
                        .flatMapToDouble(assets -> assets.capacitiesMw(t))
                        .sum())
                .toArray();
        // A plant with no limit leaves the same to spare in every period, and the peak is then the one to show.
        int tightest = IntStream.range(0, demand.length)
                .boxed()
                .min(Comparator.<Integer>comparingDouble(t -> plants[t] - demand[t])
                        .thenComparingDouble(t -> -demand[t]))
                .orElseThrow();
        return new Adequacy(
                grid.timeline().gwh(demand),
                Arrays.stream(demand).max().orElseThrow(),
                tightest,
                demand[tightest],
                plants[tightest],
                importMw(grid, grid.indexOf(area.name()), tightest));
    }

    private static double importMw(Grid grid, int area, int t) {
        double arriving = 0;
        for (Link link : grid.links()) {
            boolean startsHere = grid.ownerOf(link.from()) == area;
            boolean endsHere = grid.ownerOf(link.to()) == area;
            if (startsHere != endsHere) {
                arriving += (endsHere ? link.maxMw() : link.maxReverseMw()).at(t)
                        * (1 - link.loss().at(t));
            }
        }
        return arriving;
    }
}
