package org.tieline.area;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.tieline.model.assets.AreaData;
import org.tieline.model.study.Grid;
import org.tieline.model.study.Timeline;
import org.tieline.protocol.Answer;
import org.tieline.protocol.Border;
import org.tieline.solver.barrier.Barrier;
import org.tieline.solver.highs.OneSidedDuals;
import org.tieline.solver.highs.Solver;
import org.tieline.solver.lp.Label;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.solver.lp.Solution;
import org.tieline.solver.lp.Units;

/** An area's LP with one column for its net import in each period, equations (11) to (18) of the paper. */
final class Subproblem implements AutoCloseable {
    /** Imports on offer in each period: between two limits, at price·x + slope·x²/2 an hour. */
    record Offer(double[] least, double[] most, double[] price, double[] slope) {}

    /** How closely, in the solver's units, an interior point must meet the rows to count as a plan. */
    private static final double FEASIBLE = Solver.TOLERANCE;

    /** An import this close to a target, as a share of {@link #smallPower}, differs from it only by rounding. */
    static final double ROUNDING = 1e-7;

    /**
     * The tie cost of one MWh of imports, where one hm³ kept for a stage earns 1. It is small, so that an area imports
     * whenever that saves water.
     */
    private static final double IMPORT_TIE_COST = 1e-6;

    private final LinearProgram lp = new LinearProgram();
    private final Timeline timeline;
    private final Border border;
    private final AreaModel model;
    private final Units units;
    private final int firstImport;

    /**
     * The first of a second set of import columns, which are at or below 0. They let imports below a target have
     * another price than those above it.
     */
    private final int firstShortfall;

    private @Nullable Solver simplex;

    /** The interior point solvers that no thread is using. A second is made only when two threads need one at once. */
    private final Queue<Barrier> idleBarriers = new ConcurrentLinkedQueue<>();

    private @Nullable Boolean wasFixed;

    Subproblem(Grid grid, AreaData data, Border border) {
        this.border = border;
        timeline = grid.timeline();
        model = AreaModel.of(lp, grid, data);
        units = AreaModel.units(grid, List.of(data));
        firstImport = lp.columns();
        for (int i = 0; i < border.slots(); i++) {
            lp.as(Label.NONE, border.period(i)).addColumn(0, border.lo()[i], border.hi()[i], model.balanceRow(i), 1);
        }
        firstShortfall = lp.columns();
        for (int i = 0; i < border.slots(); i++) {
            lp.as(Label.NONE, border.period(i)).addColumn(0, 0, 0, model.balanceRow(i), 1);
        }
    }

    /** The best plan under an offer with no slope, by HiGHS from its last basis; empty if there is none. */
    Optional<Solution> solveExactly(Offer offer) {
        double[] zero = new double[border.slots()];
        simplex().change(firstImport, weighted(offer.price()), offer.least(), offer.most());
        simplex().change(firstShortfall, zero, zero, zero);
        return resolve(Arrays.equals(offer.least(), offer.most()));
    }

    /** The best plan where imports above a target are bought at one price, and those below it sold at another. */
    Optional<Solution> solveAround(double[] target, double[] least, double[] most, double[] buy, double[] sell) {
        simplex().change(firstImport, weighted(buy), target, border.series(i -> Math.max(most[i], target[i])));
        simplex()
                .change(
                        firstShortfall,
                        weighted(sell),
                        border.series(i -> Math.min(0, least[i] - target[i])),
                        new double[target.length]);
        return resolve(true);
    }

    /** The plan with the least Σ w·urgency·x, and among those the cheapest; empty if there is none. */
    Optional<Solution> solveForLeastNeed(double[] urgency) {
        double[] needs = new double[lp.columns()];
        System.arraycopy(weighted(urgency), 0, needs, firstImport, urgency.length);
        try (var solver = new Solver(
                lp,
                new Units(
                        units.quantity(), Units.around(1, timeline.meanWeight()).cost()))) {
            solver.change(0, needs, lp.lowers(), lp.uppers());
            double[] costs =
                    Arrays.stream(lp.costs()).map(cost -> cost / units.cost()).toArray();
            return solver.solve(Solver.Algorithm.PRESOLVED_SIMPLEX).map(plan -> solver.breakTies(plan, costs));
        }
    }

    private double[] weighted(double[] price) {
        return border.series(i -> border.weights()[i] * price[i]);
    }

    private Optional<Solution> resolve(boolean fixed) {
        // The last basis is far away when imports go from fixed to free, or back.
        boolean far = !Objects.equals(wasFixed, fixed);
        wasFixed = fixed;
        if (far && model.hasLongCascades()) {
            simplex().forgetBasis();
            return simplex().solve(Solver.Algorithm.INTERIOR_POINT);
        }
        return simplex().solve(Solver.Algorithm.DUAL_SIMPLEX);
    }

