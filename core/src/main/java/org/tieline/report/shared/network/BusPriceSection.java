package org.tieline.report.shared.network;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.tieline.model.study.Grid;
import org.tieline.model.study.Series;
import org.tieline.model.study.Timeline;
import org.tieline.output.UnitText;
import org.tieline.protocol.Outcome;
import org.tieline.report.page.Chart;
import org.tieline.report.page.Horizon;
import org.tieline.report.page.Page;
import org.tieline.report.page.ReportTable;
import org.tieline.report.page.ReportText;
import org.tieline.report.page.SeriesStyle;
import org.tieline.results.shared.DoubtfulPrices;
import org.tieline.results.shared.NetworkFiles;
import org.tieline.results.shared.NetworkPlan;
import org.tieline.text.Text;

/** The price of each bus of the areas that have several. */
public final class BusPriceSection {
    /** The most buses that get a chart. */
    private static final int MOST_DRAWN = 300;

    private final Grid grid;
    private final Timeline timeline;
    private final Outcome outcome;
    private final int[] buses;
    private final Text unit;

    private BusPriceSection(NetworkPlan plan, int[] buses) {
        this.buses = buses;
        grid = plan.grid();
        timeline = grid.timeline();
        outcome = plan.outcome();
        unit = UnitText.perMwh(grid.settings().currency());
    }

    /** The section for the buses of buses.csv, in the areas that pass a test. */
    public static Page.Section of(NetworkPlan plan, IntPredicate areas) {
        int[] buses = Arrays.stream(plan.listedBuses())
                .filter(bus -> areas.test(plan.grid().ownerOf(bus)))
                .toArray();
        var section = new BusPriceSection(plan, buses);
        return new Page.Section(
                "buses",
                Text.of("report.buses.title"),
                buses.length == 0 ? List.of() : List.of(section.table(), section.chart()));
    }

    private ReportTable table() {
        var table = new ReportTable(Text.of("report.buses.table"), Text.of("term.bus"))
                .columns(Text.EMPTY, Text.of("term.area"))
                .columns(unit, Text.of("term.mean"), Text.of("term.lowest"), Text.of("term.highest"));
        for (int bus : buses) {
            table.row(
                    Text.literal(grid.buses().get(bus).name()),
                    Stream.concat(
                                    Stream.of(Text.literal(
                                            grid.areas().get(grid.ownerOf(bus)).name())),
                                    Spread.of(timeline, Series.of(outcome.prices()[bus]))
                                            .cells(2))
                            .toArray(Text[]::new));
        }
        return table;
    }

    /** Each bus beside its area's mean, from which only congestion and losses part it. */
    private Chart chart() {
        double[][] prices = outcome.prices();
        double[][] means = grid.areaPrices(prices);
        double[] apart = new double[grid.buses().size()];
        for (int bus : buses) {
            apart[bus] = Spread.overHours(timeline, t -> Math.abs(prices[bus][t] - means[grid.ownerOf(bus)][t]));
        }
        Horizon horizon = Horizon.finest(timeline, 2 * Math.min(MOST_DRAWN, buses.length));
        List<Chart.View> views = Arrays.stream(buses)
                .boxed()
                .sorted(Comparator.comparingDouble(bus -> -apart[bus]))
                .limit(MOST_DRAWN)
                .map(bus -> {
                    int area = grid.ownerOf(bus);
                    Text name = Text.literal(grid.buses().get(bus).name());
                    return horizon.view(
                            name,
                            List.of(
                                    horizon.spread(
                                            name,
                                            SeriesStyle.line(
                                                    SeriesStyle.ofArea(area).colour()),
                                            Series.of(prices[bus])),
                                    horizon.mean(
                                            Text.of(
                                                    "report.buses.areaMean",
                                                    "area",
                                                    grid.areas().get(area).name()),
                                            SeriesStyle.LIMIT,
                                            Series.of(means[area]))));
                })
                .toList();
        return Chart.gallery(
                Text.of("report.buses.chart"),
                Text.sentences(
                        Text.of("report.buses.note"),
                        ReportText.onlySome(MOST_DRAWN, buses.length, NetworkFiles.BUS_PRICES),
                        Horizon.bandNote(timeline),
                        DoubtfulPrices.note(timeline, outcome)),
                unit,
                views);
    }
}
