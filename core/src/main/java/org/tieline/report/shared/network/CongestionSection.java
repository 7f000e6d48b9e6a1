package org.tieline.report.shared.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tieline.model.study.Corridor;
import org.tieline.model.study.Grid;
import org.tieline.model.study.Timeline;
import org.tieline.output.Numerals;
import org.tieline.output.UnitText;
import org.tieline.report.page.Block;
import org.tieline.report.page.Chart;
import org.tieline.report.page.Horizon;
import org.tieline.report.page.MoneyScale;
import org.tieline.report.page.Page;
import org.tieline.report.page.ReportTable;
import org.tieline.report.page.SeriesStyle;
import org.tieline.results.shared.NetworkPlan;
import org.tieline.text.Text;

/** Which corridors and links bind, when, and at what price. Where each area is one bus in no mesh, its price says it all. */
public final class CongestionSection {
    /** The most links that are listed and drawn. */
    private static final int MOST_LINKS = 100;

    private final NetworkPlan plan;
    private final Grid grid;
    private final Timeline timeline;
    private final Text priceUnit;
    private final boolean shown;
    private final List<Bottleneck> corridors;
    private final List<Bottleneck> links;

    public CongestionSection(NetworkPlan plan) {
        this.plan = plan;
        grid = plan.grid();
        timeline = grid.timeline();
        priceUnit = UnitText.perMwh(grid.settings().currency());
        shown = grid.isMeshed() || (grid.hasListedBuses() && !grid.links().isEmpty());
        corridors = Bottleneck.ofCorridors(plan);
        links = shown ? Bottleneck.ofLinks(plan) : List.of();
    }

    /** The section's finding, for the report's opening. */
    public Optional<Text> verdict() {
        if (!shown) {
            return Optional.empty();
        }
        return Optional.of(Stream.concat(corridors.stream(), links.stream())
                .filter(Bottleneck::binds)
                .max(Comparator.comparingDouble(Bottleneck::worth))
                .map(worst -> Text.of(
                        "report.limits.costliest",
                        "corridor",
                        corridors.contains(worst),
                        "name",
                        worst.name(),
                        "amount",
                        MoneyScale.words(worst.worth(), grid.settings().currency())))
                .orElse(Text.of("report.limits.none")));
    }

    public Page.Section section() {
        return new Page.Section("congestion", Text.of("report.limits.title"), shown ? blocks() : List.of());
    }

    private List<Block> blocks() {
        var blocks = new ArrayList<Block>(List.of(new Block.Paragraph(Text.of("report.limits.meaning"))));
        if (!plan.outcome().pricesSettled()) {
            blocks.add(new Block.Paragraph(Text.of("report.limits.unsettled")));
        }
        if (!corridors.isEmpty()) {
            blocks.add(table(Text.of("report.limits.corridors"), Text.of("term.corridor"), corridors));
            blocks.add(corridorFlows());
            blocks.add(prices(Text.of("report.limits.corridorPrices"), corridors)
                    .orElse(Text.of("report.limits.noCorridor")));
        }
        if (links.isEmpty()) {
            blocks.add(new Block.Paragraph(Text.of("report.limits.noLink")));
            return blocks;
        }
        List<Bottleneck> listed = links.stream().limit(MOST_LINKS).toList();
        blocks.add(table(Text.of("report.limits.links"), Text.of("term.link"), listed));
        if (listed.size() < links.size()) {
            blocks.add(new Block.Paragraph(
                    Text.of("report.limits.onlySome", "count", MOST_LINKS, "all", Numerals.grouped(links.size(), 0))));
        }
        blocks.add(prices(Text.of("report.limits.linkPrices"), listed));
        return blocks;
    }

    private ReportTable table(Text title, Text heading, List<Bottleneck> limits) {
        MoneyScale money =
                MoneyScale.of(grid.settings().currency(), limits.stream().mapToDouble(Bottleneck::worth));
        var table = new ReportTable(title, heading)
                .columns(money.unit(), Text.of("report.limits.worth"))
                .columns(UnitText.PERCENT_OF_HOURS, Text.of("report.limits.binds"))
                .columns(priceUnit, Text.of("report.limits.meanPrice"), Text.of("term.highestPrice"))
                .columns(Text.EMPTY, Text.of("report.limits.stages"));
        for (Bottleneck limit : limits) {
            table.row(
                    Text.literal(limit.name()),
                    money.cell(limit.worth()),
                    Numerals.grouped(100 * limit.hours() / Spread.hours(timeline), 1),
                    limit.binds() ? Numerals.grouped(limit.meanPrice(), 2) : ReportTable.NONE,
                    Numerals.grouped(Spread.of(timeline, limit.price()).highest(), 2),
                    limit.binds() ? limit.stages(timeline) : ReportTable.NONE);
        }
        return table;
    }

    private Chart prices(Text title, List<Bottleneck> limits) {
        Horizon horizon = Horizon.finest(timeline, limits.size());
        return Chart.gallery(
                title,
                Text.sentences(Text.of("report.limits.pricesNote"), Horizon.bandNote(timeline)),
                priceUnit,
                limits.stream()
                        .map(limit -> horizon.view(
                                Text.literal(limit.name()),
                                List.of(horizon.spread(
                                        Text.of("term.price"),
                                        SeriesStyle.line(SeriesStyle.VERMILION),
                                        limit.price()))))
                        .toList());
    }

    private Block corridorFlows() {
        Horizon horizon = Horizon.finest(timeline, 3 * corridors.size());
        var views = new ArrayList<Chart.View>();
        for (Bottleneck limit : corridors) {
            Corridor corridor = grid.corridors().get(limit.index());
            views.add(horizon.view(
                    Text.literal(limit.name()),
                    List.of(
                            horizon.spread(
                                    Text.of("report.limits.flow"),
                                    SeriesStyle.line(SeriesStyle.BLACK),
                                    t -> plan.corridorMw(limit.index(), t)),
                            horizon.mean(Text.of("term.forwardLimit"), SeriesStyle.LIMIT, corridor.maxMw()),
                            horizon.mean(
                                    Text.of("term.reverseLimit"),
                                    SeriesStyle.LIMIT,
                                    t -> -corridor.maxReverseMw().at(t)))));
        }
        return Chart.gallery(
                        Text.of("report.limits.flows"),
                        Text.sentences(Text.of("report.limits.flowsNote"), Horizon.bandNote(timeline)),
                        UnitText.MW,
                        views)
                .orElse(Text.of("report.limits.noFlow"));
    }
}
