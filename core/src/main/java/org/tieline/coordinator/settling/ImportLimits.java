package org.tieline.coordinator.settling;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tieline.coordinator.bundle.Network;
import org.tieline.coordinator.bundle.OperatorSeries;
import org.tieline.coordinator.stabilized.Slopes;
import org.tieline.coordinator.stabilized.Tuning;
import org.tieline.model.study.Arc;
import org.tieline.network.Rerouting;
import org.tieline.network.Ties;
import org.tieline.solver.lp.LinearProgram;

/**
 * What the areas have asked for during a {@link PriceCheck}, and the flows that come nearest to it.
 *
 * @param least the import that an area has asked to reach
 * @param most the import that it has asked not to pass
 * @param conflicts how often those limits could not be met
 * @param taken how often it has had to take a change that it had not asked for
 */
public record ImportLimits(OperatorSeries least, OperatorSeries most, OperatorSeries conflicts, OperatorSeries taken) {
    /** Imports and flows that differ by fewer MW are the same. */
    static final double SAME_MW = 1e-6;

    // The costs of a rerouting for each MW, from the gravest: a flow against a clear margin, missing an area's limit, a
    // flow against a slight margin, moving an import (1 to 3, and 1 more for each time before), and any flow.
    private static final double MARGIN_COST = 30_000;
    private static final double LIMIT_COST = 1000;
    private static final double SLIGHT_MARGIN_COST = 100;
    private static final double FLOW_COST = 0.01;

    /** Where power is worth nothing, taking more costs less than the flows that would burn it in their losses. */
    private static final double SURPLUS_COST = FLOW_COST / 10;

    /** An arc that earns a margin is filled only if it lacks less than this share of its flow. More is no rounding. */
    private static final double NEARLY_FULL = 0.1;

    static ImportLimits none(Network network) {
        OperatorSeries zero = network.table(o -> t -> 0);
        return new ImportLimits(
                network.table(o -> t -> Double.NEGATIVE_INFINITY),
                network.table(o -> t -> Double.POSITIVE_INFINITY),
                zero,
                zero);
    }

    /** Each answer that differs from the planned import becomes a limit, and overrules any that it is beyond. */
    ImportLimits with(Network network, OperatorSeries planned, OperatorSeries asked) {
        return new ImportLimits(
                network.table(o -> t ->
                        asked.at(o, t) > planned.at(o, t) ? asked.at(o, t) : Math.min(least.at(o, t), asked.at(o, t))),
                network.table(o -> t ->
                        asked.at(o, t) < planned.at(o, t) ? asked.at(o, t) : Math.max(most.at(o, t), asked.at(o, t))),
                conflicts,
                taken);
    }

    /** By how many MW these imports miss the limits. */
    OperatorSeries missedBy(Network network, OperatorSeries imports) {
        return network.table(o -> t -> {
            double miss = Math.abs(imports.at(o, t) - within(imports.at(o, t), o, t));
            return miss > SAME_MW ? miss : 0;
        });
    }

    /**
     * Notes what a rerouting did to the imports. A period's first conflict widens its spread, so the limits that were
     * named at the narrower one are dropped.
     */
    ImportLimits after(Network network, OperatorSeries before, OperatorSeries now) {
        OperatorSeries missed = missedBy(network, now);
        boolean[] first = network.marks(t -> missed.inPeriod(t).sum() > 0 && !hasConflicted(t));
        return new ImportLimits(
                network.table(o -> t -> first[t] ? Double.NEGATIVE_INFINITY : least.at(o, t)),
                network.table(o -> t -> first[t] ? Double.POSITIVE_INFINITY : most.at(o, t)),
                network.table(o -> t -> conflicts.at(o, t) + Math.signum(missed.at(o, t))),
                network.table(o -> t -> taken.at(o, t)
                        + (Math.abs(now.at(o, t) - within(before.at(o, t), o, t)) > SAME_MW / 10 ? 1 : 0)));
    }

    boolean hasConflicted(int t) {
        return conflicts.inPeriod(t).sum() > 0;
    }

    private double within(double mw, int o, int t) {
        return Slopes.clamp(mw, least.at(o, t), most.at(o, t));
    }

    /** The flows, changed in some periods as little as the limits and the prices allow. The flattest areas give way first. */
    double[][] reroute(Network network, CheckedPrices checked, double[][] flows, IntPredicate periods) {
        var rerouting = new Rerouting(network.grid(), flows);
        IntStream.range(0, network.periods()).filter(periods).forEach(t -> {
            for (int k = 0; k < flows.length; k++) {
                double cost = flowCost(checked, network.arcs().get(k), flows[k][t], t);
                rerouting.allowFlow(k, t, LinearProgram.INFINITY, cost);
                rerouting.allowFlow(k, t, -LinearProgram.INFINITY, -cost);
            }
            double flattest = checked.stiffness().inPeriod(t).min().orElseThrow();
            for (int o = 0; o < network.operators(); o++) {
                double cost = Math.min(3, 1 + Math.log10(checked.stiffness().at(o, t) / flattest) / 3) + taken.at(o, t);
                allowImport(checked, rerouting, network.area(o), o, t, cost);
            }
        });
        return rerouting.solve();
    }

    private static double flowCost(CheckedPrices checked, Arc arc, double flow, int t) {
        int side = checked.side(arc, t, Ties.NO_MARGIN);
        double gravity = checked.side(arc, t, Tuning.MARGIN_SPREAD) == 0 ? SLIGHT_MARGIN_COST : MARGIN_COST;
        boolean fills = side > 0 && arc.maxMw().at(t) <= (1 + NEARLY_FULL) * flow + 1;
        return side < 0 ? gravity : fills ? -gravity : FLOW_COST;
    }

    /** Each way, an import first gains until it is within its limits, then moves at a cost, and then passes them. */
    private void allowImport(CheckedPrices checked, Rerouting rerouting, int area, int o, int t, double cost) {
        double mw = rerouting.importOf(area, t);
        double within = within(mw, o, t);
        boolean worthless = checked.band().holdsZero(checked.prices()[area][t]);
        // An area that could not give way last time is spared, and another is asked.
        double gravity = LIMIT_COST * (1 + 2 * conflicts.at(o, t)) + 10 * cost;
        rerouting.allowImport(area, t, within - mw, -gravity);
        rerouting.allowImport(area, t, most.at(o, t) - within, worthless ? SURPLUS_COST : cost);
        rerouting.allowImport(area, t, least.at(o, t) - within, cost);
        // Passing a limit costs more than reaching one gains, or a lossy link could earn by doing both.
        rerouting.allowImport(area, t, Double.isFinite(most.at(o, t)) ? LinearProgram.INFINITY : 0, 1.5 * gravity);
        rerouting.allowImport(area, t, Double.isFinite(least.at(o, t)) ? -LinearProgram.INFINITY : 0, 1.5 * gravity);
    }
}
