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

/** A comparison as a page. */
public final class ComparisonReport {
    static final String KIND = "Comparison";

    private static final SeriesStyle BEFORE = new SeriesStyle(SeriesStyle.GREY, 1, SeriesStyle.Mark.LINE);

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
                "What changed from %s to %s".formatted(first, second),
                "A: %s · B: %s · Each change is B less A".formatted(first, second),
                List.of(report.answer(story), report.costs(), report.prices(), report.flows(), report.network()));
    }

    private Page.Section answer(ComparisonStory story) {
        double before = comparison.a().summary().totalCost();
        double change = comparison.b().summary().totalCost() - before;
        MoneyScale money = MoneyScale.alone(comparison.currency(), change);
        var tiles = new Block.Tiles(List.of(
                new Block.Tile("Change in total cost", money.signed(change), money.unit(), relative(change, before)),
                total("Total cost of A", comparison.a()),
                total("Total cost of B", comparison.b())));
        return new Page.Section(
                "answer",
                "The answer",
                List.of(
                        new Block.Lead(story.runs()),
                        new Block.Lead(story.changes()),
                        new Block.Warnings(comparison.warnings()),
                        tiles,
                        new Block.Text(comparison.verdict()),
                        table(
                                scaled(
                                        comparison.totals(),
                                        MoneyScale.of(comparison.currency(), DoubleStream.of(change))),
                                false)));
    }

    /** A change as a share of A, or as a multiple where a share would pass 100 %. */
    private static String relative(double change, double before) {
        if (before <= 0 || change < -before) {
            return "";
        }
        return change <= before
                ? "%s of A".formatted(NumberText.percent(change / before))
                : "B is %s times A".formatted(NumberText.brief(1 + change / before));
    }

    private static Block.Tile total(String label, ComparedRun run) {
        Summary summary = run.summary();
        String gap = Math.abs(summary.gap()) > 1
                ? MoneyScale.words(summary.totalCost() - summary.lowerBound(), summary.currency())
                : NumberText.percent(summary.gap());
        return MoneyScale.tile(label, summary.totalCost(), summary.currency(), "Certified gap %s".formatted(gap));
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
            if (change != null && !comparison.isTransit(area.name())) {
                bars.add(new Block.Bar(area.name(), SeriesStyle.ofArea(a).colour(), change, money.signed(change)));
            }
        }
        var blocks = new ArrayList<Block>();
        if (bars.stream().anyMatch(bar -> !bar.text().equals(money.signed(0.0)))) {
            blocks.add(new Block.Bars("Change in net cost (%s)".formatted(money.unit()), bars));
        }
        blocks.add(operators(scaled(net, money)));
        blocks.add(operators(
                scaled(comparison.byArea("Gross cost", net.unit(), net.decimals(), Account::grossCost), money)));
        blocks.add(operators(comparison.byArea("Net import", "GWh", NumberText.ENERGY_DECIMALS, Account::importGwh)));
        return new Page.Section("costs", "Who gains", blocks);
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
        return table(topic, true, area -> !comparison.isTransit(area));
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
            blocks.add(Chart.of("Change in price", "B less A.", topic.unit(), Chart.Scale.FROM_ZERO, axis, changes)
                    .orElse("No stage's mean price changes."));
        }
        blocks.add(sideBySide(
                "Prices in both runs",
                topic,
                comparison.priceRows(),
                a -> SeriesStyle.line(SeriesStyle.ofArea(a).colour())));
        return new Page.Section("prices", "Prices", comparison.flowRows().isEmpty() ? List.of() : blocks);
    }

    private Page.Section flows() {
        Comparison.Topic topic = comparison.flows();
        return new Page.Section(
                "flows",
                "Flows",
                topic.changes().isEmpty()
                        ? List.of()
                        : List.of(
                                new Block.Text("Both runs' flows are counted in the direction that A gives each link."),
                                table(topic, false),
                                sideBySide(
                                        "Net flows in both runs",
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
                    topic.title() + " in both runs",
                    topic,
                    comparison.rows(figure),
                    i -> SeriesStyle.line(SeriesStyle.BLACK)));
        }
        return new Page.Section("network", "Buses, corridors and rivers", blocks);
    }

    private Chart sideBySide(
            String title, Comparison.Topic topic, List<Comparison.Row> rows, IntFunction<SeriesStyle> style) {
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
                    List.of(new Trace("A", BEFORE, byStep(row.a())), new Trace("B", style.apply(i), byStep(row.b())))));
        }
        return Chart.gallery(
                title, "Means over each stage's hours and scenarios, the largest change first.", topic.unit(), views);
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
        return table(topic, ofAreas, name -> true);
    }

    private static ReportTable table(Comparison.Topic topic, boolean ofAreas, Predicate<String> listed) {
        var table = new ReportTable(topic.title(), topic.nameHeading()).columns(topic.unit(), "A", "B", "Change");
        for (int i = 0; i < topic.changes().size(); i++) {
            Change change = topic.changes().get(i);
            if (!listed.test(change.name())) {
                continue;
            }
            String[] cells = change.cells(topic.decimals(), ReportTable.NONE);
            if (ofAreas) {
                table.areaRow(change.name(), SeriesStyle.ofArea(i).colour(), null, cells);
            } else {
                table.row(change.name(), cells);
            }
        }
        return table;
    }
}
