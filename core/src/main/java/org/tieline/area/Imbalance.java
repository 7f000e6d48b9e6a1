package org.tieline.area;

import java.util.ArrayList;
import java.util.List;
import org.tieline.assets.DeficitTier;
import org.tieline.lp.Label;
import org.tieline.lp.LinearProgram;
import org.tieline.study.Grid;

/** Deficit and excess, which let an area balance with whatever plants it has. */
final class Imbalance {
    /** Less than this is what rounding leaves of shares that add up to 1. */
    private static final double NO_SHARE = 1e-12;

    private Imbalance() {}

    /** 0 ≤ deficit ≤ share × demand for each tier, so an area cannot export power that it does not have. */
    static void addDeficit(LinearProgram lp, Grid grid, PowerBalance balance, List<DeficitTier> given) {
        var tiers = new ArrayList<>(given);
        tiers.add(new DeficitTier(
                1 - given.stream().mapToDouble(DeficitTier::share).sum(),
                grid.settings().deficitCost()));
        for (int k = 0; k < tiers.size(); k++) {
            DeficitTier tier = tiers.get(k);
            PowerBalance.Term deficit = balance.term("tier " + (k + 1), Dispatch.Kind.DEFICIT);
            Label label = balance.label("tier " + (k + 1), Label.Role.DEFICIT);
            for (int t = 0; t < grid.timeline().size(); t++) {
                if (tier.share() > NO_SHARE && balance.demand(t) > 0) {
                    deficit.put(
                            t,
                            lp.as(label, t)
                                    .addColumn(
                                            grid.timeline().weight(t) * tier.cost(),
                                            0,
                                            tier.share() * balance.demand(t)),
                            1);
                }
            }
        }
    }

    /** Excess has no limit. Returns it in MW. */
    static Sum addExcess(LinearProgram lp, Grid grid, PowerBalance balance) {
        PowerBalance.Term excess = balance.term(Dispatch.Kind.EXCESS.toString(), Dispatch.Kind.EXCESS);
        Label label = balance.label("", Label.Role.EXCESS);
        for (int t = 0; t < grid.timeline().size(); t++) {
            excess.put(
                    t,
                    lp.as(label, t)
                            .addColumn(
                                    grid.timeline().weight(t) * grid.settings().excessCost(),
                                    0,
                                    LinearProgram.INFINITY),
                    1);
        }
        return excess.mw();
    }
}
