package org.tieline.area.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.area.AreaModel;
import org.tieline.protocol.policy.Bracket;
import org.tieline.protocol.policy.PolicySignal;
import org.tieline.solver.lp.Units;
import org.tieline.solver.sddp.Draws;
import org.tieline.solver.sddp.Workers;
import org.tieline.solver.stage.StageCut;
import org.tieline.solver.stage.StageSolver;
import org.tieline.solver.stage.States;

/**
 * An area's own stochastic problem: to trade on the published curves at the least cost, with its own state and the
 * system's stored energy as the state. Its cuts hold only for the curves that they were made on, so each stage's are made
 * afresh whenever its curves are published.
 */
final class TradingPolicy {
    /** The shares of the way to empty and to full, from a level's own volumes, at which cuts are made. */
    private static final double[] SHIFTS = {-1, -0.6, -0.3, -0.1, 0, 0.1, 0.3, 0.6, 1};

    /** A level also gets cuts at so many earlier places for each entry of the state that the shifts do not cover, up to a most. */
    private static final int PLACES_PER_ENTRY = 8;

    private static final int MOST_PLACES = 48;

    /** It refines its cuts along so many paths at a time, so many times at most. */
    private static final int PATHS = 8;

    private static final int MOST_REFINEMENTS = 24;

    /** It stops refining after so many times in which no cut rose by more than this share of the costs in play. */
    private static final int QUIET_REFINEMENTS = 3;

    private static final double RISE = 1e-5;

    private final StagedArea area;
    private final Units units;
    private final long seed;
    private final Workers workers;
    private final List<LevelCuts> learnt;

    /** Whether it has hard limits, near which the cost rises so steeply that cuts must be made just where paths go. */
    private final boolean hasCliffs;

    /** With one reservoir and no cliff, the shifts cover every state, and no path need be followed. */
    private final boolean needsPaths;

    /** By stage, the markets that were last published. They are kept only until the cuts have been refined. */
    private final Map<Integer, List<PolicySignal.Outlook>> markets = new HashMap<>();

    TradingPolicy(StagedArea area, long seed, Workers workers) {
        this.area = area;
        this.seed = seed;
        this.workers = workers;
        units = AreaModel.units(area.grid(), List.of(area.data()));
        learnt = new ArrayList<>(Collections.nCopies(area.stages(), LevelCuts.NONE));
        hasCliffs = IntStream.range(0, area.stages())
                .anyMatch(stage -> !area.stage(stage).bends().isEmpty());
        needsPaths = IntStream.range(0, area.stages()).anyMatch(stage -> placesWanted(stage) > 0);
    }

    private int placesWanted(int stage) {
        AreaStage own = area.stage(stage);
        int entries = own.part().outgoing().length;
        return Math.min(
                MOST_PLACES,
                PLACES_PER_ENTRY
                        * (hasCliffs
                                ? 2 * entries
                                : entries - Math.min(1, own.stores().size())));
    }

    /** A stage with its cuts so far, to trade on curves of so many steps. */
    TradingStage trading(int stage, int steps) {
        return new TradingStage(area, stage, area.stage(stage).exchangeRows().length, steps, learnt.get(stage), units);
    }

    private TradingStage trading(int stage, List<PolicySignal.Outlook> outlooks) {
        List<PolicySignal.Curve> curves = outlooks.get(0).markets().get(0).curves();
        return new TradingStage(area, stage, curves.size(), curves.get(0).prices().length, learnt.get(stage), units);
    }

    /** Notes states that a stage has left in the real market. */
    void reached(int stage, List<LevelCuts.Place> places) {
        if (needsPaths) {
            learnt.set(stage, learnt.get(stage).with(places));
        }
    }

    /**
     * Takes in a stage's curves. The stages come from the last to the first.
     *
     * @param levels the states of the stage's levels
     */
    void learn(PolicySignal.Curves signal, List<double[]> levels) {
        int stage = signal.stage();
        List<PolicySignal.Outlook> outlooks = signal.outlooks();
        if (needsPaths) {
            markets.put(stage, outlooks);
        }
        if (stage > 0) {
            TradingStage trading = trading(stage, outlooks);
            List<List<StageCut>> cuts = workers.map(
                    outlooks.size(),
                    m -> trading.cuts(
                            trials(
                                    stage - 1,
                                    levels.get(outlooks.get(m).level()),
                                    outlooks.get(m).storedGwh()),
                            outlooks.get(m).markets()));
            double[] offsets = new double[cuts.size()];
            var counted = new ArrayList<List<StageCut>>();
            for (int m = 0; m < offsets.length; m++) {
                double offset = highest(cuts.get(m), levels.get(outlooks.get(m).level()));
                counted.add(cuts.get(m).stream().map(cut -> cut.less(offset)).toList());
                offsets[m] = offset;
            }
            learnt.set(
                    stage - 1,
                    new LevelCuts(
                            levelsGwh(outlooks),
                            offsets,
                            counted,
                            learnt.get(stage - 1).places()));
        } else if (needsPaths) {
            var random = new SplittableRandom(seed + learnt.get(0).places().size());
            for (int done = 0, quiet = 0; done < MOST_REFINEMENTS && quiet < QUIET_REFINEMENTS; done++) {
                quiet = refine(follow(random)) ? 0 : quiet + 1;
            }
            markets.clear();
        }
    }

