package org.tieline.coordinator.nodal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tieline.coordinator.bundle.Network;
import org.tieline.coordinator.bundle.PricesAndFlows;
import org.tieline.coordinator.master.ArcPrices;
import org.tieline.coordinator.stabilized.SideBySide;
import org.tieline.model.study.Arc;
import org.tieline.network.LinkColumns;
import org.tieline.protocol.Border;
import org.tieline.solver.barrier.Barrier;
import org.tieline.solver.lp.Label;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.solver.lp.Solution;
import org.tieline.solver.lp.Units;

/**
 * Finds the flows and prices at which the network meets every slot's {@link SlotResponse}. Each period is a small sparse
 * program, and at most a few rows of {@link EnergyBudgets} join them, so the work grows in proportion to the periods. It
 * proves nothing, and need not be exact.
 */
final class PeriodMarkets {
    /** How nearly the balances are met, in MW. */
    private static final double BALANCED = 1e-7;

    private final Network network;
    private final BiFunction<Integer, Integer, SlotResponse> responses;
    private final double typicalPrice;
    private final double slack;
    private final double[][] prices;
    private final double[][] flows;

    private PeriodMarkets(
            Network network,
            BiFunction<Integer, Integer, SlotResponse> responses,
            PricesAndFlows last,
            double typicalPrice) {
        this.network = network;
        this.responses = responses;
        this.typicalPrice = typicalPrice;
        slack = NodalTuning.MARKET_SLACK * typicalPrice;
        prices = Arrays.stream(last.prices()).map(double[]::clone).toArray(double[][]::new);
        flows = Arrays.stream(last.flows()).map(double[]::clone).toArray(double[][]::new);
    }

    /** The responses are by operator and slot. A period in which the solver breaks down keeps its last prices and flows. */
    static PricesAndFlows clear(
            Network network,
            BiFunction<Integer, Integer, SlotResponse> responses,
            PricesAndFlows last,
            double typicalPrice,
            Optional<EnergyBudgets> budgets,
            int threads) {
        var markets = new PeriodMarkets(network, responses, last, typicalPrice);
        if (budgets.isEmpty() || !markets.new Program(budgets.get()).clear()) {
            SideBySide.forEach(threads, 0, network.periods(), t -> markets.new Program(t).clear());
        }
        LinkColumns.priceDeadEnds(network.grid(), markets.prices);
        return new PricesAndFlows(ArcPrices.withinBorders(network, markets.prices), markets.flows);
    }

    /** The program of some periods, with a row for each balance in each, and one for each energy budget. */
    private final class Program {
        private static final int NO_ROW = -1;

        private final int first;

        /** Those of its periods, as shares of their mean. */
        private final double[] weights;

        private final @Nullable EnergyBudgets budgets;
        private final LinearProgram lp = new LinearProgram();

        /** By exchange. */
        private final Map<Integer, Integer> budgetRows = new HashMap<>();

        /** Each column that has a slope in its cost. */
        private final Map<Integer, Double> slopes = new HashMap<>();

        /** One period by itself. */
        Program(int t) {
            first = t;
            weights = new double[] {1};
            budgets = null;
        }

        /** All periods together. */
        Program(EnergyBudgets budgets) {
            first = 0;
            weights = network.byPeriod(
                    t -> network.weight(t) / network.grid().timeline().meanWeight());
            this.budgets = budgets;
        }

        /** Returns false, and changes nothing, if the solver breaks down. */
        boolean clear() {
            periods()
                    .forEach(t -> IntStream.range(0, prices.length)
                            .forEach(balance -> lp.as(Label.NONE, t - first).addRow(0)));
            if (budgets != null) {
                addBudgets(budgets.slopes());
            }
            List<int[]> sent = periods().mapToObj(this::addPeriod).toList();
            var barrier = new Barrier(lp, Units.around(1, typicalPrice), weights).damped(budgets != null);
            slopes.forEach((j, slope) -> barrier.set(j, lp.cost(j), slope, lp.lower(j), lp.upper(j)));
            Optional<Solution> found =
                    barrier.estimate(weights.length * slack, BALANCED).map(Barrier.Result::solution);
            found.ifPresent(solution -> periods().forEach(t -> read(solution, t, sent.get(t - first))));
            return found.isPresent();
        }

        private IntStream periods() {
            return IntStream.range(first, first + weights.length);
        }

        private int row(int balance, int t) {
            return (t - first) * prices.length + balance;
        }

