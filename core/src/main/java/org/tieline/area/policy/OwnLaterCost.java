package org.tieline.area.policy;

import java.util.List;
import org.tieline.protocol.policy.Bracket;
import org.tieline.solver.stage.StageCut;
import org.tieline.solver.stage.StageCuts;
import org.tieline.solver.stage.States;

/**
 * The later cost as an area's own cuts give it, while the other areas store what they do on average. More water in its
 * own reservoirs then also raises the system's level.
 *
 * <p>The cuts of two levels may differ by any constant, so only their slopes are used, and a cost is their integral from
 * the mean state.
 */
final class OwnLaterCost implements LaterCost {
    private static final int INTEGRAL_STEPS = 24;

    private final StagedArea area;
    private final List<LevelCuts> learnt;
    private final List<List<StageCuts>> cuts;
    private final AreaLedger ledger;
    private final double[] systemGwh;

    /** @param systemGwh by stage, the system's mean stored energy at its end */
    OwnLaterCost(StagedArea area, List<LevelCuts> learnt, AreaLedger ledger, double[] systemGwh) {
        this.area = area;
        this.learnt = learnt;
        this.ledger = ledger;
        this.systemGwh = systemGwh;
        cuts = learnt.stream()
                .map(stage -> stage.cuts().stream().map(StageCuts::new).toList())
                .toList();
    }

    @Override
    public double[] slopes(int stage, double[] state) {
        AreaStage own = area.stage(stage);
        double[] mean = ledger.meanState(stage);
        double more = own.stores().stream()
                .mapToDouble(store -> store.gwhPerHm3() * (state[store.entry()] - mean[store.entry()]))
                .sum();
        Bracket bracket = Bracket.of(learnt.get(stage).levelsGwh(), systemGwh[stage] + more);
        return States.between(
                cuts.get(stage).get(bracket.low()).highest(state).slopes(),
                cuts.get(stage).get(bracket.high()).highest(state).slopes(),
                bracket.share());
    }

    @Override
    public double cost(int stage, double[] state) {
        double[] mean = ledger.meanState(stage);
        double cost = 0;
        for (int step = 0; step < INTEGRAL_STEPS; step++) {
            var plane = new StageCut(0, slopes(stage, States.between(mean, state, (step + 0.5) / INTEGRAL_STEPS)));
            cost += (plane.at(state) - plane.at(mean)) / INTEGRAL_STEPS;
        }
        return cost;
    }
}
