package org.tieline.run.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.tieline.area.policy.PooledPolicy;
import org.tieline.area.policy.StagedArea;
import org.tieline.network.policy.SimulatedStage;
import org.tieline.protocol.policy.PolicyIteration;
import org.tieline.protocol.policy.PolicyOutcome;
import org.tieline.solver.sddp.Sddp;
import org.tieline.solver.sddp.Workers;

/** A run of the central method. */
final class CentralRun {
    record Learnt(Sddp.Learnt cuts, List<PolicyIteration> iterations) {}

    private final PolicyRun run;
    private final List<StagedArea> areas;
    private final Workers workers;
    private final PooledPolicy policy;
    private final int stages;
    private final List<PolicyIteration> iterations = new ArrayList<>();
    private double secondsBefore;

    CentralRun(PolicyRun run, List<StagedArea> areas, Workers workers) {
        this.run = run;
        this.areas = areas;
        this.workers = workers;
        policy = new PooledPolicy(run.grid(), areas, run.options(), run.years().size(), workers);
        stages = run.grid().timeline().stages().size();
    }

    void resume(Function<String, Optional<byte[]>> files) {
        SavedPolicy saved = SavedPolicy.read(files, SavedPolicy.POOLED, run.options(), policy.fingerprint());
        Learnt learnt = saved.learnt(Learnt.class);
        policy.sddp().resume(learnt.cuts());
        iterations.addAll(learnt.iterations());
        secondsBefore = saved.seconds();
    }

    FinishedPolicy finish() {
        PolicyOutcome.Status status = learn();
        byte[] saved = SavedPolicy.encode(
                run.options(),
                policy.fingerprint(),
                secondsBefore + run.seconds(),
                new Learnt(policy.sddp().learnt(), iterations));
        PooledPolicy.Simulation simulation = policy.simulate(
                run.options().simulations(),
                stage -> run.watcher().advanced(PolicyWatcher.Phase.SIMULATING, stage + 1, stages));
        var isolatedCosts = new ArrayList<Double>();
        for (StagedArea area : run.grid().rivers().isEmpty() ? areas : List.<StagedArea>of()) {
            run.watcher().advanced(PolicyWatcher.Phase.ISOLATING, isolatedCosts.size(), areas.size());
            isolatedCosts.add(PooledPolicy.isolatedCost(
                    area,
                    run.options(),
                    run.years().size(),
                    Math.min(Sddp.LEAST_ITERATIONS, iterations.size()),
                    workers));
        }
        return run.finished(
                SimulatedStage.outcome(run.grid(), simulation.stages(), isolatedCosts, status, iterations, run.years()),
                simulation.areas(),
                Map.of(SavedPolicy.POOLED, saved));
    }

    /** The first iteration is always completed, since there is no policy before it. */
    private PolicyOutcome.Status learn() {
        Sddp sddp = policy.sddp();
        while (!sddp.hasConverged()) {
            PolicyOutcome.Status stop = run.stop();
            if (stop != null && !iterations.isEmpty()) {
                return stop;
            }
            boolean completed = sddp.iterate(done -> {
                run.watcher().advanced(PolicyWatcher.Phase.LEARNING, done, stages - 1);
                return run.stop() == null;
            });
            if (completed) {
                var iteration = new PolicyIteration(
                        sddp.iterations(), sddp.lowerBound(), sddp.sampledCost(), secondsBefore + run.seconds());
                iterations.add(iteration);
                run.watcher().iterated(iteration);
            }
        }
        return PolicyOutcome.Status.CONVERGED;
    }
}
