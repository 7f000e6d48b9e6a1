package org.tieline.area;

import java.util.List;
import org.tieline.model.assets.Generator;
import org.tieline.model.study.Timeline;
import org.tieline.solver.lp.Label;
import org.tieline.solver.lp.LinearProgram;

/** Thermal and renewable plants: min_mw ≤ output ≤ max_mw, at w × cost_per_mwh. */
final class Generators {
    private Generators() {}

    static void add(
            LinearProgram lp, Timeline timeline, PowerBalance balance, List<Generator> plants, Dispatch.Kind kind) {
        for (Generator plant : plants) {
            PowerBalance.Term output = balance.term(plant.name(), kind);
            Label label = balance.label(plant.name(), Label.Role.OUTPUT);
            for (int t = 0; t < timeline.size(); t++) {
                if (plant.maxMw().at(t) > 0) {
                    double cost = timeline.weight(t) * plant.cost().at(t);
                    output.put(
                            t,
                            lp.as(label, t)
                                    .addColumn(
                                            cost,
                                            plant.minMw().at(t),
                                            plant.maxMw().at(t)),
                            1);
                }
            }
        }
    }
}
