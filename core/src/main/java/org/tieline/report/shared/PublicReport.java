package org.tieline.report.shared;

import java.util.List;
import org.tieline.api.Summary;
import org.tieline.model.study.Grid;
import org.tieline.model.study.Stage;
import org.tieline.model.study.Timeline;
import org.tieline.protocol.Outcome;
import org.tieline.report.page.Horizon;
import org.tieline.report.page.Page;
import org.tieline.report.page.ReportText;
import org.tieline.report.shared.network.BusPriceSection;
import org.tieline.report.shared.network.CongestionSection;
import org.tieline.report.shared.network.NetworkSection;
import org.tieline.report.shared.network.RiverSection;
import org.tieline.results.shared.NetworkPlan;
import org.tieline.results.shared.PublicResults;
import org.tieline.text.Text;

/** The report that everyone may read: the answer first, then who gains, risk, years, the network, prices and convergence. */
public final class PublicReport {
    private PublicReport() {}

    public static Page of(PublicResults results) {
        Grid grid = results.grid();
        Outcome outcome = results.outcome();
        Summary summary = results.summary();
        var shortage = new ShortageSigns(grid, outcome.prices());
        var plan = new NetworkPlan(grid, outcome);
        var congestion = new CongestionSection(plan);
        return new Page(
                Text.of("report.public.kind"),
                Text.literal(summary.study()),
                ReportText.line(
                        Text.of("report.public.areas", "count", grid.areas().size()),
                        grid.hasSplitAreas()
                                ? Text.of(
                                        "report.public.buses",
                                        "count",
                                        grid.buses().size())
                                : Text.EMPTY,
                        Text.of("report.public.links", "count", grid.links().size()),
                        horizon(grid.timeline()),
                        ReportText.runDate(results.began())),
                List.of(
                        AnswerSection.of(grid, outcome, summary, shortage, congestion.verdict()),
                        GainsSection.of(grid, summary),
                        ShortageSection.of(grid, outcome, shortage),
                        YearlySection.of(grid, outcome, shortage),
                        NetworkSection.of(plan, summary),
                        congestion.section(),
                        MarketSection.of(grid, outcome),
                        BusPriceSection.of(plan, area -> true),
                        RiverSection.of(plan, area -> true),
                        ConvergenceSection.of(grid, outcome, summary)));
    }

    /** What a study covers, in a few words. */
    public static Text horizon(Timeline timeline) {
        List<Stage> stages = timeline.stages();
        Text span = ReportText.span(
                stages.get(0).label(), stages.get(stages.size() - 1).label());
        return ReportText.line(
                Text.of("report.public.stages", "count", stages.size(), "span", span),
                Horizon.isUncertain(timeline)
                        ? Text.of(
                                "report.public.scenarios",
                                "count",
                                timeline.scenarios().size())
                        : Text.EMPTY);
    }
}
