package org.tieline.coordinator.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.tieline.model.study.Grid;
import org.tieline.model.study.Timeline;
import org.tieline.network.policy.StageNetwork;
import org.tieline.protocol.policy.PolicySignal;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.solver.lp.Units;
import org.tieline.solver.stage.StageProgram;
import org.tieline.solver.stage.StageSolver;

/** The public frame of one stage's market: its slots, and the master that mixes the areas' bids. */
final class StageMarket {
    /** The weights of an area's bids add up to this, so that the master's entries are near 1. */
    private static final double WHOLE = 1024;

    /** Less help than this, in MW, is rounding. */
    private static final double NO_HELP = 1e-6;

    /** The rounding of an area's total cost, as a share of it. */
    private static final double COST_ROUNDING = 4e-9;

    private static final int MOST_BIDS = 2000;

    private final Grid grid;
    private final int stage;
    private final Units units;

    /** By operator, its first slot; and then the number of slots. */
    private final int[] firstSlots;

    private final List<int[]> slotsOf;

    // By slot.
    private final int[] balances;
    private final int[] periods;

    StageMarket(Grid grid, int stage) {
        this.grid = grid;
        this.stage = stage;
        Timeline.Node node = grid.timeline().nodes().get(stage);
        int blocks = node.end() - node.first();
        int[] operators = grid.operators();
        firstSlots = new int[operators.length + 1];
        for (int o = 0; o < operators.length; o++) {
            firstSlots[o + 1] = firstSlots[o] + blocks * grid.topology().exchanges(operators[o]).length;
        }
        slotsOf = IntStream.range(0, operators.length)
                .mapToObj(o -> IntStream.range(firstSlots[o], firstSlots[o + 1]).toArray())
                .toList();
        balances = Arrays.stream(operators)
                .flatMap(area -> Arrays.stream(grid.topology().exchanges(area)))
                .flatMap(balance -> IntStream.range(0, blocks).map(block -> balance))
                .toArray();
        periods = IntStream.range(0, balances.length)
                .map(slot -> node.first() + slot % blocks)
                .toArray();
        units = Units.around(1, typicalPrice() * grid.timeline().weight(node.first()));
    }

    /** A public guess at the size of prices, for want of a better. */
    double typicalPrice() {
        return grid.settings().referencePrice() / 30;
    }

    int operators() {
        return slotsOf.size();
    }

    int slots() {
        return balances.length;
    }

    int[] slotsOf(int operator) {
        return slotsOf.get(operator);
    }

    /** An operator's part of a series by slot. */
    double[] of(int operator, double[] bySlot) {
        return Arrays.copyOfRange(bySlot, firstSlots[operator], firstSlots[operator + 1]);
    }

    int balance(int slot) {
        return balances[slot];
    }

    int period(int slot) {
        return periods[slot];
    }

    private double weight(int slot) {
        return grid.timeline().weight(periods[slot]);
    }

    /** A hash of the stage's network. */
    int fingerprint() {
        var lp = new LinearProgram();
        IntStream.range(0, slots()).forEach(slot -> lp.addRow(weight(slot)));
        var unused = new StageNetwork(lp, grid, stage, slotsOf);
        return StageProgram.of(lp, units).fingerprint();
    }

    /** Starts a clearing, with prices on both sides of a guess. */
    Clearing open(PolicySignal.Case situation, double[] guess) {
        double[] reach = new double[guess.length];
        double floor = Math.max(
                PolicyTuning.LEAST_REACH * typicalPrice(),
                Arrays.stream(guess).map(Math::abs).average().orElse(0) / 4);
        Arrays.setAll(reach, slot -> PolicyTuning.FIRST_REACH * Math.max(floor, Math.abs(guess[slot])));
        return new Clearing(
                situation,
                List.of(moved(guess, reach, -PolicyTuning.FIRST_ASK), moved(guess, reach, PolicyTuning.FIRST_ASK)),
                guess,
                reach,
                Collections.nCopies(operators(), List.of()),
                null);
    }

    private static double[] moved(double[] prices, double[] reach, double share) {
        double[] moved = new double[prices.length];
        Arrays.setAll(moved, slot -> prices[slot] + share * reach[slot]);
        return moved;
    }

    /**
     * Takes in the answers to a clearing's asks, by operator.
     *
     * @param tolerance the share of the trade's worth by which a plan may cost more than the best
     */
    Clearing advance(Clearing clearing, List<List<Clearing.Bid>> answers, double tolerance) {
        Clearing.Plan plan = clearing.plan();
        var bids = new ArrayList<List<Clearing.Bid>>(operators());
        int added = 0;
        for (int o = 0; o < operators(); o++) {
            var own = new ArrayList<>(clearing.bids().get(o));
            for (Clearing.Bid bid : answers.get(o)) {
                if (isNew(bid, own)) {
                    own.add(bid);
                    added++;
                }
            }
            bids.add(own);
        }
        if (plan != null
                && (added == 0
                        || isClose(plan, clearing.prices(), answers, tolerance)
                        || bids.get(0).size() > MOST_BIDS)) {
            return new Clearing(clearing.situation(), List.of(), clearing.prices(), clearing.reach(), List.of(), plan);
        }
        return mix(clearing, bids);
    }

