package org.tieline.area;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.tieline.api.TielineException;
import org.tieline.assets.AreaData;
import org.tieline.lp.LinearProgram;
import org.tieline.lp.Solution;
import org.tieline.protocol.Answer;
import org.tieline.protocol.Border;
import org.tieline.protocol.Order;
import org.tieline.protocol.Signal;
import org.tieline.study.Grid;

/** An area's operator: it answers signals, and dispatches the final plan. Its solver stays warm between calls. */
public final class Operator implements AutoCloseable {
    /** The penalty, in deficit costs, on missing imports that are feasible but for rounding. */
    private static final double ROUNDING_PENALTY = 1000;

    private final Grid grid;
    private final AreaData data;
    private final Border border;
    private final double referencePrice;
    private final Subproblem subproblem;

    public Operator(Grid grid, AreaData data) {
        this.grid = grid;
        this.data = data;
        border = Border.of(grid, grid.indexOf(data.name()));
        referencePrice = grid.settings().referencePrice();
        subproblem = new Subproblem(grid, data, border);
    }

    public Answer answer(Signal signal) {
        if (signal instanceof Signal.Curve curve) {
            return new CurveSearch(subproblem, curve).answer();
        }
        if (signal instanceof Signal.Trial trial) {
            return deliver(trial.imports()).map(this::withoutDumpedImports).orElseGet(Answer::infeasible);
        }
        Optional<Solution> solution;
        if (signal instanceof Signal.Price price) {
            solution = buyAt(price.price());
        } else if (signal instanceof Signal.Fix fix) {
            solution = hold(fix.target(), fix.penalty(), LinearProgram.INFINITY);
        } else {
            solution = subproblem.take(subproblem.offer());
        }
        return solution.map(found -> subproblem.answer(Answer.Kind.MET, found)).orElseGet(Answer::infeasible);
    }

    /** The post-process: the area's best plan for exactly these imports. */
    public Dispatch dispatch(Order order) {
        Supplier<TielineException> failure =
                () -> new TielineException("Area " + data.name() + " found no dispatch for the agreed exchanges.");
        Solution plan = subproblem.breakTies(deliver(order.imports()).orElseThrow(failure));
        return subproblem
                .model()
                .dispatch(plan, order.imports(), buyAt(order.prices()).orElseThrow(failure));
    }

    /** Which of the area's own limits it cannot meet, with all that its links can bring. This text is private. */
    public List<String> explainInfeasibility() {
        var lp = new LinearProgram();
        var model = new AreaModel(lp, grid, data);
        double[] most = grid.importCapacity(grid.indexOf(data.name()));
        for (int t = 0; t < most.length; t++) {
            lp.addColumn(0, 0, most[t], model.balanceRow(t), 1);
        }
        return Shortfalls.of(lp, grid.timeline(), List.of(data));
    }

    private Optional<Solution> buyAt(double[] price) {
        Subproblem.Offer offer = subproblem.offer();
        for (int t = 0; t < price.length; t++) {
            // Where dumping imports gains nothing, the answer leaves them out.
            boolean paidToDump = price[t] < -border.excessCost();
            double most = paidToDump
                    ? border.hi()[t]
                    : border.clip(subproblem.model().power().mostUsefulImport(t), t);
            offer.piece(t, 0, price[t], border.lo()[t], most);
        }
        return subproblem.take(offer);
    }

    private Optional<Solution> deliver(double[] imports) {
        return hold(imports, 0, 0)
                .or(() -> hold(imports, ROUNDING_PENALTY * referencePrice, 10 * subproblem.resolution()));
    }

    /** Imports the target, or up to {@code leeway} more or less at the penalty. */
    private Optional<Solution> hold(double[] target, double penalty, double leeway) {
        Subproblem.Offer offer = subproblem.offer();
        for (int t = 0; t < target.length; t++) {
            double mw = border.clip(target[t], t);
            offer.base(t, mw);
            offer.piece(t, 0, penalty, 0, Math.min(leeway, border.hi()[t] - mw));
            offer.piece(t, 1, -penalty, Math.max(-leeway, border.lo()[t] - mw), 0);
        }
        return subproblem.take(offer);
    }

    private Answer withoutDumpedImports(Solution solution) {
        if (border.excessCost() > 0) {
            return subproblem.answer(Answer.Kind.MET, solution);
        }
        Solution plan = subproblem.breakTies(solution);
        double[] imports = subproblem.imports(plan);
        double[] dumped = subproblem.model().excess().in(plan);
        Arrays.setAll(imports, t -> imports[t] - Math.min(dumped[t], Math.max(0, imports[t])));
        return new Answer(Answer.Kind.MET, imports, subproblem.model().grossCost(plan));
    }

    @Override
    public void close() {
        subproblem.close();
    }
}
