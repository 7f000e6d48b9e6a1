package org.tieline.area.plant;

import java.util.List;
import org.tieline.area.kind.AreaProgram;
import org.tieline.area.kind.AssetModel;
import org.tieline.area.kind.PowerBalance;
import org.tieline.area.kind.PowerKind;
import org.tieline.model.study.Timeline;
import org.tieline.solver.lp.Label;

/** Plants in the LP: min_mw ≤ output ≤ max_mw, at cost_per_mwh. A plant has no column where its max_mw is 0. */
public final class PlantModel {
    private static final Label.Role OUTPUT = new Label.Role("output");

    private PlantModel() {}

    public static AssetModel add(AreaProgram program, List<Generator> plants, PowerKind kind) {
        Timeline timeline = program.timeline();
        List<PowerBalance.Term> outputs = plants.stream()
                .map(plant -> program.power().term(plant.name(), kind))
                .toList();
        for (int p : AreaProgram.inNameOrder(plants, Generator::name)) {
            Generator plant = plants.get(p);
            Label label = program.label(plant.name(), OUTPUT);
            for (int t = 0; t < timeline.size(); t++) {
                double most = plant.maxMw().at(t);
                if (most > 0) {
                    double cost = timeline.weight(t) * plant.cost().at(t);
                    int column = program.lp()
                            .as(label, t)
                            .addColumn(cost, plant.minMw().at(t), most);
                    outputs.get(p).put(t, column, 1);
                }
            }
        }
        return AssetModel.POWER_ONLY;
    }

    public static long variables(Timeline timeline, List<Generator> plants) {
        return plants.stream()
                .mapToLong(plant -> timeline.count(t -> plant.maxMw().at(t) > 0))
                .sum();
    }
}
