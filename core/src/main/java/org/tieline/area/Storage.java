package org.tieline.area;

import java.util.List;
import org.tieline.model.assets.Hydro;
import org.tieline.model.assets.Reservoir;
import org.tieline.model.study.Timeline;
import org.tieline.solver.lp.Label;
import org.tieline.solver.lp.LinearProgram;

/** Reservoirs, which carry water from each node of the timeline to those that follow it. */
final class Storage {
    private Storage() {}

    /** min_hm3 ≤ volume ≤ max_hm3 at each node's end, and volume ≥ final_hm3 at the last. Returns the volumes. */
    static Sum add(LinearProgram lp, Timeline timeline, WaterBalance water, int hydro, String area, Hydro lake) {
        Reservoir reservoir = lake.reservoir();
        List<Timeline.Node> nodes = timeline.nodes();
        var volumes = new Sum(nodes.size());
        if (reservoir == null) {
            return volumes;
        }
        var volume = new Label(area, lake.name(), Label.Role.VOLUME);
        var initial = new Label(area, lake.name(), Label.Role.INITIAL_VOLUME);
        int[] columns = new int[nodes.size()];
        for (int n = 0; n < columns.length; n++) {
            Timeline.Node node = nodes.get(n);
            int row = water.row(hydro, node.first());
            double least = reservoir.minHm3().at(node.first());
            double worth = 0;
            if (timeline.isLast(node)) {
                // The cost gains water value × (initial − last volume).
                least = Math.max(least, reservoir.finalHm3());
                worth = node.weight() * reservoir.waterValuePerHm3();
                if (worth != 0) {
                    lp.as(initial, node.first()).addColumn(worth, reservoir.initialHm3(), reservoir.initialHm3());
                }
            }
            columns[n] = lp.as(volume, node.first())
                    .addColumn(-worth, least, reservoir.maxHm3().at(node.first()), row, 1);
            volumes.add(n, columns[n], 1);
            if (node.before() == Timeline.NONE) {
                lp.addToRhs(row, reservoir.initialHm3());
            } else {
                lp.put(row, columns[node.before()], -1);
            }
        }
        return volumes;
    }
}
