package org.tieline.coordinator.nodal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.tieline.coordinator.bundle.Network;
import org.tieline.model.study.Arc;
import org.tieline.protocol.Border;
import org.tieline.solver.barrier.Barrier;
import org.tieline.solver.lp.Label;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.solver.lp.Solution;
import org.tieline.solver.lp.Units;

/** The program in which the network meets each slot's {@link SlotResponse}, in one period or in all. */
final class MarketProgram {
    /** How nearly the rows are met, in MW. */
    private static final double BALANCED = 1e-7;

    /** A slot's import along its response: the least corner, plus all its pieces but the first, which takes from it. */
    private record Pieces(double least, int from, int to) {}

    private final Network network;
    private final int first;

    /** Those of its periods, as shares of their mean. */
    private final double[] weights;

    private final LinearProgram lp = new LinearProgram();

    /** By period, each arc's column. */
    private final List<int[]> sent = new ArrayList<>();

    /** By {@link #row} of the slot's balance. */
    private final Map<Integer, Pieces> pieces = new HashMap<>();

    /** Each column that has a slope in its cost. */
    private final Map<Integer, Double> slopes = new HashMap<>();

    /** The responses are by operator and slot. */
    static MarketProgram ofPeriod(Network network, int t, BiFunction<Integer, Integer, SlotResponse> responses) {
        return new MarketProgram(network, t, new double[] {1}, responses);
    }

    static MarketProgram ofAllPeriods(Network network, BiFunction<Integer, Integer, SlotResponse> responses) {
        double mean = network.grid().timeline().meanWeight();
        return new MarketProgram(network, 0, network.byPeriod(t -> network.weight(t) / mean), responses);
    }

    private MarketProgram(
            Network network, int first, double[] weights, BiFunction<Integer, Integer, SlotResponse> responses) {
        this.network = network;
        this.first = first;
        this.weights = weights;
        periods().forEach(t -> IntStream.range(0, network.topology().balances()).forEach(balance -> in(t).addRow(0)));
        periods().forEach(t -> addPeriod(t, responses));
    }

    /** The program, whose next rows and columns belong to a period. */
    LinearProgram in(int t) {
        return lp.as(Label.NONE, t - first);
    }

    /** What a slot's MW counts for in the cost, at a price of 1. */
    double weight(int o, int i) {
        return weights[network.border(o).period(i) - first];
    }

    /** The row in which the flows bring a slot its import. More import stands there with a minus. */
    int balanceRow(int o, int i) {
        return row(network.balance(o, i), network.border(o).period(i));
    }

    /** Adds share × (the slot's import along its response − some MW) to the left side of a row. */
    void addChange(int row, int o, int i, double share, double from) {
        Pieces own = Objects.requireNonNull(pieces.get(balanceRow(o, i)));
        lp.addToRhs(row, share * (from - own.least()));
        for (int column = own.from(); column < own.to(); column++) {
            lp.put(row, column, column == own.from() ? -share : share);
        }
    }

    /** Adds slope × value² / 2 to a column's cost. */
    void bend(int column, double slope) {
        slopes.put(column, slope);
    }

    /** Writes its periods into the prices and the flows. Returns false, and changes nothing, if the solver breaks down. */
    boolean clear(double typicalPrice, double[][] prices, double[][] flows) {
        var barrier = new Barrier(lp, Units.around(1, typicalPrice), weights).damped(weights.length > 1);
        slopes.forEach((j, slope) -> barrier.set(j, lp.cost(j), slope, lp.lower(j), lp.upper(j)));
        Optional<Solution> found = barrier.estimate(weights.length * NodalTuning.MARKET_SLACK * typicalPrice, BALANCED)
                .map(Barrier.Result::solution);
        found.ifPresent(solution -> periods().forEach(t -> read(solution, t, prices, flows)));
        return found.isPresent();
    }

    private void read(Solution solution, int t, double[][] prices, double[][] flows) {
        for (int balance = 0; balance < prices.length; balance++) {
            prices[balance][t] = solution.dual(row(balance, t)) / weights[t - first];
        }
        int[] columns = sent.get(t - first);
        for (int k = 0; k < columns.length; k++) {
            double mw = solution.value(columns[k]);
            flows[k][t] = Math.max(0, k > 0 && columns[k] == columns[k - 1] ? -mw : mw);
        }
    }

    private IntStream periods() {
        return IntStream.range(first, first + weights.length);
    }

    private int row(int balance, int t) {
        return (t - first) * network.topology().balances() + balance;
    }

    private void addPeriod(int t, BiFunction<Integer, Integer, SlotResponse> responses) {
        in(t);
        sent.add(addArcs(t));
        for (int o = 0; o < network.operators(); o++) {
            Border border = network.border(o);
            for (int i = t; i < border.slots(); i += network.periods()) {
                if (border.isOpen(i)) {
                    addSlot(o, i, responses.apply(o, i));
                }
            }
        }
    }

    /** A link with no loss and no cost needs only one column for both directions. */
    private int[] addArcs(int t) {
        List<Arc> arcs = network.arcs();
        int[] columns = new int[arcs.size()];
        for (int k = 0; k < columns.length; k++) {
            Arc arc = arcs.get(k);
            boolean twoWay = k < network.topology().riverArc(0)
                    && arc.arrives(t) == 1
                    && arc.cost().at(t) == 0;
            if (twoWay && k % 2 == 1) {
                columns[k] = columns[k - 1];
            } else {
                int column = lp.addColumn(
                        weights[t - first] * arc.cost().at(t),
                        twoWay ? -arcs.get(k + 1).most().at(t) : arc.least().at(t),
                        arc.most().at(t));
                arc.enter(t, (balance, share) -> lp.put(row(balance, t), column, share));
                columns[k] = column;
            }
        }
        return columns;
    }

    private void addSlot(int o, int i, SlotResponse response) {
        Border border = network.border(o);
        int row = balanceRow(o, i);
        double weight = weight(o, i);
        double[] mw = response.mw();
        double[] price = response.price();
        double far = border.hi()[i] - border.lo()[i] + Math.abs(response.least()) + Math.abs(response.most());
        double lowest = border.lowestPrice(i);
        lp.addToRhs(row, response.least());
        int less = lp.addColumn(weight * price[0], 0, far, row, 1);
        bend(less, weight * response.outerSlope());
        for (int k = 1; k < mw.length; k++) {
            double width = mw[k] - mw[k - 1];
            addMore(row, weight, width, price[k - 1], (price[k - 1] - price[k]) / width);
        }
        double last = price[mw.length - 1];
        addMore(row, weight, Math.min(far, (last - lowest) / response.outerSlope()), last, response.outerSlope());
        if (!border.isWater(i)) {
            addMore(row, weight, far, lowest, 0);
        }
        pieces.put(row, new Pieces(response.least(), less, lp.columns()));
    }

    /** A piece of more import, whose worth starts at a price and falls by a slope. */
    private void addMore(int row, double weight, double width, double price, double slope) {
        if (width > BALANCED) {
            bend(lp.addColumn(-weight * price, 0, width, row, -1), weight * slope);
        }
    }
}
