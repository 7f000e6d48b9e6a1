package org.tieline.area;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.tieline.api.TielineException;
import org.tieline.area.Subproblem.Offer;
import org.tieline.model.assets.AreaData;
import org.tieline.model.study.Grid;
import org.tieline.protocol.Answer;
import org.tieline.protocol.Border;
import org.tieline.protocol.DispatchOrder;
import org.tieline.protocol.Signal;
import org.tieline.solver.barrier.Barrier;
import org.tieline.solver.lp.Solution;
import org.tieline.text.Text;

/** An area that answers by solving the LP of its tables, or of its own model. Its solvers stay warm between calls. */
public final class TableOperator implements AreaOperator {
    /**
     * By how much an area may import more than was agreed, as a share of {@link Subproblem#smallPower}. It is used only
     * where rounding has left the agreed imports just infeasible.
     */
    private static final double LEEWAY = 1e-5;

    /**
     * The price of those extra imports, as a multiple of the study's reference price. It is high, so that no more is
     * taken than is needed.
     */
    private static final double LEEWAY_PRICE = 1000;

    /** Missing a river's target costs this many times more than missing one of power, which other plants can make up. */
    private static final double WATER_FIRST = 30;

    private final Grid grid;
    private final AreaData data;
    private final Border border;
    private final Subproblem subproblem;
    private final ImportAdvice advice;
    private final AreaModel model;
    private final double[] zero;
    private boolean infeasible;

    public TableOperator(Grid grid, AreaData data) {
        this.grid = grid;
        this.data = data;
        Border usual = Border.of(grid, grid.indexOf(data.name()));
        subproblem = new Subproblem(grid, data, usual);
        model = subproblem.model();
        border = model.canDump() ? usual : usual.withoutDumping();
        advice = new ImportAdvice(subproblem, border);
        zero = new double[border.slots()];
    }

    @Override
    public Answer answer(Signal signal) {
        SignalValidator.check(signal, border);
        return marked(solve(signal));
    }

    private Answer marked(Answer answer) {
        return Double.isFinite(border.excessCost()) ? answer : answer.withoutDumping();
    }

    private Answer solve(Signal signal) {
        if (infeasible) {
            return Answer.infeasible();
        }
        if (signal instanceof Signal.Curve curve) {
            return follow(curve)
                    .or(() -> model.mayDrift() ? followAndProve(curve) : Optional.empty())
                    .or(() -> buyAt(curve.price()).map(plan -> subproblem.answer(Answer.Kind.LOOSE, plan)))
                    .orElseGet(Answer::infeasible);
        }
        if (signal instanceof Signal.Fix fix) {
            Offer offer = offer(fix);
            return hold(fix)
                    .or(() -> holdExactly(offer, border.lo()).map(plan -> subproblem.answerNear(offer.least(), plan)))
                    .orElseGet(Answer::infeasible);
        }
        if (signal instanceof Signal.Trial trial) {
            return deliver(trial.imports()).map(this::withoutDumpedImports).orElseGet(Answer::infeasible);
        }
        if (signal instanceof Signal.Need need) {
            return met(subproblem.solveForLeastNeed(need.urgency()));
        }
        if (signal instanceof Signal.Check check) {
            return advice.check(check).orElseGet(Answer::infeasible);
        }

        if (signal instanceof Signal.Room room) {
            return deliver(room.imports()).map(plan -> advice.room(room, plan)).orElseGet(Answer::infeasible);
        }
        if (signal instanceof Signal.Quote quote) {
            return quote(quote.prices());
        }
        if (signal instanceof Signal.Price price) {
            Optional<Solution> best = buyAt(price.price());
            infeasible = best.isEmpty();
            return met(best);
        }
        return alone();
    }

    /** An area that shares a river has no plan by itself, since its water comes from another or goes there. */
    private Answer alone() {
        if (border.hasWater()) {
            return Answer.infeasible();
        }
        return border.exchanges() > 1
                ? Isolation.answer(grid, data)
                : met(subproblem.solveExactly(new Offer(zero, zero, zero, zero)));
    }

    /** The interior point method starts afresh each time, unlike HiGHS. */
    @Override
    public boolean isIndependent(Signal signal) {
        return signal instanceof Signal.Curve || (signal instanceof Signal.Fix && border.canDumpEverywhere());
    }

    @Override
    public Optional<Answer> answerAside(Signal signal) {
        SignalValidator.check(signal, border);
        if (signal instanceof Signal.Curve curve) {
            return follow(curve).map(this::marked);
        }
        return signal instanceof Signal.Fix fix ? hold(fix).map(this::marked) : Optional.empty();
    }

    @Override
    public Dispatch dispatch(DispatchOrder order) {
        Supplier<TielineException> failure =
                () -> new TielineException(Text.of("shortfall.noDispatch", "area", data.name()));
        Optional<Solution> near = order.settled() ? advice.within(order.imports(), order.prices()) : Optional.empty();
        Solution plan =
                subproblem.breakTies(near.or(() -> deliver(order.imports())).orElseThrow(failure));
        Solution valued = (order.settled()
                        ? advice.supporting(order.imports(), order.prices())
                        : Optional.<Solution>empty())
                .map(subproblem::valuingMoreWater)
                .or(() -> valueAt(order.prices()))
                .orElseThrow(failure);
        return model.dispatch(plan, order.imports(), valued);
    }

    /** A solution whose duals value the area's water, and its power wherever its border is closed. */
    private Optional<Solution> valueAt(double[] prices) {
        return buyAt(series(i -> border.isOpen(i) ? prices[i] : 0)).map(subproblem::valuingMoreWater);
    }

