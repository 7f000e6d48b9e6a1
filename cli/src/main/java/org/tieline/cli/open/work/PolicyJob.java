package org.tieline.cli.open.work;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.tieline.cli.open.store.RunEnd;
import org.tieline.cli.open.store.RunFolder;
import org.tieline.cli.open.store.RunPhase;
import org.tieline.cli.open.store.RunSettings;
import org.tieline.cli.open.store.RunStep;
import org.tieline.cli.terminal.PolicyTable;
import org.tieline.input.container.StudySource;
import org.tieline.model.assets.AreaData;
import org.tieline.protocol.policy.PolicyIteration;
import org.tieline.protocol.policy.PolicyOutcome;
import org.tieline.results.shared.policy.PublicPolicy;
import org.tieline.run.policy.PolicyResults;
import org.tieline.run.policy.PolicyRun;
import org.tieline.run.policy.PolicyStudy;
import org.tieline.run.policy.PolicyWatcher;
import org.tieline.run.policy.ResumedResults;
import org.tieline.text.Text;

/** Does what {@code tieline policy} does, for a run of the page. */
final class PolicyJob implements PolicyWatcher {
    /** A small study takes thousands of steps a second, and the page looks only twice. */
    private static final Duration BETWEEN_REPORTS = Duration.ofMillis(250);

    private final RunFolder run;
    private final String currency;
    private Instant nextReport = Instant.MIN;
    private Phase reported = Phase.LEARNING;

    private PolicyJob(RunFolder run, String currency) {
        this.run = run;
        this.currency = currency;
    }

    static RunEnd carryOut(StudySource source, RunSettings settings, RunFolder run) throws IOException {
        PolicyStudy study = PolicyStudy.read(source);
        Integer earlier = Objects.requireNonNull(settings.policy()).resumes();
        PolicyResults results = PolicyResults.of(PolicyRun.run(
                study,
                settings.policyOptions(),
                earlier == null
                        ? PolicyRun.AFRESH
                        : new ResumedResults(run.sibling(earlier).results()),
                new PolicyJob(run, study.contents().grid().settings().currency())));
        results.write(run.results(), settings.reportLanguage());
        PublicPolicy policy = results.shared();
        PolicyOutcome outcome = policy.outcome();
        var figures = new RunEnd.Headline(
                policy.status(),
                policy.currency(),
                outcome.expectedCost(),
                outcome.expectedCostError(),
                outcome.lowerBound(),
                null,
                policy.savings(),
                outcome.iterations().size(),
                policy.seconds(),
                study.contents().areas().stream().map(AreaData::name).toList());
        List<Text> warnings = Stream.concat(policy.warnings().stream(), PolicyTable.bentLimits(results).stream())
                .toList();
        return RunEnd.withResults(outcome.status() == PolicyOutcome.Status.CONVERGED, figures, warnings);
    }

    @Override
    public void iterated(PolicyIteration iteration) {
        run.record(new RunStep(iteration.number(), iteration.lowerBound(), iteration.sampledCost(), null, currency));
    }

    @Override
    public void advanced(Phase phase, int done, int steps) {
        Instant now = Instant.now();
        if (phase != reported || now.isAfter(nextReport)) {
            run.record(new RunPhase(phase, done, steps));
            reported = phase;
            nextReport = now.plus(BETWEEN_REPORTS);
        }
    }

    @Override
    public boolean isInterrupted() {
        return run.isStopped();
    }
}
