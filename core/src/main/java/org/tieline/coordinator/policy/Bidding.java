package org.tieline.coordinator.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tieline.protocol.policy.PolicyAnswer;
import org.tieline.protocol.policy.PolicySignal;
import org.tieline.solver.sddp.Workers;

/** The rounds in which all cases of a stage are cleared side by side, and the signals that they need. */
final class Bidding {
    private final StageMarket market;
    private final PolicySignal.Visit visit;

    Bidding(StageMarket market, PolicySignal.Visit visit) {
        this.market = market;
        this.visit = visit;
    }

    /** By operator: the prices of the clearings that are open, or once none is, every clearing's imports. */
    List<PolicySignal> signals(List<Clearing> clearings) {
        var cases = new ArrayList<PolicySignal.Case>();
        var series = new ArrayList<double[]>();
        boolean cleared = clearings.stream().allMatch(Clearing::isCleared);
        for (Clearing clearing : clearings) {
            for (double[] one : cleared ? List.of(clearing.cleared().imports()) : clearing.asks()) {
                cases.add(clearing.situation());
                series.add(one);
            }
        }
        return IntStream.range(0, market.operators())
                .mapToObj(o -> series.stream().map(all -> market.of(o, all)).toArray(double[][]::new))
                .<PolicySignal>map(own -> cleared
                        ? new PolicySignal.Imports(visit, cases, own)
                        : new PolicySignal.Prices(visit, cases, own))
                .toList();
    }

    /** Takes in the operators' answers to prices. */
    List<Clearing> advance(PriceSearch search, List<Clearing> clearings, List<PolicyAnswer> answers, Workers workers) {
        int[] firstAsk = new int[clearings.size() + 1];
        for (int c = 0; c < clearings.size(); c++) {
            firstAsk[c + 1] = firstAsk[c] + clearings.get(c).asks().size();
        }
        int[] open = IntStream.range(0, clearings.size())
                .filter(c -> !clearings.get(c).isCleared())
                .toArray();
        Clearing[] next = clearings.toArray(Clearing[]::new);
        workers.each(open.length, k -> {
            int c = open[k];
            var bids = new ArrayList<List<Clearing.Bid>>(answers.size());
            for (PolicyAnswer answer : answers) {
                var own = new ArrayList<Clearing.Bid>(2);
                for (int ask = firstAsk[c]; ask < firstAsk[c + 1]; ask++) {
                    own.add(new Clearing.Bid(answer.imports()[ask], answer.costs()[ask], answer.storedGwh()[ask]));
                }
                bids.add(own);
            }
            next[c] = search.advance(next[c], bids);
        });
        return List.of(next);
    }
}
