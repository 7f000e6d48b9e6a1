package org.tieline.report.own;

import java.util.Arrays;
import java.util.List;
import org.tieline.api.Account;
import org.tieline.area.kind.PowerKind;
import org.tieline.output.Numerals;
import org.tieline.output.UnitText;
import org.tieline.report.page.Page;
import org.tieline.report.page.ReportTable;
import org.tieline.report.page.ReportText;
import org.tieline.report.page.SeriesStyle;
import org.tieline.report.shared.AccountTable;
import org.tieline.results.own.AreaResults;
import org.tieline.text.Text;

/** The area's row of the paper's Table 4. */
final class CostSection {
    private CostSection() {}

    static Page.Section of(AreaResults results) {
        Account account = results.account();
        String colour = SeriesStyle.ofArea(results.area()).colour();
        var costs = new AccountTable(
                Text.of("areaReport.costs.table"), results.grid().settings().currency(), List.of(account));
        costs.rows().areaRow(Text.literal(account.name()), colour, null, costs.cells(account));
        return new Page.Section(
                "costs", Text.of("areaReport.costs.title"), List.of(costs.rows(), energyBalance(results, colour)));
    }

    private static ReportTable energyBalance(AreaResults results, String colour) {
        List<PowerKind> kinds = results.powerKinds();
        Text[] headings = kinds.stream().map(PowerKind::title).toArray(Text[]::new);
        double[] gwh = kinds.stream()
                .mapToDouble(kind -> results.dispatch().gwh(results.grid().timeline(), kind))
                .toArray();
        int decimals = ReportText.energyDecimals(Arrays.stream(gwh));
        Text[] cells = Arrays.stream(gwh)
                .mapToObj(value -> Numerals.grouped(value, decimals))
                .toArray(Text[]::new);
        return new ReportTable(Text.of("areaReport.costs.balance"), Text.of("term.area"))
                .columns(UnitText.GWH, headings)
                .areaRow(Text.literal(results.account().name()), colour, null, cells);
    }
}
