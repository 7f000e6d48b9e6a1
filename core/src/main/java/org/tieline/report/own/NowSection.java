package org.tieline.report.own;

import java.util.ArrayList;
import org.tieline.area.kind.AssetResults;
import org.tieline.output.NumberText;
import org.tieline.report.page.Block;
import org.tieline.report.page.Horizon;
import org.tieline.report.page.Page;
import org.tieline.report.page.ReportTable;
import org.tieline.results.own.AreaResults;
import org.tieline.results.own.FirstStage;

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
            blocks.add(exchanges(now));
        }
        if (!blocks.isEmpty()) {
            blocks.add(0, introduction(now, Horizon.isUncertain(results.grid().timeline())));
        }
        return new Page.Section("now", now.shared() ? "What to do now" : "The first stage", blocks);
    }

    private static Block introduction(FirstStage now, boolean uncertain) {
        if (!now.shared()) {
            return new Block.Warning("The scenarios do not share stage " + now.stage() + ", so there is no one decision"
                    + " for it. These are means over plans that each know which scenario they are in.");
        }
        return new Block.Text("These are the decisions for the first stage, " + now.stage() + "."
                + (uncertain
                        ? " They are the same in every scenario, and are taken before knowing which one comes."
                        : "")
                + " Carry them out, and solve again when the stage is over. A water value is what one more hm³ in"
                + " the reservoir would save.");
    }

    private static ReportTable exchanges(FirstStage now) {
        var table =
                new ReportTable("Exchanges", "Link").columns("", "With").columns("mean MW", "Net import", "Net export");
        for (FirstStage.Exchange exchange : now.exchanges()) {
            table.row(
                    exchange.link(),
                    exchange.neighbour(),
                    NumberText.grouped(Math.max(0, exchange.importMw()), 1),
                    NumberText.grouped(Math.max(0, -exchange.importMw()), 1));
        }
        return table;
    }
}
