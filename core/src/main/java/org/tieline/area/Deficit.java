package org.tieline.area;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.tieline.model.assets.DeficitTier;
import org.tieline.model.study.Grid;
import org.tieline.protocol.PriceBand;
import org.tieline.solver.lp.Label;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.solver.lp.Solution;

/** Unserved demand: 0 ≤ deficit ≤ share × demand for each tier, so an area cannot export power that it does not have. */
final class Deficit {
    /** Less than this is what rounding leaves of shares that add up to 1. */
    private static final double NO_SHARE = 1e-12;

    private record Tier(DeficitTier limits, PowerBalance.Term term) {}

    private final PowerBalance balance;

    /** Those with a share, the cheapest first. */
    private final List<Tier> tiers = new ArrayList<>();

    Deficit(LinearProgram lp, Grid grid, PowerBalance balance, List<DeficitTier> given) {
        this.balance = balance;
        var all = new ArrayList<>(given);
        all.add(new DeficitTier(
                1 - given.stream().mapToDouble(DeficitTier::share).sorted().sum(),
                grid.settings().deficitCost()));
        for (int k = 0; k < all.size(); k++) {
            tiers.add(new Tier(all.get(k), balance.term("tier " + (k + 1), Dispatch.Kind.DEFICIT)));
        }
        tiers.removeIf(tier -> tier.limits().share() <= NO_SHARE);
        tiers.sort(Comparator.comparing(
                Tier::limits, Comparator.comparingDouble(DeficitTier::cost).thenComparingDouble(DeficitTier::share)));
        for (Tier tier : tiers) {
            Label label = balance.label(tier.term().name(), Label.Role.DEFICIT);
            for (int t = 0; t < grid.timeline().size(); t++) {
                if (balance.demand(t) > 0) {
                    double cost = grid.timeline().weight(t) * tier.limits().cost();
                    tier.term().put(t, lp.as(label, t).addColumn(cost, 0, most(tier, t)), 1);
                }
            }
        }
    }

    private double most(Tier tier, int t) {
        return tier.limits().share() * Math.max(0, balance.demand(t));
    }

    /** By how many MW the imports can rise, or fall (below 0), by changing only the tiers that cost what the price is. */
    double[] room(Solution plan, double[] prices, PriceBand band, boolean more) {
        double[] room = new double[prices.length];
        for (Tier tier : tiers) {
            double[] shed = tier.term().mw().in(plan);
            for (int t = 0; t < room.length; t++) {
                if (Math.abs(tier.limits().cost() - prices[t]) <= band.around(prices[t])) {
                    room[t] += more ? shed[t] : shed[t] - most(tier, t);
                }
            }
        }
        return room;
    }
}
