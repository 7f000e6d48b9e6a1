package org.tieline.area;

import org.tieline.model.study.Grid;
import org.tieline.solver.lp.Label;
import org.tieline.solver.lp.LinearProgram;

/** Power that an area must produce and cannot use. */
final class Excess {
    private Excess() {}

    /** Excess has no limit. Returns it in MW. */
    static Sum add(LinearProgram lp, Grid grid, PowerBalance balance) {
        PowerBalance.Term excess = balance.term(Dispatch.Kind.EXCESS.toString(), Dispatch.Kind.EXCESS);
        Label label = balance.label("", Label.Role.EXCESS);
        for (int t = 0; t < grid.timeline().size(); t++) {
            excess.put(
                    t,
                    lp.as(label, t)
                            .addColumn(
                                    grid.timeline().weight(t) * grid.settings().excessCost(),
                                    0,
                                    LinearProgram.INFINITY),
                    1);
        }
        return excess.mw();
    }
}
