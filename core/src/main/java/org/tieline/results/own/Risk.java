package org.tieline.results.own;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.tieline.area.Dispatch;
import org.tieline.area.deficit.DeficitKind;
import org.tieline.area.kind.PowerKind;
import org.tieline.model.study.Timeline;
import org.tieline.results.shared.Distribution;
import org.tieline.results.shared.Settlement;

/**
 * How an area fares in each scenario.
 *
 * @param deficitGwh its unserved energy in each node of the timeline
 */
public record Risk(List<Future> futures, double[] deficitGwh) {
    /** The probability of the dearest scenarios whose mean cost is reported. */
    public static final double WORST_SHARE = 0.05;

    /** A deficit below this share of demand is the solver's rounding. */
    private static final double NO_DEFICIT = 1e-6;

    /** One scenario from the first stage to the last. Its costs are discounted. */
    public record Future(
            String scenario,
            double probability,
            double grossCost,
            double payments,
            double congestionIncome,
            double deficitGwh) {
        public double netCost() {
            return grossCost + payments - congestionIncome;
        }
    }

    static Risk of(Timeline timeline, Dispatch dispatch, Settlement settlement) {
        double[] deficits = deficits(timeline, dispatch);
        int stages = timeline.stages().size();
        var futures = new ArrayList<Future>();
        for (int s = 0; s < timeline.scenarios().size(); s++) {
            double gross = 0;
            double payments = 0;
            double income = 0;
            double deficit = 0;
            for (int k = 0; k < stages; k++) {
                int node = timeline.nodeAt(s, k);
                gross += dispatch.nodeCosts()[node];
                payments += settlement.payments(node);
                income += settlement.congestionIncome(node);
                deficit += deficits[node];
            }
            // No two scenarios share their last node.
            double probability =
                    timeline.nodes().get(timeline.nodeAt(s, stages - 1)).probability();
            futures.add(new Future(timeline.scenarios().get(s).name(), probability, gross, payments, income, deficit));
        }
        return new Risk(futures, deficits);
    }

    private static double[] deficits(Timeline timeline, Dispatch dispatch) {
        double[] demand = dispatch.mw(timeline, PowerKind.DEMAND);
        double[] deficit = dispatch.mw(timeline, DeficitKind.POWER);
        double[] gwh = new double[timeline.nodes().size()];
        for (int t = 0; t < deficit.length; t++) {
            if (deficit[t] > NO_DEFICIT * Math.abs(demand[t])) {
                gwh[timeline.period(t).node()] +=
                        deficit[t] * timeline.period(t).hours() / 1000;
            }
        }
        return gwh;
    }

    /** The chance that some demand goes unserved, in any stage. */
    public double deficitProbability() {
        double probability = 0;
        double total = 0;
        for (Future future : futures) {
            probability += future.deficitGwh() > 0 ? future.probability() : 0;
            total += future.probability();
        }
        return probability / total;
    }

    /** The mean over the 5 % of probability in which the figure is highest. */
    public double meanOfWorst(ToDoubleFunction<Future> figure) {
        return distribution(figure).meanOfHighest(WORST_SHARE);
    }

    public Distribution distribution(ToDoubleFunction<Future> figure) {
        double[] values = new double[futures.size()];
        double[] probabilities = new double[values.length];
        for (int s = 0; s < values.length; s++) {
            values[s] = figure.applyAsDouble(futures.get(s));
            probabilities[s] = futures.get(s).probability();
        }
        return new Distribution(values, probabilities);
    }
}
