package org.tieline.coordinator.nodal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tieline.coordinator.bundle.MasterColumn;
import org.tieline.coordinator.bundle.Network;
import org.tieline.coordinator.stabilized.Slopes;
import org.tieline.network.Rerouting;
import org.tieline.protocol.Border;
import org.tieline.solver.lp.LinearProgram;

/**
 * Flows that the areas are likely to be able to run, and so a plan. A coupled slot stays where its area has answered, since
 * the coordinator cannot tell how much water is left. The independent slots make up the difference, along their responses.
 */
final class Repair {
    // What it costs to leave what is known, in multiples of the dearest public price. Shedding load comes before both.
    private static final double LESS_THAN_ANSWERED = 3;
    private static final double BEYOND_CORNERS = 10;

    /** It is easier for an area to take other water than to release other water, so the area upstream has its way. */
    private static final double OTHER_RELEASE = 30;

    private static final double RULED_OUT = 30;

    /** In a closing any change costs this many typical prices, or imports would wander where plants tie. */
    private static final double ANY_CHANGE = 1;

    private final Network network;
    private final Rerouting rerouting;
    private final double typicalPrice;
    private final Closing.@Nullable Limits limits;

    /**
     * The repaired flows, from flows that are nearly right, both [arc][period].
     *
     * @param held by operator, imports that it can run
     * @param limits those of a {@link Closing}, which come before the cost
     */
    static double[][] of(
            Network network,
            Responses responses,
            List<MasterColumn> held,
            double[][] flows,
            double typicalPrice,
            Closing.@Nullable Limits limits) {
        var repair = new Repair(network, flows, typicalPrice, limits);
        for (int o = 0; o < network.operators(); o++) {
            for (int i = 0; i < network.border(o).slots(); i++) {
                if (responses.isCoupled(o, i)) {
                    repair.hold(
                            o, i, held.get(o).imports()[i], responses.seen(o, i).getMax());
                } else {
                    repair.follow(o, i, responses.staircase(o, i));
                }
            }
        }
        return repair.rerouting.solve().flows();
    }

    private Repair(Network network, double[][] flows, double typicalPrice, Closing.@Nullable Limits limits) {
        this.network = network;
        this.limits = limits;
        this.typicalPrice = typicalPrice;
        rerouting = new Rerouting(network.grid(), flows);
        for (int t = 0; t < network.periods(); t++) {
            for (int k = 0; k < flows.length; k++) {
                double cost = (network.arcs().get(k).cost().at(t) + surcharge(limits != null && limits.loses(k, t)))
                        / typicalPrice;
                rerouting.allowFlow(k, t, LinearProgram.INFINITY, cost);
                rerouting.allowFlow(k, t, -LinearProgram.INFINITY, -cost);
            }
        }
    }

    /** Power that is not wanted after all saves nothing, since an area may have to spill the water. */
    private void hold(int operator, int i, double answered, double most) {
        Border border = network.border(operator);
        double dearest = network.dearestPrice();
        if (border.isWater(i)) {
            boolean releases = network.topology()
                            .arcsAt(network.balance(operator, i))
                            .get(0)
                            .from()
                    == network.balance(operator, i);
            double cost = (releases ? OTHER_RELEASE : LESS_THAN_ANSWERED) * dearest;
            add(operator, i, Double.NEGATIVE_INFINITY, answered, cost);
            add(operator, i, answered, Double.POSITIVE_INFINITY, -cost);
        } else {
            add(operator, i, Double.NEGATIVE_INFINITY, answered, LESS_THAN_ANSWERED * dearest);
            add(operator, i, answered, Math.max(answered, most), 0);
            add(operator, i, Math.max(answered, most), Double.POSITIVE_INFINITY, -border.excessCost());
        }
    }

    private void follow(int operator, int i, SlotResponse response) {
        double[] price = response.price();
        add(
                operator,
                i,
                Double.NEGATIVE_INFINITY,
                response.least(),
                Math.max(2 * price[0], BEYOND_CORNERS * network.dearestPrice()));
        for (int k = 1; k < response.corners(); k++) {
            // A piece is cut at the present import, so that no change gains where that is already the best.
            double from = response.mw()[k - 1];
            double to = response.mw()[k];
            double cut = Slopes.clamp(present(operator, i), from, to);
            add(operator, i, from, cut, response.priceOn(k, (from + cut) / 2));
            add(operator, i, cut, to, response.priceOn(k, (cut + to) / 2));
        }
        add(
                operator,
                i,
                response.most(),
                Double.POSITIVE_INFINITY,
                -network.border(operator).excessCost());
    }

    /** Each MW of import between two levels is worth a price. */
    private void add(int operator, int i, double from, double to, double price) {
        int balance = network.balance(operator, i);
        int t = network.border(operator).period(i);
        double now = present(operator, i);
        double moving = limits == null ? 0 : ANY_CHANGE;
        double worth = price + surcharge(limits != null && price > limits.ceiling(operator, i));
        rerouting.allowImport(balance, t, Math.max(0, to - Math.max(from, now)), moving - worth / typicalPrice);
        rerouting.allowImport(balance, t, Math.min(0, from - Math.min(to, now)), moving + worth / typicalPrice);
    }

    private double surcharge(boolean ruledOut) {
        return ruledOut ? RULED_OUT * network.dearestPrice() : 0;
    }

    private double present(int operator, int i) {
        return rerouting.importOf(
                network.balance(operator, i), network.border(operator).period(i));
    }
}