    /** A plan that aims to be within a slack of the best, by the interior point method; empty if none was found. */
    Optional<Barrier.Result> solveWithin(Offer offer, double slack, boolean certify) {
        Barrier barrier = Objects.requireNonNullElseGet(
                idleBarriers.poll(), () -> new Barrier(lp, units, timeline.weights()).damped(model.hasRunningTotals()));
        for (int i = 0; i < border.slots(); i++) {
            double w = border.weights()[i];
            barrier.set(firstImport + i, w * offer.price()[i], w * offer.slope()[i], offer.least()[i], offer.most()[i]);
        }
        double tolerance = FEASIBLE * units.quantity();
        Optional<Barrier.Result> found = certify ? barrier.solve(slack, tolerance) : barrier.estimate(slack, tolerance);
        idleBarriers.add(barrier);
        return found.filter(result -> result.infeasibility() <= tolerance);
    }

    /** The plan to publish, among those as good as the last exact one. */
    Solution breakTies(Solution optimum) {
        double[] costs = new double[lp.columns()];
        model.addTieCosts(costs);
        return TieBreaker.choose(simplex(), optimum, costs, List.of(model));
    }

    /** Like {@link #breakTies}, and of those plans the one that imports least. */
    Solution withLeastImports(Solution optimum) {
        double[] costs = new double[lp.columns()];
        model.addTieCosts(costs);
        for (int i = 0; i < border.slots(); i++) {
            costs[firstImport + i] = IMPORT_TIE_COST
                    * Math.max(1, timeline.period(border.period(i)).hours());
            costs[firstShortfall + i] = costs[firstImport + i];
        }
        return simplex().breakTies(optimum, costs);
    }

    /**
     * After {@link #solveAround}: among the plans that have the same marginal costs, whatever they import, the one with the
     * least Σ weight·|import − target|.
     */
    Solution withLeastMove(Solution optimum, double[] weights) {
        double[] costs = new double[lp.columns()];
        double[] reducedCosts = optimum.reducedCosts().clone();
        for (int i = 0; i < weights.length; i++) {
            costs[firstImport + i] = weights[i];
            costs[firstShortfall + i] = -weights[i];
        }
        Arrays.fill(reducedCosts, firstImport, reducedCosts.length, 0);
        return simplex().breakTies(new Solution(optimum.values(), optimum.duals(), reducedCosts), costs);
    }

    /** The last exact solution, with the duals that tell what one more hm³ would save. */
    Solution valuingMoreWater(Solution optimum) {
        double[] water = new double[lp.rows()];
        model.addMarginalUnits(water);
        return OneSidedDuals.toward(lp, simplex(), optimum, water);
    }

    /** Among the plans as good as the last exact one, one that dumps the least power. */
    Solution withLeastExcess(Solution optimum) {
        double[] costs = new double[lp.columns()];
        model.excess().charge(costs, i -> 1);
        return simplex().breakTies(optimum, costs);
    }

    Answer answer(Answer.Kind kind, Solution solution) {
        double[] imports = new double[border.slots()];
        Arrays.setAll(
                imports, i -> border.clip(solution.value(firstImport + i) + solution.value(firstShortfall + i), i));
        return new Answer(kind, imports, model.grossCost(solution));
    }

    /** The answer for a plan, with the target itself wherever only rounding parts them. */
    Answer answerNear(double[] target, Solution solution) {
        Answer answer = answer(Answer.Kind.MET, solution);
        double[] imports = answer.imports();
        Arrays.setAll(
                imports, i -> Math.abs(imports[i] - target[i]) <= ROUNDING * smallPower() ? target[i] : imports[i]);
        return answer;
    }

    /** The same, with what is rounded away paid for at some prices. The coordinator reads prices from small differences in cost. */
    Answer answerNear(double[] target, Solution solution, double[] prices) {
        double[] exact = answer(Answer.Kind.MET, solution).imports();
        Answer near = answerNear(target, solution);
        double paid = border.sum(i -> prices[i] * (exact[i] - near.imports()[i]));
        return new Answer(Answer.Kind.MET, near.imports(), near.cost() + paid);
    }

    /** An amount of power, in MW, that is small for this area. */
    double smallPower() {
        return units.quantity();
    }

    AreaModel model() {
        return model;
    }

    private Solver simplex() {
        if (simplex == null) {
            simplex = new Solver(lp, units);
        }
        return simplex;
    }

    @Override
    public void close() {
        if (simplex != null) {
            simplex.close();
        }
    }
}
