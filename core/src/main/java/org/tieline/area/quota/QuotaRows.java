package org.tieline.area.quota;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tieline.area.kind.AreaProgram;
import org.tieline.area.kind.Bends;
import org.tieline.area.kind.LinearSeries;
import org.tieline.area.kind.PowerBalance;
import org.tieline.model.assets.AreaData;
import org.tieline.model.study.Stage;
import org.tieline.model.study.Timeline;
import org.tieline.solver.lp.Label;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.solver.lp.Solution;

/**
 * One quota in the LP. A running total passes from node to node, as a reservoir's volume does:
 *
 * <pre>
 * each node:            total = the total before it in the window + Σ hours × units per MWh × output
 * each window's end:    total + below ≥ min     total − above ≤ max
 * </pre>
 *
 * So an output stands in one row of the quota however many paths pass through its node, and the matrix stays sparse.
 */
public final class QuotaRows {
    public static final Label.Role MIN = new Label.Role("quota_min", true);
    public static final Label.Role MAX = new Label.Role("quota_max", true);

    private static final Label.Role TOTAL = new Label.Role("quota_total", true);
    private static final Label.Role BELOW = new Label.Role("below_quota", true);
    private static final Label.Role ABOVE = new Label.Role("above_quota", true);
    private static final int NONE = -1;

    /** The lower bound of the column that carries a maximum. No total is negative, so it never has a price. */
    private static final double OUT_OF_REACH = -1;

    private final Timeline timeline;
    private final Quota quota;
    private final double scale;

    /** What each node adds to the total, in the quota's own units. */
    private final LinearSeries counted;

    // The rows of the limits, by the node that ends their window.
    private final Map<Integer, Integer> minRows = new HashMap<>();
    private final Map<Integer, Integer> maxRows = new HashMap<>();

    QuotaRows(AreaProgram program, Quota quota) {
        this.quota = quota;
        timeline = program.timeline();
        scale = scale(timeline, quota, program.area());
        counted = new LinearSeries(timeline.nodes().size());
        List<PowerBalance.Term> outputs =
                program.power().terms(quota.of().type().power());
        quota.of()
                .perMwh(program.area())
                .forEach((plant, rate) -> outputs.get(plant).mw().forEach((t, column, mw) -> {
                    if (quota.span().contains(timeline.nodeOf(t).stage())) {
                        counted.add(
                                timeline.period(t).node(),
                                column,
                                rate * mw * timeline.period(t).hours());
                    }
                }));
        if (quota.limitsBelow() || quota.limitsAbove()) {
            int[] totals = addTotals(program);
            IntStream.range(0, totals.length)
                    .filter(n -> quota.endsWindow(timeline.nodes().get(n).stage()))
                    .forEach(n -> addLimits(program, n, totals[n]));
        }
    }

    /**
     * How many of the quota's units one unit of its rows is: what one MW of its heaviest plant counts for over a window.
     * The rows are then as large as those of power, whatever the unit of a fuel.
     */
    static double scale(Timeline timeline, Quota quota, AreaData area) {
        return windowHours(timeline, quota)
                * quota.of().perMwh(area).values().stream()
                        .mapToDouble(rate -> rate)
                        .max()
                        .orElse(1);
    }

    /** The hours of the first window. */
    static double windowHours(Timeline timeline, Quota quota) {
        int first = quota.span().first();
        return timeline.stages().subList(first, first + quota.every()).stream()
                .mapToDouble(Stage::hours)
                .sum();
    }

    /** Returns the column of each node's running total. A node that adds nothing keeps the one before, or has none. */
    private int[] addTotals(AreaProgram program) {
        LinearProgram lp = program.lp();
        Label label = program.label(quota.name(), TOTAL);
        var adds = new BitSet();
        counted.forEach((n, column, units) -> adds.set(n));
        int[] rows = new int[timeline.nodes().size()];
        int[] totals = new int[rows.length];
        for (int n = 0; n < rows.length; n++) {
            Timeline.Node node = timeline.nodes().get(n);
            totals[n] = quota.continuesWindow(node.stage()) ? totals[node.before()] : NONE;
            if (adds.get(n)) {
                rows[n] = lp.as(label, node.first()).addRow(0);
                put(lp, rows[n], totals[n]);
                totals[n] = lp.addColumn(0, 0, LinearProgram.INFINITY, rows[n], -1);
            }
        }
        counted.forEach((n, column, units) -> lp.put(rows[n], column, units / scale));
        return totals;
    }

    private void addLimits(AreaProgram program, int n, int total) {
        LinearProgram lp = program.lp();
        Timeline.Node node = timeline.nodes().get(n);
        if (quota.limitsBelow()) {
            int row = lp.as(program.label(quota.name(), MIN), node.first()).addRow(quota.min() / scale);
            put(lp, row, total);
            lp.addColumn(0, 0, LinearProgram.INFINITY, row, -1);
            addPenalty(
                    lp.as(program.label(quota.name(), BELOW), node.first()), row, 1, node.weight() * quota.belowCost());
            minRows.put(n, row);
        }
        if (quota.limitsAbove()) {
            // The limit is a column's bound, which may be as large as 1e12 without spoiling the row's accuracy.
            int row = lp.as(program.label(quota.name(), MAX), node.first()).addRow(0);
            put(lp, row, total);
            lp.addColumn(0, OUT_OF_REACH, quota.max() / scale, row, -1);
            addPenalty(
                    lp.as(program.label(quota.name(), ABOVE), node.first()),
                    row,
                    -1,
                    node.weight() * quota.aboveCost());
            maxRows.put(n, row);
        }
    }

    private static void put(LinearProgram lp, int row, int total) {
        if (total != NONE) {
            lp.put(row, total, 1);
        }
    }

    private void addPenalty(LinearProgram lp, int row, int sign, double cost) {
        if (Double.isFinite(cost)) {
            lp.addColumn(cost * scale, 0, LinearProgram.INFINITY, row, sign);
        }
    }

    String name() {
        return quota.name();
    }

    /** A limit that has a cost of its own needs none. */
    void addBends(Bends bends) {
        Bends.Measure measure = bends.energy(quota.of().unitId(), scale, windowHours(timeline, quota));
        if (Double.isInfinite(quota.belowCost())) {
            minRows.values().stream().sorted().forEach(row -> bends.ofRow(row, 1, "min", measure));
        }
        if (Double.isInfinite(quota.aboveCost())) {
            maxRows.values().stream().sorted().forEach(row -> bends.ofRow(row, -1, "max", measure));
        }
    }

    /** More room is a lower minimum, and a higher maximum. */
    void addRoom(double[] byRow) {
        minRows.values().forEach(row -> byRow[row] -= 1);
        maxRows.values().forEach(row -> byRow[row] += 1);
    }

    QuotaResults.Account read(Solution plan, Solution priced) {
        double[] totals = counted.in(plan);
        double[] prices = new double[totals.length];
        minRows.forEach((n, row) -> prices[n] += priced.dual(row));
        maxRows.forEach((n, row) -> prices[n] += priced.dual(row));
        for (int n = 0; n < totals.length; n++) {
            Timeline.Node node = timeline.nodes().get(n);
            if (quota.continuesWindow(node.stage())) {
                totals[n] += totals[node.before()];
            }
            prices[n] = Math.abs(prices[n]) / (scale * node.weight());
        }
        return new QuotaResults.Account(quota, totals, prices);
    }
}
