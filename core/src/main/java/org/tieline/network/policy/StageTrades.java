package org.tieline.network.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.api.Account;
import org.tieline.model.study.Arc;
import org.tieline.model.study.Area;
import org.tieline.model.study.Grid;
import org.tieline.model.study.Series;
import org.tieline.model.study.Timeline;
import org.tieline.network.LinkColumns;
import org.tieline.protocol.policy.BentLimit;
import org.tieline.protocol.policy.Fan;

/** Every simulation's trade in one stage, settled by the same rules as a plan's. */
final class StageTrades {
    /** A figure of a bus, link or river. */
    @FunctionalInterface
    interface Reading {
        double of(Trade trade, int index, int block);
    }

    private final Grid grid;
    private final Timeline timeline;
    private final int stage;
    private final Timeline.Node node;
    private final List<Trade> trades = new ArrayList<>();

    // By area, as means.
    private final double[] payments;
    private final double[] income;
    private final double[] importGwh;

    StageTrades(Grid grid, int stage, List<Trade> found) {
        this.grid = grid;
        this.stage = stage;
        timeline = grid.timeline();
        node = timeline.nodes().get(stage);
        payments = new double[grid.areas().size()];
        income = new double[payments.length];
        importGwh = new double[payments.length];
        double[][] prices = new double[grid.topology().balances()][node.end()];
        for (Trade trade : found) {
            for (int balance = 0; balance < prices.length; balance++) {
                System.arraycopy(trade.prices()[balance], 0, prices[balance], node.first(), node.end() - node.first());
            }
            LinkColumns.priceDeadEnds(grid, prices, node.first(), node.end());
            settle(prices, trade.flows(), 1.0 / found.size());
            trades.add(new Trade(
                    Arrays.stream(prices)
                            .map(own -> Arrays.copyOfRange(own, node.first(), node.end()))
                            .toArray(double[][]::new),
                    trade.flows(),
                    trade.cost()));
        }
    }

    /** Each end of a link pays or earns its own price, and gets half of the congestion income. */
    private void settle(double[][] prices, double[][] flows, double share) {
        List<Arc> arcs = grid.arcs();
        for (int k = 0; k < arcs.size(); k++) {
            Arc arc = arcs.get(k);
            for (int t = node.first(); t < node.end(); t++) {
                double sent = share * flows[k][t - node.first()];
                for (int bus : new int[] {arc.from(), arc.to()}) {
                    int area = grid.ownerOf(bus);
                    double mw = grid.areas().get(area).transit() ? 0 : arc.to() == bus ? sent * arc.arrives(t) : -sent;
                    income[area] += timeline.weight(t) * sent * arc.rent(prices, t) / 2;
                    payments[area] += timeline.weight(t) * mw * prices[bus][t];
                    importGwh[area] += timeline.period(t).hours() * mw / 1000;
                }
            }
        }
    }

    List<Account> accounts(double[][] grossCosts) {
        var accounts = new ArrayList<Account>();
        for (int a = 0, operator = 0; a < payments.length; a++) {
            Area area = grid.areas().get(a);
            double gross = area.transit()
                    ? 0
                    : Arrays.stream(grossCosts[operator++]).average().orElseThrow();
            accounts.add(new Account(
                    area.name(),
                    gross,
                    payments[a],
                    income[a],
                    gross + payments[a] - income[a],
                    null,
                    null,
                    importGwh[a]));
        }
        return accounts;
    }

    List<Fan> fans(int count, Reading reading) {
        var fans = new ArrayList<Fan>();
        for (int index = 0; index < count; index++) {
            Fan fan = Fan.ofLength(node.end() - node.first());
            double[] values = new double[trades.size()];
            for (int block = 0; block < fan.mean().length; block++) {
                for (int path = 0; path < values.length; path++) {
                    values[path] = reading.of(trades.get(path), index, block);
                }
                fan.put(block, values);
            }
            fans.add(fan);
        }
        return fans;
    }

    List<BentLimit> bentRivers() {
        return IntStream.range(0, grid.rivers().size())
                .boxed()
                .flatMap(r -> Stream.of(
                        bent(r, "min_m3s", grid.rivers().get(r).minM3s(), -1),
                        bent(r, "max_m3s", grid.rivers().get(r).maxM3s(), 1)))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<BentLimit> bent(int river, String name, Series limit, int side) {
        double[] hm3 = new double[trades.size()];
        for (int path = 0; path < hm3.length; path++) {
            for (int t = node.first(); t < node.end(); t++) {
                double beyond = side
                        * (trades.get(path).flows()[grid.topology().riverArc(river)][t - node.first()] - limit.at(t));
                hm3[path] += beyond > BentLimit.ROUNDING
                        ? beyond
                                * StageNetwork.HM3_PER_M3S_HOUR
                                * timeline.period(t).hours()
                        : 0;
            }
        }
        return BentLimit.of(
                stage,
                grid.rivers().get(river).name(),
                name,
                "hm3",
                hm3,
                StageNetwork.bendPrice(grid) / StageNetwork.HM3_PER_M3S_HOUR);
    }
}
