package org.tieline.cloud.master;

import com.amazonaws.services.lambda.runtime.Context;
import com.amazonaws.services.lambda.runtime.RequestHandler;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tieline.api.Round;
import org.tieline.api.Summary;
import org.tieline.api.TielineException;
import org.tieline.cloud.lambda.Environment;
import org.tieline.cloud.lambda.Log;
import org.tieline.cloud.mail.AnswerEraser;
import org.tieline.cloud.mail.Counter;
import org.tieline.cloud.runs.Failure;
import org.tieline.cloud.runs.Placement;
import org.tieline.cloud.runs.Runs;
import org.tieline.cloud.runs.StoredRun;
import org.tieline.cloud.runs.Workflow;
import org.tieline.cloud.store.Bucket;
import org.tieline.cloud.store.WorkStore;
import org.tieline.coordinator.State;
import org.tieline.text.Text;
import software.amazon.awssdk.services.s3.S3Client;

/**
 * Carries out the workflow's calls. Any call may come twice or late. It then gives the same answer, or tells the
 * workflow that the run has ended.
 */
@Named("master")
@Singleton
public final class MasterHandler implements RequestHandler<Call, Next> {
    /**
     * The events that one exchange adds to an execution's history if nothing is retried: this many for each area, and
     * {@link #EVENTS_PER_EXCHANGE} more.
     */
    private static final int EVENTS_PER_AREA = 9;

    private static final int EVENTS_PER_EXCHANGE = 11;
    private static final int RUNS_KEPT_WARM = 2;

    private final Runs runs;
    private final WorkStore work;
    private final S3Client s3;
    private final Workflow workflow;
    private final AnswerEraser eraser;
    private final int eventsPerExecution = Integer.parseInt(Environment.get("TIELINE_EVENTS_PER_EXECUTION"));
    private final int concurrency = (int) Double.parseDouble(Environment.get("TIELINE_MAX_CONCURRENCY"));
    private final Map<String, Coordination> warm = new LinkedHashMap<>(4, 1, true);

    MasterHandler(Runs runs, WorkStore work, S3Client s3, Workflow workflow, AnswerEraser eraser) {
        this.workflow = workflow;
        this.eraser = eraser;
        this.runs = runs;
        this.work = work;
        this.s3 = s3;
    }

    @Override
    public Next handleRequest(Call call, Context context) {
        Log.begin(context);
        Log.field("run", call.run());
        if (call.action().equals("await")) {
            return await(call);
        }
        StoredRun run = runs.find(call.run()).orElseThrow();
        Next next;
        try {
            next = run.running() ? carryOut(call, run) : Next.end(run, call.exchange());
        } catch (RunFailure e) {
            next = fail(call, e.failure());
        } catch (TielineException e) {
            next = fail(call, Failure.of(e));
        }
        if (next.areas().isEmpty()) {
            warm.remove(run.id());
            if (run.options().deleteAnswers()) {
                eraser.eraseIfAsked(runs.find(run.id()).orElseThrow());
            }
        }
        Log.info(call.action() + " is done; next: " + next.next());
        return next;
    }

    /** Leaves the task token for the API, or uses it at once if there is nothing to wait for. The result is not read. */
    private Next await(Call call) {
        String token = Objects.requireNonNull(call.token());
        var counter = new Counter(Bucket.coordinator(s3), call.run(), Objects.requireNonNull(call.area()));
        boolean answered = counter.leaveToken(call.exchange(), token);
        StoredRun run = runs.find(call.run()).orElseThrow();
        if (answered || !run.running()) {
            workflow.resume(token);
        }
        return Next.call("wait", run, call.exchange(), List.of(), 0);
    }

    private Next carryOut(Call call, StoredRun run) {
        return switch (call.action()) {
            case "open" ->
                advance(
                        call,
                        coordination(run),
                        call.exchange(),
                        coordination(run).open(call.exchange()));
            case "coordinate" ->
                advance(
                        call,
                        coordination(run),
                        call.exchange() + 1,
                        coordination(run).step(call));
            case "publish" -> {
                Summary summary = coordination(run).publish(call);
                Log.field("round", summary.rounds());
                yield Next.end(runs.update(run.id(), stored -> stored.finished(summary)), call.exchange());
            }
            case "fail" ->
                fail(
                        call,
                        Failure.fault(Text.of("job.coordinatorFailed", "error", RunFailure.errorName(call.error()))));
            default -> throw new IllegalArgumentException("unknown action " + call.action());
        };
    }

    /** Reports the last round, and then sends the next exchange or hands it to a new execution. */
    private Next advance(Call call, Coordination coordination, int exchange, State state) {
        List<Placement> areas = coordination.placements();
        Round round = state.rounds().isEmpty()
                ? null
                : state.rounds().get(state.rounds().size() - 1);
        Log.field("round", state.rounds().size());
        if (round != null) {
            runs.addRound(call.run(), round);
        }
        long events = (exchange - call.first() + 1L) * (EVENTS_PER_AREA * areas.size() + EVENTS_PER_EXCHANGE);
        boolean handOver = exchange > call.first() && events > eventsPerExecution;
        StoredRun run = runs.update(call.run(), stored -> stored.advanced(round, handOver ? exchange : call.first()));
        if (!run.running()) {
            return Next.end(run, exchange);
        }
        if (handOver) {
            return Next.handOver(run, exchange);
        }
        coordination.send(exchange, state);
        return Next.call(state.outcome() == null ? "ask" : "post-process", run, exchange, areas, concurrency);
    }

    private Next fail(Call call, Failure failure) {
        Log.warn(failure.message().toString());
        return Next.end(runs.update(call.run(), run -> run.failed(failure)), call.exchange());
    }

    private Coordination coordination(StoredRun run) {
        Coordination coordination = warm.computeIfAbsent(run.id(), id -> new Coordination(run, work, s3));
        if (warm.size() > RUNS_KEPT_WARM) {
            warm.remove(warm.keySet().iterator().next());
        }
        return coordination;
    }
}
