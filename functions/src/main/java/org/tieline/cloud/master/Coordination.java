package org.tieline.cloud.master;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tieline.api.InputException;
import org.tieline.api.Summary;
import org.tieline.cloud.lambda.Environment;
import org.tieline.cloud.runs.Job;
import org.tieline.cloud.runs.Placement;
import org.tieline.cloud.runs.Registry;
import org.tieline.cloud.runs.StoredRun;
import org.tieline.cloud.runs.Times;
import org.tieline.cloud.store.Bucket;
import org.tieline.cloud.store.Keys;
import org.tieline.cloud.store.WorkStore;
import org.tieline.coordinator.Coordinator;
import org.tieline.coordinator.State;
import org.tieline.coordinator.bundle.Plan;
import org.tieline.input.read.StudyReader;
import org.tieline.protocol.Answer;
import org.tieline.protocol.Outcome;
import org.tieline.protocol.WarmStart;
import org.tieline.report.shared.PublicReport;
import org.tieline.results.shared.PublicFiles;
import org.tieline.results.shared.PublicResults;
import org.tieline.run.exchange.FinalCosts;
import org.tieline.run.memory.MemoryNeed;
import org.tieline.text.Text;
import software.amazon.awssdk.services.s3.S3Client;

/**
 * The coordinator of one run, with its state in the stores. A warm function keeps this between invocations, but it holds
 * only what never changes once stored, so losing it costs nothing but reads.
 */
final class Coordination {
    private final StoredRun run;
    private final Job job;
    private final WorkStore work;
    private final Bucket bucket;
    private final StudyReader.Contents study;
    private final Coordinator coordinator;
    private final Vertices vertices;
    private final Areas areas;

    Coordination(StoredRun run, WorkStore work, S3Client s3) {
        this.run = run;
        this.work = work;
        bucket = Bucket.coordinator(s3);
        job = work.find(run.id(), Job.KEY, Job.class).orElseThrow(RunFailure::expired);
        List<Text> problems = Registry.problems(job.areas());
        if (!problems.isEmpty()) {
            throw InputException.of(problems);
        }
        study = job.study();
        Environment.memory().check(MemoryNeed.ofCoordinator(study.grid()));
        coordinator = new Coordinator(study.grid(), run.options().options());
        vertices = new Vertices(work, run.id(), job.areas().size());
        areas = new Areas(s3, run, job, study.grid());
    }

    List<Placement> placements() {
        return job.areas();
    }

    /** The state with which an execution begins. */
    State open(int exchange) {
        if (exchange > 1) {
            return checkpoint(exchange).state();
        }
        areas.sendPublicPart();
        return once(1, () -> {
            var warnings = new ArrayList<>(study.publicWarnings());
            List<WarmStart> warmStarts = job.warmStarts().stream()
                    .flatMap(earlier -> earlier.on(study.grid(), bucket, warnings::add).stream())
                    .toList();
            return Checkpoint.of(coordinator.start(warmStarts), warnings);
        });
    }

    void send(int exchange, State state) {
        areas.send(exchange, state);
    }

    /** Takes in the answers of an exchange, and returns the state before the next. */
    State step(Call call) {
        int exchange = call.exchange();
        return once(exchange + 1, () -> {
            Checkpoint before = checkpoint(exchange);
            List<List<Answer>> answers = areas.answers(call, before.state());
            Coordinator.Step step = coordinator.step(before.state(), vertices.before(exchange), answers, this::seconds);
            vertices.add(exchange, step.vertices());
            List<Text> warnings = exchange == 1 ? areas.warningsOfAge(answers) : List.of();
            return Checkpoint.of(
                    step.state(),
                    Stream.concat(before.texts().stream(), warnings.stream()).toList());
        });
    }

    /**
     * Runs a step and stores its checkpoint, unless one is stored already. Two copies of a step may differ, if only in
     * the time that they read, so both go on with the one stored first.
     */
    private State once(int exchange, Supplier<Checkpoint> step) {
        return work.find(run.id(), Checkpoint.key(exchange), Checkpoint.class)
                .orElseGet(() -> {
                    Checkpoint made = step.get();
                    return work.putIfAbsent(run.id(), Checkpoint.key(exchange), made) ? made : checkpoint(exchange);
                })
                .state();
    }

    /** Settles the accounts, and writes the public results. */
    Summary publish(Call call) {
        Checkpoint last = checkpoint(call.exchange());
        Outcome outcome = Objects.requireNonNull(last.state().outcome());
        double[] grossCosts = areas.grossCosts(call);
        Plan plan = coordinator.bestPlan(last.state());
        new FinalCosts(study.grid(), outcome, plan, grossCosts)
                .requireWithinBounds(() -> vertices.before(call.exchange()));
        PublicResults results = PublicResults.of(
                        study.grid(), run.options().options(), outcome, grossCosts, last.texts(), finalSeconds())
                .begunAt(OffsetDateTime.parse(run.created()));
        try {
            PublicFiles.write(
                    results,
                    PublicReport.of(results).html(run.options().language()),
                    run.options().language(),
                    bucket.folder(Keys.publicResults(run.id())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return results.summary();
    }

    private record End(double seconds) {}

    /** The run's duration. It is stored, so that a repeat of the last step writes the same files. */
    private double finalSeconds() {
        work.putIfAbsent(run.id(), "end", new End(seconds()));
        return work.find(run.id(), "end", End.class)
                .orElseThrow(RunFailure::expired)
                .seconds();
    }

    private Checkpoint checkpoint(int exchange) {
        return work.find(run.id(), Checkpoint.key(exchange), Checkpoint.class).orElseThrow(RunFailure::expired);
    }

    private double seconds() {
        return Times.secondsSince(run.created());
    }
}
