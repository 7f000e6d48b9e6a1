package org.tieline.network;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.tieline.model.study.Arc;
import org.tieline.model.study.Grid;
import org.tieline.solver.lp.Label;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.solver.lp.Solution;

/** One column for each arc and period: 0 ≤ sent ≤ its limit, at w × its cost, of which (1 − loss) arrives. */
public final class LinkColumns {
    private LinkColumns() {}

    /**
     * Adds the columns, arc by arc, and returns the index of the first.
     *
     * @param balance the power balance rows, [area][period]
     */
    public static int add(LinearProgram lp, Grid grid, int[][] balance) {
        int first = lp.columns();
        List<Arc> arcs = grid.arcs();
        for (int k = 0; k < arcs.size(); k++) {
            Arc arc = arcs.get(k);
            var label =
                    new Label("", grid.links().get(k / 2).name(), new Label.Role(k % 2 == 0 ? "forward" : "reverse"));
            for (int t = 0; t < grid.timeline().size(); t++) {
                int sent = lp.as(label, t)
                        .addColumn(
                                grid.timeline().weight(t) * arc.cost().at(t),
                                0,
                                arc.maxMw().at(t));
                lp.put(balance[arc.from()][t], sent, -1);
                lp.put(balance[arc.to()][t], sent, arc.arrives(t));
            }
        }
        return first;
    }

    /** The flows, [arc][period]. */
    public static double[][] flows(Grid grid, int first, double[] values) {
        int periods = grid.timeline().size();
        double[][] flows = new double[2 * grid.links().size()][];
        Arrays.setAll(flows, k -> Arrays.copyOfRange(values, first + k * periods, first + (k + 1) * periods));
        return flows;
    }

    /** The prices per MWh, [area][period]: the balances' duals divided by the periods' weights. */
    public static double[][] prices(Grid grid, int[][] balance, Solution solution) {
        double[][] prices = new double[balance.length][grid.timeline().size()];
        for (int a = 0; a < balance.length; a++) {
            int[] rows = balance[a];
            Arrays.setAll(
                    prices[a], t -> solution.dual(rows[t]) / grid.timeline().weight(t));
        }
        List<Arc> arcs = grid.arcs();
        for (int a = 0; a < balance.length; a++) {
            int area = a;
            List<Arc> in = arcs.stream().filter(arc -> arc.to() == area).toList();
            List<Arc> out = arcs.stream().filter(arc -> arc.from() == area).toList();
            for (int t = 0; t < prices[a].length; t++) {
                boolean takes = isOpen(in, t);
                boolean gives = isOpen(out, t);
                if (grid.areas().get(a).transit() && !(takes && gives)) {
                    prices[a][t] = deadEndPrice(in, out, prices, t);
                }
            }
        }
        return prices;
    }

    private static boolean isOpen(List<Arc> arcs, int t) {
        for (Arc arc : arcs) {
            if (arc.maxMw().at(t) > 0) {
                return true;
            }
        }
        return false;
    }

    /**
     * Where no power can pass a transit area, the dual is arbitrary and may be huge. The price is then that of the cheapest delivery, or of the best sale, or else 0.
     */
    private static double deadEndPrice(List<Arc> in, List<Arc> out, double[][] prices, int t) {
        OptionalDouble delivery = in.stream()
                .filter(arc -> arc.maxMw().at(t) > 0)
                .mapToDouble(arc -> (prices[arc.from()][t] + arc.cost().at(t)) / arc.arrives(t))
                .min();
        OptionalDouble sale = out.stream()
                .filter(arc -> arc.maxMw().at(t) > 0)
                .mapToDouble(
                        arc -> arc.arrives(t) * prices[arc.to()][t] - arc.cost().at(t))
                .max();
        return delivery.orElse(sale.orElse(0));
    }
}
