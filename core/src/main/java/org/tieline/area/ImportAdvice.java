package org.tieline.area;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tieline.protocol.Answer;
import org.tieline.protocol.Border;
import org.tieline.protocol.Signal;
import org.tieline.solver.lp.Solution;

/**
 * An area's answers in the post-process, which say how planned imports should change. Each starts from the area's own
 * best dispatch for those imports.
 */
final class ImportAdvice {
    /** One MW moved in a firm period counts as this many elsewhere. */
    private static final double FIRM = 1e4;

    /** The spreads that are tried in turn for {@link #supporting}, as shares of the price. */
    private static final double[] SPREADS = {1e-7, 1e-4, 1e-3, 4e-3, 1e-2};

    /** Imports that move by fewer MW stay where they are, as far as the coordinator's check could tell. */
    private static final double SAME_MW = 2e-5;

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
        double[] planned = border.series(t -> border.clip(check.imports()[t], t));
        double[] buy = border.series(t -> price[t] + check.spread()[t]);
        double[] sell = border.series(t -> price[t] - check.spread()[t]);
        return subproblem
                .solveAround(planned, border.lo(), border.hi(), buy, sell)
                .map(plan -> {
                    Answer answer = subproblem.answerNear(planned, plan);
                    double[] moved = answer.imports();
                    return IntStream.range(0, moved.length).anyMatch(t -> check.firm()[t] && moved[t] != planned[t])
                            ? subproblem.answerNear(
                                    planned,
                                    subproblem.withLeastMove(plan, border.series(t -> check.firm()[t] ? FIRM : 1)))
                            : answer;
                });
    }

    /** How far the imports can move one way at no gain or loss, given the area's best plan for them. */
    Answer room(Signal.Room room, Solution plan) {
        double[] planned = room.imports();
        double[] deficit = model.deficitRoom(plan, room.prices(), room.band(), room.more());
        double[] water = withFreePower(room).map(Answer::imports).orElse(planned);
        // No area offers to shed its own load in order to export.
        double[] imports = border.series(t -> border.clip(
                !room.asked()[t]
                        ? planned[t]
                        : isFree(room, t) ? water[t] : Math.max(planned[t] + deficit[t], Math.min(0, planned[t])),
                t));
        return new Answer(Answer.Kind.MET, imports, model.grossCost(plan));
    }

    /**
     * How far the imports can move in periods whose price is 0: the area takes what lets it store more water, or gives
     * what costs it no water. Empty if there is no such period.
     */
    private Optional<Answer> withFreePower(Signal.Room room) {
        if (IntStream.range(0, border.periods()).noneMatch(t -> isFree(room, t))) {
            return Optional.empty();
        }
        double[] planned = room.imports();
        double[] least = border.series(t -> isFree(room, t) && !room.more() ? border.lo()[t] : planned[t]);
        double[] most = border.series(t -> isFree(room, t) && room.more() ? border.hi()[t] : planned[t]);
        double[] zero = new double[planned.length];
        return subproblem
                .solveAround(planned, least, most, zero, zero)
                .map(plan -> subproblem.answerNear(planned, subproblem.withLeastImports(plan)));
    }

    private static boolean isFree(Signal.Room room, int t) {
        return room.asked()[t] && room.band().holdsZero(room.prices()[t]);
    }

    /**
     * A solution whose duals support the planned imports, with marginal costs as near to the prices as they can be; empty
     * if they are not near. Water is better valued by these than at the prices alone. There, the least error in a price
     * leads to another plan, whose water value in an unlikely scenario can be off by many times as much.
     */
    Optional<Solution> supporting(double[] planned, double[] prices) {
        double floor = Arrays.stream(prices).map(Math::abs).average().orElse(0) / 10;
        int[] rung = new int[planned.length];
        for (int attempt = 0; attempt < 3 * SPREADS.length; attempt++) {
            double[] spread = border.series(t -> SPREADS[rung[t]] * (Math.abs(prices[t]) + floor));
            Optional<Solution> found = subproblem.solveAround(
                    planned,
                    border.lo(),
                    border.hi(),
                    border.series(t -> prices[t] + spread[t]),
                    border.series(t -> prices[t] - spread[t]));
            double[] imports = found.map(
                            plan -> subproblem.answer(Answer.Kind.MET, plan).imports())
                    .orElse(planned);
            int[] moved = IntStream.range(0, planned.length)
                    .filter(t -> Math.abs(imports[t] - planned[t]) > SAME_MW)
                    .toArray();
            if (Arrays.stream(moved).allMatch(t -> rung[t] == SPREADS.length - 1)) {
                return found.filter(plan -> moved.length == 0);
            }
            // The spread widens only where the area moved, or everywhere once that has taken long.
            (attempt < 2 * SPREADS.length ? Arrays.stream(moved) : IntStream.range(0, rung.length))
                    .forEach(t -> rung[t] = Math.min(rung[t] + 1, SPREADS.length - 1));
        }
        return Optional.empty();
    }
}
