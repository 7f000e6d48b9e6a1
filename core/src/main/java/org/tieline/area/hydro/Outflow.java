package org.tieline.area.hydro;

import java.util.ArrayList;
import org.tieline.area.kind.AreaProgram;
import org.tieline.area.kind.LinearSeries;
import org.tieline.area.kind.PowerBalance;
import org.tieline.model.study.Timeline;
import org.tieline.solver.lp.Label;
import org.tieline.solver.lp.LinearProgram;

/**
 * The water that a hydro row sends downstream, in hm³ by node.
 *
 * @param turbined through its turbines
 * @param spilled past them
 */
record Outflow(LinearSeries turbined, LinearSeries spilled) {
    static final Label.Role MIN_OUTFLOW = new Label.Role("min_outflow");
    private static final Label.Role TURBINED = new Label.Role("turbined");
    private static final Label.Role SPILLED = new Label.Role("spilled");

    /** Output = mw_per_m3s × turbined flow, and turbined + spilled flow ≥ min_outflow_m3s. */
    static Outflow add(AreaProgram program, PowerBalance.Term output, WaterBalance water, int index, Hydro plant) {
        LinearProgram lp = program.lp();
        Timeline timeline = program.timeline();
        var outflow = new Outflow(
                new LinearSeries(timeline.nodes().size()),
                new LinearSeries(timeline.nodes().size()));

        Label turbine = program.label(plant.name(), TURBINED);
        Label spill = program.label(plant.name(), SPILLED);
        Label minimum = program.label(plant.name(), MIN_OUTFLOW);
        for (int t = 0; t < timeline.size(); t++) {
            int node = timeline.period(t).node();
            var flows = new ArrayList<Integer>(2);
            if (plant.maxTurbinedM3s(t) > 0) {
                int turbined = lp.as(turbine, t).addColumn(0, 0, plant.maxTurbinedM3s(t));
                output.put(t, turbined, plant.mwPerM3s().at(t));
                outflow.turbined.add(node, turbined, water.hm3PerM3s(t));
                flows.add(turbined);
            }
            if (plant.maxSpillM3s().at(t) > 0) {
                double cost = timeline.weight(t)
                        * Hydro.HM3_PER_M3S_HOUR
                        * plant.spillCostPerHm3().at(t);
                int spilled =
                        lp.as(spill, t).addColumn(cost, 0, plant.maxSpillM3s().at(t));
                outflow.spilled.add(node, spilled, water.hm3PerM3s(t));
                flows.add(spilled);
            }
            for (int flow : flows) {
                water.move(index, plant.downstream(), t, flow, 1);
            }
            if (plant.minOutflowM3s().at(t) > 0) {
                int row = lp.as(minimum, t).addRow(plant.minOutflowM3s().at(t));
                flows.forEach(flow -> lp.put(row, flow, 1));
                lp.addColumn(0, 0, LinearProgram.INFINITY, row, -1);
            }
        }
        return outflow;
    }
}
