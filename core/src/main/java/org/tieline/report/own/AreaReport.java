package org.tieline.report.own;

import java.util.List;
import org.tieline.report.page.Page;
import org.tieline.report.shared.PublicReport;
import org.tieline.results.own.AreaResults;

/** The report for one area's planner: its costs, what to do now, how bad it can get, and its plan. */
public final class AreaReport {
    private AreaReport() {}

    public static Page of(AreaResults results) {
        return new Page(
                "Area report (private)",
                results.data().name(),
                results.grid().settings().name() + " · "
                        + PublicReport.horizon(results.grid().timeline()),
                List.of(
                        CostSection.of(results),
                        NowSection.of(results),
                        RiskSection.of(results),
                        DispatchSection.of(results),
                        WaterSection.of(results)));
    }
}
