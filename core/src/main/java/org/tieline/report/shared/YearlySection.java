package org.tieline.report.shared;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.tieline.model.study.Grid;
import org.tieline.output.Numerals;
import org.tieline.output.UnitText;
import org.tieline.protocol.Outcome;
import org.tieline.report.page.Block;
import org.tieline.report.page.HorizonYear;
import org.tieline.report.page.MoneyScale;
import org.tieline.report.page.Page;
import org.tieline.report.page.ReportTable;
import org.tieline.report.page.ReportText;
import org.tieline.results.shared.Settlement;
import org.tieline.text.Text;

/** The public figures of each year, where the horizon has several. */
final class YearlySection {
    private final Grid grid;
    private final Outcome outcome;
    private final List<HorizonYear> years;

    private YearlySection(Grid grid, Outcome outcome) {
        this.grid = grid;
        this.outcome = outcome;
        years = HorizonYear.of(grid.timeline());
    }

    static Page.Section of(Grid grid, Outcome outcome, ShortageSigns shortage) {
        var section = new YearlySection(grid, outcome);
        return new Page.Section(
                "years", Text.of("term.byYear"), section.years.isEmpty() ? List.of() : section.blocks(shortage));
    }

    private List<Block> blocks(ShortageSigns shortage) {
        var blocks = new ArrayList<Block>();
        double[][] prices = grid.areaPrices(outcome.prices());
        blocks.add(overview(shortage));
        blocks.add(byArea(
                Text.of("report.years.prices"),
                UnitText.perMwh(grid.settings().currency()),
                (year, area) -> Numerals.grouped(year.mean(prices[area]), 2)));
        if (!grid.links().isEmpty()) {
            double[][] imports = netImports();
            int decimals = ReportText.energyDecimals(years.stream()
                    .flatMapToDouble(year -> Arrays.stream(imports).mapToDouble(year::gwh)));
            blocks.add(byArea(
                    Text.of("report.years.imports"),
                    UnitText.GWH,
                    (year, area) -> Numerals.grouped(year.gwh(imports[area]), decimals)));
        }
        blocks.add(new Block.Paragraph(Text.of("report.years.note")));
        return blocks;
    }

    /** [area][period], over all of an area's buses. */
    private double[][] netImports() {
        double[][] byBus = grid.topology().netImports(outcome.flows());
        double[][] byArea = new double[grid.areas().size()][grid.timeline().size()];
        for (int bus = 0; bus < grid.buses().size(); bus++) {
            for (int t = 0; t < byBus[bus].length; t++) {
                byArea[grid.ownerOf(bus)][t] += byBus[bus][t];
            }
        }
        return byArea;
    }

    private ReportTable overview(ShortageSigns shortage) {
        List<Settlement> areas = IntStream.range(0, grid.areas().size())
                .mapToObj(area -> new Settlement(grid, outcome, area))
                .toList();
        ToDoubleFunction<HorizonYear> income = year -> areas.stream()
                .mapToDouble(area -> year.overNodes(area::congestionIncome))
                .sum();
        ToDoubleFunction<HorizonYear> sent =
                year -> Arrays.stream(outcome.flows(), 0, grid.arcs().size())
                        .mapToDouble(year::gwh)
                        .sum();
        MoneyScale money =
                MoneyScale.of(grid.settings().currency(), years.stream().mapToDouble(income));
        int decimals = ReportText.energyDecimals(years.stream().mapToDouble(sent));
        var table = new ReportTable(Text.of("report.years.table"), Text.of("term.year"))
                .columns(Text.EMPTY, Text.of("term.stages"))
                .columns(UnitText.HOURS, Text.of("report.years.length"))
                .columns(UnitText.GWH, Text.of("report.years.sent"))
                .columns(money.unit(), Text.of("term.congestionIncome"))
                .columns(UnitText.HOURS, Text.of("report.years.near"));
        for (HorizonYear year : years) {
            table.row(
                    Text.literal(year.name()),
                    year.stages(),
                    Numerals.grouped(year.hours(), 0),
                    Numerals.grouped(sent.applyAsDouble(year), decimals),
                    money.cell(income.applyAsDouble(year)),
                    shortage.canTell()
                            ? Numerals.brief(year.overHours(t -> shortage.isNearAnywhere(t) ? 1 : 0))
                            : ReportTable.NONE);
        }
        return table.unfolded();
    }

    private ReportTable byArea(Text title, Text unit, BiFunction<HorizonYear, Integer, Text> cell) {
        var table = new ReportTable(title, Text.of("term.year"));
        int[] operators = grid.operators();
        for (int area : operators) {
            table.columns(unit, Text.literal(grid.areas().get(area).name()));
        }
        for (HorizonYear year : years) {
            table.row(
                    Text.literal(year.name()),
                    Arrays.stream(operators)
                            .mapToObj(area -> cell.apply(year, area))
                            .toArray(Text[]::new));
        }
        return table;
    }
}
