package org.tieline.area.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.area.AreaModel;
import org.tieline.area.kind.Amounts;
import org.tieline.model.study.Grid;
import org.tieline.network.policy.SimulatedStage;
import org.tieline.network.policy.StageNetwork;
import org.tieline.network.policy.Trade;
import org.tieline.protocol.policy.PolicyOptions;
import org.tieline.solver.lp.Units;
import org.tieline.solver.sddp.Draws;
import org.tieline.solver.sddp.RiskMeasure;
import org.tieline.solver.sddp.Sddp;
import org.tieline.solver.sddp.Workers;
import org.tieline.solver.stage.StagePart;
import org.tieline.solver.stage.StageProgram;
import org.tieline.solver.stage.StageSolver;

/** SDDP on some areas and the network between them in one LP for each stage: the central method, or an area alone. */
public final class PooledPolicy {
    /** With more reservoirs than this, each area's are explored together rather than one by one. */
    private static final int FEW_RESERVOIRS = 12;

    /**
     * A simulation.
     *
     * @param areas in the order of the grid's operators
     */
    public record Simulation(List<SimulatedStage> stages, List<AreaOutcome> areas) {}

    /** Where each area's columns and state begin in a stage, and after the last area, where they end. */
    private record Layout(StageNetwork network, int[] columns, int[] entries) {}

    private final Grid grid;
    private final List<StagedArea> areas;
    private final List<Layout> layouts = new ArrayList<>();
    private final List<StageProgram> programs = new ArrayList<>();
    private final Sddp sddp;

    /** @param areas in the order of the grid's operators */
    public PooledPolicy(Grid grid, List<StagedArea> areas, PolicyOptions options, int years, Workers workers) {
        this.grid = grid;
        this.areas = areas;
        Units units = AreaModel.units(grid, areas.stream().map(StagedArea::data).toList());
        IntStream.range(0, grid.timeline().stages().size()).forEach(stage -> add(stage, units));
        sddp = new Sddp(
                programs,
                this::explore,
                new RiskMeasure(options.hasRisk() ? options.riskWeight() : 0, options.riskTail()),
                new Draws(options.seed(), years),
                workers);
    }

    private void add(int stage, Units units) {
        List<AreaStage> parts = areas.stream().map(area -> area.stage(stage)).toList();
        int[] firstRows = offsets(parts, part -> part.part().lp().rows());
        StagePart joined = StagePart.join(parts.stream().map(AreaStage::part).toList());
        var network = new StageNetwork(
                joined.lp(),
                grid,
                stage,
                IntStream.range(0, parts.size())
                        .mapToObj(a -> Arrays.stream(parts.get(a).exchangeRows())
                                .map(row -> firstRows[a] + row)
                                .toArray())
                        .toList());
        layouts.add(new Layout(
                network,
                offsets(parts, AreaStage::columns),
                offsets(parts, part -> part.part().outgoing().length)));
        programs.add(new StageProgram(joined, 1, units));
    }

    private static int[] offsets(List<AreaStage> parts, ToIntFunction<AreaStage> size) {
        int[] offsets = new int[parts.size() + 1];
        for (int a = 0; a < parts.size(); a++) {
            offsets[a + 1] = offsets[a] + size.applyAsInt(parts.get(a));
        }
        return offsets;
    }

    /** The levels at which water values are published, which need cuts even where no path goes. */
    private List<double[]> explore(int stage, double[] typical) {
        boolean few = areas.stream().mapToInt(area -> area.basins().size()).sum() <= FEW_RESERVOIRS;
        int[] entries = layouts.get(stage).entries();
        var states = new ArrayList<double[]>();
        for (int a = 0; a < areas.size(); a++) {
            AreaStage own = areas.get(a).stage(stage);
            double[] state = Arrays.copyOfRange(typical, entries[a], entries[a + 1]);
            Stream<double[]> tried = few
                    ? own.stores().stream()
                            .flatMap(store ->
                                    WaterValues.levels(store).mapToObj(hm3 -> AreaStage.with(state, store, hm3)))
                    : DoubleStream.of(-1, -2 / 3.0, -1 / 3.0, 0.5, 1).mapToObj(share -> own.shifted(state, share));
            int first = entries[a];
            tried.forEach(part -> states.add(replaced(typical, first, part)));
        }
        return states;
    }

