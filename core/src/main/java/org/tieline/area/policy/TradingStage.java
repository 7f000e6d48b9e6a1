package org.tieline.area.policy;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tieline.model.study.Timeline;
import org.tieline.protocol.policy.Bracket;
import org.tieline.solver.lp.Units;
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

    /** @param steps of the curve on which it imports, in each slot */
    TradingStage(StagedArea area, int stage, int steps, LevelCuts learnt, Units units) {
        this.steps = steps;
        AreaStage own = area.stage(stage);
        Timeline timeline = area.grid().timeline();
        Timeline.Node node = timeline.nodes().get(stage);
        StagePart part = StagePart.join(List.of(own.part()));
        firstImport = own.columns();
        for (int row : own.exchangeRows()) {
            IntStream.range(0, steps).forEach(step -> part.lp().addColumn(0, 0, 0, row, 1));
        }
        weights = IntStream.range(0, own.exchangeRows().length)
                .mapToDouble(slot -> timeline.weight(node.first() + slot % (node.end() - node.first())))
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

        @Override
        public void close() {
            if (solver != null) {
                solver.close();
            }
        }
    }

    int slots() {
        return weights.length;
    }

    /** The first step's column holds the import up to its end, and each other what is taken of its own step. */
    void offer(StageSolver solver, int slot, double[] edges, double[] prices) {
        for (int step = 0; step < steps; step++) {
            solver.set(
                    firstImport + slot * steps + step,
                    weights[slot] * prices[step],
                    step == 0 ? edges[0] : 0,
                    edges[step + 1] - (step == 0 ? 0 : edges[step]));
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
