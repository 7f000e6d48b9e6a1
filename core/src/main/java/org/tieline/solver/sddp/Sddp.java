package org.tieline.solver.sddp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.solver.stage.StageCut;
import org.tieline.solver.stage.StageCuts;
import org.tieline.solver.stage.StageProgram;
import org.tieline.solver.stage.StageSolver;
import org.tieline.solver.stage.States;

/**
 * Improves a policy, iteration by iteration. Each goes forward along a few drawn paths, and then back: at every state
 * that a path reached it solves the next stage in all outcomes, and their weighted mean is a new cut. The first stage's
 * cost with its cuts is a lower bound.
 */
public final class Sddp {
    /** The paths of an iteration. The first iterations have fewer, as their cuts are soon replaced. */
    private static final int PATHS = 8;

    /** The solves that follow one another in one solver, and so on one thread. */
    private static final int RUN = 48;

    /** It has converged when the bound rose by less than this share in the last third of the iterations. */
    private static final double STALLED = 0.002;

    /** A bound can rest for a while before it rises again, so the rule is not applied before so many iterations. */
    public static final int LEAST_ITERATIONS = 45;

    private static final int FIRST_EXPLORATION = 8;

    /**
     * All that it has learnt.
     *
     * @param bounds after each iteration
     * @param trials by stage
     * @param weights by stage, the outcomes' mean weights in its last cuts
     */
    public record Learnt(List<Double> bounds, List<List<CutPool.Trial>> trials, double[][] weights) {}

    /** Sees a simulation. */
    public interface Observer {
        /** A path's stage is solved. It may be called for several paths at once. */
        default void solved(int stage, int path, StageSolver solver) {}

        /** All paths have passed a stage. */
        default void passed(int stage) {}
    }

    /** Names states worth a cut that the paths may never reach, around a typical state that a stage leaves. */
    @FunctionalInterface
    public interface Explorer {
        List<double[]> around(int stage, double[] typical);
    }

    private final List<StageProgram> stages;
    private final Explorer explorer;
    private final int[][] similar;
    private final RiskMeasure risk;
    private final Draws draws;
    private final Workers workers;
    private final List<CutPool> pools;
    private final List<Double> bounds = new ArrayList<>();
    private final double[][] weights;
    private double sampledCost;

    /** @param draws the paths on which it will be simulated. It learns on others */
    public Sddp(List<StageProgram> stages, Explorer explorer, RiskMeasure risk, Draws draws, Workers workers) {
        this.stages = stages;
        this.explorer = explorer;
        this.risk = risk;
        this.draws = draws;
        this.workers = workers;
        similar = stages.stream()
                .map(stage -> Draws.ascending(stage.outcomes(), stage::drawnTotal))
                .toArray(int[][]::new);
        pools = Stream.generate(CutPool::new).limit(stages.size()).toList();
        weights = new double[stages.size()][draws.outcomes()];
    }

    /**
     * Makes one more iteration.
     *
     * @param goOn is asked after each stage of the way back, with the number done. The cuts so far hold if it says no
     * @return whether the iteration was completed
     */
    public boolean iterate(IntPredicate goOn) {
        int paths = Math.min(PATHS, bounds.size() + 1);
        double[][][] states = new double[stages.size()][paths][];
        double[] costs = run(paths, 1, stage -> learningDraws(stage, paths), new Observer() {
            @Override
            public void solved(int stage, int path, StageSolver solver) {
                states[stage][path] = solver.state();
            }
        });
        for (int stage = stages.size() - 1; stage > 0; stage--) {
            var tried = new ArrayList<>(List.of(states[stage - 1]));
            if (explores()) {
                tried.addAll(explorer.around(stage - 1, pools.get(stage - 1).typicalState()));
            }
            cut(stage, States.distinct(tried));
            if (!goOn.test(stages.size() - stage) && !bounds.isEmpty()) {
                return false;
            }
        }
        sampledCost = Arrays.stream(costs).limit(plainPaths(paths)).average().orElseThrow();
        try (StageSolver first = solver(0)) {
            first.solve(new double[0], 0);
            bounds.add(bounds.isEmpty() ? first.totalCost() : Math.max(lowerBound(), first.totalCost()));
        }
        return true;
    }

    /** It explores in iterations 8, 16, 32 and so on, which takes ever less of its time. */
    private boolean explores() {
        int iteration = bounds.size() + 1;
        return iteration >= FIRST_EXPLORATION && Integer.bitCount(iteration) == 1;
    }