    private Answer quote(double[] prices) {
        if (IntStream.range(0, border.slots()).allMatch(border::isOpen)) {
            return new Answer(Answer.Kind.MET, zero, 0, Answer.REVISION, zero, 0);
        }
        return valueAt(prices)
                .map(valued -> new Answer(
                        Answer.Kind.MET,
                        zero,
                        0,
                        Answer.REVISION,
                        series(i -> border.isOpen(i) ? 0 : valued.dual(model.balanceRow(i)) / border.weights()[i]),
                        0))
                .orElseGet(Answer::infeasible);
    }

    @Override
    public List<Text> explainInfeasibility() {
        return Shortfalls.ofArea(grid, data).sentences();
    }

    /**
     * Answers a price curve with a plan that is within the curve's slack of the best. The search leaves out imports
     * that could only be dumped. The slack still holds over the whole border, because no price that an answer implies
     * is low enough to pay for dumping.
     */
    private Optional<Answer> follow(Signal.Curve curve) {
        return subproblem
                .solveWithin(offer(curve), curve.slack(), true)
                .filter(found -> found.slack() <= curve.slack() || !model.mayDrift())
                .map(found -> subproblem.answer(
                        found.slack() <= curve.slack() ? Answer.Kind.MET : Answer.Kind.LOOSE, found.solution()));
    }

    /** The same where the interior point proves nothing. HiGHS then finds the best plan at the prices that it implies. */
    private Optional<Answer> followAndProve(Signal.Curve curve) {
        return subproblem.solveWithin(offer(curve), curve.slack() / 2, false).map(found -> {
            Answer near = subproblem.answer(Answer.Kind.MET, found.solution());
            double[] prices = curve.pricesAt(near.imports(), border);
            ToDoubleFunction<Answer> total = answer -> answer.cost() + border.value(prices, answer.imports());
            return buyAt(prices)
                    .map(best -> subproblem.answer(Answer.Kind.MET, best))
                    .filter(best -> total.applyAsDouble(near) - total.applyAsDouble(best) <= curve.slack())
                    .map(best -> near)
                    .orElseGet(() -> subproblem.answer(Answer.Kind.LOOSE, found.solution()));
        });
    }

    private Offer offer(Signal.Curve curve) {
        double[] least = series(i -> border.clip(border.clip(model.leastImport(i), i) - subproblem.smallPower(), i));
        return new Offer(least, above(least), series(i -> curve.priceAt(0, i)), curve.slope());
    }

    private Offer offer(Signal.Fix fix) {
        double[] target = series(i -> border.clip(fix.target()[i], i));
        return new Offer(target, above(target), series(i -> fix.penalty()), zero);
    }

    private Optional<Answer> hold(Signal.Fix fix) {
        Offer offer = offer(fix);
        // An interior point stays about slack / penalty above the target, which must come to no more than rounding.
        double rounding = Subproblem.ROUNDING * subproblem.smallPower();
        double slack = Math.min(
                fix.slack(),
                rounding * fix.penalty() * Arrays.stream(border.weights()).sum());
        Optional<Barrier.Result> near = slack > 0 && border.canDumpEverywhere()
                ? subproblem.solveWithin(offer, slack, false)
                : Optional.empty();
        return near.map(found -> subproblem.answerNear(offer.least(), found.solution()));
    }

    /** Where it can dump, the area never needs less than the target. Elsewhere it may have to miss it either way. */
    private Optional<Solution> holdExactly(Offer offer, double[] least) {
        double[] target = offer.least();
        double[] penalty = series(i -> (border.isWater(i) ? WATER_FIRST : 1) * offer.price()[i]);
        return !border.canDumpEverywhere()
                ? subproblem.solveAround(
                        target,
                        series(i -> border.canDump(i) ? target[i] : least[i]),
                        offer.most(),
                        penalty,
                        series(i -> -penalty[i]))
                : subproblem.solveExactly(offer);
    }

    /** An upper limit on imports that leaves room above the lower one, and cuts off none that are of any use. */
    private double[] above(double[] least) {
        return series(i -> border.clip(Math.max(least[i], model.mostUsefulImport(i)) + subproblem.smallPower(), i));
    }

    private Optional<Solution> buyAt(double[] price) {
        double[] most = series(
                i -> price[i] < -border.excessCost() ? border.hi()[i] : border.clip(model.mostUsefulImport(i), i));
        return subproblem.solveExactly(new Offer(border.lo(), most, price, zero));
    }

    private Optional<Solution> deliver(double[] imports) {
        double leeway = LEEWAY * subproblem.smallPower();
        return subproblem
                .solveExactly(new Offer(imports, imports, zero, zero))
                .or(() -> holdExactly(
                        new Offer(
                                imports,
                                series(i -> imports[i] + leeway),
                                series(i -> LEEWAY_PRICE * grid.settings().referencePrice()),
                                zero),
                        series(i -> imports[i] - leeway)));
    }

    private Answer withoutDumpedImports(Solution solution) {
        if (border.excessCost() > 0
                || Arrays.stream(model.excess().in(solution)).allMatch(mw -> mw == 0)) {
            return subproblem.answer(Answer.Kind.MET, solution);
        }
        Solution plan = subproblem.withLeastExcess(solution);
        Answer answer = subproblem.answer(Answer.Kind.MET, plan);
        double[] imports = answer.imports();
        double[] dumped = model.excess().in(plan);
        Arrays.setAll(
                imports,
                i -> border.isWater(i) ? imports[i] : imports[i] - Math.min(dumped[i], Math.max(0, imports[i])));
        return answer;
    }

    private Answer met(Optional<Solution> solution) {
        return solution.map(plan -> subproblem.answer(Answer.Kind.MET, plan)).orElseGet(Answer::infeasible);
    }

    private double[] series(IntToDoubleFunction value) {
        return border.series(value);
    }

    @Override
    public void close() {
        subproblem.close();
    }
}
