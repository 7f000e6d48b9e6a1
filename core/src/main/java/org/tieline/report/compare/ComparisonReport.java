package org.tieline.report.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tieline.api.Account;
import org.tieline.api.Summary;
import org.tieline.model.study.Stage;
import org.tieline.output.NumberText;
import org.tieline.output.Numerals;
import org.tieline.output.UnitText;
import org.tieline.report.page.Axis;
import org.tieline.report.page.Block;
import org.tieline.report.page.Chart;
import org.tieline.report.page.MoneyScale;
import org.tieline.report.page.Page;
import org.tieline.report.page.ReportTable;
import org.tieline.report.page.SeriesStyle;
import org.tieline.report.page.Steps;
import org.tieline.report.page.Trace;
import org.tieline.results.compare.Change;
import org.tieline.results.compare.ComparedRun;
import org.tieline.results.compare.Comparison;
import org.tieline.results.compare.NetworkFigure;
import org.tieline.text.Text;

/** A comparison as a page. */
public final class ComparisonReport {
    static final Text KIND = Text.of("comparison.kind");

    private static final SeriesStyle BEFORE = new SeriesStyle(SeriesStyle.GREY, 1, SeriesStyle.Mark.LINE);

    private static final Text A = Text.literal("A");
    private static final Text B = Text.literal("B");

    private final Comparison comparison;
    private final List<String> stages;
    private final List<Steps.Step> steps;
    private final Axis axis;

    private ComparisonReport(Comparison comparison) {
        this.comparison = comparison;
        stages = comparison.stages();
        steps = Steps.byStage(
                stages.size(),
                2 * Math.max(comparison.areas().size(), Math.min(Chart.MOST_VIEWS, mostRows(comparison))));
        Map<String, Double> later = comparison.b().hours();
        axis = Steps.axis(
                stages.stream()
                        .map(label -> new Stage(
                                label,
                                List.of(new Stage.Block(
                                        "",
                                        comparison.a().hours().getOrDefault(label, later.getOrDefault(label, 0.0))))))
                        .toList(),
                steps);
    }

    private static int mostRows(Comparison comparison) {
        return Math.max(
                comparison.flowRows().size(),
                comparison.rows(NetworkFigure.BUS_PRICE).size());
    }

    public static Page of(Comparison comparison) {
        var report = new ComparisonReport(comparison);
        var story = new ComparisonStory(comparison);
        String first = story.name(comparison.a());
        String second = story.name(comparison.b());
        return new Page(
                KIND,
                Text.of("comparison.title", "a", first, "b", second),
                Text.of("comparison.subtitle", "a", first, "b", second),
                List.of(report.answer(story), report.costs(), report.prices(), report.flows(), report.network()));
    }

    private Page.Section answer(ComparisonStory story) {
        double before = comparison.a().summary().totalCost();
        double change = comparison.b().summary().totalCost() - before;
        MoneyScale money = MoneyScale.alone(comparison.currency(), change);
        var tiles = new Block.Tiles(List.of(
                new Block.Tile(
                        Text.of("comparison.totalChange"),
                        money.signed(change),
                        money.unit(),
                        relative(change, before)),
                total(Text.of("comparison.totalOfA"), comparison.a()),
                total(Text.of("comparison.totalOfB"), comparison.b())));
        return new Page.Section(
                "answer",
                Text.of("term.answer"),
                List.of(
                        new Block.Lead(story.runs()),
                        new Block.Lead(story.changes()),
                        new Block.Warnings(comparison.warnings()),
                        tiles,
                        new Block.Paragraph(comparison.verdict()),
                        table(
                                scaled(
                                        comparison.totals(),
                                        MoneyScale.of(comparison.currency(), DoubleStream.of(change))),
                                false)));
    }

    /** A change as a share of A, or as a multiple where a share would pass 100 %. */
    private static Text relative(double change, double before) {
        if (before <= 0 || change < -before) {
            return Text.EMPTY;
        }
        return change <= before
                ? Text.of("comparison.shareOfA", "share", Numerals.percent(change / before))
                : Text.of("comparison.timesA", "factor", Numerals.brief(1 + change / before));
    }

    private static Block.Tile total(Text label, ComparedRun run) {
        Summary summary = run.summary();
        Text gap = Math.abs(summary.gap()) > 1
                ? MoneyScale.words(summary.totalCost() - summary.lowerBound(), summary.currency())
                : Numerals.percent(summary.gap());
        return MoneyScale.tile(label, summary.totalCost(), summary.currency(), Text.of("comparison.gap", "gap", gap));
    }

    private Page.Section costs() {
        Comparison.Topic net = comparison.netCosts();
        MoneyScale money = MoneyScale.of(
                net.unit(),
                net.changes().stream()
                        .map(Change::difference)
                        .filter(Objects::nonNull)
                        .mapToDouble(Double::doubleValue));
        var bars = new ArrayList<Block.Bar>();
        for (int a = 0; a < net.changes().size(); a++) {
            Change area = net.changes().get(a);
            Double change = area.difference();
            if (change != null && comparison.isOperator(area)) {
                bars.add(new Block.Bar(area.name(), SeriesStyle.ofArea(a).colour(), change, money.signed(change)));
            }
        }
        var blocks = new ArrayList<Block>();
        if (bars.stream().anyMatch(bar -> !bar.text().equals(money.signed(0.0)))) {
            blocks.add(new Block.Bars(Text.of("comparison.netChange", "unit", money.unit()), bars));
        }
        blocks.add(operators(scaled(net, money)));
        blocks.add(operators(scaled(
                comparison.byArea(Text.of("term.grossCost"), net.unit(), net.decimals(), Account::grossCost), money)));
        blocks.add(operators(comparison.byArea(
                Text.of("term.netImport"), UnitText.GWH, NumberText.ENERGY_DECIMALS, Account::importGwh)));
        return new Page.Section("costs", Text.of("term.whoGains"), blocks);
    }

