package org.tieline.area.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tieline.protocol.policy.PolicySignal;
import org.tieline.solver.stage.StageCut;
import org.tieline.solver.stage.StageSolver;
import org.tieline.solver.stage.States;

/** Works out an area's cuts at the start of a stage, at one level, against the markets that are published for it. */
final class LevelStudy {
    /** The shares of the way to empty and to full, from the level's own volumes, at which cuts are made. */
    private static final double[] SHIFTS = Arrays.stream(
                    System.getProperty("shifts", "-1,-0.6,-0.3,-0.1,0,0.1,0.3,0.6,1")
                            .split(","))
            .mapToDouble(Double::parseDouble)
            .toArray();

    /** A state with several entries also gets cuts where paths went: so many for each further entry, up to a most. */
    private static final int PATHS_PER_ENTRY = 4;

    private static final int MOST_PATHS = 32;

    private LevelStudy() {}

    /**
     * The states at which to make cuts.
     *
     * @param reached those of the last pass forward, the nearest to the level first
     */
    static List<double[]> trials(AreaStage before, double[] level, List<double[]> reached) {
        var trials = new ArrayList<double[]>();
        Arrays.stream(before.stores().isEmpty() ? new double[1] : SHIFTS)
                .forEach(shift -> trials.add(before.shifted(level, shift)));
        int further = level.length - Math.min(1, before.stores().size());
        reached.stream().limit(Math.min(MOST_PATHS, PATHS_PER_ENTRY * further)).forEach(trials::add);
        return States.distinct(trials);
    }

    static List<StageCut> cuts(TradingStage stage, List<double[]> trials, List<PolicySignal.Market> markets) {
        double[][] costs = new double[trials.size()][markets.size()];
        double[][][] slopes = new double[trials.size()][markets.size()][];
        try (TradingStage.Trader trader = stage.new Trader()) {
            for (int m = 0; m < markets.size(); m++) {
                PolicySignal.Market market = markets.get(m);
                StageSolver solver = trader.at(market.nextGwh());
                for (int slot = 0; slot < stage.slots(); slot++) {
                    stage.offer(
                            solver,
                            slot,
                            market.curves().get(slot).edges(),
                            market.curves().get(slot).prices());
                }
                for (int k = 0; k < trials.size(); k++) {
                    // To and fro, so that each solve starts near the last.
                    int trial = m % 2 == 0 ? k : trials.size() - 1 - k;
                    solver.solve(trials.get(trial), market.year());
                    costs[trial][m] = solver.totalCost();
                    slopes[trial][m] = solver.slopes();
                }
            }
        }
        double[] weights =
                markets.stream().mapToDouble(PolicySignal.Market::weight).toArray();
        return IntStream.range(0, trials.size())
                .mapToObj(k -> StageCut.mean(trials.get(k), weights, costs[k], slopes[k]))
                .toList();
    }
}
