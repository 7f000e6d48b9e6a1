package org.tieline.coordinator.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tieline.protocol.Border;
import org.tieline.protocol.policy.PolicySignal;

/**
 * What each area's imports would cost the rest of the system, in a market that has been cleared. The area is taken out of
 * the master, and offers to trade at one rung of a ladder of prices after another. What the others' bids and the network
 * then bring it are the edges of its curve, and what that costs them gives the price of each step.
 */
final class ResidualCurves {
    /** The imports that the others bring at some prices, by the area's slots, and their cost. */
    private record Point(double[] prices, double[] imports, double cost) {}

    private final StageMarket market;
    private final Clearing clearing;
    private final BidMaster master;
    private final List<double[]> ladder;

    private ResidualCurves(StageMarket market, Clearing clearing, BidMaster master) {
        this.market = market;
        this.clearing = clearing;
        this.master = master;
        ladder = new ArrayList<>(market.ladder(clearing.prices()));
        ladder.add(PriceLadder.FIRST_ABOVE, clearing.prices());
    }

    /** By operator, its curves as {@link PolicySignal.Market} lists them. */
    static List<List<PolicySignal.Curve>> of(StageMarket market, Clearing clearing) {
        try (var master = new BidMaster(market, clearing.bids())) {
            var curves = new ResidualCurves(market, clearing, master);
            return IntStream.range(0, market.operators()).mapToObj(curves::of).toList();
        }
    }

    private List<PolicySignal.Curve> of(int operator) {
        master.hold(operator, true);
        List<Point> points = ladder.stream().map(rung -> point(operator, rung)).toList();
        master.hold(operator, false);
        int[] slots = market.slotsOf(operator);
        double[] shares = IntStream.range(1, points.size())
                .mapToDouble(k -> share(slots, points.get(k - 1), points.get(k)))
                .toArray();
        int blocks = market.blocks();
        int buses = market.buses(operator);
        var curves = new ArrayList<PolicySignal.Curve>();
        for (int own = 0; own < slots.length; own++) {
            curves.add(
                    buses > 1 && own < buses * blocks
                            ? flat(slots[own])
                            : curve(points, new int[] {own}, market.isWater(slots[own]), shares));
        }
        for (int block = 0; buses > 1 && block < blocks; block++) {
            int first = block;
            PolicySignal.Curve total = curve(
                    points,
                    IntStream.range(0, buses).map(bus -> bus * blocks + first).toArray(),
                    false,
                    shares);
            double cleared = IntStream.range(0, buses)
                    .mapToDouble(bus -> clearing.prices()[slots[bus * blocks + first]])
                    .average()
                    .orElseThrow();
            curves.add(new PolicySignal.Curve(
                    total.edges(),
                    Arrays.stream(total.prices()).map(price -> price - cleared).toArray()));
        }
        return curves;
    }

    /** Buses can stand in for each other, so each of several keeps its price as far as its links go. */
    private PolicySignal.Curve flat(int slot) {
        double[] edges = new double[ladder.size() + 2];
        Arrays.fill(edges, market.importCapacity(slot));
        edges[0] = -market.exportCapacity(slot);
        double[] prices = new double[ladder.size() + 1];
        Arrays.fill(prices, clearing.prices()[slot]);
        return new PolicySignal.Curve(edges, prices);
    }

    private Point point(int operator, double[] rung) {
        int[] slots = market.slotsOf(operator);
        for (int slot : slots) {
            master.open(slot, rung[slot], rung[slot]);
        }
        master.solve();
        double[] imports = master.heldImports(operator);
        for (int own = 0; own < slots.length; own++) {
            imports[own] -= master.help(slots[own]);
        }
        return new Point(market.of(operator, rung), imports, master.insideCost());
    }

    /** How far between two rungs the price lies at which the step between them costs what it does. */
    private double share(int[] slots, Point low, Point high) {
        double atLow = 0;
        double atHigh = 0;
        for (int own = 0; own < slots.length; own++) {
            double more = market.weight(slots[own]) * (high.imports()[own] - low.imports()[own]);
            atLow += more * low.prices()[own];
            atHigh += more * high.prices()[own];
        }
        return atHigh > atLow ? Math.max(0, Math.min(1, (high.cost() - low.cost() - atLow) / (atHigh - atLow))) : 0.5;
    }

    /**
     * The curve of the sum of some of an area's slots. One block's import may fall as all prices rise, so the edges are
     * made to rise, outward from the cleared market. A first and a last step, at the ladder's ends, reach to where the
     * area can always balance.
     */
    private static PolicySignal.Curve curve(List<Point> points, int[] slots, boolean isWater, double[] shares) {
        int last = points.size();
        double[] edges = new double[last + 2];
        double[] rungs = new double[last];
        for (int k = 0; k < last; k++) {
            for (int own : slots) {
                edges[k + 1] += points.get(k).imports()[own];
                rungs[k] += points.get(k).prices()[own] / slots.length;
            }
        }
        int middle = PriceLadder.FIRST_ABOVE + 1;
        edges[0] = isWater ? -Border.WIDEST : 0;
        for (int k = middle + 1; k < edges.length; k++) {
            edges[k] = Math.max(edges[k - 1], edges[k]);
        }
        for (int k = middle - 1; k >= 0; k--) {
            edges[k] = Math.min(edges[k + 1], edges[k]);
        }
        double[] prices = new double[last + 1];
        Arrays.setAll(
                prices,
                k -> k == 0
                        ? rungs[0]
                        : k == last ? rungs[last - 1] : rungs[k - 1] + shares[k - 1] * (rungs[k] - rungs[k - 1]));

        return new PolicySignal.Curve(edges, prices);
    }
}
