package org.tieline.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tieline.model.study.Arc;
import org.tieline.model.study.Grid;
import org.tieline.solver.highs.PeriodSlices;
import org.tieline.solver.lp.Label;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.solver.lp.Units;

/**
 * An LP over changes to some flows, period by period. Callers say which arcs and imports may change, and at what cost
 * for each MW. All else stays as it is. Periods are not weighted, since nothing joins them.
 */
public final class Rerouting {
    private record ArcChange(int arc, int period, int column, double sign) {}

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
        arcs = grid.arcs();
        imports = grid.netImports(flows);
        rows = new int[imports.length][grid.timeline().size()];
        Arrays.stream(rows).forEach(own -> Arrays.fill(own, -1));
    }

    /** An area's net import before any change. */
    public double importOf(int area, int t) {
        return imports[area][t];
    }

    /** Lets an arc's flow rise by up to this many MW, or fall if that is below 0, as far as its limits allow. */
    public void allowFlow(int k, int t, double mw, double cost) {
        Arc arc = arcs.get(k);
        double room = Math.min(Math.abs(mw), mw > 0 ? arc.maxMw().at(t) - flows[k][t] : flows[k][t]);
        if (room > 0) {
            double sign = Math.signum(mw);
            int column = lp.as(Label.NONE, t).addColumn(cost, 0, room, row(arc.from(), t), -sign);
            lp.put(row(arc.to(), t), column, sign * arc.arrives(t));
            changes.add(new ArcChange(k, t, column, sign));
        }
    }

    /** Lets an area's import rise by up to this many MW, or fall if that is below 0. */
    public void allowImport(int area, int t, double mw, double cost) {
        if (mw != 0) {
            lp.as(Label.NONE, t).addColumn(cost, 0, Math.abs(mw), row(area, t), -Math.signum(mw));
        }
    }

    /** A transit area must end up with nothing, even if rounding left it something. */
    private int row(int area, int t) {
        if (rows[area][t] < 0) {
            rows[area][t] = lp.as(Label.NONE, t).addRow(grid.areas().get(area).transit() ? -imports[area][t] : 0);
        }
        return rows[area][t];
    }

    /** The flows after the cheapest changes. */
    public double[][] solve() {
        double[][] changed = Arrays.stream(flows).map(double[]::clone).toArray(double[][]::new);
        if (changes.isEmpty()) {
            return changed;
        }
        double[] values = PeriodSlices.solve(lp, new Units(1, 1), null);
        for (ArcChange change : changes) {
            int t = change.period();
            double mw = changed[change.arc()][t] + change.sign() * values[change.column()];
            changed[change.arc()][t] =
                    Math.max(0, Math.min(arcs.get(change.arc()).maxMw().at(t), mw));
        }
        return changed;
    }
}
