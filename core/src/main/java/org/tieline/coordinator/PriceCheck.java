package org.tieline.coordinator;

import java.util.stream.Stream;
import org.tieline.model.study.Timeline;
import java.util.List;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.network.Ties;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.tieline.protocol.Signal;
import org.tieline.protocol.PriceBand;
import java.util.stream.IntStream;
import org.tieline.model.study.Arc;
import org.tieline.protocol.Answer;
import org.tieline.network.Rerouting;
/**
 * The test that prices have settled: a search for flows that suit them on every link and in every area.
 *
 * <p>Each area is sent its imports, and may buy more a little above its price or sell a little below. If none does, every
 * plant, reservoir and link is used as the prices say, to within that spread: the conditions of the central optimum. If
 * some do, their answers become limits, and the flows change as little as those allow. Where the limits cannot all be met,
 * the price is wrong.
 *
 * <p>This also makes the plan to publish. Flows that are a fraction of a MW off cost next to nothing, but they can make an
 * area shed load at a low price, or send power from a dear area to a cheap one.
 *
 * @param flows [arc][period], as last sent to the areas
 * @param least by operator and period, the import that it has asked to reach
 * @param most the import that it has asked not to pass
 * @param conflicts by operator and period, how often its limits could not be met
 * @param unmet by period, the MW by which the flows now miss the limits
 * @param stuck by period, for how many exchanges in a row that has hardly fallen
 * @param taken by operator and period, how often it has had to take a change that it had not asked for
 * @param misses after each exchange, the MW by which the answers differed from the imports
 */
record PriceCheck(double[][] flows, double[][] least, double[][] most, double[][] conflicts, double[] unmet, int[] stuck, double[][] taken, List<Double> misses) {
    // Costs for each MW, from the gravest: passing an area's limit, an arc's flow against its margin, and any flow.
    // Moving an import costs from 1 to 3.
    private static final double MARGIN_COST = 30000;
    private static final double LIMIT_COST = 1000;
    private static final double FLOW_COST = 0.01;

    /** Where power is worth nothing, taking more costs less than the flows that would burn it in their losses. */
    private static final double SURPLUS_COST = FLOW_COST / 10;

    /** An arc that earns a margin is filled only if it lacks less than this share of its flow. More is no rounding. */
    private static final double NEARLY_FULL = 0.1;

    /** Imports and flows that differ by fewer MW are the same. */
    private static final double SAME_MW = 1e-6;

    /** What a check works with. Prices are by area, and slopes by operator. */
    record Setting(Network network, double[][] prices, PriceBand band, double[][] slopes) {}

    static PriceCheck of(Setting setting, double[][] flows) {
        Network network = setting.network();
        return new PriceCheck(
                        flows,
                        network.table(o -> t -> Double.NEGATIVE_INFINITY),
                        network.table(o -> t -> Double.POSITIVE_INFINITY),
                        network.table(o -> t -> 0), new double[network.periods()], new int[network.periods()], network.table(o -> t -> 0), List.of())
                .rerouted(setting, t -> true);
    }

    /** An area that lacks water can buy it back in many periods, and is told those in which nobody can sell. */
    List<List<Signal>> signals(Setting setting, PriceBand narrow) {
        Network network = setting.network();
        double[][] imports = network.imports(flows);
        double[][] prices = network.ofOperators(setting.prices());
        boolean[] firm = conflicting();
double[][] widths = network.each(o -> widths(network.grid().timeline(), prices[o], narrow)).toArray(double[][]::new);
return network.each(o -> List.of(new Signal.Check(
                imports[o], prices[o], network.series(t -> (firm[t] ? 1.5 : 1) * widths[o][t]), firm)));
    }

