package org.tieline.report.shared.network;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tieline.model.study.BorderRiver;
import org.tieline.model.study.Grid;
import org.tieline.model.study.Series;
import org.tieline.model.study.Timeline;
import org.tieline.output.Numerals;
import org.tieline.output.UnitText;
import org.tieline.report.page.Block;
import org.tieline.report.page.Chart;
import org.tieline.report.page.Horizon;
import org.tieline.report.page.Page;
import org.tieline.report.page.ReportTable;
import org.tieline.report.page.SeriesStyle;
import org.tieline.report.page.Trace;
import org.tieline.results.shared.DoubtfulPrices;
import org.tieline.results.shared.NetworkPlan;
import org.tieline.text.Text;

/** The flow and the price of each river that crosses a border. */
public final class RiverSection {
    private final NetworkPlan plan;
    private final Grid grid;
    private final Timeline timeline;
    private final List<Integer> rivers;
    private final Text priceUnit;

    private RiverSection(NetworkPlan plan, List<Integer> rivers) {
        this.plan = plan;
        this.rivers = rivers;
        grid = plan.grid();
        timeline = grid.timeline();
        priceUnit = UnitText.perHm3(grid.settings().currency());
    }

    /** The section for the rivers that enter or leave the areas that pass a test. */
    public static Page.Section of(NetworkPlan plan, IntPredicate areas) {
        List<BorderRiver> all = plan.grid().rivers();
        List<Integer> rivers = IntStream.range(0, all.size())
                .filter(r ->
                        areas.test(all.get(r).from()) || areas.test(all.get(r).to()))
                .boxed()
                .toList();
        return new Page.Section(
                "rivers",
                Text.of("report.rivers.title"),
                rivers.isEmpty() ? List.of() : new RiverSection(plan, rivers).blocks());
    }

    private List<Block> blocks() {
        return List.of(
                table(),
                new Block.Paragraph(Text.of("report.rivers.meaning")),
                flows().orElse(Text.of("report.rivers.noFlow")),
                prices().orElse(Text.of("report.rivers.noPrice")));
    }

    private ReportTable table() {
        var table = new ReportTable(Text.of("report.rivers.table"), Text.of("term.river"))
                .columns(Text.EMPTY, Text.of("term.from"), Text.of("term.to"))
                .columns(
                        UnitText.M3S,
                        Text.of("report.rivers.meanFlow"),
                        Text.of("report.rivers.lowestFlow"),
                        Text.of("report.rivers.highestFlow"))
                .columns(UnitText.PERCENT_OF_HOURS, Text.of("report.rivers.atMinimum"))
                .columns(priceUnit, Text.of("term.meanPrice"));
        for (int r : rivers) {
            BorderRiver river = grid.rivers().get(r);
            Series atMinimum = t ->
                    NetworkPlan.FULL * plan.riverM3s(r, t) <= river.minM3s().at(t) ? 100 : 0;
            var cells = new ArrayList<>(List.of(
                    Text.literal(grid.areas().get(river.from()).name()),
                    Text.literal(grid.areas().get(river.to()).name())));
            Spread.of(timeline, t -> plan.riverM3s(r, t)).cells(1).forEach(cells::add);
            cells.add(Numerals.grouped(Spread.of(timeline, atMinimum).mean(), 1));
            cells.add(Numerals.grouped(
                    Spread.of(timeline, t -> plan.riverPrice(r, t)).mean(), 2));
            table.row(Text.literal(river.name()), cells.toArray(Text[]::new));
        }
        return table;
    }

    private Chart flows() {
        return gallery(
                Text.of("report.rivers.flows"),
                Text.EMPTY,
                UnitText.M3S,
                (horizon, r) -> List.of(
                        horizon.spread(
                                Text.of("report.rivers.flow"),
                                SeriesStyle.line(SeriesStyle.BLUE),
                                t -> plan.riverM3s(r, t)),
                        horizon.mean(
                                Text.of("term.minimum"),
                                SeriesStyle.LIMIT,
                                grid.rivers().get(r).minM3s()),
                        horizon.mean(
                                Text.of("term.maximum"),
                                SeriesStyle.LIMIT,
                                grid.rivers().get(r).maxM3s())));
    }

    private Chart prices() {
        return gallery(
                Text.of("report.rivers.prices"),
                DoubtfulPrices.note(timeline, plan.outcome()),
                priceUnit,
                (horizon, r) -> List.of(horizon.spread(
                        Text.of("term.price"), SeriesStyle.line(SeriesStyle.BLACK), t -> plan.riverPrice(r, t))));
    }

    private Chart gallery(Text title, Text note, Text unit, BiFunction<Horizon, Integer, List<Trace>> traces) {
        Horizon horizon = Horizon.finest(timeline, 3 * rivers.size());
        return Chart.gallery(
                title,
                Text.sentences(Text.of("report.rivers.note"), Horizon.bandNote(timeline), note),
                unit,
                rivers.stream()
                        .map(r -> horizon.view(Text.literal(grid.rivers().get(r).name()), traces.apply(horizon, r)))
                        .toList());
    }
}
