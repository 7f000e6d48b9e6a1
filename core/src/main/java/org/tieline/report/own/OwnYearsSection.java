package org.tieline.report.own;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tieline.area.kind.Amounts;
import org.tieline.area.kind.PowerKind;
import org.tieline.output.Numerals;
import org.tieline.output.UnitText;
import org.tieline.report.page.Block;
import org.tieline.report.page.HorizonYear;
import org.tieline.report.page.MoneyScale;
import org.tieline.report.page.Page;
import org.tieline.report.page.ReportTable;
import org.tieline.results.own.AreaResults;
import org.tieline.results.shared.Settlement;
import org.tieline.text.Text;

/** The area's costs and energy in each year, where the horizon has several. */
final class OwnYearsSection {
    private OwnYearsSection() {}

    static Page.Section of(AreaResults results) {
        List<HorizonYear> years = HorizonYear.of(results.grid().timeline());
        var note = new Block.Paragraph(Text.of("areaReport.years.note"));
        return new Page.Section(
                "years",
                Text.of("term.byYear"),
                years.isEmpty() || !results.dispatch().isItemised()
                        ? List.of()
                        : List.of(costs(results, years), note, energy(results, years)));
    }

    private static ReportTable costs(AreaResults results, List<HorizonYear> years) {
        var settlement = new Settlement(results.grid(), results.outcome(), results.area());
        var amounts = new ArrayList<double[]>();
        double[] total = new double[4];
        for (HorizonYear year : years) {
            double gross = year.overNodes(node -> results.dispatch().nodeCosts()[node]);
            double payments = year.overNodes(settlement::payments);
            double income = year.overNodes(settlement::congestionIncome);
            double[] own = {gross, payments, income, gross + payments - income};
            amounts.add(own);
            Amounts.add(total, own);
        }
        String currency = results.grid().settings().currency();
        MoneyScale money = MoneyScale.of(currency, amounts.stream().flatMapToDouble(Arrays::stream));
        var table = new ReportTable(Text.of("areaReport.years.costs"), Text.of("term.year"))
                .columns(Text.EMPTY, Text.of("term.stages"))
                .columns(
                        money.unit(),
                        Text.of("term.grossCost"),
                        Text.of("term.payments"),
                        Text.of("term.congestionIncome"),
                        Text.of("term.netCost"))
                .columns(UnitText.perMwh(currency), Text.of("term.meanPrice"));
        for (int y = 0; y < years.size(); y++) {
            HorizonYear year = years.get(y);
            double price = year.mean(
                    results.grid().areaPrices(results.area(), results.outcome().prices()));
            table.row(
                    Text.literal(year.name()), cells(year.stages(), amounts.get(y), money, Numerals.grouped(price, 2)));
        }
        return table.totalRow(cells(Text.EMPTY, total, money, Text.EMPTY)).unfolded();
    }

    private static Text[] cells(Text stages, double[] amounts, MoneyScale money, Text price) {
        var cells = new ArrayList<>(List.of(stages));
        Arrays.stream(amounts).mapToObj(money::cell).forEach(cells::add);
        cells.add(price);
        return cells.toArray(Text[]::new);
    }

    private static ReportTable energy(AreaResults results, List<HorizonYear> years) {
        var table = new ReportTable(Text.of("areaReport.years.energy"), Text.of("term.year"));
        var series = new ArrayList<double[]>();
        for (PowerKind kind : results.powerKinds()) {
            table.columns(UnitText.GWH, kind.title());
            series.add(results.dispatch().mw(results.grid().timeline(), kind));
        }
        for (HorizonYear year : years) {
            table.row(
                    Text.literal(year.name()),
                    series.stream().map(mw -> Numerals.grouped(year.gwh(mw), 1)).toArray(Text[]::new));
        }
        return table;
    }
}
