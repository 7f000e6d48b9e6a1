package org.tieline.coordinator;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.model.study.Arc;
import org.tieline.network.Rerouting;
import org.tieline.network.Ties;
import org.tieline.protocol.Answer;
import org.tieline.protocol.PriceBand;
import org.tieline.solver.lp.LinearProgram;

/**
 * Flows on their way to agreeing with the settled prices. Flows that are a fraction of a MW off cost next to nothing,
 * but they can make an area shed load at a low price, or send power from a dear area to a cheap one.
 *
 * <p>Each area checks its imports, and names the nearest that suit the prices. Those become limits, and the flows change
 * as little as the limits allow, at the expense of the areas whose marginal cost is flattest.
 *
 * @param least by operator and period, the import that it has asked to reach
 * @param most the import that it has asked not to pass
 * @param misses after each check so far, the MW by which the areas' answers differed from their imports
 * @param fromBestPlan whether the flows began as those of the best plan, rather than the last step
 */
record Repair(double[][] flows, double[][] least, double[][] most, List<Double> misses, boolean fromBestPlan) {
    // Costs for each MW, from the gravest: passing an area's limit, an arc's flow against its margin, and any flow.
    // Moving an import costs from 1 to 3.
    private static final double LIMIT_COST = 3000;
    private static final double MARGIN_COST = 100;
    private static final double FLOW_COST = 0.01;

    /** Where power is worth nothing, taking more costs less than the flows that would burn it in their losses. */
    private static final double SURPLUS_COST = FLOW_COST / 10;

    /** An arc that earns a margin is filled only if it lacks less than this share of its flow. More is no rounding. */
    private static final double NEARLY_FULL = 0.1;

    /** What a repair works with. Slopes are by operator and period. */
    record Setting(Network network, double[][] prices, PriceBand band, double[][] slopes) {}

    static Repair of(Setting setting, double[][] flows, boolean fromBestPlan) {
        Network network = setting.network();
        return new Repair(
                        flows,
                        network.table(o -> t -> Double.NEGATIVE_INFINITY),
                        network.table(o -> t -> Double.POSITIVE_INFINITY),
                        List.of(),
                        fromBestPlan)
                .rerouted(setting, t -> true);
    }

    /** By how many MW, in all, the answers to a check differ from the imports. */
    double miss(Network network, List<Answer> answers) {
        double[][] moves = moves(network, answers);
        return Arrays.stream(moves)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .sum();
    }

    private double[][] moves(Network network, List<Answer> answers) {
        double[][] planned = network.imports(flows);
        return network.table(o -> t -> answers.get(o).imports()[t] - planned[o][t]);
    }

    /**
     * Takes in the answers to a check.
     *
     * @param spare the share by which an area gets more than it asked for
     */
    Repair after(Setting setting, List<Answer> answers, double spare) {
        Network network = setting.network();
        double[][] moves = moves(network, answers);
        double[][] asked = network.table(o -> t -> answers.get(o).imports()[t] + spare * moves[o][t]);
        return new Repair(
                        flows,
                        network.table(o -> t -> moves[o][t] > 0
                                ? asked[o][t]
                                : moves[o][t] < 0 ? Math.min(least[o][t], asked[o][t]) : least[o][t]),
                        network.table(o -> t -> moves[o][t] < 0
                                ? asked[o][t]
                                : moves[o][t] > 0 ? Math.max(most[o][t], asked[o][t]) : most[o][t]),
                        Stream.concat(misses.stream(), Stream.of(miss(network, answers)))
                                .toList(),
                        fromBestPlan)
                .rerouted(setting, t -> Arrays.stream(moves).anyMatch(own -> own[t] != 0));
    }

    /** The same flows with no upper limits, which matter only while every plant is to agree with the prices. */
    Repair againstSheddingOnly(Network network) {
        return new Repair(
                flows,
                network.table(o -> t -> Double.NEGATIVE_INFINITY),
                network.table(o -> t -> Double.POSITIVE_INFINITY),
                List.of(),
                fromBestPlan);
    }

    private Repair rerouted(Setting setting, IntPredicate periods) {
        Network network = setting.network();
        var rerouting = new Rerouting(network.grid(), flows);
        IntStream.range(0, network.periods()).filter(periods).forEach(t -> {
            for (int k = 0; k < flows.length; k++) {
                allowFlow(setting, rerouting, k, t);
            }
            double flattest = Arrays.stream(setting.slopes())
                    .mapToDouble(own -> own[t])
                    .min()
                    .orElseThrow();
            for (int o = 0; o < network.operators(); o++) {
                allowImport(
                        setting, rerouting, o, t, Math.min(3, 1 + Math.log10(setting.slopes()[o][t] / flattest) / 3));
            }
        });
        return new Repair(rerouting.solve(), least, most, misses, fromBestPlan);
    }

    private void allowFlow(Setting setting, Rerouting rerouting, int k, int t) {
        Arc arc = setting.network().arcs().get(k);
        double margin = arc.margin(setting.prices(), t);
        double none = Ties.NO_MARGIN * setting.band().around(setting.prices()[arc.to()][t]);
        boolean fills = margin > none && arc.maxMw().at(t) <= (1 + NEARLY_FULL) * flows[k][t];
        double cost = margin < -none ? MARGIN_COST : fills ? -MARGIN_COST : FLOW_COST;
        rerouting.allowFlow(k, t, LinearProgram.INFINITY, cost);
        rerouting.allowFlow(k, t, -LinearProgram.INFINITY, -cost);
    }

    /** Each way, an import first gains until it is within its limits, then moves at a cost, and then passes them. */
    private void allowImport(Setting setting, Rerouting rerouting, int o, int t, double cost) {
        int area = setting.network().area(o);
        double mw = rerouting.importOf(area, t);
        double within = Slopes.clamp(mw, least[o][t], most[o][t]);
        boolean worthless = setting.band().holdsZero(setting.prices()[area][t]);
        rerouting.allowImport(area, t, within - mw, -LIMIT_COST);
        rerouting.allowImport(area, t, most[o][t] - within, worthless ? SURPLUS_COST : cost);
        rerouting.allowImport(area, t, least[o][t] - within, cost);
        rerouting.allowImport(area, t, Double.isFinite(most[o][t]) ? LinearProgram.INFINITY : 0, LIMIT_COST + cost);
        rerouting.allowImport(area, t, Double.isFinite(least[o][t]) ? -LinearProgram.INFINITY : 0, LIMIT_COST + cost);
    }
}
