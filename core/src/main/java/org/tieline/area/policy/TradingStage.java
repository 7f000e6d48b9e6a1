package org.tieline.area.policy;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tieline.model.study.Timeline;
import org.tieline.protocol.policy.Bracket;
import org.tieline.protocol.policy.PolicySignal;
import org.tieline.solver.lp.Units;
import org.tieline.solver.stage.StageCut;
import org.tieline.solver.stage.StageCuts;
import org.tieline.solver.stage.StagePart;
import org.tieline.solver.stage.StageProgram;
import org.tieline.solver.stage.StageSolver;

/** An area's stage with columns for its imports, and with its later cost by the system's stored energy. */
final class TradingStage {
    /** The least share in which a level counts. At 0, its cost would have no lower bound. */
    private static final double LEAST_SHARE = 1e-6;

    private final int firstImport;
    private final int steps;
    private final double[] weights;
    private final StageProgram program;
    private final double[] levelsGwh;
    private final List<StageCuts> later;

    /**
     * Builds the stage's LP.
     *
     * @param curves one for each slot, and perhaps then one for the sum of the buses in each block
     * @param steps of each curve
     */
    TradingStage(StagedArea area, int stage, int curves, int steps, LevelCuts learnt, Units units) {
        this.steps = steps;
        AreaStage own = area.stage(stage);
        Timeline timeline = area.grid().timeline();
        Timeline.Node node = timeline.nodes().get(stage);
        StagePart part = StagePart.join(List.of(own.part()));
        firstImport = own.columns();
        for (int row : own.exchangeRows()) {
            IntStream.range(0, steps).forEach(step -> part.lp().addColumn(0, 0, 0, row, 1));
        }
        int blocks = node.end() - node.first();
        int buses = area.data().siting().buses().size();
        for (int block = 0; block < curves - own.exchangeRows().length; block++) {
            int sum = part.lp().addRow(0);
            for (int step = 0; step < steps; step++) {
                part.lp().addColumn(0, 0, 0, sum, -1);
                for (int bus = 0; bus < buses; bus++) {
                    part.lp().put(sum, firstImport + (bus * blocks + block) * steps + step, 1);
                }
            }
        }
        weights = IntStream.range(0, curves)
                .mapToDouble(slot -> timeline.weight(node.first() + slot % blocks))
                .toArray();
        program = new StageProgram(part, 2, units);
        levelsGwh = learnt.levelsGwh();
        later = learnt.cuts().stream().map(StageCuts::new).toList();
    }

    /** Solves one case after another. It keeps its solver while they lie between the same two levels. */
    final class Trader implements AutoCloseable {
        private @Nullable StageSolver solver;
        private int low;

        /** The solver for a case, with its later cost at that stored energy, and still to be given its curves. */
        StageSolver at(double nextGwh) {
            Bracket bracket = later.isEmpty() ? new Bracket(0, 0, 0) : Bracket.of(levelsGwh, nextGwh);
            if (solver == null || bracket.low() != low) {
                close();
                low = bracket.low();
                solver = new StageSolver(program, later.isEmpty() ? later : later.subList(low, bracket.high() + 1));
            }
            if (bracket.high() > low) {
                double share = Math.max(LEAST_SHARE, Math.min(1 - LEAST_SHARE, bracket.share()));
                solver.weigh(0, 1 - share);
                solver.weigh(1, share);
            }
            return solver;
        }

        /** The solver for a published market, with its curves. */
        StageSolver in(PolicySignal.Market market) {
            StageSolver ready = at(market.nextGwh());
            for (int slot = 0; slot < slots(); slot++) {
                offer(
                        ready,
                        slot,
                        market.curves().get(slot).edges(),
                        market.curves().get(slot).prices());
            }
            return ready;
        }

        @Override
        public void close() {
            if (solver != null) {
                solver.close();
            }
        }
    }

    /** A cut at each of some states that the stage may start from, on the markets of one level. */
    List<StageCut> cuts(List<double[]> states, List<PolicySignal.Market> markets) {
        double[][] costs = new double[states.size()][markets.size()];
        double[][][] slopes = new double[states.size()][markets.size()][];
        try (var trader = new Trader()) {
            for (int m = 0; m < markets.size(); m++) {
                StageSolver solver = trader.in(markets.get(m));
                for (int k = 0; k < states.size(); k++) {
                    // To and fro, so that each solve starts near the last.
                    int s = m % 2 == 0 ? k : states.size() - 1 - k;
                    solver.solve(states.get(s), markets.get(m).year());
                    costs[s][m] = solver.totalCost();
                    slopes[s][m] = solver.slopes();
                }
            }
        }
        double[] chances =
                markets.stream().mapToDouble(PolicySignal.Market::weight).toArray();
        return IntStream.range(0, states.size())
                .mapToObj(s -> StageCut.mean(states.get(s), chances, costs[s], slopes[s]))
                .toList();
    }

    int fingerprint() {
        return program.fingerprint();
    }

    int slots() {
        return weights.length;
    }

    /**
     * Each step's column holds what is taken of that step, counted outward from the import that is nearest to 0. So no
     * column is large where the import is small, however far the curve reaches.
     */
    void offer(StageSolver solver, int slot, double[] edges, double[] prices) {
        double anchor = Math.max(edges[0], Math.min(edges[steps], 0));
        for (int step = 0; step < steps; step++) {
            double base = step == 0 ? anchor : 0;
            solver.set(
                    firstImport + slot * steps + step,
                    weights[slot] * prices[step],
                    base + (Math.min(edges[step], anchor) - Math.min(edges[step + 1], anchor)),
                    base + (Math.max(edges[step + 1], anchor) - Math.max(edges[step], anchor)));
        }
    }

    /** The import in a slot whose curve has one step. */
    double imported(StageSolver solver, int slot) {
        return solver.value(firstImport + slot);
    }

    /** The stage's cost without payments for imports. */
    double grossCost(StageSolver solver) {
        return solver.cost(0, firstImport);
    }
}
