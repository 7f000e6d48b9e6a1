package org.tieline.network.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tieline.api.Account;
import org.tieline.model.study.Grid;
import org.tieline.model.study.Topology;
import org.tieline.protocol.policy.BentLimit;
import org.tieline.protocol.policy.Fan;
import org.tieline.protocol.policy.PolicyIteration;
import org.tieline.protocol.policy.PolicyOutcome;

/**
 * The public figures of one stage, over all simulations. Fans are by block.
 *
 * @param costs by simulation
 * @param accounts by area, as means, with no isolated cost
 */
public record SimulatedStage(
        double[] costs,
        List<Fan> prices,
        List<Fan> flowsMw,
        List<Fan> riversM3s,
        List<Fan> riverPrices,
        Fan storedGwh,
        List<Account> accounts,
        List<BentLimit> bentRivers) {

    /**
     * Sums up a stage.
     *
     * @param trades by simulation
     * @param grossCosts [operator][simulation]
     * @param storedGwh by simulation
     */
    public static SimulatedStage of(
            Grid grid, int stage, List<Trade> trades, double[][] grossCosts, double[] storedGwh) {
        var market = new StageTrades(grid, stage, trades);
        Topology topology = grid.topology();
        double[] costs = IntStream.range(0, trades.size())
                .mapToDouble(path -> trades.get(path).cost()
                        + Arrays.stream(grossCosts)
                                .mapToDouble(own -> own[path])
                                .sum())
                .toArray();
        Fan stored = Fan.ofLength(1);
        stored.put(0, storedGwh);
        return new SimulatedStage(
                costs,
                market.fans(grid.buses().size(), (trade, bus, block) -> trade.prices()[bus][block]),
                market.fans(
                        grid.links().size(),
                        (trade, link, block) -> trade.flows()[2 * link][block] - trade.flows()[2 * link + 1][block]),
                market.fans(
                        grid.rivers().size(), (trade, river, block) -> trade.flows()[topology.riverArc(river)][block]),
                market.fans(
                        grid.rivers().size(),
                        (trade, river, block) ->
                                trade.prices()[topology.downstream(river)][block] / StageNetwork.HM3_PER_M3S_HOUR),
                stored,
                market.accounts(grossCosts),
                market.bentRivers());
    }

    /**
     * The whole horizon.
     *
     * @param isolatedCosts by operator; empty where rivers join the areas, which then cannot run alone
     */
    public static PolicyOutcome outcome(
            Grid grid,
            List<SimulatedStage> stages,
            List<Double> isolatedCosts,
            PolicyOutcome.Status status,
            List<PolicyIteration> iterations,
            List<String> years) {
        double[] costs = IntStream.range(0, stages.get(0).costs.length)
                .mapToDouble(path ->
                        stages.stream().mapToDouble(stage -> stage.costs[path]).sum())
                .toArray();
        var accounts = new ArrayList<Account>();
        for (int area = 0, operator = 0; area < grid.areas().size(); area++) {
            Double isolated = isolatedCosts.isEmpty()
                    ? null
                    : grid.areas().get(area).transit() ? Double.valueOf(0) : isolatedCosts.get(operator++);
            accounts.add(account(stages, area, isolated));
        }
        return new PolicyOutcome(
                status,
                iterations,
                iterations.get(iterations.size() - 1).lowerBound(),
                years,
                costs,
                joined(stages, SimulatedStage::prices),
                joined(stages, SimulatedStage::flowsMw),
                joined(stages, SimulatedStage::riversM3s),
                joined(stages, SimulatedStage::riverPrices),
                Fan.join(stages.stream().map(SimulatedStage::storedGwh).toList()),
                accounts,
                stages.stream().flatMap(stage -> stage.bentRivers.stream()).toList());
    }

    private static Account account(List<SimulatedStage> stages, int area, @Nullable Double isolated) {
        List<Account> own =
                stages.stream().map(stage -> stage.accounts.get(area)).toList();
        double net = sum(own, Account::netCost);
        return new Account(
                own.get(0).name(),
                sum(own, Account::grossCost),
                sum(own, Account::payments),
                sum(own, Account::congestionIncome),
                net,
                isolated,
                isolated == null ? null : isolated - net,
                sum(own, Account::importGwh));
    }

    private static double sum(List<Account> accounts, ToDoubleFunction<Account> figure) {
        return accounts.stream().mapToDouble(figure).sum();
    }

    private static List<Fan> joined(List<SimulatedStage> stages, Function<SimulatedStage, List<Fan>> fans) {
        return IntStream.range(0, fans.apply(stages.get(0)).size())
                .mapToObj(k -> Fan.join(
                        stages.stream().map(stage -> fans.apply(stage).get(k)).toList()))
                .toList();
    }
}
