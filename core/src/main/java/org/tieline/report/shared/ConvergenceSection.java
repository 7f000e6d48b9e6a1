package org.tieline.report.shared;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tieline.api.Method;
import org.tieline.api.Round;
import org.tieline.api.Summary;
import org.tieline.model.study.Grid;
import org.tieline.output.UnitText;
import org.tieline.protocol.Outcome;
import org.tieline.protocol.RoundChange;
import org.tieline.report.page.Axis;
import org.tieline.report.page.Block;
import org.tieline.report.page.Chart;
import org.tieline.report.page.Page;
import org.tieline.report.page.SeriesStyle;
import org.tieline.report.page.Trace;
import org.tieline.text.Text;

/** The paper's Figures 5 and 6: the bounds by round, and how prices and flows settle. */
final class ConvergenceSection {
    /** The most links whose flows are followed from round to round. */
    private static final int MOST_LINKS = 40;

    private final Grid grid;
    private final List<Round> rounds;
    private final List<RoundChange> movements;

    /** The indices of the rounds to draw: all, or as many as there is room for, evenly spaced from first to last. */
    private final int[] shown;

    private final Axis axis;

    private ConvergenceSection(Grid grid, Outcome outcome) {
        this.grid = grid;
        rounds = outcome.rounds();
        movements = outcome.movements();
        int series = grid.areas().size() + grid.links().size();
        shown = new int[Math.min(rounds.size(), Math.max(2, Math.min(2000, Chart.MOST_VALUES / series)))];
        var labels = new ArrayList<Text>();
        for (int i = 0; i < shown.length; i++) {
            shown[i] = (int) ((long) i * (rounds.size() - 1) / Math.max(1, shown.length - 1));
            labels.add(Text.literal(Integer.toString(rounds.get(shown[i]).round())));
        }
        axis = Axis.points(
                Text.of("report.convergence.round"),
                labels,
                values(r -> rounds.get(r).round()));
    }

    static Page.Section of(Grid grid, Outcome outcome, Summary summary) {
        return new Page.Section(
                "convergence",
                Text.of("report.convergence.title"),
                summary.method() == Method.CENTRAL
                        ? List.of(new Block.Paragraph(Text.of("report.convergence.central")))
                        : new ConvergenceSection(grid, outcome).blocks());
    }

    private List<Block> blocks() {
        if (rounds.size() < 2) {
            return List.of(new Block.Paragraph(Text.of("report.convergence.oneRound")));
        }
        var blocks = new ArrayList<Block>(List.of(bounds(), gap().orElse(Text.of("report.convergence.noGap"))));
        if (!grid.links().isEmpty()) {
            blocks.add(prices());
            blocks.add(flows().orElse(Text.of("report.convergence.noFlow")));
        }
        return blocks;
    }

    private Chart bounds() {
        double[] upper = values(r -> orGap(rounds.get(r).upperBound()));
        double[] lower = values(r -> rounds.get(r).lowerBound());
        return Chart.of(
                        Text.of("report.convergence.bounds"),
                        Text.of("report.convergence.boundsNote"),
                        Text.literal(grid.settings().currency()),
                        Chart.Scale.BOUNDS,
                        axis,
                        List.of(
                                new Trace(Text.of("term.upperBound"), SeriesStyle.line(SeriesStyle.BLACK), upper),
                                new Trace(
                                        Text.of("term.lowerBound"),
                                        new SeriesStyle(SeriesStyle.GREY, 1, SeriesStyle.Mark.LINE),
                                        lower)))
                .halfWidth();
    }

    private Chart gap() {
        double[] percent = values(r -> 100 * orGap(rounds.get(r).gap()));
        return Chart.of(
                        Text.of("report.convergence.gapTitle"),
                        Text.of("report.convergence.gapNote"),
                        UnitText.PERCENT,
                        Chart.Scale.LOG,
                        axis,
                        List.of(new Trace(
                                Text.of("report.convergence.gap"), SeriesStyle.line(SeriesStyle.BLACK), percent)))
                .halfWidth();
    }

    private Chart prices() {
        var means = new ArrayList<Trace>();
        for (int a = 0; a < grid.areas().size(); a++) {
            int area = a;
            means.add(new Trace(
                    Text.literal(grid.areas().get(a).name()),
                    SeriesStyle.ofArea(a),
                    values(r -> movements.get(r).meanPrices()[area])));
        }
        return settling(
                Text.of("report.convergence.prices"),
                UnitText.perMwh(grid.settings().currency()),
                new Chart.View(Text.of("report.convergence.byArea"), axis, means),
                r -> movements.get(r).priceChange());
    }

    private Chart flows() {
        var means = new ArrayList<Trace>();
        double[] last = movements.get(movements.size() - 1).meanFlows();
        List<Integer> busiest = IntStream.range(0, last.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -Math.abs(last[k])))
                .limit(MOST_LINKS)
                .sorted()
                .toList();
        for (int k : busiest) {
            means.add(new Trace(
                    Text.literal(grid.links().get(k).name()),
                    SeriesStyle.ofLink(k),
                    values(r -> movements.get(r).meanFlows()[k])));
        }
        return settling(
                Text.of("report.convergence.flows"),
                UnitText.MW,
                new Chart.View(
                        last.length > MOST_LINKS
                                ? Text.of("report.convergence.busiest")
                                : Text.of("report.convergence.byLink"),
                        axis,
                        means),
                r -> movements.get(r).flowChange());
    }

    private Chart settling(Text title, Text unit, Chart.View means, IntToDoubleFunction change) {
        var changes = new Trace(
                Text.of("report.convergence.rms"),
                SeriesStyle.line(SeriesStyle.BLACK),
                values(r -> r == 0 ? Double.NaN : change.applyAsDouble(r)));
        return Chart.of(
                        title,
                        Text.of("report.convergence.note"),
                        unit,
                        Chart.Scale.FITTED,
                        List.of(means, new Chart.View(Text.of("report.convergence.change"), axis, List.of(changes))))
                .halfWidth();
    }

    private double[] values(IntToDoubleFunction byRound) {
        double[] values = new double[shown.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = byRound.applyAsDouble(shown[i]);
        }
        return values;
    }

    private static double orGap(@Nullable Double value) {
        return value == null ? Double.NaN : value;
    }
}
