package org.tieline.area.policy;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.tieline.model.study.Timeline;
import org.tieline.protocol.Border;
import org.tieline.protocol.policy.PolicyAnswer;
import org.tieline.protocol.policy.PolicyOptions;
import org.tieline.protocol.policy.PolicyOutcome;
import org.tieline.protocol.policy.PolicySignal;
import org.tieline.solver.sddp.Workers;
import org.tieline.solver.stage.StageSolver;
import org.tieline.solver.stage.States;

/** An area's operator in a confidential policy. Its tables, its states and its cuts stay here: only answers leave. */
public final class PolicyOperator {
    /** The cases that follow one another in one solver, and so on one thread. */
    private static final int RUN = 64;

    /**
     * All that it has learnt.
     *
     * @param cuts by stage
     */
    public record Learnt(List<LevelCuts> cuts, AreaOutcome.Disclosed disclosed) {}

    private final StagedArea area;
    private final PolicyOptions options;
    private final int years;
    private final Workers workers;
    private final Border border;
    private final TradingPolicy policy;
    private final AreaLedger ledger;

    /** [stage][path], the state that each path started from. A simulation keeps only the stage at hand. */
    private final double[][][] reached;

    /** The states of the levels of the stage at hand. */
    private List<double[]> levels = List.of();

    private long bids;
    private long dispatches;

    public PolicyOperator(StagedArea area, PolicyOptions options, int years, Workers workers) {
        this.area = area;
        this.options = options;
        this.years = years;
        this.workers = workers;
        border = Border.of(area.grid(), area.grid().indexOf(area.name()));
        policy = new TradingPolicy(area, options.seed(), workers);
        ledger = new AreaLedger(area, options.simulations());
        reached = new double[area.stages() + 1][0][];
    }

    public PolicyAnswer answer(PolicySignal signal) {
        if (signal instanceof PolicySignal.Prices prices) {
            return bid(prices);
        } else if (signal instanceof PolicySignal.Imports imports) {
            return dispatch(imports);
        } else if (signal instanceof PolicySignal.Levels asked) {
            return place(asked);
        } else if (signal instanceof PolicySignal.Curves curves) {
            policy.learn(curves, levels);
            return PolicyAnswer.NOTHING;
        }
        double cost =
                PooledPolicy.isolatedCost(area, options, years, ((PolicySignal.Alone) signal).iterations(), workers);
        return new PolicyAnswer(new double[0][], new double[] {cost}, new double[0]);
    }

    private PolicyAnswer bid(PolicySignal.Prices signal) {
        TradingStage stage = policy.trading(signal.visit().stage(), 1);
        double[][] limits = limits(signal.visit().stage());
        double[][] imports = new double[signal.cases().size()][stage.slots()];
        double[] costs = new double[imports.length];
        double[] storedGwh = new double[imports.length];
        each(stage, signal.cases(), (solver, c) -> {
            for (int slot = 0; slot < limits.length; slot++) {
                stage.offer(solver, slot, limits[slot], new double[] {signal.prices()[c][slot]});
            }
            solve(solver, signal.visit(), signal.cases().get(c));
            Arrays.setAll(imports[c], slot -> stage.imported(solver, slot));
            costs[c] = stage.grossCost(solver) + solver.laterCost();
            storedGwh[c] = area.stage(signal.visit().stage()).storedGwh().of(solver::value);
        });
        bids += costs.length;
        return new PolicyAnswer(imports, costs, storedGwh);
    }

