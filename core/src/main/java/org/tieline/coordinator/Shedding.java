package org.tieline.coordinator;

import java.util.List;
import org.tieline.lp.Label;
import org.tieline.protocol.Answer;
import org.tieline.protocol.Signal;
import org.tieline.study.Arc;

/**
 * A tie between deficits. Where two areas are both short at the study's deficit cost, and their link is free and
 * lossless, one may shed its own load to serve the other at no gain. No operator would agree to that plan.
 */
final class Shedding {
    /** A price within this share of the deficit cost is taken for it. */
    private static final double NEAR = 0.01;

    /** An offer this share below the deficit cost is taken up only by an area that sheds load. */
    private static final double DISCOUNT = 1e-4;

    private final Network network;
    private final Plan plan;
    private final double[][] prices;
    private final double deficitCost;
    private final boolean[][] suspect;
    private boolean possible;

    Shedding(Network network, Plan plan, double[][] prices, double[][] flows) {
        this.network = network;
        this.plan = plan;
        this.prices = prices;
        deficitCost = network.grid().settings().deficitCost();
        suspect = new boolean[prices.length][network.periods()];
        for (int k = 0; k < flows.length; k++) {
            Arc arc = network.arcs().get(k);
            for (int t = 0; t < network.periods(); t++) {
                if (flows[k][t] > 0
                        && arc.arrives(t) == 1
                        && arc.cost().at(t) == 0
                        && isShort(arc.from(), t)
                        && isShort(arc.to(), t)) {
                    suspect[arc.from()][t] = true;
                    possible = true;
                }
            }
        }
    }

    private boolean isShort(int area, int t) {
        return Math.abs(prices[area][t] - deficitCost) < NEAR * deficitCost;
    }

    boolean isPossible() {
        return possible;
    }

    /** Offers each area more power than the plan gives it, for a little less than deficit costs. */
    List<List<Signal>> signals() {
        return network.each(
                o -> List.of(new Signal.Fix(plan.points().get(o).imports(), (1 - DISCOUNT) * deficitCost, 0)));
    }

    /** Flows in which exporters keep what they took of that offer, and the areas that are short get less. */
    double[][] flowsWithout(List<Answer> replies) {
        var program = new FlowProgram(network);
        program.addArtificialPower(Routing.ROUNDING_PRICE * network.dearestPrice());
        for (int o = 0; o < network.operators(); o++) {
            int area = network.area(o);
            double[] planned = plan.points().get(o).imports();
            double[] wanted = replies.get(o).imports();
            program.deliver(
                    o, network.series(t -> suspect[area][t] && planned[t] < 0 ? Math.min(0, wanted[t]) : planned[t]));
            for (int t = 0; t < planned.length; t++) {
                if (planned[t] > 0 && isShort(area, t)) {
                    program.lp()
                            .as(Label.NONE, t)
                            .addColumn(network.weight(t) * deficitCost, 0, planned[t], program.row(o, t), 1);
                }
            }
        }
        return program.routeWithLeastFlow(network.units(plan.points(), prices));
    }
}
