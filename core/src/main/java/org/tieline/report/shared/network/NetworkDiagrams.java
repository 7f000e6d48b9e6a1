package org.tieline.report.shared.network;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.tieline.api.Summary;
import org.tieline.model.study.Arc;
import org.tieline.model.study.Area;
import org.tieline.model.study.Grid;
import org.tieline.model.study.Series;
import org.tieline.output.UnitText;
import org.tieline.report.page.Block;
import org.tieline.report.page.Diagram;
import org.tieline.report.page.SeriesStyle;
import org.tieline.results.shared.NetworkPlan;
import org.tieline.text.Text;

/** Draws the exchanges between areas and, where that shows more, the grid bus by bus. */
final class NetworkDiagrams {
    /** More buses than this are too small to tell apart on a page, and slow to lay out. */
    private static final int MOST_BUSES = 400;

    /** Among more areas than this, a colour no longer tells which is which, so that of a price says more. */
    private static final int MOST_COLOURS = 30;

    private final NetworkPlan plan;
    private final Grid grid;
    private final boolean meshed;

    private NetworkDiagrams(NetworkPlan plan) {
        this.plan = plan;
        grid = plan.grid();
        meshed = grid.isMeshed();
    }

    static List<Block> of(NetworkPlan plan, Summary summary) {
        return new NetworkDiagrams(plan).blocks(summary);
    }

    private List<Block> blocks(Summary summary) {
        int buses = grid.buses().size();
        if (buses == grid.areas().size()) {
            return List.of(meshed && buses > MOST_COLOURS && buses <= MOST_BUSES ? ofBuses() : ofAreas(summary));
        }
        var blocks = new ArrayList<Block>();
        if (grid.areas().size() > 1) {
            blocks.add(ofAreas(summary));
        }
        blocks.add(
                buses <= MOST_BUSES
                        ? ofBuses()
                        : new Block.Paragraph(Text.of("report.network.tooManyBuses", "count", MOST_BUSES)));
        return blocks;
    }

    private Diagram ofAreas(Summary summary) {
        List<Diagram.Node> nodes = IntStream.range(0, grid.areas().size())
                .mapToObj(a -> new Diagram.Node(
                        grid.areas().get(a).name(),
                        SeriesStyle.ofArea(a).colour(),
                        grid.areas().get(a).transit(),
                        summary.areas().get(a).importGwh(),
                        null))
                .toList();
        return new Diagram(
                Text.of("report.network.areas"),
                Text.sentences(
                        Text.of("report.network.arrows"),
                        Text.of(meshed ? "report.network.darkIfBinds" : "report.network.darkIfFull"),
                        Text.of("report.network.noMap")),
                null,
                nodes,
                edges(grid::ownerOf));
    }

    private Diagram ofBuses() {
        double[][] imports = grid.topology().netImports(plan.outcome().flows());
        var nodes = new ArrayList<Diagram.Node>();
        for (int bus = 0; bus < grid.buses().size(); bus++) {
            Area owner = grid.areas().get(grid.ownerOf(bus));
            double price = Spread.of(grid.timeline(), Series.of(plan.outcome().prices()[bus]))
                    .mean();
            nodes.add(new Diagram.Node(
                    grid.buses().get(bus).name(),
                    SeriesStyle.ofArea(grid.ownerOf(bus)).colour(),
                    owner.transit(),
                    grid.timeline().gwh(imports[bus]),
                    new Diagram.Bus(owner.name(), price)));
        }
        return new Diagram(
                Text.of("report.network.buses"),
                Text.of("report.network.busesNote"),
                UnitText.perMwh(grid.settings().currency()),
                nodes,
                edges(bus -> bus));
    }

    /** An edge for all the links between each two nodes, given the node of each bus. */
    private List<Diagram.Edge> edges(IntUnaryOperator node) {
        List<Arc> arcs = grid.arcs();
        Map<List<Integer>, List<Integer>> between = new LinkedHashMap<>();
        for (int k = 0; k < arcs.size(); k++) {
            int from = node.applyAsInt(arcs.get(k).from());
            int to = node.applyAsInt(arcs.get(k).to());
            if (from < to) {
                between.computeIfAbsent(List.of(from, to), ends -> new ArrayList<>())
                        .add(k);
            }
        }
        var edges = new ArrayList<Diagram.Edge>();
        between.forEach((ends, parallel) -> {
            // In a meshed grid, one full link can hold back those beside it.
            IntPredicate heldBack = t -> meshed && parallel.stream().anyMatch(k -> plan.linkPrice(k / 2, t) > 0);
            Traffic traffic = Traffic.of(grid.timeline(), arcs, plan.outcome().flows(), parallel, heldBack);
            boolean forward = traffic.forwardGwh() >= traffic.reverseGwh();
            edges.add(new Diagram.Edge(
                    ends.get(forward ? 0 : 1),
                    ends.get(forward ? 1 : 0),
                    Math.max(traffic.forwardGwh(), traffic.reverseGwh()),
                    Math.min(traffic.forwardGwh(), traffic.reverseGwh()),
                    traffic.congestedHours(),
                    traffic.congestedHours() / Spread.hours(grid.timeline())));
        });
        return edges;
    }
}