    /** The imports are a mix of its own bids, but for rounding, so it may miss them at a price that nothing is worth. */
    private PolicyAnswer dispatch(PolicySignal.Imports signal) {
        PolicySignal.Visit visit = signal.visit();
        TradingStage stage = policy.trading(visit.stage(), 2);
        AreaStage own = area.stage(visit.stage());
        double[] prices = {-area.prohibitivePrice(), area.prohibitivePrice()};
        double[] costs = new double[signal.cases().size()];
        double[] storedGwh = new double[costs.length];
        double[][] left = new double[visit.paths()][];
        each(stage, signal.cases(), (solver, c) -> {
            for (int slot = 0; slot < stage.slots(); slot++) {
                double mw = signal.imports()[c][slot];
                stage.offer(solver, slot, new double[] {mw - 1, mw, mw + 1}, prices);
            }
            solve(solver, visit, signal.cases().get(c));
            costs[c] = stage.grossCost(solver) + (visit.pass() == PolicySignal.Pass.BACKWARD ? solver.laterCost() : 0);
            storedGwh[c] = own.storedGwh().of(solver::value);
            pathsOf(visit, signal.cases().get(c)).forEach(path -> {
                left[path] = solver.state();
                if (visit.pass() == PolicySignal.Pass.SIMULATION) {
                    ledger.note(visit.stage(), path, solver::value);
                }
            });
        });
        if (visit.pass() != PolicySignal.Pass.BACKWARD) {
            reached[visit.stage() + 1] = left;
        }
        if (visit.pass() == PolicySignal.Pass.FORWARD) {
            policy.reached(
                    visit.stage(),
                    signal.cases().stream()
                            .map(one -> new LevelCuts.Place(left[one.origin()], one.nextGwh()))
                            .toList());
        }
        if (visit.pass() == PolicySignal.Pass.SIMULATION) {
            ledger.close(visit.stage());
            reached[visit.stage()] = new double[0][];
        }
        dispatches += costs.length;
        return new PolicyAnswer(new double[0][], costs, storedGwh);
    }

    private static IntStream pathsOf(PolicySignal.Visit visit, PolicySignal.Case one) {
        return visit.pass() == PolicySignal.Pass.BACKWARD
                ? IntStream.empty()
                : visit.stage() == 0 ? IntStream.range(0, visit.paths()) : IntStream.of(one.origin());
    }

    private void solve(StageSolver solver, PolicySignal.Visit visit, PolicySignal.Case one) {
        double[] state = visit.stage() == 0
                ? new double[0]
                : visit.pass() == PolicySignal.Pass.BACKWARD
                        ? levels.get(one.origin())
                        : reached[visit.stage()][one.origin()];
        solver.solve(state, one.year());
    }

    private void each(TradingStage stage, List<PolicySignal.Case> cases, ObjIntConsumer<StageSolver> work) {
        workers.inRuns(cases.size(), RUN, (first, end) -> {
            try (TradingStage.Trader trader = stage.new Trader()) {
                IntStream.range(first, end)
                        .forEach(c -> work.accept(trader.at(cases.get(c).nextGwh()), c));
            }
        });
    }

    private PolicyAnswer place(PolicySignal.Levels signal) {
        AreaStage before = area.stage(signal.stage() - 1);
        levels = signal.levels().stream()
                .map(level -> before.shifted(
                        States.mean(Arrays.stream(level.paths())
                                .mapToObj(path -> reached[signal.stage()][path])
                                .toList()),
                        level.shift()))
                .toList();
        return new PolicyAnswer(
                new double[0][],
                new double[0],
                levels.stream().mapToDouble(before::storedGwh).toArray());
    }

    /** The least and the most import of each slot of a stage. A river's treaty may have to be bent. */
    private double[][] limits(int stage) {
        Timeline.Node node = area.grid().timeline().nodes().get(stage);
        return IntStream.range(0, border.exchanges())
                .flatMap(e -> IntStream.range(node.first(), node.end()).map(t -> e * border.periods() + t))
                .mapToObj(slot -> border.isWater(slot)
                        ? new double[] {-Border.WIDEST, Border.WIDEST}
                        : new double[] {border.lo()[slot], border.hi()[slot]})
                .toArray(double[][]::new);
    }

    /** Its own results, once the policy has been simulated. */
    public AreaOutcome outcome(PolicyOutcome published) {
        return ledger.outcome(
                new OwnLaterCost(
                        area, policy.learnt(), ledger, published.storedGwh().mean()),
                new AreaOutcome.Disclosed(bids, dispatches));
    }

    /** A hash of its model, by which saved cuts know it. It is as private as they are. */
    public int fingerprint() {
        return IntStream.range(0, area.stages())
                .mapToObj(stage -> policy.trading(stage, 1).fingerprint())
                .toList()
                .hashCode();
    }

    public Learnt learnt() {
        return new Learnt(policy.learnt(), new AreaOutcome.Disclosed(bids, dispatches));
    }

    public void resume(Learnt saved) {
        policy.resume(saved.cuts());
        bids = saved.disclosed().bids();
        dispatches = saved.disclosed().dispatches();
    }
}
