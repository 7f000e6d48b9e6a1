package org.tieline.coordinator.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tieline.model.study.Grid;
import org.tieline.protocol.Border;
import org.tieline.protocol.policy.PolicySignal;

/** What an area would pay for other imports than those that the market cleared at. */
final class ResidualCurves {
    private static final double[] EDGES = {0.05, 0.3, 1};

    private final StageMarket market;
    private final double[] most;
    private final double[] least;

    ResidualCurves(Grid grid, StageMarket market) {
        this.market = market;
        most = IntStream.range(0, market.slots())
                .mapToDouble(slot -> Math.min(
                        Border.WIDEST, grid.topology().importCapacity(market.balance(slot))[market.period(slot)]))
                .toArray();
        least = IntStream.range(0, market.slots())
                .mapToDouble(slot -> -Math.min(
                        Border.WIDEST, grid.topology().exportCapacity(market.balance(slot))[market.period(slot)]))
                .toArray();
    }

    List<PolicySignal.Curve> of(int operator, Clearing clearing) {
        var curves = new ArrayList<PolicySignal.Curve>();
        for (int slot : market.slotsOf(operator)) {
            double y = clearing.cleared().imports()[slot];
            double p = clearing.prices()[slot];
            double capacity = Math.min(most[slot], -least[slot]);
            int n = EDGES.length;
            double[] edges = new double[2 * n + 1];
            double[] prices = new double[2 * n];
            edges[n] = y;
            for (int k = 0; k < n; k++) {
                edges[n + k + 1] = k == n - 1
                        ? Math.max(y, most[slot])
                        : Math.max(y, Math.min(most[slot], y + EDGES[k] * capacity));
                edges[n - k - 1] = k == n - 1
                        ? Math.min(y, least[slot])
                        : Math.min(y, Math.max(least[slot], y - EDGES[k] * capacity));
                double mid = (EDGES[k] + (k == 0 ? 0 : EDGES[k - 1])) / 2;
                prices[n + k] = p > 0 ? p * Math.exp(PolicyTuning.RHO * mid) : p;
                prices[n - k - 1] = p > 0 ? p * Math.exp(-PolicyTuning.RHO * mid) : p;
            }
            curves.add(new PolicySignal.Curve(edges, prices));
        }
        return curves;
    }
}
