package org.tieline.report.own;

import java.util.ArrayList;
import java.util.List;
import org.tieline.area.kind.AssetResults;
import org.tieline.report.page.Page;
import org.tieline.report.shared.PublicReport;
import org.tieline.results.own.AreaResults;

/** The report for one area's planner: its costs, what to do now, how bad it can get, and its plan. */
public final class AreaReport {
    private AreaReport() {}

    public static Page of(AreaResults results) {
        var sections = new ArrayList<>(List.of(
                CostSection.of(results), NowSection.of(results), RiskSection.of(results), DispatchSection.of(results)));
        for (AssetResults assets : results.dispatch().assets()) {
            for (AssetResults.Section section : assets.sections()) {
                sections.add(new Page.Section(
                        section.anchor(),
                        section.title(),
                        Figures.draw(results.grid().timeline(), section.figures())));
            }
        }
        return new Page(
                "Area report (private)",
                results.dispatch().area(),
                results.grid().settings().name() + " · "
                        + PublicReport.horizon(results.grid().timeline()),
                sections);
    }
}