    /**
     * The widths of which the spreads are a share. Before a branching, a price is the mean of those in the branches. An
     * error that is small beside it can hide a large one in a cheap or unlikely branch, so the width there is narrower.
     */
    private static double[] widths(Timeline timeline, double[] prices, PriceBand band) {
        List<Timeline.Node> nodes = timeline.nodes();
        double[] narrowest = new double[nodes.size()];
        Arrays.fill(narrowest, Double.POSITIVE_INFINITY);
        for (Timeline.Node node : nodes) {
            if (node.before() != Timeline.NONE && node.probability() < nodes.get(node.before()).probability()) {
                double chance = node.probability() / nodes.get(node.before()).probability();
                double width = IntStream.range(node.first(), node.end()).mapToDouble(t -> band.around(prices[t])).max().orElseThrow();
                narrowest[node.before()] = Math.min(narrowest[node.before()], Settling.D("c",4) * chance * width);
            }
        }
        double[] widths = new double[prices.length];
        Arrays.setAll(widths, t -> Slopes.clamp(narrowest[timeline.period(t).node()], Settling.D("nw",.2) * band.around(prices[t]), band.around(prices[t])));
        return widths;
    }

    boolean isPassed(Network network, List<Answer> answers) {
        return Arrays.stream(moves(network, answers)).flatMapToDouble(Arrays::stream).allMatch(mw -> Math.abs(mw) <= (misses.size() < 4 ? SAME_MW / 10 : 10 * SAME_MW));
    }

    /** Whether some period's limits still conflict after several areas have been asked to give way. */
    boolean hasFailed() {
        return Arrays.stream(stuck).anyMatch(count -> count >= Settling.D("conf",2)) || Settling.hasStalled(misses, (int) Settling.D("pat",8));
    }

    private double conflictsIn(int t) {
        return Arrays.stream(conflicts).mapToDouble(own -> own[t]).sum();
    }

    private int periods() {
        return conflicts[0].length;
    }

    /** By period, whether its limits have conflicted or an area has asked for other imports. */
    boolean[] disputed(Network network, List<Answer> answers) {
        double[][] moves = moves(network, answers);
        boolean[] marks = new boolean[periods()];
        IntStream.range(0, marks.length).forEach(t -> marks[t] = conflictsIn(t) > 0 || isMoved(moves, t));
        return marks;
    }

    boolean[] conflicting() {
        boolean[] marks = new boolean[periods()];
        IntStream.range(0, marks.length).forEach(t -> marks[t] = conflictsIn(t) > 0);
        return marks;
    }

    private double[][] moves(Network network, List<Answer> answers) {
        double[][] planned = network.imports(flows);
        return network.table(o -> t -> answers.get(o).imports()[t] - planned[o][t]);
    }

    private static boolean isMoved(double[][] moves, int t) {
        return Arrays.stream(moves).anyMatch(own -> own[t] != 0);
    }

    /** Takes in the answers to a check. */
    PriceCheck after(Setting setting, List<Answer> answers) {
        Network network = setting.network();
        double[][] moves = moves(network, answers);
        if (Boolean.getBoolean("dbg")) System.out.println("   CHECK "+Arrays.stream(moves).flatMapToDouble(Arrays::stream).map(Math::abs).sum()+" "+(int)Arrays.stream(conflicts).flatMapToDouble(Arrays::stream).sum()); //DBG
        double[][] asked = network.table(o -> t -> answers.get(o).imports()[t]);
        return new PriceCheck(
                        flows,
                        network.table(o -> t -> moves[o][t] > 0 ? asked[o][t] : Math.min(least[o][t], asked[o][t])),
                        network.table(o -> t -> moves[o][t] < 0 ? asked[o][t] : Math.max(most[o][t], asked[o][t])),
                        conflicts, unmet, stuck, taken, Stream.concat(misses.stream(), Stream.of(Arrays.stream(moves).flatMapToDouble(Arrays::stream).map(Math::abs).sum())).toList())
                .rerouted(setting, t -> isMoved(moves, t));
    }