    /** With risk, the cost lies in outcomes that are seldom drawn, so half of the paths draw by the outcomes' weights. */
    private int plainPaths(int paths) {
        return risk.weight() == 0 ? paths : (paths + 1) / 2;
    }

    private int[] learningDraws(int stage, int paths) {
        int plain = plainPaths(paths);
        int first = bounds.size() * plainPaths(PATHS);
        Draws own = draws.forLearning();
        return IntStream.concat(
                        Arrays.stream(own.of(stage, first, plain)),
                        Arrays.stream(own.forLearning().weighted(stage, first, paths - plain, weights[stage])))
                .toArray();
    }

    /** Solves a stage from some states, and gives the stage before a cut at each. */
    private void cut(int stage, List<double[]> states) {
        int outcomes = similar[stage].length;
        int runs = (outcomes + RUN - 1) / RUN;
        double[][] costs = new double[states.size()][outcomes];
        double[][][] slopes = new double[states.size()][outcomes][];
        workers.each(states.size() * runs, task -> {
            int s = task / runs;
            try (StageSolver solver = solver(stage)) {
                for (int k = task % runs * outcomes / runs; k < (task % runs + 1) * outcomes / runs; k++) {
                    int outcome = similar[stage][k];
                    solver.solve(states.get(s), outcome);
                    costs[s][outcome] = solver.totalCost();
                    slopes[s][outcome] = solver.slopes();
                }
            }
        });
        var made = new ArrayList<CutPool.Trial>();
        Arrays.fill(weights[stage], 0);
        for (int s = 0; s < costs.length; s++) {
            double[] own = risk.weights(costs[s]);
            made.add(new CutPool.Trial(states.get(s), StageCut.mean(states.get(s), own, costs[s], slopes[s])));
            for (int o = 0; o < outcomes; o++) {
                weights[stage][o] += own[o] / costs.length;
            }
        }
        pools.get(stage - 1).add(made);
    }

    private StageSolver solver(int stage) {
        return new StageSolver(stages.get(stage), List.of(cuts(stage)));
    }

    /** Follows the policy along the first paths of the draws, and returns their costs. */
    public double[] simulate(int paths, Observer observer) {
        return run(paths, RUN, stage -> draws.of(stage, 0, paths), observer);
    }

    private double[] run(int paths, int run, IntFunction<int[]> outcomes, Observer observer) {
        double[][] states = new double[paths][0];
        double[] costs = new double[paths];
        for (int next = 0; next < stages.size(); next++) {
            int stage = next;
            int[] drawn = outcomes.apply(stage);
            // All paths share the first stage, and so must make the same choice among equally good ones.
            workers.inRuns(paths, stage == 0 ? paths : run, (first, end) -> {
                try (StageSolver solver = solver(stage)) {
                    for (int path = first; path < end; path++) {
                        if (stage > 0 || path == 0) {
                            solver.solve(states[path], drawn[path]);
                        }
                        states[path] = solver.state();
                        costs[path] += solver.stageCost();
                        observer.solved(stage, path, solver);
                    }
                }
            });
            observer.passed(stage);
        }
        return costs;
    }

    /** The cost of the stages after one, by the state that it leaves. */
    public StageCuts cuts(int stage) {
        return pools.get(stage).cuts();
    }

    public int iterations() {
        return bounds.size();
    }

    public double lowerBound() {
        return bounds.get(bounds.size() - 1);
    }

    /** The mean cost of the last iteration's paths. */
    public double sampledCost() {
        return sampledCost;
    }

    /** The least number of iterations is such that every outcome is drawn in their last third. */
    public boolean hasConverged() {
        int done = bounds.size();
        return done >= Math.max(LEAST_ITERATIONS, 3 * draws.outcomes() / plainPaths(PATHS))
                && lowerBound() - bounds.get(2 * done / 3 - 1) <= STALLED * Math.abs(lowerBound());
    }

    public Learnt learnt() {
        return new Learnt(
                List.copyOf(bounds), pools.stream().map(CutPool::trials).toList(), weights);
    }

    /** Goes on from what was learnt of the same stages. */
    public void resume(Learnt learnt) {
        bounds.addAll(learnt.bounds());
        for (int stage = 0; stage < weights.length; stage++) {
            pools.get(stage).restore(learnt.trials().get(stage));
            weights[stage] = learnt.weights()[stage].clone();
        }
    }
}
