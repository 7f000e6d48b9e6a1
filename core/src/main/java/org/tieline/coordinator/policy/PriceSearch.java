package org.tieline.coordinator.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.tieline.api.TielineException;
import org.tieline.protocol.policy.PolicySignal;
import org.tieline.text.Text;

/** Takes a {@link Clearing} from one round of bids to the next. */
final class PriceSearch {
    /** Less than this, in MW, is rounding. */
    private static final double NO_POWER = 1e-6;

    /** The rounding of an area's total cost, as a share of it. */
    private static final double COST_ROUNDING = 4e-9;

    private final StageMarket market;
    private final PolicySignal.Pass pass;
    private final double allowedMissGwh;

    /** @param after the next stage's table */
    PriceSearch(StageMarket market, PolicySignal.Pass pass, StageTable after) {
        this.market = market;
        this.pass = pass;
        double[] levels = after.levelsGwh();
        allowedMissGwh = levels.length < 2
                ? Double.POSITIVE_INFINITY
                : PolicyTuning.ALLOWED_MISS * (levels[levels.length - 1] - levels[0]);
    }

    /** Starts a clearing, with prices on both sides of a guess. */
    Clearing open(PolicySignal.Case situation, double[] guess, int restarts) {
        double floor = Math.max(
                PolicyTuning.LEAST_REACH * market.typicalPrice(),
                Arrays.stream(guess).map(Math::abs).average().orElse(0) / 4);
        double[] reach = Arrays.stream(guess)
                .map(price -> PolicyTuning.FIRST_REACH * Math.max(floor, Math.abs(price)))
                .toArray();
        return new Clearing(
                situation,
                Clearing.Step.SEARCHING,
                restarts,
                List.of(moved(guess, reach, -PolicyTuning.FIRST_ASK), moved(guess, reach, PolicyTuning.FIRST_ASK)),
                guess,
                reach,
                Collections.nCopies(market.operators(), List.of()),
                null);
    }

    private static double[] moved(double[] prices, double[] reach, double share) {
        double[] moved = new double[prices.length];
        Arrays.setAll(moved, slot -> prices[slot] + share * reach[slot]);
        return moved;
    }

    /** Takes in the answers to a clearing's asks, by operator. */
    Clearing advance(Clearing clearing, List<List<Clearing.Bid>> answers) {
        var bids = new ArrayList<List<Clearing.Bid>>(answers.size());
        boolean anyNew = false;
        for (int o = 0; o < answers.size(); o++) {
            var own = new ArrayList<>(clearing.bids().get(o));
            for (Clearing.Bid bid : answers.get(o)) {
                if (isNew(bid, own)) {
                    own.add(bid);
                    anyNew = true;
                }
            }
            bids.add(own);
        }
        if (clearing.step() == Clearing.Step.SURVEYING) {
            return clearing.at(Clearing.Step.CLEARED, List.of(), bids);
        }
        return clearing.plan() != null && (!anyNew || isClose(clearing, answers))
                ? close(clearing, bids)
                : mix(clearing, bids);
    }

    private static boolean isNew(Clearing.Bid bid, List<Clearing.Bid> known) {
        for (Clearing.Bid other : known) {
            boolean same = true;
            for (int slot = 0; same && slot < bid.imports().length; slot++) {
                same = Math.abs(bid.imports()[slot] - other.imports()[slot]) <= NO_POWER;
            }
            if (same) {
                return false;
            }
        }
        return true;
    }

    /** What the areas could gain by leaving the plan, at its own prices, bounds what it costs too much. */
    private boolean isClose(Clearing clearing, List<List<Clearing.Bid>> answers) {
        double tolerance = pass == PolicySignal.Pass.SIMULATION
                ? PolicyTuning.SIMULATION_TOLERANCE
                : PolicyTuning.LEARNING_TOLERANCE;
        Clearing.Plan plan = clearing.cleared();
        double gain = 0;
        double allowed = 0;
        for (int o = 0; o < answers.size(); o++) {
            Clearing.Bid bid = answers.get(o).get(0);
            gain += plan.values()[o] - bid.cost();
            allowed += COST_ROUNDING * Math.abs(bid.cost());
            int[] slots = market.slotsOf(o);
            for (int own = 0; own < slots.length; own++) {
                double worth = market.weight(slots[own]) * clearing.prices()[slots[own]];
                gain -= worth * bid.imports()[own];
                allowed += tolerance * Math.abs(worth * plan.imports()[slots[own]]);
            }
        }
        return gain <= allowed;
    }

    /** The areas valued their water at an expected stored energy. If the plan leaves another, they are asked again. */
    private Clearing close(Clearing clearing, List<List<Clearing.Bid>> bids) {
        PolicySignal.Case situation = clearing.situation();
        double miss = clearing.cleared().storedGwh() - situation.nextGwh();
        if (Math.abs(miss) > allowedMissGwh && clearing.restarts() < PolicyTuning.MOST_RESTARTS) {
            // More stored energy makes water cheaper, so that less is kept: the whole miss would overshoot.
            double next = situation.nextGwh() + PolicyTuning.RESTART_STEP * miss / (1 + clearing.restarts() / 2.0);
            return open(
                    new PolicySignal.Case(situation.origin(), situation.year(), next),
                    clearing.prices(),
                    clearing.restarts() + 1);
        }
        return pass == PolicySignal.Pass.BACKWARD
                ? clearing.at(Clearing.Step.SURVEYING, market.ladder(clearing.prices()), bids)
                : clearing.at(Clearing.Step.CLEARED, List.of(), List.of());
    }

    /**
     * Solves the master. In each slot it may get help: it can buy at the top of the prices' reach, and sell at the
     * bottom. So prices move step by step, and where help was needed, the next step may be longer.
     */
    private Clearing mix(Clearing clearing, List<List<Clearing.Bid>> bids) {
        try (var master = new BidMaster(market, bids)) {
            double[] reach = clearing.reach().clone();
            for (int slot = 0; slot < reach.length; slot++) {
                master.open(slot, clearing.prices()[slot] + reach[slot], clearing.prices()[slot] - reach[slot]);
            }
            master.solve();
            double[] prices = new double[reach.length];
            boolean helped = false;
            for (int slot = 0; slot < prices.length; slot++) {
                prices[slot] = master.price(slot);
                if (Math.abs(master.help(slot)) > NO_POWER) {
                    helped = true;
                    reach[slot] *= PolicyTuning.REACH_GROWTH;
                }
                if (reach[slot] > PolicyTuning.MOST_REACH * market.typicalPrice()) {
                    throw new TielineException(Text.of("stages.notCleared"));
                }
            }
            return new Clearing(
                    clearing.situation(),
                    Clearing.Step.SEARCHING,
                    clearing.restarts(),
                    List.of(prices),
                    prices,
                    reach,
                    bids,
                    helped ? null : master.plan());
        }
    }
}