    private static boolean isNew(Clearing.Bid bid, List<Clearing.Bid> known) {
        for (Clearing.Bid other : known) {
            boolean same = true;
            for (int slot = 0; same && slot < bid.imports().length; slot++) {
                same = Math.abs(bid.imports()[slot] - other.imports()[slot]) <= NO_HELP;
            }
            if (same) {
                return false;
            }
        }
        return true;
    }

    /** What the areas could gain by leaving the plan, at its own prices, bounds what it costs too much. */
    private boolean isClose(Clearing.Plan plan, double[] prices, List<List<Clearing.Bid>> answers, double tolerance) {
        double gain = 0;
        double allowed = 0;
        for (int o = 0; o < operators(); o++) {
            Clearing.Bid bid = answers.get(o).get(0);
            gain += plan.values()[o] - bid.cost();
            allowed += COST_ROUNDING * Math.abs(bid.cost());
            for (int slot : slotsOf(o)) {
                gain -= weight(slot) * prices[slot] * bid.imports()[slot - firstSlots[o]];
                allowed += tolerance * weight(slot) * Math.abs(prices[slot] * plan.imports()[slot]);
            }
        }
        return gain <= allowed;
    }

    /**
     * The master. In each slot it may get help: it can buy at the top of the prices' reach, and sell at the bottom. So
     * prices move step by step, and where help was needed, the next step may be longer.
     */
    private Clearing mix(Clearing clearing, List<List<Clearing.Bid>> bids) {
        var lp = new LinearProgram();
        for (int row = 0; row < slots() + operators(); row++) {
            lp.addRow(row < slots() ? 0 : WHOLE);
        }
        double ample = 1 + 4 * addBids(lp, bids);
        int firstHelp = lp.columns();
        for (int slot = 0; slot < slots(); slot++) {
            for (int sign = -1; sign <= 1; sign += 2) {
                lp.addColumn(
                        weight(slot) * (sign * clearing.prices()[slot] + clearing.reach()[slot]), 0, ample, slot, sign);
            }
        }
        var network = new StageNetwork(lp, grid, stage, slotsOf);
        try (var solver = new StageSolver(StageProgram.of(lp, units), List.of())) {
            solver.solve();
            double[] prices = new double[slots()];
            double[] reach = clearing.reach().clone();
            boolean helped = false;
            for (int slot = 0; slot < prices.length; slot++) {
                prices[slot] = solver.dual(slot) / weight(slot);
                if (solver.value(firstHelp + 2 * slot) + solver.value(firstHelp + 2 * slot + 1) > NO_HELP) {
                    helped = true;
                    reach[slot] *= PolicyTuning.REACH_GROWTH;
                }
            }
            return new Clearing(
                    clearing.situation(),
                    List.of(prices),
                    prices,
                    reach,
                    bids,
                    helped ? null : plan(solver, network, bids));
        }
    }

    /** Adds a column for each bid, with its cost above that of the area's first. Returns the largest import in any. */
    private double addBids(LinearProgram lp, List<List<Clearing.Bid>> bids) {
        double largest = 0;
        for (int o = 0; o < operators(); o++) {
            for (Clearing.Bid bid : bids.get(o)) {
                int column =
                        lp.addColumn((bid.cost() - bids.get(o).get(0).cost()) / WHOLE, 0, 2 * WHOLE, slots() + o, 1);
                for (int own = 0; own < bid.imports().length; own++) {
                    lp.put(firstSlots[o] + own, column, -bid.imports()[own] / WHOLE);
                    largest = Math.max(largest, Math.abs(bid.imports()[own]));
                }
            }
        }
        return largest;
    }

    private Clearing.Plan plan(StageSolver solver, StageNetwork network, List<List<Clearing.Bid>> bids) {
        double[] imports = new double[slots()];
        double[] values = new double[operators()];
        for (int o = 0, column = 0; o < values.length; o++) {
            values[o] = bids.get(o).get(0).cost() + WHOLE * solver.dual(slots() + o);
            for (Clearing.Bid bid : bids.get(o)) {
                double share = solver.value(column++) / WHOLE;
                for (int own = 0; own < bid.imports().length; own++) {
                    imports[firstSlots[o] + own] += share * bid.imports()[own];
                }
            }
        }
        return new Clearing.Plan(network.read(solver), imports, values);
    }
}
