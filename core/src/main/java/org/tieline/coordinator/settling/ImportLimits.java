package org.tieline.coordinator.settling;

import java.util.Arrays;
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
 * @param taken how often it has had to take a change that it had not asked for, and more where it is {@link #sparing spared}
 */
public record ImportLimits(OperatorSeries least, OperatorSeries most, OperatorSeries conflicts, OperatorSeries taken) {
    /** Imports and flows that differ by fewer MW are the same. */
    static final double SAME_MW = 1e-6;

    // The costs of a rerouting for each MW, from the gravest: a flow against a clear margin, missing an area's limit, a
    // flow against a slight margin, moving an import further than is likely to suit its area, moving an import (1 to 3,
    // and 1 more for each time before), and any flow.
    private static final double MARGIN_COST = 30_000;
    private static final double LIMIT_COST = 1000;
    private static final double SLIGHT_MARGIN_COST = 100;
    private static final double UNLIKELY_COST = 300;
    private static final double FLOW_COST = 0.01;

    /** Where power is worth nothing, taking more costs less than the flows that would burn it in their losses. */
    private static final double SURPLUS_COST = FLOW_COST / 10;

    /** Where any plan will do, this is all that keeps such an arc full. */
    private static final double STAYS_FULL_COST = 1;

    /** An arc that earns a margin is filled only if it lacks less than this share of its flow. More is no rounding. */
    private static final double NEARLY_FULL = 0.1;

    /** What each late wish adds to the cost of moving any of that area's imports. It outweighs the area's stiffness. */
    private static final double RESTLESS_COST = 2;

    static ImportLimits none(Network network) {
        OperatorSeries zero = network.table(o -> i -> 0);
        return new ImportLimits(
                network.table(o -> i -> Double.NEGATIVE_INFINITY),
                network.table(o -> i -> Double.POSITIVE_INFINITY),
                zero,
                zero);
    }

    /** Each answer that differs from the planned import becomes a limit, and overrules any that it is beyond. */
    ImportLimits with(Network network, OperatorSeries planned, OperatorSeries asked) {
        return new ImportLimits(
                network.table(o -> i ->
                        asked.at(o, i) > planned.at(o, i) ? asked.at(o, i) : Math.min(least.at(o, i), asked.at(o, i))),
                network.table(o -> i ->
                        asked.at(o, i) < planned.at(o, i) ? asked.at(o, i) : Math.max(most.at(o, i), asked.at(o, i))),
                conflicts,
                taken);
    }

    /**
     * Takes in the answers to a {@link Probe}. Where one stops short, that is a limit too. An area that takes the change only
     * by moving its imports in other periods is spared.
     */
    ImportLimits probed(
            Network network,
            OperatorSeries planned,
            OperatorSeries wished,
            OperatorSeries probe,
            OperatorSeries answered) {
        return new ImportLimits(
                network.table(o -> i -> probe.at(o, i) < Math.min(planned.at(o, i), answered.at(o, i))
                        ? Math.max(least.at(o, i), Math.min(answered.at(o, i), wished.at(o, i)))
                        : least.at(o, i)),
                network.table(o -> i -> probe.at(o, i) > Math.max(planned.at(o, i), answered.at(o, i))
                        ? Math.min(most.at(o, i), Math.max(answered.at(o, i), wished.at(o, i)))
                        : most.at(o, i)),
                conflicts,
                network.table(o -> {
                    IntPredicate isProbed = i -> probe.at(o, i) != planned.at(o, i);
                    boolean passesOn = IntStream.range(0, network.border(o).slots())
                            .anyMatch(
                                    i -> !isProbed.test(i) && Math.abs(answered.at(o, i) - wished.at(o, i)) > SAME_MW);
                    return i -> taken.at(o, i) + (passesOn && isProbed.test(i) ? RESTLESS_COST : 0);
                }));
    }

    /** By how many MW these imports miss the limits. */
    OperatorSeries missedBy(Network network, OperatorSeries imports) {
        return network.table(o -> i -> {
            double miss = Math.abs(imports.at(o, i) - within(imports.at(o, i), o, i));
            return miss > SAME_MW ? miss : 0;
        });
    }

    /**
     * Notes what a rerouting did to the imports. A period's first conflict widens its spread, so the limits that were
     * named at the narrower one are dropped, as are those that were named at other prices.
     */
    ImportLimits after(Network network, OperatorSeries before, OperatorSeries now, boolean[] repriced) {
        OperatorSeries missed = missedBy(network, now);
        boolean[] drop = network.marks(
                t -> repriced[t] || (network.inPeriod(missed, t).sum() > 0 && !hasConflicted(network, t)));
        return dropping(
                network,
                drop,
                network.table(o -> i -> conflicts.at(o, i) + Math.signum(missed.at(o, i))),
                network.table(o -> i -> taken.at(o, i)
                        + (Math.abs(now.at(o, i) - within(before.at(o, i), o, i)) > SAME_MW / 10 ? 1 : 0)));
    }

    /**
     * Spares the operators that have asked for a change, in all periods. One whose water or quota is used up exactly
     * can take power in no period without handing it back in another.
     */
    ImportLimits sparing(Network network, OperatorSeries moves) {
        return new ImportLimits(least, most, conflicts, network.table(o -> {
            double more = Arrays.stream(moves.of(o)).anyMatch(mw -> mw > SAME_MW) ? RESTLESS_COST : 0;
            return i -> taken.at(o, i) + more;
        }));
    }

    /**
     * By exchange, the MW more or less that it is now refused in a new period, after refusals in several others; else 0. A
     * reservoir or a quota lets an area make the same wish in any period, and it would try them one by one.
     */
    double[] roamingWishes(Network network, ImportLimits asked, OperatorSeries imports) {
        double[] roaming = new double[network.exchanges()];
        for (int o = 0; o < network.operators(); o++) {
            if (Arrays.stream(conflicts.of(o)).filter(count -> count > 0).count() >= Tuning.ROAMS_AFTER) {
                for (int i = 0; i < network.border(o).slots(); i++) {
                    double lacking = asked.within(imports.at(o, i), o, i) - imports.at(o, i);
                    if (conflicts.at(o, i) == 0 && Math.abs(lacking) > SAME_MW) {
                        roaming[network.exchange(o, i)] = lacking;
                    }
                }
            }
        }
        return roaming;
    }

    /**
     * 1 where an area asks for more of what it has asked for before, and else 0. Two areas that lack energy together can
     * borrow it from each other without end, each in its own period, and their limits never conflict.
     */
    OperatorSeries repeated(Network network, OperatorSeries planned, OperatorSeries asked) {
        return network.table(o -> i -> {
            double move = asked.at(o, i) - planned.at(o, i);
            return Math.abs(move) > SAME_MW && Double.isFinite((move > 0 ? least : most).at(o, i)) ? 1 : 0;
        });
    }

    /** Notes conflicts that the areas have not run into yet, and drops the limits that were named at other prices. */
    ImportLimits withConflicts(Network network, OperatorSeries missed, boolean[] repriced) {
        return dropping(
                network,
                repriced,
                network.table(o -> i -> Math.max(conflicts.at(o, i), Math.signum(missed.at(o, i)))),
                taken);
    }

    private ImportLimits dropping(
            Network network, boolean[] periods, OperatorSeries newConflicts, OperatorSeries newTaken) {
        return new ImportLimits(
                network.table(o -> i -> periods[i % periods.length] ? Double.NEGATIVE_INFINITY : least.at(o, i)),
                network.table(o -> i -> periods[i % periods.length] ? Double.POSITIVE_INFINITY : most.at(o, i)),
                newConflicts,
                newTaken);
    }

    boolean hasConflicted(Network network, int t) {
        return network.inPeriod(conflicts, t).sum() > 0;
    }

    double within(double mw, int o, int i) {
        return Slopes.clamp(mw, least.at(o, i), most.at(o, i));
    }

    /** The flows, changed in some periods as little as the limits and the prices allow. The flattest areas give way first. */
    Rerouting.Result reroute(Network network, CheckedPrices checked, double[][] flows, IntPredicate periods) {
        return reroute(network, checked, flows, periods, false);
    }

    /** With {@code anyPlan}, a link that earns a margin need not stay full, and stiff areas are spared more. */
    Rerouting.Result reroute(
            Network network, CheckedPrices checked, double[][] flows, IntPredicate periods, boolean anyPlan) {
        var rerouting = new Rerouting(network.grid(), flows);
        IntStream.range(0, network.periods()).filter(periods).forEach(t -> {
            for (int k = 0; k < flows.length; k++) {
                double cost = flowCost(checked, network.arcs().get(k), flows[k][t], t);
                cost = anyPlan ? Math.max(cost, -STAYS_FULL_COST) : cost;
                rerouting.allowFlow(k, t, LinearProgram.INFINITY, cost);
                rerouting.allowFlow(k, t, -LinearProgram.INFINITY, -cost);
            }
            double flattest =
                    network.inPeriod(checked.give().stiffness(), t).min().orElseThrow();
            for (int o = 0; o < network.operators(); o++) {
                for (int i = t; i < network.border(o).slots(); i += network.periods()) {
                    double stiff = Math.min(
                            3, 1 + Math.log10(checked.give().stiffness().at(o, i) / flattest) / 3);
                    double cost = (anyPlan ? Math.pow(stiff, 3) : stiff) + taken.at(o, i);
                    allowImport(network, checked, rerouting, o, i, cost);
                }
            }
        });
        return rerouting.solve();
    }

    private static double flowCost(CheckedPrices checked, Arc arc, double flow, int t) {
        int side = checked.side(arc, t, Ties.NO_MARGIN);
        double gravity = checked.side(arc, t, Tuning.MARGIN_SPREAD) == 0 ? SLIGHT_MARGIN_COST : MARGIN_COST;
        boolean fills = side > 0 && arc.most().at(t) <= (1 + NEARLY_FULL) * flow + 1;
        return side < 0 ? gravity : fills ? -gravity : FLOW_COST;
    }

    /** Each way, an import first gains until it is within its limits, then moves at a cost, and then passes them. */
    private void allowImport(Network network, CheckedPrices checked, Rerouting rerouting, int o, int i, double cost) {

        int balance = network.balance(o, i);
        int t = network.border(o).period(i);
        double mw = rerouting.importOf(balance, t);
        double within = within(mw, o, i);

        boolean worthless = checked.bands().at(balance).holdsZero(checked.prices()[balance][t]);
        // An area that could not give way last time is spared, and another is asked.
        double gravity = LIMIT_COST * (1 + 2 * conflicts.at(o, i)) + 10 * cost;
        rerouting.allowImport(balance, t, within - mw, -gravity);

        double likelyMost = Slopes.clamp(checked.give().most().at(o, i), within, most.at(o, i));
        double likelyLeast = Slopes.clamp(checked.give().least().at(o, i), least.at(o, i), within);
        rerouting.allowImport(balance, t, likelyMost - within, worthless ? SURPLUS_COST : cost);
        rerouting.allowImport(balance, t, likelyLeast - within, cost);
        rerouting.allowImport(
                balance, t, likelyMost < most.at(o, i) ? most.at(o, i) - likelyMost : 0, UNLIKELY_COST + cost);
        rerouting.allowImport(
                balance, t, likelyLeast > least.at(o, i) ? least.at(o, i) - likelyLeast : 0, UNLIKELY_COST + cost);
        // Passing a limit costs more than reaching one gains, or a lossy link could earn by doing both.
        rerouting.allowImport(balance, t, Double.isFinite(most.at(o, i)) ? LinearProgram.INFINITY : 0, 1.5 * gravity);
        rerouting.allowImport(balance, t, Double.isFinite(least.at(o, i)) ? -LinearProgram.INFINITY : 0, 1.5 * gravity);
    }
}