    /** The states, as a stage leaves them, at which a level gets its cuts. Of the places near it, the latest come first. */
    private List<double[]> trials(int stage, double[] level, double systemGwh) {
        LevelCuts known = learnt.get(stage);
        int wanted = placesWanted(stage);
        List<LevelCuts.Place> places = known.places();
        var near = new ArrayList<double[]>();
        for (int k : Draws.ascending(
                wanted == 0 ? 0 : places.size(),
                k -> Math.abs(places.get(places.size() - 1 - k).systemGwh() - systemGwh))) {
            double[] state = places.get(places.size() - 1 - k).state();
            if (near.size() < wanted && near.stream().noneMatch(other -> States.areAlike(other, state))) {
                near.add(state);
            }
        }
        return States.distinct(Stream.concat(
                        Arrays.stream(SHIFTS)
                                .mapToObj(shift -> area.stage(stage).shifted(level, shift)),
                        near.stream())
                .toList());
    }

    /** Follows drawn paths through the published markets, and returns where each stage leaves them. */
    private List<List<LevelCuts.Place>> follow(SplittableRandom random) {
        var left = new ArrayList<List<LevelCuts.Place>>();
        List<LevelCuts.Place> places = Collections.nCopies(PATHS, new LevelCuts.Place(new double[0], 0));
        for (int stage = 0; stage < area.stages() - 1; stage++) {
            List<PolicySignal.Outlook> outlooks = Objects.requireNonNull(markets.get(stage));
            double[] levelsGwh = levelsGwh(outlooks);
            var next = new ArrayList<LevelCuts.Place>();
            try (TradingStage.Trader trader = trading(stage, outlooks).new Trader()) {
                for (LevelCuts.Place place : places) {
                    Bracket bracket = Bracket.of(levelsGwh, place.systemGwh());
                    List<PolicySignal.Market> years = outlooks.get(
                                    random.nextDouble() < bracket.share() ? bracket.high() : bracket.low())
                            .markets();
                    PolicySignal.Market market = years.get(random.nextInt(years.size()));
                    StageSolver solver = trader.in(market);
                    solver.solve(place.state(), market.year());
                    next.add(new LevelCuts.Place(solver.state(), market.nextGwh()));
                }
            }
            places = next;
            left.add(next);
        }
        return left;
    }

    /** Adds a cut for each place, at the levels on both sides of it, where that raises the cost. Returns whether any did. */
    private boolean refine(List<List<LevelCuts.Place>> left) {
        record Trial(LevelCuts.Place place, int level) {}
        boolean rose = false;
        for (int stage = left.size() - 1; stage >= 0; stage--) {
            List<PolicySignal.Outlook> outlooks = Objects.requireNonNull(markets.get(stage + 1));
            TradingStage next = trading(stage + 1, outlooks);
            var trials = new ArrayList<Trial>();
            for (LevelCuts.Place place : left.get(stage)) {
                Bracket bracket = Bracket.of(learnt.get(stage).levelsGwh(), place.systemGwh());
                IntStream.rangeClosed(bracket.low(), bracket.high())
                        .filter(level -> trials.stream()
                                .noneMatch(known -> known.level() == level
                                        && Arrays.equals(known.place().state(), place.state())))
                        .forEach(level -> trials.add(new Trial(place, level)));
            }
            List<StageCut> cuts = workers.map(
                    trials.size(),
                    k -> next.cuts(
                                    List.of(trials.get(k).place().state()),
                                    outlooks.get(trials.get(k).level()).markets())
                            .get(0));
            for (int k = 0; k < cuts.size(); k++) {
                Trial trial = trials.get(k);
                double[] state = trial.place().state();
                LevelCuts known = learnt.get(stage);
                StageCut cut = cuts.get(k).less(known.offsets()[trial.level()]);
                double rise = cut.at(state) - highest(known.cuts().get(trial.level()), state);
                if (rise > RISE * Math.max(Math.abs(cuts.get(k).at(state)), units.cost() * units.quantity())) {
                    learnt.set(stage, known.with(trial.level(), cut).with(List.of(trial.place())));
                    rose = true;
                }
            }
        }
        return rose;
    }

    private static double highest(List<StageCut> cuts, double[] state) {
        return cuts.stream().mapToDouble(cut -> cut.at(state)).max().orElseThrow();
    }

    private static double[] levelsGwh(List<PolicySignal.Outlook> outlooks) {
        return outlooks.stream().mapToDouble(PolicySignal.Outlook::storedGwh).toArray();
    }

    /** By stage. */
    List<LevelCuts> learnt() {
        return List.copyOf(learnt);
    }

    void resume(List<LevelCuts> saved) {
        Collections.copy(learnt, saved);
    }
}
