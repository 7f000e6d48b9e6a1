package org.tieline.coordinator.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tieline.model.study.Grid;
import org.tieline.network.policy.SimulatedStage;
import org.tieline.protocol.policy.PolicyAnswer;
import org.tieline.protocol.policy.PolicyIteration;
import org.tieline.protocol.policy.PolicyOptions;
import org.tieline.protocol.policy.PolicyOutcome;
import org.tieline.protocol.policy.PolicySignal;
import org.tieline.solver.sddp.Draws;
import org.tieline.solver.sddp.RiskMeasure;
import org.tieline.solver.sddp.Sddp;
import org.tieline.solver.sddp.Workers;

/**
 * The coordinator of a confidential policy, as a step from one state to the next. It keeps nothing, and the same input
 * gives the same output.
 *
 * <pre>
 * forward, in each stage:    Prices … Prices, Imports                      along drawn paths
 * back, in each stage:       Levels, Prices … Prices, Imports, Curves      at each level, in each year
 * simulation, in each stage: Prices … Prices, Imports; and at last Alone
 * </pre>
 */
public final class PolicyCoordinator {
    private final Grid grid;
    private final PolicyOptions options;
    private final Draws draws;
    private final Workers workers;
    private final int stages;

    /** @param years how many can be drawn */
    public PolicyCoordinator(Grid grid, PolicyOptions options, int years, Workers workers) {
        this.grid = grid;
        this.options = options;
        this.workers = workers;
        draws = new Draws(options.seed(), years);
        stages = grid.timeline().stages().size();
    }

    public PolicyState start() {
        return resume(new PolicyState.Learnt(Collections.nCopies(stages, StageTable.UNKNOWN), List.of(), List.of()));
    }

    /** Goes on from what was learnt, for which the areas must have kept their cuts. */
    public PolicyState resume(PolicyState.Learnt learnt) {
        if (hasConverged(learnt)) {
            return simulate(learnt, PolicyOutcome.Status.CONVERGED);
        }
        int paths = learnt.iterations().isEmpty() ? PolicyTuning.FIRST_PATHS : PolicyTuning.PATHS;
        return open(learnt, PolicyState.Sweep.start(PolicySignal.Pass.FORWARD, paths, null));
    }

    /**
     * Takes the answers to a state's signals, by operator.
     *
     * @param stop why to stop learning, if it is time to. That is done between two stages, once there is a policy
     * @param seconds since the start
     */
    public PolicyState step(
            PolicyState state, List<PolicyAnswer> answers, PolicyOutcome.@Nullable Status stop, double seconds) {
        PolicySignal asked = state.signals().get(0);
        PolicyState.Sweep sweep = state.sweep();
        PolicyState.Learnt learnt = state.learnt();
        int stage = sweep.visit().stage();
        if (asked instanceof PolicySignal.Prices) {
            var market = new StageMarket(grid, stage);
            var search = new PriceSearch(market, sweep.visit().pass(), learnt.after(stage));
            var bidding = new Bidding(market, sweep.visit());
            List<Clearing> clearings = bidding.advance(search, state.clearings(), answers, workers);
            return new PolicyState(learnt, sweep, clearings, bidding.signals(clearings), List.of());
        }
        if (asked instanceof PolicySignal.Alone) {
            return new PolicyState(
                    learnt,
                    sweep,
                    List.of(),
                    List.of(),
                    answers.stream().map(answer -> answer.costs()[0]).toList());
        }
        if (stop != null && sweep.status() == null && !learnt.iterations().isEmpty()) {
            return simulate(learnt, stop);
        }
        if (asked instanceof PolicySignal.Levels) {
            return open(learnt, sweep.backAt(stage, Dispatches.storedGwh(answers)));
        }
        if (asked instanceof PolicySignal.Curves) {
            return stage == 0 ? resume(iterated(learnt, sweep, seconds)) : back(learnt, sweep, stage - 1);
        }
        return sweep.visit().pass() == PolicySignal.Pass.BACKWARD
                ? publish(state, answers)
                : forward(state, answers, seconds);
    }

    private PolicyState simulate(PolicyState.Learnt learnt, PolicyOutcome.Status why) {
        return open(learnt, PolicyState.Sweep.start(PolicySignal.Pass.SIMULATION, options.simulations(), why));
    }

    /** Starts to clear a stage's cases, in the order of their next stored energy, in which the areas solve them fastest. */
    private PolicyState open(PolicyState.Learnt learnt, PolicyState.Sweep sweep) {
        PolicySignal.Visit visit = sweep.visit();
        var market = new StageMarket(grid, visit.stage());
        StageTable table = learnt.tables().get(visit.stage());
        var search = new PriceSearch(market, visit.pass(), learnt.after(visit.stage()));
        var clearings = new ArrayList<Clearing>();
        boolean back = visit.pass() == PolicySignal.Pass.BACKWARD;
        double[] starts = back
                ? sweep.levelsGwh()
                : sweep.storedGwh().get(sweep.storedGwh().size() - 1);
        BiConsumer<Integer, Integer> add = (origin, year) -> clearings.add(search.open(
                new PolicySignal.Case(origin, year, table.next(starts[origin], year)),
                table.prices(starts[origin], year, market),
                0));
        if (visit.stage() == 0) {
            add.accept(0, 0);
        } else if (back) {
            Arrays.stream(LevelGrid.spaced(starts, levels(learnt)))
                    .forEach(level -> IntStream.range(0, draws.outcomes()).forEach(year -> add.accept(level, year)));
        } else {
            int[] years = (visit.pass() == PolicySignal.Pass.SIMULATION ? draws : draws.forLearning())
                    .of(visit.stage(), 0, visit.paths());
            IntStream.range(0, years.length).forEach(path -> add.accept(path, years[path]));
        }
        clearings.sort(
                Comparator.comparingDouble(clearing -> clearing.situation().nextGwh()));
        return new PolicyState(learnt, sweep, clearings, new Bidding(market, visit).signals(clearings), List.of());
    }

