package org.tieline.report.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tieline.api.Account;
import org.tieline.model.study.Stage;
import org.tieline.output.NumberText;
import org.tieline.report.page.Axis;
import org.tieline.report.page.Block;
import org.tieline.report.page.Chart;
import org.tieline.report.page.Page;
import org.tieline.report.page.ReportTable;
import org.tieline.report.page.SeriesStyle;
import org.tieline.report.page.Steps;
import org.tieline.report.page.Trace;
import org.tieline.results.compare.Change;
import org.tieline.results.compare.ComparedRun;
import org.tieline.results.compare.Comparison;

/** A comparison as a page. */
final class ComparisonReport {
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
                2 * Math.max(comparison.areas().size(), comparison.flowRows().size()));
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

    static Page of(Comparison comparison) {
        var report = new ComparisonReport(comparison);
        return new Page(
                KIND,
                "What changed from A to B",
                "A: " + name(comparison.a()) + " · B: " + name(comparison.b()),
                List.of(report.answer(), report.costs(), report.prices(), report.flows()));
    }

    /** A run's name on the page: its folder and its study. The path is left out, since the page may be forwarded. */
    private static String name(ComparedRun run) {
        String folder = String.valueOf(run.folder().toAbsolutePath().normalize().getFileName());
        String study = run.summary().study();
        return folder.equals(study) ? study : folder + " (" + study + ")";
    }

    private Page.Section answer() {
        int decimals = comparison.moneyDecimals();
        double before = comparison.a().summary().totalCost();
        double change = comparison.b().summary().totalCost() - before;
        var blocks = new ArrayList<Block>();
        blocks.add(new Block.Tiles(List.of(
                new Block.Tile(
                        "Change in total cost",
                        NumberText.signed(change, decimals),
                        comparison.currency(),
                        before > 0 ? NumberText.percent(change / before) + " of A" : ""),
                total("A", comparison.a()),
                total("B", comparison.b()))));
        comparison.warnings().forEach(warning -> blocks.add(new Block.Warning(warning)));
        blocks.add(new Block.Text(comparison.verdict()));
        blocks.add(table(comparison.totals(), false));
        return new Page.Section("answer", "The answer", blocks);
    }

    private Block.Tile total(String letter, ComparedRun run) {
        return new Block.Tile(
                "Total cost of " + letter,
                NumberText.grouped(run.summary().totalCost(), comparison.moneyDecimals()),
                run.summary().currency(),
                "Certified gap " + NumberText.percent(run.summary().gap()));
    }

    private Page.Section costs() {
        Comparison.Topic net = comparison.netCosts();
        var bars = new ArrayList<Block.Bar>();
        for (int a = 0; a < net.changes().size(); a++) {
            Change area = net.changes().get(a);
            Double change = area.difference();
            if (change != null) {
                bars.add(new Block.Bar(
                        area.name(),
                        SeriesStyle.ofArea(a).colour(),
                        change,
                        NumberText.signed(change, net.decimals())));
            }
        }
        var blocks = new ArrayList<Block>();
        if (!bars.isEmpty()) {
            blocks.add(new Block.Bars("Change in net cost (" + net.unit() + ")", bars));
        }
        blocks.add(table(net, true));
        blocks.add(table(comparison.byArea("Gross cost", net.unit(), net.decimals(), Account::grossCost), true));
        blocks.add(table(comparison.byArea("Net import", "GWh", NumberText.ENERGY_DECIMALS, Account::importGwh), true));
        return new Page.Section("costs", "Who gains", blocks);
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
            blocks.add(Chart.of("Change in price", "B less A.", topic.unit(), Chart.Scale.FROM_ZERO, axis, changes));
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

    private Chart sideBySide(
            String title, Comparison.Topic topic, List<Comparison.Row> rows, IntFunction<SeriesStyle> style) {
        var views = new ArrayList<Chart.View>();
        for (Comparison.Row row : rows) {
            views.add(new Chart.View(
                    row.name(),
                    axis,
                    List.of(
                            new Trace("A", BEFORE, byStep(row.a())),
                            new Trace("B", style.apply(views.size()), byStep(row.b())))));
        }
        return Chart.gallery(title, "Means over each stage's hours and scenarios.", topic.unit(), views);
    }

    private double[] byStep(Map<String, ComparedRun.Mean> byStage) {
        return steps.stream()
                .mapToDouble(step -> Objects.requireNonNullElse(
                        Comparison.mean(byStage, stages.subList(step.firstStage(), step.lastStage() + 1)), Double.NaN))
                .toArray();
    }

    private static ReportTable table(Comparison.Topic topic, boolean ofAreas) {
        var table = new ReportTable(topic.title(), topic.nameHeading()).columns(topic.unit(), "A", "B", "Change");
        for (int i = 0; i < topic.changes().size(); i++) {
            Change change = topic.changes().get(i);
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