        private void read(Solution solution, int t, int[] sent) {
            for (int balance = 0; balance < prices.length; balance++) {
                prices[balance][t] = solution.dual(row(balance, t)) / weights[t - first];
            }
            for (int k = 0; k < sent.length; k++) {
                double mw = k > 0 && sent[k] == sent[k - 1] ? -solution.value(sent[k]) : solution.value(sent[k]);
                flows[k][t] = Math.max(0, mw);
            }
        }

        /** A budget's column is the change in its exchange's mean import. */
        private void addBudgets(double[] budgetSlopes) {
            lp.as(Label.NONE, Label.NO_PERIOD);
            for (int e = 0; e < budgetSlopes.length; e++) {
                if (budgetSlopes[e] > 0) {
                    int row = lp.addRow(0);
                    budgetRows.put(e, row);
                    slopes.put(
                            lp.addColumn(0, -Network.UNLIMITED_MW, Network.UNLIMITED_MW, row, 1),
                            weights.length * budgetSlopes[e]);
                }
            }
        }

        /** Returns each arc's column. */
        private int[] addPeriod(int t) {
            lp.as(Label.NONE, t - first);
            int[] sent = addArcs(t);
            for (int o = 0; o < network.operators(); o++) {
                Border border = network.border(o);
                for (int i = t; i < border.slots(); i += network.periods()) {
                    if (border.isOpen(i)) {
                        addSlot(o, i, responses.apply(o, i));
                    }
                }
            }
            return sent;
        }

        /** A link with no loss and no cost needs only one column for both directions. */
        private int[] addArcs(int t) {
            List<Arc> arcs = network.arcs();
            int[] sent = new int[arcs.size()];
            for (int k = 0; k < sent.length; k++) {
                Arc arc = arcs.get(k);
                boolean twoWay = k < network.topology().riverArc(0)
                        && arc.arrives(t) == 1
                        && arc.cost().at(t) == 0;
                if (twoWay && k % 2 == 1) {
                    sent[k] = sent[k - 1];
                } else {
                    int column = lp.addColumn(
                            weights[t - first] * arc.cost().at(t),
                            twoWay ? -arcs.get(k + 1).most().at(t) : arc.least().at(t),
                            arc.most().at(t));
                    arc.enter(t, (balance, share) -> lp.put(row(balance, t), column, share));
                    sent[k] = column;
                }
            }
            return sent;
        }

        /** The import starts at the least corner. Each piece of the line is a column that adds to it, or takes from it. */
        private void addSlot(int o, int i, SlotResponse response) {
            Border border = network.border(o);
            int t = border.period(i);
            int budget = budgetRows.getOrDefault(network.exchange(o, i), NO_ROW);
            var slot = new Slot(
                    row(network.balance(o, i), t),
                    weights[t - first],
                    budget,
                    budgets == null ? 0 : budgets.shares()[t]);
            double[] mw = response.mw();
            double[] price = response.price();
            double far = border.hi()[i] - border.lo()[i] + Math.abs(response.least()) + Math.abs(response.most());
            double lowest = border.lowestPrice(i);
            lp.addToRhs(slot.row(), response.least());
            if (budgets != null && budget != NO_ROW) {
                lp.addToRhs(
                        budget,
                        slot.share() * (response.least() - budgets.answered().at(o, i)));
            }
            addPiece(slot, 1, far, price[0], response.outerSlope());
            for (int k = 1; k < mw.length; k++) {
                addPiece(slot, -1, mw[k] - mw[k - 1], -price[k - 1], (price[k - 1] - price[k]) / (mw[k] - mw[k - 1]));
            }
            double last = price[mw.length - 1];
            addPiece(slot, -1, Math.min(far, (last - lowest) / response.outerSlope()), -last, response.outerSlope());
            if (!border.isWater(i)) {
                addPiece(slot, -1, far, -lowest, 0);
            }
        }

        private void addPiece(Slot slot, double sign, double width, double cost, double slope) {
            if (width > BALANCED) {
                int column = lp.addColumn(slot.weight() * cost, 0, width, slot.row(), sign);
                slopes.put(column, slot.weight() * slope);
                if (slot.budgetRow() != NO_ROW) {
                    lp.put(slot.budgetRow(), column, sign * slot.share());
                }
            }
        }
    }

    /** Where a slot stands in a program, with its weight in the cost and its share in its energy budget. */
    private record Slot(int row, double weight, int budgetRow, double share) {}
}