    /** The first iterations only find their way, and have fewer levels. */
    private static int levels(PolicyState.Learnt learnt) {
        int roughLeft = PolicyTuning.ROUGH_ITERATIONS - learnt.iterations().size();
        return PolicyTuning.LEVELS >> Math.max(0, roughLeft);
    }

    private PolicyState forward(PolicyState state, List<PolicyAnswer> answers, double seconds) {
        PolicySignal.Visit visit = state.sweep().visit();
        PolicyState.Sweep sweep = new Dispatches(state.clearings(), answers).advance(grid, state.sweep());
        if (sweep.visit().stage() < stages) {
            return open(state.learnt(), sweep);
        }
        if (visit.pass() == PolicySignal.Pass.SIMULATION) {
            return toAll(
                    state.learnt(),
                    sweep,
                    grid.rivers().isEmpty() ? answers.size() : 0,
                    new PolicySignal.Alone(isolatedIterations(state)));
        }
        PolicyState.Learnt checked = iterated(state.learnt(), sweep, seconds);
        return hasConverged(checked) ? resume(checked) : back(state.learnt(), sweep, stages - 1);
    }

    /** A run that was stopped early spends less on the areas' policies in isolation too. */
    private static int isolatedIterations(PolicyState state) {
        int done = state.learnt().iterations().size();
        return state.sweep().status() == PolicyOutcome.Status.CONVERGED
                ? Sddp.LEAST_ITERATIONS
                : Math.min(Sddp.LEAST_ITERATIONS, PolicyTuning.CENTRAL_ITERATIONS_EACH * done);
    }

    private PolicyState back(PolicyState.Learnt learnt, PolicyState.Sweep sweep, int stage) {
        PolicyState.Sweep next = sweep.backAt(stage, new double[1]);
        return stage == 0
                ? open(learnt, next)
                : toAll(
                        learnt,
                        next,
                        grid.operators().length,
                        new PolicySignal.Levels(
                                stage, LevelGrid.around(sweep.storedGwh().get(stage), levels(learnt))));
    }

    private PolicyState publish(PolicyState state, List<PolicyAnswer> answers) {
        int stage = state.sweep().visit().stage();
        List<Clearing> clearings = state.clearings();
        var markets = new LevelMarkets(
                new Dispatches(clearings, answers),
                state.sweep().levelsGwh(),
                state.learnt().after(stage),
                new RiskMeasure(options.riskWeight(), options.riskTail()));
        PolicyState.Learnt learnt = state.learnt().with(stage, markets.table());

        var market = new StageMarket(grid, stage);
        List<List<List<PolicySignal.Curve>>> curves =
                workers.map(clearings.size(), c -> ResidualCurves.of(market, clearings.get(c)));
        List<PolicySignal> signals = IntStream.range(0, answers.size())
                .<PolicySignal>mapToObj(o -> new PolicySignal.Curves(
                        stage, markets.outlooks(c -> curves.get(c).get(o))))
                .toList();
        return new PolicyState(learnt, state.sweep(), List.of(), signals, List.of());
    }

    private static PolicyState.Learnt iterated(PolicyState.Learnt learnt, PolicyState.Sweep sweep, double seconds) {
        return learnt.with(new PolicyIteration(learnt.iterations().size() + 1, null, sweep.cost(), seconds));
    }

    private boolean hasConverged(PolicyState.Learnt learnt) {
        return StoppingRule.isMet(learnt, options.hasRisk(), grid.settings().referencePrice());
    }

    private static PolicyState toAll(
            PolicyState.Learnt learnt, PolicyState.Sweep sweep, int operators, PolicySignal signal) {
        return new PolicyState(learnt, sweep, List.of(), Collections.nCopies(operators, signal), List.of());
    }

    /** A hash of the public tables, by which what was learnt knows them. */
    public int fingerprint() {
        return IntStream.range(0, stages)
                        .mapToObj(stage -> new StageMarket(grid, stage).fingerprint())
                        .toList()
                        .hashCode()
                + draws.outcomes();
    }

    /** The public outcome of a state that is finished. */
    public PolicyOutcome outcome(PolicyState state, List<String> years) {
        return SimulatedStage.outcome(
                grid,
                state.sweep().simulated(),
                state.isolatedCosts(),
                Objects.requireNonNull(state.sweep().status()),
                state.learnt().iterations(),
                years);
    }
}
