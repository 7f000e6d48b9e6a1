package org.tieline.area;

import org.tieline.model.assets.Channel;
import org.tieline.model.assets.Hydro;
import org.tieline.model.study.Timeline;
import org.tieline.solver.lp.Label;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.solver.lp.Solution;

/** A channel in the model: flow = (a flow within its limits) − (what is short of them) + (what is beyond them). */
final class Waterway {
    private final Channel channel;
    private final WaterBalance water;
    private final PowerBalance.Term pump;
    private final Sum m3s;

    Waterway(LinearProgram lp, Timeline timeline, PowerBalance power, WaterBalance water, Channel channel) {
        this.channel = channel;
        this.water = water;
        pump = power.term(channel.name(), Dispatch.Kind.PUMP);
        m3s = new Sum(timeline.size());
        Label within = power.label(channel.name(), Label.Role.FLOW);
        Label below = power.label(channel.name(), Label.Role.BELOW);
        Label above = power.label(channel.name(), Label.Role.ABOVE);
        Double belowCost = channel.belowCostPerHm3();
        Double aboveCost = channel.aboveCostPerHm3();
        for (int t = 0; t < timeline.size(); t++) {
            double weight = timeline.weight(t) * Hydro.HM3_PER_M3S_HOUR;
            double min = channel.minM3s().at(t);
            double max = channel.maxM3s().at(t);
            if (max > 0) {
                carry(t, lp.as(within, t).addColumn(0, min, max), 1);
            }
            if (belowCost != null && min > 0) {
                carry(t, lp.as(below, t).addColumn(weight * belowCost, 0, min), -1);
            }
            if (aboveCost != null && Double.isFinite(max)) {
                carry(t, lp.as(above, t).addColumn(weight * aboveCost, 0, LinearProgram.INFINITY), 1);
            }
        }
    }

    private void carry(int t, int column, double sign) {
        water.move(channel.from(), channel.to(), t, column, sign);
        m3s.add(t, column, sign);
        if (channel.pumpMwPerM3s().at(t) > 0) {
            pump.put(t, column, sign * channel.pumpMwPerM3s().at(t));
        }
    }

    Dispatch.Flow read(Solution solution) {
        return new Dispatch.Flow(channel.name(), m3s.in(solution));
    }
}
