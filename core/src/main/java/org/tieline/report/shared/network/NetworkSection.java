package org.tieline.report.shared.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tieline.api.Summary;
import org.tieline.model.study.Grid;
import org.tieline.model.study.Link;
import org.tieline.output.Numerals;
import org.tieline.output.UnitText;
import org.tieline.report.page.Block;
import org.tieline.report.page.Page;
import org.tieline.report.page.ReportTable;
import org.tieline.report.page.ReportText;
import org.tieline.results.shared.NetworkPlan;
import org.tieline.text.Text;

/** The energy that the links carry, and how long they are congested. */
public final class NetworkSection {
    /** The most rows in the table of links. */
    private static final int MOST_LINKS = 1000;

    private NetworkSection() {}

    public static Page.Section of(NetworkPlan plan, Summary summary) {
        var blocks = new ArrayList<Block>();
        int links = plan.grid().links().size();
        if (links > 0) {
            blocks.addAll(NetworkDiagrams.of(plan, summary));
            blocks.add(table(plan.grid(), plan.outcome().flows()));
        }
        if (links > MOST_LINKS) {
            blocks.add(
                    new Block.Paragraph(Text.of("report.network.onlySome", "count", Numerals.grouped(MOST_LINKS, 0))));
        }
        return new Page.Section("network", Text.of("report.network.title"), blocks);
    }

    private static ReportTable table(Grid grid, double[][] flows) {
        var table = new ReportTable(Text.of("report.network.links"), Text.of("term.link"))
                .columns(Text.EMPTY, Text.of("term.from"), Text.of("term.to"))
                .columns(
                        UnitText.GWH,
                        Text.of("report.network.forward"),
                        Text.of("report.network.reverse"),
                        Text.of("report.network.lost"))
                .columns(UnitText.HOURS, Text.of("report.network.congested"))
                .columns(UnitText.PERCENT_OF_HOURS, Text.of("report.network.congested"));
        List<Traffic> all = IntStream.range(0, grid.links().size())
                .mapToObj(k -> Traffic.of(grid.timeline(), grid.arcs(), flows, List.of(2 * k), t -> false))
                .toList();
        int decimals = ReportText.energyDecimals(
                all.stream().mapToDouble(traffic -> Math.max(traffic.forwardGwh(), traffic.reverseGwh())));
        List<Integer> listed = IntStream.range(0, all.size())
                .boxed()
                .sorted(Comparator.comparing(all::get, Traffic.MOST_LOADED_FIRST))
                .limit(MOST_LINKS)
                .sorted()
                .toList();
        double hours = Spread.hours(grid.timeline());
        for (int k : listed) {
            Link link = grid.links().get(k);
            Traffic traffic = all.get(k);
            table.row(
                    Text.literal(link.name()),
                    Text.literal(grid.buses().get(link.from()).name()),
                    Text.literal(grid.buses().get(link.to()).name()),
                    Numerals.grouped(traffic.forwardGwh(), decimals),
                    Numerals.grouped(traffic.reverseGwh(), decimals),
                    Numerals.grouped(traffic.lossGwh(), decimals),
                    Numerals.grouped(traffic.congestedHours(), 0),
                    Numerals.grouped(100 * traffic.congestedHours() / hours, 1));
        }
        return table;
    }
}
