package org.tieline.report.own;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import org.tieline.area.kind.AssetResults;
import org.tieline.report.page.Page;
import org.tieline.report.page.ReportText;
import org.tieline.report.shared.PublicReport;
import org.tieline.report.shared.network.BusPriceSection;
import org.tieline.report.shared.network.RiverSection;
import org.tieline.results.own.AreaResults;
import org.tieline.results.shared.NetworkPlan;
import org.tieline.text.Text;

/** The report for one area's planner: the plan in brief, its costs, what to do now, how bad it can get, and its plan. */
public final class AreaReport {
    private AreaReport() {}

    public static Page of(AreaResults results) {
        var plan = new NetworkPlan(results.grid(), results.outcome());
        var sections = new ArrayList<>(List.of(
                BriefSection.of(results),
                CostSection.of(results),
                NowSection.of(results),
                RiskSection.of(results),
                OwnYearsSection.of(results),
                DispatchSection.of(results),
                BusBalanceSection.of(results),
                BusPriceSection.of(plan, area -> area == results.area()),
                RiverSection.of(plan, area -> area == results.area())));
        for (AssetResults assets : results.dispatch().assets()) {
            for (AssetResults.Section section : assets.sections()) {
                sections.add(new Page.Section(
                        section.anchor(),
                        section.title(),
                        Figures.draw(results.grid().timeline(), section.figures())));
            }
        }
        sections.add(DisclosureSection.of(results));
        OffsetDateTime began = results.began();
        Text subtitle = ReportText.line(
                Text.literal(results.grid().settings().name()),
                PublicReport.horizon(results.grid().timeline()),
                began == null ? Text.EMPTY : ReportText.runDate(began));
        return new Page(
                Text.of("areaReport.kind"), Text.literal(results.dispatch().area()), subtitle, sections);
    }
}
