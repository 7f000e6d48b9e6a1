package org.tieline.area.hydro;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.tieline.area.kind.AreaProgram;
import org.tieline.model.study.Timeline;
import org.tieline.solver.lp.Label;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.solver.lp.Solution;

/**
 * For each hydro row and stage, in hm³: end volume − start volume + what leaves − what arrives = its own inflow. A row
 * without pondage has one such equation for each block.
 */
public final class WaterBalance {
    public static final Label.Role ROLE = new Label.Role("water_balance");

    private final LinearProgram lp;
    private final Timeline timeline;
    private final int[][] rows;
    private final Waterways ways;
    private final BorderWater border;

    WaterBalance(AreaProgram program, List<Hydro> hydro) {
        lp = program.lp();
        timeline = program.timeline();
        ways = new Waterways(timeline, hydro);
        rows = new int[hydro.size()][timeline.size()];
        for (int h : AreaProgram.inNameOrder(hydro, Hydro::name)) {
            Label label = program.label(hydro.get(h).name(), ROLE);
            for (int t = 0; t < timeline.size(); t++) {
                boolean shared = hydro.get(h).pondage() && timeline.period(t).block() > 0;
                rows[h][t] = shared ? rows[h][t - 1] : lp.as(label, t).addRow(0);
                lp.addToRhs(rows[h][t], hm3PerM3s(t) * hydro.get(h).inflowM3s().at(t));
            }
        }
        border = new BorderWater(program, hydro, this);
    }

    BorderWater border() {
        return border;
    }

    public Waterways ways() {
        return ways;
    }

    /** The volume of 1 m³/s over a period. */
    double hm3PerM3s(int t) {
        return Hydro.HM3_PER_M3S_HOUR * timeline.period(t).hours();
    }

    int row(int hydro, int t) {
        return rows[hydro][t];
    }

    /** Each unit of the column is 1 m³/s more of a hydro row's own inflow, all through a node. */
    public void bring(int hydro, Timeline.Node node, int column) {
        var hm3ByRow = new LinkedHashMap<Integer, Double>();
        IntStream.range(node.first(), node.end())
                .forEach(t -> hm3ByRow.merge(rows[hydro][t], hm3PerM3s(t), Double::sum));
        hm3ByRow.forEach((row, hm3) -> lp.put(row, column, -hm3));
    }

    /** Takes so many m³/s from a hydro row's own inflow in a node. */
    public void withhold(int hydro, Timeline.Node node, double m3s) {
        IntStream.range(node.first(), node.end()).forEach(t -> lp.addToRhs(rows[hydro][t], -hm3PerM3s(t) * m3s));
    }

    /** Each unit of the column moves this many m³/s from one hydro row to another, to the sea, or over the border. */
    public void move(int from, int to, int t, int column, double m3s) {
        lp.put(rows[from][t], column, m3s * hm3PerM3s(t));
        if (to >= 0) {
            lp.put(rows[to][t], column, -m3s * hm3PerM3s(t));
        } else if (to != Hydro.SEA) {
            lp.put(border.outletRow(to, t), column, m3s);
        }
    }

    /**
     * Adds, to amounts by row of the LP, one hm³ of inflow for each hydro row and node, spread over the node's hours.
     */
    void addMarginalUnits(double[] byRow) {
        for (int[] own : rows) {
            for (int t = 0; t < own.length; t++) {
                byRow[own[t]] += shareOfNode(t);
            }
        }
    }

    private double shareOfNode(int t) {
        return timeline.period(t).hours()
                / timeline.stages().get(timeline.nodeOf(t).stage()).hours();
    }

    /**
     * A hydro row's water value in each node: what one more hm³ of inflow, spread over the node's hours, would save.
     */
    double[] values(int hydro, Solution solution) {
        double[] values = new double[timeline.nodes().size()];
        for (int t = 0; t < timeline.size(); t++) {
            values[timeline.period(t).node()] -= shareOfNode(t)
                    * solution.dual(rows[hydro][t])
                    / timeline.nodeOf(t).weight();
        }
        return values;
    }
}
