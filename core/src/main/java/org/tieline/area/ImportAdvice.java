package org.tieline.area;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tieline.protocol.Answer;
import org.tieline.protocol.Border;
import org.tieline.protocol.PriceBand;
import org.tieline.protocol.Signal;
import org.tieline.solver.lp.Solution;

/**
 * An area's answers in the post-process, which say how planned imports should change. Each starts from the area's own
 * best dispatch for those imports.
 */
final class ImportAdvice {
    /** One MW moved in a firm period counts as this many elsewhere. */
    private static final double FIRM = 1e4;

    /** The trace by which imports may move in {@link #supporting}, as a share of a small power. */
    private static final double TRACE = 1e-4;

    /** A light period gets a larger trace, by up to this factor, so that its price counts as much as any. */
    private static final double LIGHTEST = 1000;

    /** A marginal cost that is this share away from its price is beyond any check's spread. */
    private static final double FAR_FROM_PRICE = 0.95;

    /** Duals support the prices if they are within this share of them. */
    private static final double SUPPORTED = 0.02;

    private final Subproblem subproblem;
    private final AreaModel model;
    private final Border border;

    ImportAdvice(Subproblem subproblem, Border border) {
        this.subproblem = subproblem;
        this.border = border;
        model = subproblem.model();
    }

    /** The imports nearest to the planned ones that suit the prices; empty if the area has no plan at all. */
    Optional<Answer> check(Signal.Check check) {
        double[] price = check.prices();
        double[] planned = border.series(i -> border.clip(check.imports()[i], i));
        double[] buy = border.series(i -> price[i] + check.spread()[i]);
        double[] sell = border.series(i -> price[i] - check.spread()[i]);
        return subproblem
                .solveAround(planned, border.lo(), border.hi(), buy, sell)
                .map(plan -> {
                    Answer answer = subproblem.answerNear(planned, plan, price);
                    double[] moved = answer.imports();
                    return IntStream.range(0, moved.length).anyMatch(i -> check.firm()[i] && moved[i] != planned[i])
                            ? subproblem.answerNear(
                                    planned,
                                    subproblem.withLeastMove(plan, border.series(i -> check.firm()[i] ? FIRM : 1)))
                            : answer;
                });
    }

    /**
     * The best plan for imports that have passed a check. It misses them by a sliver where that is worth far more than the
     * price, rather than shed a sliver of load.
     */
    Optional<Solution> within(double[] planned, double[] prices) {
        PriceBand far = PriceBand.of(FAR_FROM_PRICE, Arrays.stream(prices).map(price -> 10 * price));
        return subproblem.solveAround(
                planned,
                border.series(i -> border.clip(planned[i] - Signal.Check.SLIVER, i)),
                border.series(i -> border.clip(planned[i] + Signal.Check.SLIVER, i)),
                border.series(i -> prices[i] + far.around(prices[i])),
                border.series(i -> prices[i] - far.around(prices[i])));
    }

    /** How far the imports can move one way at no gain or loss, given the area's best plan for them. */
    Answer room(Signal.Room room, Solution plan) {
        double[] planned = room.imports();
        double[] deficit = model.deficitRoom(plan, room.prices(), room.band(), room.more());
        double[] water = withFreePower(room).map(Answer::imports).orElse(planned);
        // No area offers to shed its own load in order to export.
        double[] imports = border.series(i -> border.clip(
                !room.asked()[i]
                        ? planned[i]
                        : border.isWater(i)
                                ? planned[i]
                                : isFree(room, i)
                                        ? water[i]
                                        : Math.max(planned[i] + deficit[i], Math.min(0, planned[i])),
                i));
        return new Answer(Answer.Kind.MET, imports, model.grossCost(plan));
    }

    /**
     * How far the imports can move in periods whose price is 0: the area takes what lets it store more water, or gives
     * what costs it no water. Empty if there is no such period.
     */
    private Optional<Answer> withFreePower(Signal.Room room) {
        if (IntStream.range(0, border.slots()).noneMatch(i -> isFree(room, i))) {
            return Optional.empty();
        }
        double[] planned = room.imports();
        double[] least = border.series(i -> isFree(room, i) && !room.more() ? border.lo()[i] : planned[i]);
        double[] most = border.series(i -> isFree(room, i) && room.more() ? border.hi()[i] : planned[i]);
        double[] zero = new double[planned.length];
        return subproblem
                .solveAround(planned, least, most, zero, zero)
                .map(plan -> subproblem.answerNear(planned, subproblem.withLeastImports(plan)));
    }

    private boolean isFree(Signal.Room room, int i) {
        return room.asked()[i] && !border.isWater(i) && room.band().holdsZero(room.prices()[i]);
    }

    /**
     * A solution whose duals support the planned imports, with marginal costs as near to the prices as they can be. That
     * is what the duals do when a trace of power may be bought or sold at the prices.
     *
     * <p>Water is better valued by these than by free trade at the prices. There, the least error in a price leads to
     * another plan, whose water value in an unlikely scenario can be off by many times as much. It is empty if the plan is
     * too far from suiting the prices, as where a check had to widen its spread.
     */
    Optional<Solution> supporting(double[] planned, double[] prices) {
        PriceBand near = PriceBand.of(SUPPORTED, Arrays.stream(prices).map(price -> 2 * price));
        double meanWeight = Arrays.stream(border.weights()).average().orElseThrow();
        double[] trace = border.series(i ->
                TRACE * subproblem.smallPower() * Math.max(1, Math.min(LIGHTEST, meanWeight / border.weights()[i])));
        return subproblem
                .solveAround(
                        planned,
                        border.series(i -> border.clip(planned[i] - trace[i], i)),
                        border.series(i -> border.clip(planned[i] + trace[i], i)),
                        prices,
                        prices)
                .filter(solution -> IntStream.range(0, prices.length)
                        .allMatch(i -> !border.isOpen(i)
                                || Math.abs(solution.dual(model.balanceRow(i)) / border.weights()[i] - prices[i])
                                        <= near.around(prices[i])));
    }
}
