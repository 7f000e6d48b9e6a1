package org.tieline.area;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tieline.assets.AreaData;
import org.tieline.lp.LinearProgram;
import org.tieline.lp.Pieces;
import org.tieline.lp.Solution;
import org.tieline.lp.Solver;
import org.tieline.lp.Units;
import org.tieline.protocol.Answer;
import org.tieline.protocol.Border;
import org.tieline.study.Grid;

/** An area's LP, with an offer of imports at its border that changes from one solve to the next. */
final class Subproblem implements AutoCloseable {
    static final Pieces PIECES = new Pieces(12, 1.5);
    private static final int PER_PERIOD = PIECES.count() + 1;

    /** Imports on offer in each period: a base that must be taken, and pieces that may be, each at its price. */
    final class Offer {
        private final double[] cost = new double[PER_PERIOD * border.periods()];
        private final double[] lower = new double[cost.length];
        private final double[] upper = new double[cost.length];

        void base(int t, double mw) {
            piece(t, PIECES.count(), 0, mw, mw);
        }

        void piece(int t, int index, double price, double least, double most) {
            cost[PER_PERIOD * t + index] = border.weights()[t] * price;
            lower[PER_PERIOD * t + index] = least;
            upper[PER_PERIOD * t + index] = most;
        }
    }

    private final Border border;
    private final AreaModel model;
    private final Units units;
    private final int firstImport;
    private final int columns;
    private final Solver solver;

    Subproblem(Grid grid, AreaData data, Border border) {
        this.border = border;
        var lp = new LinearProgram();
        model = new AreaModel(lp, grid, data);
        firstImport = lp.columns();
        for (int t = 0; t < border.periods(); t++) {
            for (int k = 0; k < PER_PERIOD; k++) {
                lp.addColumn(0, 0, 0, model.balanceRow(t), 1);
            }
        }
        columns = lp.columns();
        units = AreaModel.units(grid, List.of(data));
        solver = new Solver(lp, units);
    }

    Offer offer() {
        return new Offer();
    }

    /** The area's best plan under the offer; empty if it has none. */
    Optional<Solution> take(Offer offer) {
        solver.change(firstImport, offer.cost, offer.lower, offer.upper);
        return solver.solve(Solver.Algorithm.DUAL_SIMPLEX);
    }

    /** The plan to publish, among those as good as the last one found. */
    Solution breakTies(Solution optimum) {
        double[] costs = new double[columns];
        model.addTieCosts(costs);
        return solver.breakTies(optimum, costs);
    }

    double[] imports(Solution solution) {
        double[] mw = new double[border.periods()];
        for (int t = 0; t < mw.length; t++) {
            int first = firstImport + PER_PERIOD * t;
            mw[t] = border.clip(
                    Arrays.stream(solution.values(), first, first + PER_PERIOD).sum(), t);
        }
        return mw;
    }

    /** What one more MWh of demand would cost the area. */
    double marginalCost(Solution solution, int t) {
        return solution.dual(model.balanceRow(t)) / border.weights()[t];
    }

    Answer answer(Answer.Kind kind, Solution solution) {
        return new Answer(kind, imports(solution), model.grossCost(solution));
    }

    /** The least amount of power, in MW, that the solver tells from none with room to spare. */
    double resolution() {
        return 100 * Solver.TOLERANCE * units.quantity();
    }

    AreaModel model() {
        return model;
    }

    Border border() {
        return border;
    }

    void forgetBasis() {
        solver.forgetBasis();
    }

    @Override
    public void close() {
        solver.close();
    }
}
