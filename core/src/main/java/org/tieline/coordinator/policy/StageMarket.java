package org.tieline.coordinator.policy;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.tieline.model.study.Arc;
import org.tieline.model.study.Grid;
import org.tieline.model.study.Timeline;
import org.tieline.network.policy.StageNetwork;
import org.tieline.protocol.Border;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.solver.lp.Units;
import org.tieline.solver.stage.StageProgram;

/** The public frame of one stage's market: its slots, which are those of all operators end to end, and its network. */
final class StageMarket {

    private final Grid grid;
    private final int stage;
    private final Units units;

    /** By operator, its first slot; and then the number of slots. */
    private final int[] firstSlots;

    private final List<int[]> slotsOf;
    private final int[] buses;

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
        buses = Arrays.stream(operators).map(area -> grid.busesOf(area).length).toArray();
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

    int blocks() {
        return grid.timeline().stages().get(stage).blocks().size();
    }

    int buses(int operator) {
        return buses[operator];
    }

    double importCapacity(int slot) {
        return capacity(slot, arc -> arc.to() == balances[slot] ? arc.arrives(periods[slot]) : 0);
    }

    double exportCapacity(int slot) {
        return capacity(slot, arc -> arc.from() == balances[slot] ? 1 : 0);
    }

    private double capacity(int slot, ToDoubleFunction<Arc> share) {
        double mw = 0;
        for (Arc arc : grid.topology().arcsAt(balances[slot])) {
            mw += share.applyAsDouble(arc) * Math.min(Border.WIDEST, arc.most().at(periods[slot]));
        }
        return mw;
    }

    boolean isWater(int slot) {
        return grid.topology().isWater(balances[slot]);
    }

    Units units() {
        return units;
    }

    /** Adds the network to an LP whose first rows are the slots'. */
    StageNetwork addNetwork(LinearProgram lp) {
        return new StageNetwork(lp, grid, stage, slotsOf);
    }

    List<double[]> ladder(double[] prices) {
        return PriceLadder.around(prices, grid.settings().referencePrice());
    }

    double weight(int slot) {
        return grid.timeline().weight(periods[slot]);
    }

    /** A hash of the stage's network. */
    int fingerprint() {
        var lp = new LinearProgram();
        IntStream.range(0, slots()).forEach(slot -> lp.addRow(weight(slot)));
        addNetwork(lp);
        return StageProgram.of(lp, units).fingerprint();
    }
}
