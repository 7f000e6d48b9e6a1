package org.tieline.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tieline.model.study.Arc;
import org.tieline.model.study.Grid;
import org.tieline.solver.highs.PeriodSlices;
import org.tieline.solver.lp.Label;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.solver.lp.Solution;
import org.tieline.solver.lp.Units;

/**
 * An LP over changes to some flows, period by period. Callers say which arcs and imports may change, and at what cost
 * for each MW. All else stays as it is. Periods are not weighted, since nothing joins them.
 */
public final class Rerouting {
    /**
     * The cheapest changes.
     *
     * @param flows [arc][period], after them
     * @param strain [balance][period]: what the changes would cost more if the balance had to have one more MW
     */
    public record Result(double[][] flows, double[][] strain) {}

    private record ArcChange(int arc, int period, int column, double sign) {}

    /** The cost of leaving a MW of rounding in a balance, which the arcs that may change cannot always take away. */
    private static final double ROUNDING_COST = 1e5;

    private final Grid grid;
    private final List<Arc> arcs;
    private final double[][] flows;
    private final double[][] imports;
    private final LinearProgram lp = new LinearProgram();
    private final int[][] rows;
    private final List<ArcChange> changes = new ArrayList<>();

    /** Starts from flows, [arc][period]. */
    public Rerouting(Grid grid, double[][] flows) {
        this.grid = grid;
        this.flows = flows;
        arcs = grid.topology().arcs();
        imports = grid.topology().netImports(flows);
        rows = new int[imports.length][grid.timeline().size()];
        Arrays.stream(rows).forEach(own -> Arrays.fill(own, -1));
    }

    /** The net import in a balance before any change. */
    public double importOf(int balance, int t) {
        return imports[balance][t];
    }

    /** Lets an arc's flow rise by up to this many MW, or fall if that is below 0, as far as its limits allow. */
    public void allowFlow(int k, int t, double mw, double cost) {
        Arc arc = arcs.get(k);
        double room = Math.min(
                Math.abs(mw),
                mw > 0
                        ? arc.most().at(t) - flows[k][t]
                        : flows[k][t] - arc.least().at(t));
        if (room > 0) {
            double sign = Math.signum(mw);
            if (sign < 0 && rows.length > PeriodSlices.ROWS_ALONE && isMirrorOfLast(k, t, cost)) {
                lp.setLower(changes.get(changes.size() - 1).column(), -room);
                return;
            }
            int column = lp.as(Label.NONE, t).addColumn(cost, 0, room);
            arc.enter(t, (balance, share) -> lp.put(row(balance, t), column, sign * share));
            changes.add(new ArcChange(k, t, column, sign));
        }
    }

    /** A rise and a fall at one cost can share a column. In a large grid, those columns are most of the optimal basis. */
    private boolean isMirrorOfLast(int k, int t, double cost) {
        if (changes.isEmpty()) {
            return false;
        }
        ArcChange last = changes.get(changes.size() - 1);
        return last.arc() == k && last.period() == t && last.sign() > 0 && lp.cost(last.column()) == -cost;
    }

    /** Lets the import in an exchange rise by up to this many MW, or fall if that is below 0. */
    public void allowImport(int balance, int t, double mw, double cost) {
        if (mw != 0) {
            lp.as(Label.NONE, t).addColumn(cost, 0, Math.abs(mw), row(balance, t), -Math.signum(mw));
        }
    }

    /** A balance that is no area's exchange should end up with nothing, even if rounding left it something. */
    private int row(int balance, int t) {
        if (rows[balance][t] < 0) {
            double left = grid.topology().isExchange(balance) ? 0 : imports[balance][t];
            rows[balance][t] = lp.as(Label.NONE, t).addRow(-left);
            if (left != 0) {
                lp.addColumn(ROUNDING_COST, 0, Math.abs(left), rows[balance][t], -Math.signum(left));
            }
        }
        return rows[balance][t];
    }

    public Result solve() {
        double[][] changed = Arrays.stream(flows).map(double[]::clone).toArray(double[][]::new);
        double[][] strain = new double[rows.length][grid.timeline().size()];
        if (changes.isEmpty()) {
            return new Result(changed, strain);
        }
        Solution solution = PeriodSlices.solve(lp, new Units(1, 1), null);
        for (ArcChange change : changes) {
            int t = change.period();
            double mw = changed[change.arc()][t] + change.sign() * solution.value(change.column());
            Arc arc = arcs.get(change.arc());
            changed[change.arc()][t] =
                    Math.max(arc.least().at(t), Math.min(arc.most().at(t), mw));
        }
        for (int balance = 0; balance < rows.length; balance++) {
            int[] own = rows[balance];
            Arrays.setAll(strain[balance], t -> own[t] < 0 ? 0 : solution.dual(own[t]));
        }
        return new Result(changed, strain);
    }
}
