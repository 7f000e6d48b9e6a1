package org.tieline.report.own;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.tieline.area.kind.Amounts;
import org.tieline.area.kind.AssetResults;
import org.tieline.output.Numerals;
import org.tieline.report.page.Block;
import org.tieline.report.page.Horizon;
import org.tieline.report.page.Page;
import org.tieline.report.page.ReportTable;
import org.tieline.report.page.ReportText;
import org.tieline.results.own.AreaResults;
import org.tieline.results.own.FirstStage;
import org.tieline.text.Text;

/** The first stage's releases, water values and exchanges. */
final class NowSection {
    private NowSection() {}

    static Page.Section of(AreaResults results) {
        FirstStage now = results.firstStage();
        var blocks = new ArrayList<Block>();
        for (AssetResults assets : results.dispatch().assets()) {
            blocks.addAll(Figures.draw(results.grid().timeline(), assets.firstStage()));
        }
        if (!now.exchanges().isEmpty()) {
            blocks.addAll(exchanges(now));
        }
        if (!now.rivers().isEmpty()) {
            blocks.add(rivers(now));
        }
        if (!blocks.isEmpty()) {
            blocks.add(0, introduction(now, Horizon.isUncertain(results.grid().timeline())));
        }
        return new Page.Section(
                "now",
                now.shared() ? Text.of("areaReport.now.title") : Text.of("areaReport.now.unsharedTitle"),
                blocks);
    }

    private static Block introduction(FirstStage now, boolean uncertain) {
        if (!now.shared()) {
            return new Block.Warning(Text.of("areaReport.now.unshared", "stage", now.stage()));
        }
        var sentences = new ArrayList<Text>();
        sentences.add(Text.of("areaReport.now.decisions", "stage", now.stage()));
        if (uncertain) {
            sentences.add(Text.of("areaReport.now.shared"));
        }
        sentences.add(Text.of("areaReport.now.solveAgain"));
        return new Block.Paragraph(Text.join(" ", sentences));
    }

    private static ReportTable rivers(FirstStage now) {
        var table = new ReportTable(Text.of("areaReport.now.rivers"), Text.of("term.river"))
                .columns(Text.EMPTY, Text.of("areaReport.now.with"))
                .columns(
                        Text.of("units.meanM3s"), Text.of("areaReport.now.deliver"), Text.of("areaReport.now.receive"));
        for (FirstStage.Crossing river : now.rivers()) {
            Text m3s = Numerals.grouped(river.m3s(), 1);
            table.row(
                    Text.literal(river.river()),
                    Text.literal(river.neighbour()),
                    river.leaves() ? m3s : ReportTable.NONE,
                    river.leaves() ? ReportTable.NONE : m3s);
        }
        return table;
    }

    /** A table of the exchanges, the largest first, and a sentence on the links that have none. */
    private static List<Block> exchanges(FirstStage now) {
        var table = new ReportTable(Text.of("areaReport.now.exchanges"), Text.of("term.link"))
                .columns(Text.EMPTY, Text.of("areaReport.now.with"))
                .columns(Text.of("units.meanMw"), Text.of("term.netImport"), Text.of("term.netExport"));
        var idle = new ArrayList<String>();
        List<FirstStage.Exchange> largestFirst = now.exchanges().stream()
                .sorted(Comparator.comparingDouble(exchange -> -Math.abs(exchange.importMw())))
                .toList();
        for (FirstStage.Exchange exchange : largestFirst) {
            if (Math.abs(exchange.importMw()) <= Amounts.NOTHING) {
                idle.add(exchange.link());
            } else {
                table.row(
                        Text.literal(exchange.link()),
                        Text.literal(exchange.neighbour()),
                        Numerals.grouped(Math.max(0, exchange.importMw()), 1),
                        Numerals.grouped(Math.max(0, -exchange.importMw()), 1));
            }
        }
        var blocks = new ArrayList<Block>();
        if (idle.size() < largestFirst.size()) {
            blocks.add(table);
        }
        if (!idle.isEmpty()) {
            blocks.add(new Block.Paragraph(Text.of("areaReport.now.idle", "links", ReportText.names(idle))));
        }
        return blocks;
    }
}
