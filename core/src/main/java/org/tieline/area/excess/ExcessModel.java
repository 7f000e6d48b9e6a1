package org.tieline.area.excess;

import org.tieline.area.kind.AreaProgram;
import org.tieline.area.kind.AssetModel;
import org.tieline.area.kind.LinearSeries;
import org.tieline.area.kind.PowerBalance;
import org.tieline.model.study.Timeline;
import org.tieline.solver.lp.Label;
import org.tieline.solver.lp.LinearProgram;

/** Excess in the LP: 0 ≤ excess in each period, with no upper limit. */
public final class ExcessModel implements AssetModel {
    private static final Label.Role EXCESS = new Label.Role("excess");

    private final Timeline timeline;
    private final PowerBalance.Term excess;

    ExcessModel(AreaProgram program) {
        timeline = program.timeline();
        excess = program.power().term(ExcessKind.POWER.id(), ExcessKind.POWER);
        Label label = program.label("", EXCESS);
        for (int t = 0; t < timeline.size(); t++) {
            double cost = timeline.weight(t) * program.grid().settings().excessCost();
            excess.put(t, program.lp().as(label, t).addColumn(cost, 0, LinearProgram.INFINITY), 1);
        }
    }

    public LinearSeries mw() {
        return excess.mw();
    }

    /** Of plans that cost the same, prefers one that dumps less energy. */
    @Override
    public void addTieCosts(double[] costs) {
        mw().charge(costs, t -> timeline.period(t).hours());
    }
}
