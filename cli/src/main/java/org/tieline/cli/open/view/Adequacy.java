package org.tieline.cli.open.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tieline.model.assets.AreaData;
import org.tieline.model.study.Grid;
import org.tieline.model.study.Link;
import org.tieline.model.study.Series;

/**
 * An area's capacity against its demand, in its tightest period. That is the one in which it lacks the most even with
 * imports, or else the one in which its own plants have the least to spare. It counts power and not energy, so a
 * reservoir can still run dry.
 *
 * @param plantsMw the most that its plants and batteries can give then
 * @param linksMw the most that can arrive over its links then
 */
record Adequacy(int period, double demandMw, double plantsMw, double linksMw) {
    /** A plant with no limit leaves the same to spare in every period, and the peak is then the one to show. */
    private static final Comparator<Adequacy> TIGHTNESS = Comparator.comparingDouble(Adequacy::lackMw)
            .thenComparingDouble(Adequacy::neededImportMw)
            .thenComparingDouble(Adequacy::demandMw);

    /** Less than this is the rounding of a sum. */
    private static final double NOTHING_MW = 1e-6;

    static Adequacy of(Grid grid, AreaData area) {
        List<Series> arrivals = arrivals(grid, grid.indexOf(area.name()));
        return IntStream.range(0, grid.timeline().size())
                .mapToObj(t -> new Adequacy(
                        t,
                        area.demandMw().at(t),
                        area.assets().stream()
                                .flatMapToDouble(assets -> assets.capacitiesMw(t))
                                .sum(),
                        arrivals.stream().mapToDouble(mw -> mw.at(t)).sum()))
                .max(TIGHTNESS)
                .orElseThrow();
    }

    /** The most that each link across the area's border can bring, after its losses. */
    private static List<Series> arrivals(Grid grid, int area) {
        var arrivals = new ArrayList<Series>();
        for (Link link : grid.links()) {
            boolean endsHere = grid.ownerOf(link.to()) == area;
            if (endsHere != (grid.ownerOf(link.from()) == area)) {
                Series sent = endsHere ? link.maxMw() : link.maxReverseMw();
                arrivals.add(t -> sent.at(t) * (1 - link.loss().at(t)));
            }
        }
        return arrivals;
    }

    boolean needsImports() {
        return neededImportMw() > NOTHING_MW;
    }

    /** The demand that neither its plants nor its links can serve. */
    double lackMw() {
        return neededImportMw() > linksMw + NOTHING_MW ? neededImportMw() - linksMw : 0;
    }

    private double neededImportMw() {
        return demandMw - plantsMw;
    }
}
