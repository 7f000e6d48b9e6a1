package org.tieline.network;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tieline.model.study.Arc;
import org.tieline.model.study.Grid;
import org.tieline.model.study.Topology;
import org.tieline.solver.lp.Label;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.solver.lp.Solution;

/**
 * The {@link Topology} as part of an LP. It has one column for each arc and period: least ≤ sent ≤ most, at w × its cost.
 * The rows are the balances, in which the areas may have terms of their own.
 */
public final class LinkColumns {
    public static final Label.Role RIVER = new Label.Role("river");
    public static final Label.Role CORRIDOR_FORWARD = new Label.Role("corridor_forward");
    public static final Label.Role CORRIDOR_REVERSE = new Label.Role("corridor_reverse");

    private static final Label.Role FORWARD = new Label.Role("forward");
    private static final Label.Role REVERSE = new Label.Role("reverse");
    private static final Label.Role TRANSIT = new Label.Role("power_balance");
    private static final Label.Role CORRIDOR = new Label.Role("corridor");
    private static final Label.Role LOOP = new Label.Role("loop");

    private LinkColumns() {}

    /** Adds the rows, by period, of a balance that is no area's exchange. */
    public static int[] addRows(LinearProgram lp, Grid grid, int balance) {
        Topology topology = grid.topology();
        String name = topology.name(balance);
        Label label = balance < grid.buses().size()
                ? new Label(
                        grid.areas().get(grid.ownerOf(balance)).name(),
                        grid.buses().get(balance).listed() ? name : "",
                        TRANSIT)
                : new Label("", name, balance < topology.loop(0) ? CORRIDOR : LOOP);
        return IntStream.range(0, grid.timeline().size())
                .map(t -> lp.as(label, t).addRow(0))
                .toArray();
    }

    /**
     * Adds the columns, arc by arc, and returns the index of the first.
     *
     * @param rows [balance][period]
     */
    public static int add(LinearProgram lp, Grid grid, int[][] rows) {
        int first = lp.columns();
        List<Arc> arcs = grid.topology().arcs();
        for (int k = 0; k < arcs.size(); k++) {
            Arc arc = arcs.get(k);
            Label label = label(grid, k);
            for (int next = 0; next < grid.timeline().size(); next++) {
                int t = next;
                int sent = lp.as(label, t)
                        .addColumn(
                                grid.timeline().weight(t) * arc.cost().at(t),
                                arc.least().at(t),
                                arc.most().at(t));
                arc.enter(t, (balance, share) -> lp.put(rows[balance][t], sent, share));
            }
        }
        return first;
    }

    private static Label label(Grid grid, int k) {
        Topology topology = grid.topology();
        if (k < topology.riverArc(0)) {
            return new Label("", grid.links().get(k / 2).name(), k % 2 == 0 ? FORWARD : REVERSE);
        }
        Arc arc = topology.arcs().get(k);
        return new Label(
                "",
                topology.name(arc.end()),
                k < topology.corridorArc(0) ? RIVER : arc.to() == Arc.NONE ? CORRIDOR_FORWARD : CORRIDOR_REVERSE);
    }

    /** The flows, [arc][period]. */
    public static double[][] flows(Grid grid, int first, double[] values) {
        int periods = grid.timeline().size();
        double[][] flows = new double[grid.topology().arcs().size()][];
        Arrays.setAll(flows, k -> Arrays.copyOfRange(values, first + k * periods, first + (k + 1) * periods));
        return flows;
    }

    /** The prices, [balance][period]: the rows' duals divided by the periods' weights. */
    public static double[][] prices(Grid grid, int[][] rows, Solution solution) {
        double[][] prices = new double[rows.length][grid.timeline().size()];
        for (int balance = 0; balance < rows.length; balance++) {
            int[] own = rows[balance];
            Arrays.setAll(
                    prices[balance],
                    t -> solution.dual(own[t]) / grid.timeline().weight(t));
        }
        priceDeadEnds(grid, prices);
        return prices;
    }

    /** Replaces the duals of transit buses that no power can pass. */
    public static void priceDeadEnds(Grid grid, double[][] prices) {
        priceDeadEnds(grid, prices, 0, grid.timeline().size());
    }

    /** The same, in the periods from one up to, but without, another. */
    public static void priceDeadEnds(Grid grid, double[][] prices, int first, int end) {
        Topology topology = grid.topology();
        for (int bus = 0; bus < grid.buses().size(); bus++) {
            for (int t = first; !topology.isExchange(bus) && t < end; t++) {
                priceDeadEnd(topology.arcsAt(bus), bus, prices, t);
            }
        }
    }

    /**
     * Where no power can pass a transit bus, the dual is arbitrary and may be huge. The price is then that of the cheapest
     * delivery, or of the best sale, or else 0.
     */
    private static void priceDeadEnd(List<Arc> arcs, int bus, double[][] prices, int t) {
        boolean takes = false;
        boolean gives = false;
        for (Arc arc : arcs) {
            takes |= arc.to() == bus && arc.most().at(t) > 0;
            gives |= arc.from() == bus && arc.most().at(t) > 0;
        }
        if (takes && gives) {
            return;
        }
        prices[bus][t] = 0;
        DoubleStream even = arcs.stream()
                .filter(arc -> arc.most().at(t) > 0)
                .mapToDouble(arc -> arc.margin(prices, t) / (arc.to() == bus ? -arc.arrives(t) : 1));
        prices[bus][t] = (takes ? even.min() : even.max()).orElse(0);
    }
}
