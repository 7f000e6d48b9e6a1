package org.tieline.report.own;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tieline.area.kind.PowerKind;
import org.tieline.area.kind.PowerSeries;
import org.tieline.model.study.Grid;
import org.tieline.output.Numerals;
import org.tieline.output.UnitText;
import org.tieline.report.page.Page;
import org.tieline.report.page.ReportTable;
import org.tieline.report.page.ReportText;
import org.tieline.results.own.AreaResults;
import org.tieline.text.Text;

/** The energy balance of each bus, in an area that has several. */
final class BusBalanceSection {
    private BusBalanceSection() {}

    static Page.Section of(AreaResults results) {
        Grid grid = results.grid();
        int[] buses = grid.busesOf(results.area());
        return new Page.Section(
                "balances",
                Text.of("areaReport.buses.title"),
                buses.length < 2 ? List.of() : List.of(table(results, buses)));
    }

    private static ReportTable table(AreaResults results, int[] buses) {
        Grid grid = results.grid();
        var table = new ReportTable(Text.of("areaReport.buses.table"), Text.of("term.bus"));
        var columns = new ArrayList<Map<String, Double>>();
        for (PowerKind kind : results.powerKinds()) {
            table.columns(UnitText.GWH, kind.title());
            columns.add(results.dispatch().terms(kind).stream()
                    .collect(Collectors.toMap(
                            PowerSeries::bus, term -> grid.timeline().gwh(term.mw()), Double::sum)));
        }
        int decimals = ReportText.energyDecimals(
                columns.stream().flatMap(gwh -> gwh.values().stream()).mapToDouble(Double::doubleValue));
        for (int bus : buses) {
            String name = grid.buses().get(bus).name();
            table.row(
                    Text.literal(name),
                    columns.stream()
                            .map(gwh -> Numerals.grouped(gwh.getOrDefault(name, 0.0), decimals))
                            .toArray(Text[]::new));
        }
        return table;
    }
}