    private PriceCheck rerouted(Setting setting, IntPredicate periods) {
        Network network = setting.network();
        var rerouting = new Rerouting(network.grid(), flows);
        IntStream.range(0, network.periods()).filter(periods).forEach(t -> {
            for (int k = 0; k < flows.length; k++) {
                allowFlow(setting, rerouting, k, t);
            }
            double flattest = Arrays.stream(setting.slopes()).mapToDouble(own -> own[t]).min().orElseThrow();
            for (int o = 0; o < network.operators(); o++) {
                allowImport(setting, rerouting, o, t, Math.min(3, 1 + Math.log10(setting.slopes()[o][t] / flattest) / 3) + taken[o][t]);
            }
        });
        double[][] before = network.imports(flows);
double[][] changed = rerouting.solve();
        double[][] imports = network.imports(changed);
        double[][] beyond = network.table(o -> t -> {
            double miss = Math.max(least[o][t] - imports[o][t], imports[o][t] - most[o][t]);
            return miss > SAME_MW ? miss : 0;
        });
        double[] missed = network.series(t -> Arrays.stream(beyond).mapToDouble(own -> own[t]).sum());
        // A period's first conflict widens its spread, and the limits that were named at the narrower one no longer hold.
        IntPredicate first = t -> missed[t] > 0 && conflictsIn(t) == 0;
        return new PriceCheck(
                changed,
                network.table(o -> t -> first.test(t) ? Double.NEGATIVE_INFINITY : least[o][t]),
                network.table(o -> t -> first.test(t) ? Double.POSITIVE_INFINITY : most[o][t]),
                network.table(o -> t -> conflicts[o][t] + Math.signum(beyond[o][t])),
                missed,
                IntStream.range(0, periods()).map(t -> unmet[t] > 0 && Math.abs(missed[t] - unmet[t]) < 0.01 * unmet[t] ? stuck[t] + 1 : 0).toArray(),
 network.table(o -> t -> taken[o][t] + (Math.abs(imports[o][t] - Slopes.clamp(before[o][t], least[o][t], most[o][t])) > SAME_MW / 10 && !misses.isEmpty() ? 1 : 0)), misses);
    }

    /** By period, whether some arc earns a margin and has room, or loses one and is used. */
    boolean[] againstMargins(Setting setting) {
        boolean[] marks = new boolean[periods()];
        for (int k = 0; k < flows.length; k++) {
            for (int t = 0; t < marks.length; t++) {
                int side = side(setting, k, t);
                double max = setting.network().arcs().get(k).maxMw().at(t);
                marks[t] |= (side > 0 && flows[k][t] < max - SAME_MW) || (side < 0 && flows[k][t] > SAME_MW);
            }
        }
        return marks;
    }

    /** 1 if the prices say that an arc should be full, −1 if empty, and 0 if it may carry any flow. */
    private static int side(Setting setting, int k, int t) {
        Arc arc = setting.network().arcs().get(k);
        double margin = arc.margin(setting.prices(), t);
        return Math.abs(margin) <= Ties.NO_MARGIN * setting.band().around(setting.prices()[arc.to()][t]) ? 0 : (int) Math.signum(margin);
    }

    private void allowFlow(Setting setting, Rerouting rerouting, int k, int t) {
        int side = side(setting, k, t);
        boolean fills = side > 0 && setting.network().arcs().get(k).maxMw().at(t) <= (1 + NEARLY_FULL) * flows[k][t] + 1;
        double cost = side < 0 ? MARGIN_COST : fills ? -MARGIN_COST : FLOW_COST;
        rerouting.allowFlow(k, t, LinearProgram.INFINITY, cost);
        rerouting.allowFlow(k, t, -LinearProgram.INFINITY, -cost);
    }

    /** Each way, an import first gains until it is within its limits, then moves at a cost, and then passes them. */
    private void allowImport(Setting setting, Rerouting rerouting, int o, int t, double cost) {
        int area = setting.network().area(o);
        double mw = rerouting.importOf(area, t);
        double within = Slopes.clamp(mw, least[o][t], most[o][t]);
        boolean worthless = setting.band().holdsZero(setting.prices()[area][t]);
        // An area that could not give way last time is spared, and another is asked.
 double gravity = LIMIT_COST * (1 + 2 * conflicts[o][t]) + 10 * cost;
 rerouting.allowImport(area, t, within - mw, -gravity);
        rerouting.allowImport(area, t, most[o][t] - within, worthless ? SURPLUS_COST : cost);
        rerouting.allowImport(area, t, least[o][t] - within, cost);
        // Passing a limit costs more than reaching one gains, or a lossy link could earn by doing both.
        
        rerouting.allowImport(area, t, Double.isFinite(most[o][t]) ? LinearProgram.INFINITY : 0, 1.5 * gravity);
        rerouting.allowImport(area, t, Double.isFinite(least[o][t]) ? -LinearProgram.INFINITY : 0, 1.5 * gravity);
    }
}
