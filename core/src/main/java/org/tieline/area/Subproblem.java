package org.tieline.area;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tieline.assets.AreaData;
import org.tieline.barrier.Barrier;
import org.tieline.lp.Label;
import org.tieline.lp.LinearProgram;
import org.tieline.lp.Solution;
import org.tieline.lp.Solver;
import org.tieline.lp.Units;
import org.tieline.protocol.Answer;
import org.tieline.protocol.Border;
import org.tieline.study.Grid;
import org.tieline.study.Timeline;

/** An area's LP with one column for its net import in each period, equations (11) to (18) of the paper. */
final class Subproblem implements AutoCloseable {
    /** Imports on offer in each period: between two limits, at price·x + slope·x²/2 an hour. */
    record Offer(double[] least, double[] most, double[] price, double[] slope) {}

    /** How closely, in the solver's units, an interior point must meet the rows to count as a plan. */
    private static final double FEASIBLE = Solver.TOLERANCE;

    private final LinearProgram lp = new LinearProgram();
    private final Timeline timeline;
    private final Border border;
    private final AreaModel model;
    private final Units units;
    private final int firstImport;
    private @Nullable Solver simplex;
    private @Nullable Barrier barrier;
    private @Nullable Boolean wasFixed;

    Subproblem(Grid grid, AreaData data, Border border) {
        this.border = border;
        timeline = grid.timeline();
        model = new AreaModel(lp, grid, data);
        units = AreaModel.units(grid, List.of(data));
        firstImport = lp.columns();
        for (int t = 0; t < border.periods(); t++) {
            lp.as(Label.NONE, t).addColumn(0, border.lo()[t], border.hi()[t], model.balanceRow(t), 1);
        }
    }

    /** The best plan under an offer with no slope, by HiGHS from its last basis; empty if there is none. */
    Optional<Solution> solveExactly(Offer offer) {
        double[] cost = new double[border.periods()];
        Arrays.setAll(cost, t -> timeline.weight(t) * offer.price()[t]);
        simplex().change(firstImport, cost, offer.least(), offer.most());
        // The last basis is far away when imports go from fixed to free, or back.
        boolean fixed = Arrays.equals(offer.least(), offer.most());
        boolean far = !Objects.equals(wasFixed, fixed);
        wasFixed = fixed;
        if (far && model.hasLongCascades()) {
            simplex().forgetBasis();
            return simplex().solve(Solver.Algorithm.INTERIOR_POINT);
        }
        return simplex().solve(Solver.Algorithm.DUAL_SIMPLEX);
    }

    /** A plan that aims to be within a slack of the best, by the interior point method; empty if none was found. */
    Optional<Barrier.Result> solveWithin(Offer offer, double slack) {
        if (barrier == null) {
            barrier = new Barrier(lp, units, timeline.weights());
        }
        for (int t = 0; t < border.periods(); t++) {
            double w = timeline.weight(t);
            barrier.set(firstImport + t, w * offer.price()[t], w * offer.slope()[t], offer.least()[t], offer.most()[t]);
        }
        double tolerance = FEASIBLE * units.quantity();
        return barrier.solve(slack, tolerance).filter(result -> result.infeasibility() <= tolerance);
    }

    /** The plan to publish, among those as good as the last exact one. */
    Solution breakTies(Solution optimum) {
        double[] costs = new double[lp.columns()];
        model.addTieCosts(costs);
        return simplex().breakTies(optimum, costs);
    }

    /** Among the plans as good as the last exact one, one that dumps the least power. */
    Solution withLeastExcess(Solution optimum) {
        double[] costs = new double[lp.columns()];
        model.excess().charge(costs, t -> 1);
        return simplex().breakTies(optimum, costs);
    }

    Answer answer(Answer.Kind kind, Solution solution) {
        double[] imports = new double[border.periods()];
        Arrays.setAll(imports, t -> border.clip(solution.value(firstImport + t), t));
        return new Answer(kind, imports, model.grossCost(solution));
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
