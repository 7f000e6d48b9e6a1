package org.tieline.report.own;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.tieline.model.study.Timeline;
import org.tieline.output.NumberText;
import org.tieline.output.Numerals;
import org.tieline.output.UnitText;
import org.tieline.report.page.Axis;
import org.tieline.report.page.Block;
import org.tieline.report.page.Chart;
import org.tieline.report.page.Horizon;
import org.tieline.report.page.MoneyScale;
import org.tieline.report.page.Page;
import org.tieline.report.page.ReportTable;
import org.tieline.report.page.SeriesStyle;
import org.tieline.report.page.Trace;
import org.tieline.results.own.AreaResults;
import org.tieline.results.own.Risk;
import org.tieline.results.shared.Distribution;
import org.tieline.text.Text;

/** The chance of deficit, and the spread of the area's cost over the scenarios. */
final class RiskSection {
    private static final int DEAREST_LISTED = 10;
    private static final int PERCENTILES = 100;

    private final AreaResults results;
    private final Risk risk;
    private final String currency;

    private RiskSection(AreaResults results) {
        this.results = results;
        risk = results.risk();
        currency = results.grid().settings().currency();
    }

    static Page.Section of(AreaResults results) {
        var section = new RiskSection(results);
        return new Page.Section(
                "risk",
                Text.of("areaReport.risk.title"),
                Horizon.isUncertain(results.grid().timeline())
                                && results.dispatch().isItemised()
                        ? section.blocks()
                        : List.of());
    }

    private List<Block> blocks() {
        return risk.deficitProbability() > 0
                ? List.of(tiles(), deficitChance().halfWidth(), costSpread().halfWidth(), dearest())
                : List.of(tiles(), costSpread(), dearest());
    }

    private Block tiles() {
        return new Block.Tiles(List.of(
                new Block.Tile(
                        Text.of("areaReport.risk.chance"),
                        Numerals.percent(risk.deficitProbability()),
                        Text.EMPTY,
                        Text.of("areaReport.risk.chanceNote")),
                worst(
                        Text.of("areaReport.risk.worstNet"),
                        Risk.Future::netCost,
                        results.account().netCost()),
                worst(
                        Text.of("areaReport.risk.worstGross"),
                        Risk.Future::grossCost,
                        results.account().grossCost())));
    }

    private Block.Tile worst(Text label, ToDoubleFunction<Risk.Future> cost, double expected) {
        return MoneyScale.tile(
                label,
                risk.meanOfWorst(cost),
                currency,
                Text.of("areaReport.risk.mean", "cost", MoneyScale.words(expected, currency)));
    }

    private Chart deficitChance() {
        Timeline timeline = results.grid().timeline();
        Horizon horizon = Horizon.byStage(timeline, 1);
        Trace chance = horizon.mean(
                Text.of("areaReport.risk.chance"),
                SeriesStyle.stack(SeriesStyle.VERMILION),
                t -> risk.deficitGwh()[timeline.period(t).node()] > 0 ? 100 : 0);
        return Chart.of(
                Text.of("areaReport.risk.byStage"),
                Text.of("areaReport.risk.byStageNote"),
                UnitText.PERCENT,
                Chart.Scale.FROM_ZERO,
                List.of(horizon.view(Text.of("term.byStage"), List.of(chance))));
    }

    private Chart costSpread() {
        var labels = new ArrayList<Text>();
        var ticks = new ArrayList<Axis.Tick>();
        double[] edges = new double[PERCENTILES + 1];
        for (int p = 0; p <= PERCENTILES; p++) {
            edges[p] = p;
            if (p < PERCENTILES) {
                labels.add(Text.of("areaReport.risk.percentile", "low", p, "high", p + 1));
            }
            if (p % 10 == 0) {
                ticks.add(new Axis.Tick(p, Text.literal(p + " %")));
            }
        }
        return Chart.of(
                Text.of("areaReport.risk.spread"),
                Text.of("areaReport.risk.spreadNote"),
                Text.literal(currency),
                Chart.Scale.FITTED,
                new Axis(Text.of("areaReport.risk.lowerCost"), labels, edges, ticks),
                List.of(
                        percentiles(Text.of("term.netCost"), SeriesStyle.ofArea(results.area()), Risk.Future::netCost),
                        percentiles(
                                Text.of("term.grossCost"),
                                new SeriesStyle(SeriesStyle.GREY, 1, SeriesStyle.Mark.LINE),
                                Risk.Future::grossCost)));
    }

    /** The mean cost within each percentile, so that a rare and dear scenario still shows in the last. */
    private Trace percentiles(Text name, SeriesStyle pen, ToDoubleFunction<Risk.Future> cost) {
        Distribution costs = risk.distribution(cost);
        double[] means = new double[PERCENTILES];
        double above = 0;
        for (int p = 1; p <= PERCENTILES; p++) {
            double sum = p * costs.meanOfHighest((double) p / PERCENTILES);
            means[PERCENTILES - p] = sum - above;
            above = sum;
        }
        return new Trace(name, pen, means);
    }

    private ReportTable dearest() {
        MoneyScale money = MoneyScale.of(
                currency,
                risk.futures().stream()
                        .flatMapToDouble(future -> DoubleStream.of(future.grossCost(), future.netCost())));
        var table = new ReportTable(Text.of("areaReport.risk.dearest"), Text.of("term.scenario"))
                .columns(UnitText.PERCENT, Text.of("areaReport.risk.probability"))
                .columns(money.unit(), Text.of("term.grossCost"), Text.of("term.netCost"))
                .columns(UnitText.GWH, Text.of("term.deficit"));
        risk.futures().stream()
                .sorted((a, b) -> Double.compare(b.netCost(), a.netCost()))
                .limit(DEAREST_LISTED)
                .forEach(future -> table.row(
                        Text.literal(future.scenario()),
                        Numerals.brief(100 * future.probability()),
                        money.cell(future.grossCost()),
                        money.cell(future.netCost()),
                        Numerals.grouped(future.deficitGwh(), NumberText.ENERGY_DECIMALS)));
        return table;
    }
}
