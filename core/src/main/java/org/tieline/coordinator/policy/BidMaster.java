package org.tieline.coordinator.policy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.tieline.network.policy.StageNetwork;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.solver.stage.StageProgram;
import org.tieline.solver.stage.StageSolver;

/**
 * The master of one clearing: a mix of each area's bids, which the network must carry. Each slot also has a column of
 * outside supply and one of outside demand, which are shut until they are given a price.
 */
final class BidMaster implements AutoCloseable {
    /** The shares of an area's bids add up to this. A bid's column is its share × its size, so no entry is above 1. */
    private static final double WHOLE = 1024;

    private final StageMarket market;
    private final List<List<Clearing.Bid>> bids;

    /** By operator, the column of its first bid; and then the first outside column. */
    private final int[] firstBids;

    /** More MW than any slot needs from outside. */
    private final double ample;

    private final StageNetwork network;
    private final StageSolver solver;

    BidMaster(StageMarket market, List<List<Clearing.Bid>> bids) {
        this.market = market;
        this.bids = bids.stream().map(BidMaster::smallestFirst).toList();
        var lp = new LinearProgram();
        for (int row = 0; row < market.slots() + bids.size(); row++) {
            lp.addRow(row < market.slots() ? 0 : WHOLE);
        }
        firstBids = new int[bids.size() + 1];
        double total = 0;
        for (int o = 0; o < bids.size(); o++) {
            total += addBids(lp, o);
            firstBids[o + 1] = lp.columns();
        }
        ample = 1 + 2 * total;
        for (int slot = 0; slot < market.slots(); slot++) {
            lp.addColumn(0, 0, 0, slot, 1);
            lp.addColumn(0, 0, 0, slot, -1);
        }
        network = market.addNetwork(lp);
        solver = new StageSolver(StageProgram.of(lp, market.units()), List.of());
    }

    /** An area's costs are counted from its first bid's, which had better not be one that takes all it is offered. */
    private static List<Clearing.Bid> smallestFirst(List<Clearing.Bid> own) {
        var ordered = new ArrayList<>(own);
        for (int k = 1; k < ordered.size(); k++) {
            if (size(ordered.get(k)) < size(ordered.get(0))) {
                Collections.swap(ordered, 0, k);
            }
        }
        return ordered;
    }

    /** Returns the most that the area's slots trade together in any bid. */
    private double addBids(LinearProgram lp, int operator) {
        int[] slots = market.slotsOf(operator);
        double most = 0;
        for (Clearing.Bid bid : bids.get(operator)) {
            double size = size(bid);
            int column = lp.addColumn(unitCost(operator, bid), 0, 2 * size, market.slots() + operator, WHOLE / size);
            double traded = 0;
            for (int own = 0; own < slots.length; own++) {
                lp.put(slots[own], column, -bid.imports()[own] / size);
                traded += Math.abs(bid.imports()[own]);
            }
            most = Math.max(most, traded);
        }
        return most;
    }

    /** Costs are counted from that of the area's first bid, as they are large and differ little. */
    private double unitCost(int operator, Clearing.Bid bid) {
        return (bid.cost() - bids.get(operator).get(0).cost()) / size(bid);
    }

    private static double size(Clearing.Bid bid) {
        double size = WHOLE;
        for (double mw : bid.imports()) {
            size = Math.max(size, Math.abs(mw));
        }
        return size;
    }

    /** Lets a slot be supplied from outside at one price, and sell there at another. */
    void open(int slot, double buy, double sell) {
        solver.set(outside(slot), market.weight(slot) * buy, 0, ample);
        solver.set(outside(slot) + 1, -market.weight(slot) * sell, 0, ample);
    }

    private int outside(int slot) {
        return firstBids[bids.size()] + 2 * slot;
    }

    /** What an area imports while it is held. */
    double[] heldImports(int operator) {
        return bids.get(operator).get(0).imports().clone();
    }

    /** Holds an area at its first bid, or lets it mix again and shuts its slots. */
    void hold(int operator, boolean held) {
        List<Clearing.Bid> own = bids.get(operator);
        for (int k = 1; k < own.size(); k++) {
            solver.set(firstBids[operator] + k, unitCost(operator, own.get(k)), 0, held ? 0 : 2 * size(own.get(k)));
        }
        for (int slot : market.slotsOf(operator)) {
            solver.set(outside(slot), 0, 0, 0);
            solver.set(outside(slot) + 1, 0, 0, 0);
        }
    }

    void solve() {
        solver.solve();
    }

    double price(int slot) {
        return solver.dual(slot) / market.weight(slot);
    }

    /** The MW that a slot gets from outside; below 0 where it sells there. */
    double help(int slot) {
        return solver.value(outside(slot)) - solver.value(outside(slot) + 1);
    }

    /** The cost of the areas' mixes, above their first bids', and of the network. */
    double insideCost() {
        return solver.stageCost() - solver.cost(outside(0), outside(market.slots()));
    }

    Clearing.Plan plan() {
        double[] imports = new double[market.slots()];
        double[] values = new double[bids.size()];
        double storedGwh = 0;
        for (int o = 0, column = 0; o < values.length; o++) {
            int[] slots = market.slotsOf(o);
            values[o] = bids.get(o).get(0).cost() + WHOLE * solver.dual(market.slots() + o);
            for (Clearing.Bid bid : bids.get(o)) {
                double share = solver.value(column++) / size(bid);
                storedGwh += share * bid.storedGwh();
                for (int own = 0; own < slots.length; own++) {
                    imports[slots[own]] += share * bid.imports()[own];
                }
            }
        }
        return new Clearing.Plan(network.read(solver), imports, values, storedGwh);
    }

    @Override
    public void close() {
        solver.close();
    }
}
