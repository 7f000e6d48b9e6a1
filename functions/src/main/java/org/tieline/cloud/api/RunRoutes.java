package org.tieline.cloud.api;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tieline.api.Round;
import org.tieline.cloud.lambda.Log;
import org.tieline.cloud.runs.Failure;
import org.tieline.cloud.runs.Ids;
import org.tieline.cloud.runs.OutsideStops;
import org.tieline.cloud.runs.RunStatus;
import org.tieline.cloud.runs.Runs;
import org.tieline.cloud.runs.StoredRun;
import org.tieline.cloud.runs.Times;
import org.tieline.cloud.runs.Workflow;
import org.tieline.cloud.store.DynamoTable;
import org.tieline.text.Text;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.services.sfn.model.ExecutionStatus;

/** The routes that list, show and cancel runs. */
@Singleton
final class RunRoutes {
    /** A run that has moved within this time is believed to be running, without asking Step Functions. */
    private static final double QUIET_SECONDS = 5;

    private static final int ROUNDS_PER_ANSWER = 1000;
    private static final Pattern POSITION = Pattern.compile("[\\w:.-]{1,100}");

    record Listing(List<RunView> runs, @Nullable String next) {}

    private final Runs runs;
    private final Workflow workflow;

    RunRoutes(Runs runs, Workflow workflow) {
        this.runs = runs;
        this.workflow = workflow;
    }

    Response list(ApiRequest request) {
        Optional<String> study = request.query("study");
        Optional<String> before = request.query("page");
        if (!study.map(Ids::isStudy).orElse(true)) {
            throw Refusal.badRequest(Text.of("api.badStudy"));
        }
        if (!before.map(POSITION.asMatchPredicate()::test).orElse(true)) {
            throw Refusal.badRequest(Text.of("api.badPage"));
        }
        DynamoTable.Page<StoredRun> page = runs.list(study.orElse(null), before.orElse(null), request.limit());
        List<StoredRun> found = page.items();
        return Response.ok(new Listing(
                found.stream().map(run -> RunView.of(reconciled(run), null)).toList(),
                page.more() ? found.get(found.size() - 1).position() : null));
    }

    Response get(ApiRequest request) {
        int after = request.number("after", 0, 1_000_000_000).orElse(0);
        StoredRun run = reconciled(require(request.id()));
        Round last = run.progress().bounds();
        int through = last == null ? 0 : Math.min(last.round(), after + ROUNDS_PER_ANSWER);
        return Response.ok(RunView.of(run, runs.rounds(run.id(), after + 1, through)));
    }

    Response cancel(ApiRequest request) {
        StoredRun run = runs.update(require(request.id()).id(), StoredRun::cancelled);
        if (run.status() != RunStatus.CANCELLED) {
            throw Refusal.conflict(Text.of("api.alreadyEnded", "run", run.id(), "status", run.status()));
        }
        try {
            workflow.stop(run);
        } catch (SdkException e) {
            Log.warn("the execution was not stopped (" + Log.kind(e) + "), and will end at the master's next step");
        }
        return Response.ok(RunView.of(run, null));
    }

    StoredRun require(String id) {
        StoredRun run = runs.find(id).orElseThrow(() -> Refusal.notFound(Text.of("api.noRun", "run", id)));
        Log.field("run", id);
        return run;
    }

    /**
     * Repairs a run that is marked as running while no execution works on it. That can happen because EventBridge may
     * drop the watchdog's event, and a launch can die between storing a run and starting its execution.
     */
    StoredRun reconciled(StoredRun run) {
        if (!run.running() || Times.secondsSince(run.progress().updated()) < QUIET_SECONDS) {
            return run;
        }
        try {
            Optional<ExecutionStatus> status = workflow.status(run);
            if (status.isEmpty()) {
                workflow.start(run);
            } else if (status.get() != ExecutionStatus.RUNNING) {
                // The execution may have handed the run on since it was read.
                Failure failure = Failure.ofExecution(status.get().toString());
                StoredRun mended = runs.update(
                        run.id(), now -> now.execution().equals(run.execution()) ? now.failed(failure) : now);
                OutsideStops.report(mended, status.get().toString());
                return mended;
            }
        } catch (SdkException e) {
            Log.warn("the execution could not be checked (" + Log.kind(e) + ")");
        }
        return run;
    }
}