    private static double[] replaced(double[] state, int first, double[] part) {
        double[] whole = state.clone();
        System.arraycopy(part, 0, whole, first, part.length);
        return whole;
    }

    public Sddp sddp() {
        return sddp;
    }

    public int fingerprint() {
        return programs.stream().map(StageProgram::fingerprint).toList().hashCode();
    }

    /** Simulates the policy so far, and tells each stage that all paths have passed. */
    public Simulation simulate(int paths, IntConsumer passed) {
        List<AreaLedger> ledgers =
                areas.stream().map(area -> new AreaLedger(area, paths)).toList();
        Trade[] trades = new Trade[paths];
        double[][] grossCosts = new double[areas.size()][paths];
        var stages = new ArrayList<SimulatedStage>();
        sddp.simulate(paths, new Sddp.Observer() {
            @Override
            public void solved(int stage, int path, StageSolver solver) {
                int[] columns = layouts.get(stage).columns();
                trades[path] = layouts.get(stage).network().read(solver);
                for (int a = 0; a < areas.size(); a++) {
                    int first = columns[a];
                    grossCosts[a][path] = solver.cost(first, columns[a + 1]);
                    ledgers.get(a).note(stage, path, column -> solver.value(first + column));
                }
            }

            @Override
            public void passed(int stage) {
                double[] storedGwh = new double[paths];
                for (AreaLedger ledger : ledgers) {
                    ledger.close(stage);
                    Amounts.add(storedGwh, ledger.storedGwh());
                }
                stages.add(SimulatedStage.of(grid, stage, List.of(trades), grossCosts, storedGwh));
                passed.accept(stage);
            }
        });
        List<double[]> means = IntStream.range(0, programs.size())
                .mapToObj(stage -> ledgers.stream()
                        .flatMapToDouble(ledger -> Arrays.stream(ledger.meanState(stage)))
                        .toArray())
                .toList();
        return new Simulation(
                stages,
                IntStream.range(0, areas.size())
                        .mapToObj(a -> ledgers.get(a).outcome(seenBy(a, means), null))
                        .toList());
    }

    private LaterCost seenBy(int area, List<double[]> means) {
        return new LaterCost() {
            @Override
            public double[] slopes(int stage, double[] state) {
                int[] entries = layouts.get(stage).entries();
                return Arrays.copyOfRange(
                        sddp.cuts(stage).highest(whole(stage, state)).slopes(), entries[area], entries[area + 1]);
            }

            @Override
            public double cost(int stage, double[] state) {
                double[] whole = whole(stage, state);
                return sddp.cuts(stage).highest(whole).at(whole);
            }

            private double[] whole(int stage, double[] state) {
                return replaced(means.get(stage), layouts.get(stage).entries()[area], state);
            }
        };
    }

    /**
     * The mean cost of an area with no links to others, on the same paths, under a policy of its own.
     *
     * @param mostIterations the most for which that policy is improved
     */
    public static double isolatedCost(
            StagedArea area, PolicyOptions options, int years, int mostIterations, Workers workers) {
        Grid alone = area.grid().alone(area.grid().indexOf(area.name()));
        Sddp own = new PooledPolicy(alone, List.of(area), options, years, workers).sddp;
        do {
            own.iterate(stagesDone -> true);
        } while (own.iterations() < mostIterations && !own.hasConverged());
        return Arrays.stream(own.simulate(options.simulations(), new Sddp.Observer() {}))
                .average()
                .orElseThrow();
    }
}
