package org.tieline.coordinator.nodal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.tieline.coordinator.nodal.CoupledSlots.Difference;
import org.tieline.model.study.Timeline;
import org.tieline.solver.lp.LinearProgram;

/**
 * An operator's recent answers, cut up by stage and by group of exchanges. Lines by slot cannot tell that a plant shifts
 * its energy between blocks for nothing, or that the next one downstream must follow it. The answers do, and cut up they can be
 * mixed in another way in every stage.
 *
 * <p>Each part is a column, along which the imports may go as far as that answer went, and a cut, along which the prices may.
 * An answer has only one cost, so a part's is estimated from its imports and marginal costs. No bound rests on it.
 */
final class StageBundles {
    /** The weights of a mix add up to this, so that they are about as large as the program's other columns. */
    private static final double WHOLE = 100;

    /** Differences in MW, and shares of a cut's largest entry, that are smaller are left out. */
    private static final double TRACE = 1e-7;

    /** No cut is missed by more MW. */
    private static final double FAR = 1e4;

    private final MarketProgram program;
    private final CoupledSlots slots;
    private final EnergyBudgets budgets;
    private final int operator;

    StageBundles(MarketProgram program, CoupledSlots slots, EnergyBudgets budgets) {
        this.program = program;
        this.slots = slots;
        this.budgets = budgets;
        operator = slots.operator;
    }

    void add() {
        for (int[] group : slots.groups()) {
            for (Timeline.Node node : slots.timeline.nodes()) {
                int[] part = slots.in(node, group).toArray();
                addColumns(program.in(node.first()), part);
                addCuts(program.in(node.first()), part);
            }
        }
    }

    private void addColumns(LinearProgram lp, int[] part) {
        int mix = lp.addRow(WHOLE);
        // The newest answer's weight. Its bound is never reached, so that it has room even if it is the only one.
        lp.addColumn(0, 0, 2 * WHOLE, mix, 1);
        for (Difference difference : slots.earlier) {
            double[] mw = difference.mw();
            if (Arrays.stream(part).anyMatch(i -> Math.abs(mw[i]) > NodalTuning.NO_MISS_MW / 10)) {
                double worth =
                        weighted(part, i -> slots.responses.anchor(operator, i).price() * mw[i]);
                double alongLines = weighted(part, i -> slots.responses.slope(operator, i) * mw[i] * mw[i]) / 2;
                double cost = curvature(part, difference) + NodalTuning.MIX_SLOPE * alongLines - worth;
                int column = lp.addColumn(cost / WHOLE, 0, WHOLE, mix, 1);
                int[] changed =
                        Arrays.stream(part).filter(i -> Math.abs(mw[i]) > TRACE).toArray();
                Arrays.stream(changed).forEach(i -> lp.put(program.balanceRow(operator, i), column, -mw[i] / WHOLE));
                budgets.enter(lp, column, changed, i -> mw[i] / WHOLE);
            }
        }
    }

    /** The cuts are on the change along the lines, and are scaled to MW. The highest is a cost. */
    private void addCuts(LinearProgram lp, int[] part) {
        double scale = slots.earlier.stream()
                .mapToDouble(
                        difference -> weighted(part, i -> Math.abs(difference.price()[i])))
                .max()
                .orElse(0);
        if (scale == 0) {
            return;
        }
        int highest = lp.addColumn(scale, 0, FAR);
        for (Difference difference : slots.earlier) {
            double below = curvature(part, difference) / scale;
            int row = lp.addRow(below);
            lp.put(row, highest, -1);
            lp.addColumn(0, 0, 2 * FAR + below, row, 1);
            for (int i : part) {
                double share = -program.weight(operator, i) * difference.price()[i] / scale;
                if (Math.abs(share) > TRACE) {
                    program.addChange(
                            row,
                            operator,
                            i,
                            share,
                            slots.responses.anchor(operator, i).mw());
                }
            }
        }
    }

    /** How far each of two answers lies above the other's cut, if the marginal costs change evenly between them. */
    private double curvature(int[] part, Difference difference) {
        return Math.abs(weighted(part, i -> difference.mw()[i] * difference.price()[i])) / 2;
    }

    private double weighted(int[] part, IntToDoubleFunction value) {
        return Arrays.stream(part)
                .mapToDouble(i -> program.weight(operator, i) * value.applyAsDouble(i))
                .sum();
    }
}
