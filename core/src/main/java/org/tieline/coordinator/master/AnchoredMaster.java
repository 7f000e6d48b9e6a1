package org.tieline.coordinator.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tieline.api.TielineException;
import org.tieline.coordinator.bundle.MasterColumn;
import org.tieline.coordinator.bundle.Network;
import org.tieline.coordinator.bundle.OperatorSeries;
import org.tieline.coordinator.bundle.PricesAndFlows;
import org.tieline.protocol.Border;
import org.tieline.solver.highs.Solver;
import org.tieline.solver.lp.Label;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.solver.lp.Solution;
import org.tieline.solver.lp.Units;

/**
 * A {@link Master} whose prices stay at an anchor unless its columns call for others, and never leave a box around it.
 *
 * <p>It may buy and sell any amount at the box's edges. Where its columns leave a price open, a plain master takes any
 * extreme, so the prices come from a solve in which it may also trade a trace at the anchor.
 *
 * @param points each operator's mix
 * @param atEdge whether it trades at an edge, so that the flows do not carry the mixes
 */
public record AnchoredMaster(List<MasterColumn> points, PricesAndFlows position, boolean atEdge) {
    /** In the solver's units of power: well above its tolerance, and below any step in an area's cost. */
    private static final double TRACE = 1000 * Solver.TOLERANCE;

    /**
     * Solves the master; empty if HiGHS fails.
     *
     * @param columns by operator. The first is the base of their differences
     * @param box how far each price may be from the anchor
     */
    public static Optional<AnchoredMaster> solve(
            Network network, List<List<MasterColumn>> columns, OperatorSeries anchor, OperatorSeries box, Units units) {
        var program = new FlowProgram(network);
        LinearProgram lp = program.lp();
        var mixes = new ArrayList<Mix>();
        for (int o = 0; o < columns.size(); o++) {
            MasterColumn base = columns.get(o).get(0);
            program.deliver(o, base.imports());
            var mix = new Mix(lp, units, List.of(new Mix.Member(base, program.rows(o))), 1);
            columns.get(o).stream().skip(1).forEach(point -> mix.add(List.of(point)));
            mixes.add(mix);
        }
        double trace = TRACE * units.quantity();
        int firstEdge = addTrade(network, program, anchor, box, LinearProgram.INFINITY);
        int firstTrace = addTrade(network, program, anchor, box.times(0), trace);
        try (var solver = new Solver(lp, units)) {
            double[][] prices = program.prices(solver.solveFeasible(Solver.Algorithm.DUAL_SIMPLEX));
            double[] none = new double[lp.columns() - firstTrace];
            solver.change(firstTrace, Arrays.copyOfRange(lp.costs(), firstTrace, lp.columns()), none, none);
            Solution exact = solver.solveFeasible(Solver.Algorithm.DUAL_SIMPLEX);
            return Optional.of(new AnchoredMaster(
                    mixes.stream().flatMap(mix -> mix.read(exact).stream()).toList(),
                    new PricesAndFlows(prices, program.flows(exact.values())),
                    Arrays.stream(exact.values(), firstEdge, firstTrace).anyMatch(mw -> mw > trace)));
        } catch (TielineException e) {
            return Optional.empty();
        }
    }

    /** Lets every slot buy at a spread above its price, and sell at one below. Returns the first of those columns. */
    private static int addTrade(
            Network network, FlowProgram program, OperatorSeries prices, OperatorSeries spread, double most) {
        LinearProgram lp = program.lp();
        int first = lp.columns();
        for (int o = 0; o < network.operators(); o++) {
            Border border = network.border(o);
            for (int i = 0; i < border.slots(); i++) {
                for (int sign = -1; sign <= 1 && border.isOpen(i); sign += 2) {
                    double cost = border.weights()[i] * (sign * prices.at(o, i) + spread.at(o, i));
                    lp.as(Label.NONE, border.period(i)).addColumn(cost, 0, most, program.row(o, i), sign);
                }
            }
        }
        return first;
    }
}
