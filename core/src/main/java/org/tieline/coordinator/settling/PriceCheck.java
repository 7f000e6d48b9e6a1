package org.tieline.coordinator.settling;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.coordinator.bundle.Network;
import org.tieline.coordinator.bundle.OperatorSeries;
import org.tieline.coordinator.master.FlowProgram;
import org.tieline.coordinator.stabilized.Tuning;
import org.tieline.model.study.Arc;
import org.tieline.network.Rerouting;
import org.tieline.protocol.Answer;
import org.tieline.protocol.Border;
import org.tieline.protocol.Signal;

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
 * @param unmet by period, the MW by which the flows miss the limits
 * @param stuck by period, for how many exchanges in a row that has stayed the same
 * @param nudges by period, how often its prices have been moved to end a conflict
 * @param wishes after each exchange, the MW by which the answers differed from the imports
 * @param widened the factor on the spread. It rises above 1 once the prices count as right, until some plan suits it
 * @param probe what was last sent beside the flows
 */
public record PriceCheck(
        CheckedPrices checked,
        double[][] flows,
        ImportLimits limits,

        double[] unmet,
        int[] stuck,
        int[] nudges,
        List<Double> wishes,
        double widened,
        Probe probe) {
    /** After this many exchanges, a wish that is repeated counts as a conflict. */
    private static final int LONG = 6;

    /** A check that starts from these flows, once they suit the links' margins. */
    public static PriceCheck of(Network network, CheckedPrices checked, double[][] flows) {
        ImportLimits none = ImportLimits.none(network);

        return new PriceCheck(
                checked,
                none.reroute(network, checked, flows, t -> true).flows(),
                none,
                new double[network.periods()],
                new int[network.periods()],
                new int[network.periods()],
                List.of(),
                1,
                Probe.none(network));
    }

    /** An area that lacks water can buy it back in many periods, and is told those in which nobody can sell. */
    public List<List<Signal>> signals(Network network) {

        OperatorSeries planned = network.imports(flows);
        List<OperatorSeries> asked =
                probe.asksAnything() ? List.of(planned, probe.imports(network, planned, limits)) : List.of(planned);
        boolean[] conflicting = conflicting(network);
        return network.each(o -> {
            Border border = network.border(o);
            double[] spreads = checked.spreads(network, o);
            boolean[] firm = border.marks(i -> widened == 1 && conflicting[border.period(i)]);
            double[] spread = border.series(i -> widened > 1 && border.isWater(i)
                    ? network.dearestPrice()
                    : widened * (firm[i] ? Tuning.CONFLICT_SPREAD : 1) * spreads[i]);
            return asked.stream()
                    .<Signal>map(mw -> new Signal.Check(mw.of(o), network.of(o, checked.prices()), spread, firm))
                    .toList();
        });
    }

    /** Whether no area has asked for other imports. Slivers that are only passed from area to area are let be. */
    public boolean isAccepted(Network network, List<Answer> answers) {
        double rounding = drags() ? Signal.Check.SLIVER : ImportLimits.SAME_MW / 10;
        return moves(network, answers).all().allMatch(mw -> mw <= rounding);
    }

    /** By period, whether some arc earns a margin and has room, or loses one and is used. */
    public boolean[] againstMargins(Network network) {
        return network.marks(t -> IntStream.range(0, flows.length).anyMatch(k -> {
            Arc arc = network.arcs().get(k);
            int side = checked.side(arc, t, Tuning.MARGIN_SPREAD);
            return (widened > 1 ? side < 0 : side != 0)
                    && (side > 0
                                    ? arc.most().at(t) - flows[k][t]
                                    : flows[k][t] - arc.least().at(t))
                            > ImportLimits.SAME_MW;
        }));
    }

    /** Takes in the areas' answers, and reroutes the periods in which they asked for something. */
    public PriceCheck after(Network network, List<List<Answer>> all) {
        List<Answer> answers = network.each(o -> all.get(o).get(0));
        OperatorSeries planned = network.imports(flows);
        OperatorSeries moves = moves(network, answers);
        OperatorSeries wished = network.table(o -> i -> answers.get(o).imports()[i]);
        if (widened > 1 || (drags() && moves.all().allMatch(mw -> mw <= checked.negligibleMw()))) {
            return towardsPlan(network, wished, moves);
        }
        ImportLimits asked = (drags() ? limits.sparing(network, moves) : limits).with(network, planned, wished);
        if (probe.asksAnything()) {
            asked = asked.probed(
                    network,
                    planned,
                    wished,
                    probe.imports(network, planned, limits),
                    network.table(o -> i -> all.get(o).get(1).imports()[i]));
        }
        Rerouting.Result changed = asked.reroute(
                network, checked, flows, t -> network.inPeriod(moves, t).sum() > 0);
        OperatorSeries imports = network.imports(changed.flows());
        OperatorSeries beyond = asked.missedBy(network, imports);
        double[] missed = network.byPeriod(t -> network.inPeriod(beyond, t).sum());
        int[] same = IntStream.range(0, missed.length)
                .map(t -> Math.abs(missed[t] - unmet[t]) < unmet[t] / 100 ? stuck[t] + 1 : 0)
                .toArray();
        // Areas that pass a sliver of power among themselves each miss by another amount, and not in every exchange.
        IntPredicate recurs = t -> drags() && missed[t] > 0 && limits.hasConflicted(network, t);
        boolean[] nudged = network.marks(
                t -> mayNudge(network, t) && missed[t] > Signal.Check.SLIVER && (same[t] > 0 || recurs.test(t)));
        ImportLimits noted = asked.after(network, planned, imports, nudged);

        if (isThorough(network) && wishes.size() + 1 == Tuning.WIDER_AFTER) {
            noted = noted.withConflicts(
                    network, network.table(o -> i -> 1), network.marks(t -> !limits.hasConflicted(network, t)));
        }
        var next = new PriceCheck(
                checked.nudged(network, changed, t -> nudged[t] ? 1 << nudges[t] : 0),
                changed.flows(),
                wishes.size() < LONG
                        ? noted
                        : noted.withConflicts(network, limits.repeated(network, planned, wished), nudged),
                missed,
                IntStream.range(0, same.length)
                        .map(t -> nudged[t] ? 0 : same[t])
                        .toArray(),
                IntStream.range(0, same.length)
                        .map(t -> nudges[t] + (nudged[t] ? 1 : 0))
                        .toArray(),
                after(moves),
                1,
                isThorough(network) && wishes.size() + 1 >= Tuning.PROBES_AFTER
                        ? Probe.after(network, planned, wished)
                        : Probe.none(network));
        return drags() ? next.afterRoaming(network, limits.roamingWishes(network, asked, imports)) : next;
    }

    private List<Double> after(OperatorSeries moves) {
        return Stream.concat(wishes.stream(), Stream.of(moves.all().sum())).toList();
    }

    /**
     * Widens the spread, so that more plants can take up what is left. Rivers are held where they are, and the areas adapt
     * their power to them. The limits that were named at a narrower spread no longer hold.
     */
    private PriceCheck towardsPlan(Network network, OperatorSeries wished, OperatorSeries moves) {
        OperatorSeries planned = network.imports(flows);
        ImportLimits asked = (widened > 1 ? limits : ImportLimits.none(network)).with(network, planned, wished);
        double[][] changed = asked.reroute(
                        network, checked, flows, t -> network.inPeriod(moves, t).sum() > 0, true)
                .flows();
        return new PriceCheck(
                checked,
                changed,
                asked.after(network, planned, network.imports(changed), new boolean[unmet.length]),
                new double[unmet.length],
                new int[unmet.length],
                nudges,
                after(moves),
                Math.min(Tuning.WIDEST_SPREAD / checked.spread().power().share(), Tuning.WIDENING * widened),
                Probe.none(network));
    }

    /** A turbine ties the price of a river to that of a bus, in a ratio that only its area knows. */
    private boolean mayNudge(Network network, int t) {
        return network.grid().rivers().isEmpty() && nudges[t] < Tuning.MOST_NUDGES;
    }

    /**
     * A large study's rounds are dear, so its check tries harder. A mesh or a river has its own way to end one, and on a
     * tree a check that is pressed to pass can hide a wrong price in an unlikely branch.
     */
    private boolean isThorough(Network network) {
        return FlowProgram.isLarge(network)
                && checked.negligibleMw() == 0
                && !network.grid().timeline().hasScenarios();
    }

    /** Whether the easy wishes have been met, so that those which are left need other remedies. */
    private boolean drags() {
        return wishes.size() >= Tuning.CHECK_DRAGS_AFTER;
    }

    /**
     * Finds all the periods in which some wishes would be refused, as if they had been made in each. Those periods then
     * count as conflicting. Their prices move towards the wishes by as much as that widens their spread, so every marginal
     * cost that suited them still does.
     *
     * @param roaming by exchange, the MW more or less that its area wishes for
     */
    private PriceCheck afterRoaming(Network network, double[] roaming) {
        if (Arrays.stream(roaming).allMatch(mw -> mw == 0)) {
            return this;
        }
        OperatorSeries imports = network.imports(flows);
        OperatorSeries wished =
                network.table(o -> i -> network.border(o).clip(imports.at(o, i) + roaming[network.exchange(o, i)], i));
        ImportLimits everywhere = ImportLimits.none(network).with(network, imports, wished);
        Rerouting.Result tried = everywhere.reroute(network, checked, flows, t -> true);
        OperatorSeries beyond = everywhere.missedBy(network, network.imports(tried.flows()));
        boolean[] refused = network.marks(t -> network.inPeriod(beyond, t).sum() > 0 && mayNudge(network, t));
        return new PriceCheck(
                checked.nudged(network, tried, t -> refused[t] ? Tuning.CONFLICT_SPREAD - 1 : 0),
                flows,
                limits.withConflicts(network, beyond, refused),
                unmet,
                stuck,
                nudges,
                wishes,
                1,
                probe);
    }

    /** Whether the wishes have stalled, or some period keeps the same conflict while the others hardly improve. */
    public boolean hasFailed(Network network) {
        int last = wishes.size() - 1;
        boolean allMet = Arrays.stream(unmet).allMatch(mw -> mw == 0);
        int patience = isThorough(network) ? Tuning.CHECK_PATIENCE_IF_LARGE : Tuning.CHECK_PATIENCE;
        return Residuals.haveStalled(wishes, allMet ? Tuning.CHECK_PATIENCE_IF_MET : patience)
                || (Arrays.stream(stuck).anyMatch(count -> count > 1) && wishes.get(last) > 0.9 * wishes.get(last - 1));
    }

    /** By period, whether the areas' limits have conflicted. */
    public boolean[] conflicting(Network network) {
        return network.marks(t -> limits.hasConflicted(network, t));
    }

    /** By period, whether they have, or an area asks for other imports in these answers. */
    public boolean[] disputed(Network network, List<Answer> answers) {
        OperatorSeries moves = moves(network, answers);
        return network.marks(t ->
                limits.hasConflicted(network, t) || network.inPeriod(moves, t).sum() > 0);
    }

    /** How far each answer is from the planned import, in MW. */
    private OperatorSeries moves(Network network, List<Answer> answers) {
        OperatorSeries planned = network.imports(flows);
        return network.table(o -> i -> Math.abs(answers.get(o).imports()[i] - planned.at(o, i)));
    }
}
