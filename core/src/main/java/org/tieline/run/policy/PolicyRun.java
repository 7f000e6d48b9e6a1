package org.tieline.run.policy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tieline.area.policy.AreaOutcome;
import org.tieline.area.policy.StagedArea;
import org.tieline.model.assets.AreaData;
import org.tieline.model.study.Grid;
import org.tieline.protocol.policy.PolicyOptions;
import org.tieline.protocol.policy.PolicyOutcome;
import org.tieline.solver.sddp.Workers;

/** One run of a policy on this machine: what both methods share. */
public final class PolicyRun {
    /** No saved policy. */
    public static final Function<String, Optional<byte[]>> AFRESH = path -> Optional.empty();

    private final PolicyStudy study;
    private final PolicyOptions options;
    private final PolicyWatcher watcher;
    private final long began = System.nanoTime();

    private PolicyRun(PolicyStudy study, PolicyOptions options, PolicyWatcher watcher) {
        this.study = study;
        this.options = options;
        this.watcher = watcher;
    }

    /**
     * Makes a policy and simulates it.
     *
     * @param saved the files of {@link FinishedPolicy#saved} to go on from, by path; or {@link #AFRESH}
     * @throws InputException if those do not fit the study or the options
     */
    public static FinishedPolicy run(
            PolicyStudy study, PolicyOptions options, Function<String, Optional<byte[]>> saved, PolicyWatcher watcher) {
        var run = new PolicyRun(study, options, watcher);
        try (var workers = new Workers(options.threads())) {
            List<AreaData> data = study.contents().areas();
            List<StagedArea> areas = workers.map(
                    data.size(),
                    o -> new StagedArea(
                            run.grid(), data.get(o), study.histories().get(o), options.persistent()));
            Optional<Function<String, Optional<byte[]>>> resumed =
                    Optional.of(saved).filter(files -> !files.equals(AFRESH));
            if (options.method() == PolicyOptions.Method.CENTRAL) {
                var central = new CentralRun(run, areas, workers);
                resumed.ifPresent(central::resume);
                return central.finish();
            }
            var confidential = new ConfidentialRun(run, areas, workers);
            resumed.ifPresent(confidential::resume);
            return confidential.finish();
        }
    }

    Grid grid() {
        return study.contents().grid();
    }

    List<String> years() {
        return study.years();
    }

    PolicyOptions options() {
        return options;
    }

    PolicyWatcher watcher() {
        return watcher;
    }

    double seconds() {
        return Duration.ofNanos(System.nanoTime() - began).toMillis() / 1e3;
    }

    /** Why to stop learning now; null to go on. */
    PolicyOutcome.@Nullable Status stop() {
        return watcher.isInterrupted()
                ? PolicyOutcome.Status.INTERRUPTED
                : seconds() >= options.timeLimitSeconds() ? PolicyOutcome.Status.TIME_LIMIT : null;
    }

    FinishedPolicy finished(PolicyOutcome outcome, List<AreaOutcome> areas, Map<String, byte[]> saved) {
        return new FinishedPolicy(
                grid(),
                options,
                outcome,
                study.contents().areas(),
                areas,
                study.contents().publicWarnings(),
                saved,
                seconds());
    }
}
