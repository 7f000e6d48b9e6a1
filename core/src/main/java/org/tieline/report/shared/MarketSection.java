package org.tieline.report.shared;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tieline.model.study.Grid;
import org.tieline.model.study.Link;
import org.tieline.output.UnitText;
import org.tieline.protocol.Outcome;
import org.tieline.report.page.Block;
import org.tieline.report.page.Chart;
import org.tieline.report.page.Horizon;
import org.tieline.report.page.Page;
import org.tieline.report.page.ReportText;
import org.tieline.report.page.SeriesStyle;
import org.tieline.report.page.Trace;
import org.tieline.results.shared.DoubtfulPrices;
import org.tieline.text.Text;

/** Prices by area, and flows against their limits, over time. */
public final class MarketSection {
    /** The most links that get a chart. */
    private static final int MOST_LINKS = 200;

    private MarketSection() {}

    static Page.Section of(Grid grid, Outcome outcome) {
        var areas = new ArrayList<Integer>();
        for (int a = 0; a < grid.areas().size(); a++) {
            areas.add(a);
        }
        return new Page.Section(
                "market",
                Text.of("report.market.title"),
                grid.links().isEmpty()
                        ? List.of(prices(Text.of("report.market.prices"), grid, outcome, areas))
                        : List.of(prices(Text.of("report.market.prices"), grid, outcome, areas), flows(grid, outcome)));
    }

    /** The prices of some areas, with a note that names the periods in which they had not settled. */
    public static Chart prices(Text title, Grid grid, Outcome outcome, List<Integer> areas) {
        double[][] prices = grid.areaPrices(outcome.prices());
        return Chart.of(
                title,
                Text.sentences(
                        areas.stream().anyMatch(area -> grid.busesOf(area).length > 1)
                                ? Text.of("report.market.overBuses")
                                : Text.of("report.market.atBorder"),
                        Horizon.bandNote(grid.timeline()),
                        DoubtfulPrices.note(grid.timeline(), outcome)),
                UnitText.perMwh(grid.settings().currency()),
                Chart.Scale.FITTED,
                Horizon.views(grid.timeline(), areas.size(), horizon -> {
                    var traces = new ArrayList<Trace>();
                    for (int i = 0; i < areas.size(); i++) {
                        int area = areas.get(i);

                        traces.add(horizon.spread(
                                Text.literal(grid.areas().get(area).name()),
                                SeriesStyle.ofArea(area),
                                t -> prices[area][t]));
                    }
                    return traces;
                }));
    }

    private static Block flows(Grid grid, Outcome outcome) {
        Horizon horizon = Horizon.finest(
                grid.timeline(), 3 * Math.min(MOST_LINKS, grid.links().size()));
        var views = new ArrayList<Chart.View>();
        double[] gwh = IntStream.range(0, grid.links().size())
                .mapToDouble(k -> grid.timeline().gwh(outcome.flows()[2 * k])
                        + grid.timeline().gwh(outcome.flows()[2 * k + 1]))
                .toArray();
        List<Integer> busiestFirst = IntStream.range(0, gwh.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -gwh[k]))
                .limit(MOST_LINKS)
                .toList();
        for (int k : busiestFirst) {
            Link link = grid.links().get(k);
            double[] forward = outcome.flows()[2 * k];
            double[] reverse = outcome.flows()[2 * k + 1];
            Text direction = Text.literal(grid.buses().get(link.from()).name() + " → "
                    + grid.buses().get(link.to()).name());
            views.add(horizon.view(
                    Text.literal(link.name()),
                    List.of(
                            horizon.spread(
                                    direction, SeriesStyle.line(SeriesStyle.BLACK), t -> forward[t] - reverse[t]),
                            horizon.mean(Text.of("term.forwardLimit"), SeriesStyle.LIMIT, link.maxMw()),
                            horizon.mean(
                                    Text.of("term.reverseLimit"),
                                    SeriesStyle.LIMIT,
                                    t -> -link.maxReverseMw().at(t)))));
        }
        return Chart.gallery(
                        Text.of("report.market.flows"),
                        Text.sentences(
                                Text.of("report.market.flowsNote"),
                                ReportText.onlySome(MOST_LINKS, gwh.length, "flows.csv"),
                                Horizon.bandNote(grid.timeline())),
                        UnitText.MW,
                        views)
                .orElse(Text.of("report.market.noFlow"));
    }
}
