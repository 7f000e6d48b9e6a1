package org.tieline.network.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tieline.model.study.Arc;
import org.tieline.model.study.Grid;
import org.tieline.model.study.Timeline;
import org.tieline.model.study.Topology;
import org.tieline.protocol.policy.BentLimit;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.solver.stage.StageSolver;

/** The {@link Topology} in the LP of one stage. A river may pass its treaty's limits, at a high price. */
public final class StageNetwork {
    /** The volume of 1 m³/s over one hour. */
    static final double HM3_PER_M3S_HOUR = 0.0036;

    /** A column that adds to an arc's flow in a block, or takes from it. */
    private record Bend(int arc, int block, int column, int sign) {}

    private final Grid grid;
    private final Timeline.Node node;
    private final int[][] rows;
    private final int firstColumn;
    private final int endColumn;
    private final List<Bend> bends = new ArrayList<>();

    /**
     * Adds the arcs, and a row for each balance that is no area's exchange.
     *
     * @param exchangeRows by operator, the rows that take its net import: exchange after exchange, each by block
     */
    public StageNetwork(LinearProgram lp, Grid grid, int stage, List<int[]> exchangeRows) {
        this.grid = grid;
        node = grid.timeline().nodes().get(stage);
        Topology topology = grid.topology();
        int blocks = node.end() - node.first();
        rows = new int[topology.balances()][blocks];
        int[] operators = grid.operators();
        for (int o = 0; o < operators.length; o++) {
            int[] exchanges = topology.exchanges(operators[o]);
            for (int e = 0; e < exchanges.length; e++) {
                System.arraycopy(exchangeRows.get(o), e * blocks, rows[exchanges[e]], 0, blocks);
            }
        }
        for (int balance = 0; balance < rows.length; balance++) {
            if (!topology.isExchange(balance)) {
                Arrays.setAll(rows[balance], block -> lp.addRow(0));
            }
        }
        firstColumn = lp.columns();
        for (Arc arc : topology.arcs()) {
            for (int t = node.first(); t < node.end(); t++) {
                add(
                        lp,
                        arc,
                        t,
                        1,
                        lp.addColumn(
                                grid.timeline().weight(t) * arc.cost().at(t),
                                arc.least().at(t),
                                arc.most().at(t)));
            }
        }
        IntStream.range(topology.riverArc(0), topology.corridorArc(0)).forEach(river -> addBends(lp, river));
        endColumn = lp.columns();
    }

    /** What it costs for each MWh that a limit stands for. */
    public static double bendPrice(Grid grid) {
        return BentLimit.PRICE_FACTOR * grid.settings().referencePrice();
    }

    private void addBends(LinearProgram lp, int river) {
        Arc arc = grid.topology().arcs().get(river);
        for (int t = node.first(); t < node.end(); t++) {
            double cost = grid.timeline().weight(t) * bendPrice(grid);
            if (arc.least().at(t) > 0) {
                bends.add(new Bend(
                        river,
                        t - node.first(),
                        add(lp, arc, t, -1, lp.addColumn(cost, 0, arc.least().at(t))),
                        -1));
            }
            if (Double.isFinite(arc.most().at(t))) {
                bends.add(new Bend(
                        river, t - node.first(), add(lp, arc, t, 1, lp.addColumn(cost, 0, LinearProgram.INFINITY)), 1));
            }
        }
    }

    private int add(LinearProgram lp, Arc arc, int t, int sign, int column) {
        arc.enter(t, (balance, share) -> lp.put(rows[balance][t - node.first()], column, sign * share));
        return column;
    }

    public Trade read(StageSolver solver) {
        int blocks = node.end() - node.first();
        double[][] prices = new double[rows.length][blocks];
        double[][] flows = new double[grid.topology().arcs().size()][blocks];
        for (int block = 0; block < blocks; block++) {
            for (int balance = 0; balance < rows.length; balance++) {
                prices[balance][block] =
                        solver.dual(rows[balance][block]) / grid.timeline().weight(node.first() + block);
            }
            for (int arc = 0; arc < flows.length; arc++) {
                flows[arc][block] = solver.value(firstColumn + arc * blocks + block);
            }
        }
        bends.forEach(bend -> flows[bend.arc()][bend.block()] += bend.sign() * solver.value(bend.column()));
        return new Trade(prices, flows, solver.cost(firstColumn, endColumn));
    }
}