    /** A table of money in the unit that suits its changes, which may be far smaller than its amounts. */
    private static Comparison.Topic scaled(Comparison.Topic topic, MoneyScale money) {
        if (money.size() == 1) {
            return topic;
        }
        List<Change> changes = topic.changes().stream()
                .map(change -> change.dividedBy(money.size()))
                .toList();
        return new Comparison.Topic(topic.title(), topic.nameHeading(), money.unit(), money.decimals(), changes);
    }

    private ReportTable operators(Comparison.Topic topic) {
        return table(topic, true, comparison::isOperator);
    }

    private Page.Section prices() {
        Comparison.Topic topic = comparison.prices();
        var blocks = new ArrayList<Block>(List.of(table(topic, true)));
        if (!comparison.sharedStages().isEmpty()) {
            var changes = new ArrayList<Trace>();
            for (Comparison.Row area : comparison.priceRows()) {
                double[] before = byStep(area.a());
                double[] after = byStep(area.b());
                changes.add(new Trace(
                        area.name(),
                        SeriesStyle.ofArea(changes.size()),
                        IntStream.range(0, before.length)
                                .mapToDouble(i -> after[i] - before[i])
                                .toArray()));
            }
            blocks.add(Chart.of(
                            Text.of("comparison.priceChange"),
                            Text.of("comparison.bLessA"),
                            topic.unit(),
                            Chart.Scale.FROM_ZERO,
                            axis,
                            changes)
                    .orElse(Text.of("comparison.noPriceChange")));
        }
        blocks.add(sideBySide(
                Text.of("comparison.bothPrices"),
                topic,
                comparison.priceRows(),
                a -> SeriesStyle.line(SeriesStyle.ofArea(a).colour())));
        return new Page.Section(
                "prices", Text.of("term.prices"), comparison.flowRows().isEmpty() ? List.of() : blocks);
    }

    private Page.Section flows() {
        Comparison.Topic topic = comparison.flows();
        return new Page.Section(
                "flows",
                Text.of("comparison.flows"),
                topic.changes().isEmpty()
                        ? List.of()
                        : List.of(
                                new Block.Paragraph(Text.of("comparison.direction")),
                                table(topic, false),
                                sideBySide(
                                        Text.of("comparison.bothFlows"),
                                        topic,
                                        comparison.flowRows(),
                                        k -> SeriesStyle.line(SeriesStyle.BLACK))));
    }

    private Page.Section network() {
        var blocks = new ArrayList<Block>();
        for (NetworkFigure figure : comparison.networkFigures()) {
            Comparison.Topic topic = comparison.topic(figure);
            blocks.add(table(topic, false));
            blocks.add(sideBySide(
                    Text.of("comparison.inBoth", "title", topic.title()),
                    topic,
                    comparison.rows(figure),
                    i -> SeriesStyle.line(SeriesStyle.BLACK)));
        }
        return new Page.Section("network", Text.of("comparison.network"), blocks);
    }

    private Chart sideBySide(
            Text title, Comparison.Topic topic, List<Comparison.Row> rows, IntFunction<SeriesStyle> style) {
        var views = new ArrayList<Chart.View>();
        double[] moves = rows.stream().mapToDouble(this::movement).toArray();
        List<Integer> mostChangedFirst = IntStream.range(0, moves.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -moves[i]))
                .toList();
        for (int i : mostChangedFirst) {
            Comparison.Row row = rows.get(i);
            views.add(new Chart.View(
                    row.name(),
                    axis,
                    List.of(new Trace(A, BEFORE, byStep(row.a())), new Trace(B, style.apply(i), byStep(row.b())))));
        }
        return Chart.gallery(title, Text.of("comparison.sideBySide"), topic.unit(), views);
    }

    /** How far a row moves, added up over the steps. A value that a run lacks counts as 0. */
    private double movement(Comparison.Row row) {
        double[] before = byStep(row.a());
        double[] after = byStep(row.b());
        return IntStream.range(0, before.length)
                .mapToDouble(i -> Math.abs(orZero(after[i]) - orZero(before[i])))
                .sum();
    }

    private static double orZero(double value) {
        return Double.isNaN(value) ? 0 : value;
    }

    private double[] byStep(Map<String, ComparedRun.Mean> byStage) {
        return steps.stream()
                .mapToDouble(step -> Objects.requireNonNullElse(
                        Comparison.mean(byStage, stages.subList(step.firstStage(), step.lastStage() + 1)), Double.NaN))
                .toArray();
    }

    private static ReportTable table(Comparison.Topic topic, boolean ofAreas) {
        return table(topic, ofAreas, change -> true);
    }

    private static ReportTable table(Comparison.Topic topic, boolean ofAreas, Predicate<Change> listed) {
        var table = new ReportTable(topic.title(), topic.nameHeading())
                .columns(topic.unit(), A, B, Text.of("comparison.change"));
        for (int i = 0; i < topic.changes().size(); i++) {
            Change change = topic.changes().get(i);
            if (!listed.test(change)) {
                continue;
            }
            Text[] cells = change.cells(topic.decimals(), ReportTable.NONE);
            if (ofAreas) {
                table.areaRow(change.name(), SeriesStyle.ofArea(i).colour(), null, cells);
            } else {
                table.row(change.name(), cells);
            }
        }
        return table;
    }
}
