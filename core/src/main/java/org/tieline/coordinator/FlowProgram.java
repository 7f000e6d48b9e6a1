package org.tieline.coordinator;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.tieline.links.LinkColumns;
import org.tieline.lp.LinearProgram;
import org.tieline.lp.Solution;
import org.tieline.lp.Solver;
import org.tieline.lp.Units;

/** An LP over the links. For each area and period: received − sent − dumped − the area's import = 0. */
final class FlowProgram {
    /** Above this many area-periods the interior point method beats a cold simplex. */
    private static final int LARGE = 1000;

    private final LinearProgram lp = new LinearProgram();
    private final Network network;
    private final int[][] balance;
    private final int firstFlow;

    /** Surplus is dumped at the study's excess cost, which is the most that it can cost an area. */
    FlowProgram(Network network) {
        this(network, o -> t -> network.border(o).excessCost());
    }

    FlowProgram(Network network, IntFunction<IntToDoubleFunction> dumpCost) {
        this.network = network;
        balance = new int[network.grid().areas().size()][network.periods()];
        for (int[] rows : balance) {
            Arrays.setAll(rows, t -> lp.addRow(0));
        }
        firstFlow = LinkColumns.add(lp, network.grid(), balance);
        for (int o = 0; o < network.operators(); o++) {
            for (int t = 0; t < network.periods(); t++) {
                lp.addColumn(
                        network.weight(t) * dumpCost.apply(o).applyAsDouble(t),
                        0,
                        LinearProgram.INFINITY,
                        row(o, t),
                        -1);
            }
        }
    }

    LinearProgram lp() {
        return lp;
    }

    int row(int operator, int t) {
        return balance[network.area(operator)][t];
    }

    /** Adds fixed amounts to an operator's import. */
    void deliver(int operator, double[] imports) {
        for (int t = 0; t < imports.length; t++) {
            lp.addToRhs(row(operator, t), imports[t]);
        }
    }

    Solver.Algorithm coldAlgorithm() {
        return network.operators() * network.periods() > LARGE
                ? Solver.Algorithm.INTERIOR_POINT
                : Solver.Algorithm.DUAL_SIMPLEX;
    }

    Solution solve(Units units) {
        try (var solver = new Solver(lp, units)) {
            return solver.solveFeasible(coldAlgorithm());
        }
    }

    /** The optimum that sends the least power over the links. */
    Solution solveWithLeastFlow(Units units) {
        try (var solver = new Solver(lp, units)) {
            double[] tieCosts = new double[lp.columns()];
            Arrays.fill(tieCosts, firstFlow, firstFlow + network.arcs().size() * network.periods(), 1);
            return solver.breakTies(solver.solveFeasible(Solver.Algorithm.DUAL_SIMPLEX), tieCosts);
        }
    }

    double[][] flows(Solution solution) {
        return LinkColumns.flows(network.grid(), firstFlow, solution);
    }

    /** The duals of the balances, per MWh. */
    double[][] prices(Solution solution) {
        double[][] prices = LinkColumns.prices(network.grid(), balance, solution);
        for (int o = 0; o < network.operators(); o++) {
            double[] own = prices[network.area(o)];
            double least = -network.border(o).excessCost();
            Arrays.setAll(own, t -> Math.max(least, own[t]));
        }
        return prices;
    }
}
