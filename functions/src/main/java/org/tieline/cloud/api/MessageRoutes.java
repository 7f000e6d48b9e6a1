package org.tieline.cloud.api;

import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tieline.cloud.mail.Counter;
import org.tieline.cloud.runs.Failure;
import org.tieline.cloud.runs.Ids;
import org.tieline.cloud.runs.Placement;
import org.tieline.cloud.runs.Registry;
import org.tieline.cloud.runs.Runs;
import org.tieline.cloud.runs.StoredRun;
import org.tieline.cloud.runs.Workflow;
import org.tieline.cloud.store.Bucket;
import org.tieline.input.schema.Limits;
import org.tieline.protocol.message.Message;
import org.tieline.protocol.message.MessageJson;
import org.tieline.protocol.message.RunEnding;
import org.tieline.text.Language;
import org.tieline.text.Text;
import software.amazon.awssdk.services.s3.S3Client;

/** The routes of an operator on its own machine. All are under its area's path, so a policy can keep it to that. */
@Singleton
final class MessageRoutes {
    /** Only so many of the newest runs are searched for those that are running. */
    private static final int NEWEST_RUNS = 200;

    record Running(List<String> runs) {}

    /**
     * What there is to do in a run. Both are null while there is nothing.
     *
     * @param url a signed link to the request, which may be longer than a response can be
     */
    record Waiting(@Nullable String url, @Nullable Ended end) {}

    record Ended(RunEnding ending, String cause) {}

    record Taken(int exchange) {}

    private final Runs runs;
    private final RunRoutes runRoutes;
    private final ResultRoutes links;
    private final Registry registry;
    private final Workflow workflow;
    private final Uploads uploads;
    private final Bucket bucket;

    MessageRoutes(
            Runs runs,
            RunRoutes runRoutes,
            ResultRoutes links,
            Registry registry,
            Workflow workflow,
            Uploads uploads,
            S3Client s3) {
        this.runs = runs;
        this.runRoutes = runRoutes;
        this.links = links;
        this.registry = registry;
        this.workflow = workflow;
        this.uploads = uploads;
        bucket = Bucket.coordinator(s3);
    }

    /** The ids of the running runs that the area is to join, oldest first. */
    Response running(ApiRequest request) {
        String area = request.area();
        String study = request.query("study").orElse(null);
        if (study != null && !(Ids.isStudy(study) && joins(study, area))) {
            throw notRegistered(area, study);
        }
        return Response.ok(new Running(runs.list(study, null, NEWEST_RUNS).items().stream()
                .filter(run -> run.running() && joins(run.study(), area))
                .sorted(Comparator.comparing(StoredRun::position))
                .map(StoredRun::id)
                .toList()));
    }

    Response request(ApiRequest request) {
        StoredRun run = runRoutes.reconciled(require(request));
        if (!run.running()) {
            return Response.ok(new Waiting(null, ending(run, request.language())));
        }
        var counter = new Counter(bucket, run.id(), request.area());
        return Response.ok(new Waiting(
                counter.waiting()
                        .map(exchange -> links.signed(bucket, counter.requestKey(exchange)))
                        .orElse(null),
                null));
    }

    /** Takes a reply. The first for an exchange counts, and one to a run that has ended is dropped. */
    Response reply(ApiRequest request) {
        StoredRun run = require(request);
        var counter = new Counter(bucket, run.id(), request.area());
        return uploads.withBody(request, bytes -> {
            Message.Return reply = parse(bytes);
            int exchange = reply.exchange();
            if (!reply.isFor(run.id(), counter.area(), exchange) || (run.running() && !counter.hasAsked(exchange))) {
                throw Refusal.conflict(Text.of("api.notAsked"));
            }
            if (reply instanceof Message.Declined refusal) {
                // The run ends now, and not when the slowest of the other areas has answered.
                runs.update(
                        run.id(),
                        stored -> stored.failed(Failure.of(refusal.cause().failure(refusal.area()))));
                counter.allTokens(exchange).forEach(workflow::resume);
            } else if (run.running()) {
                counter.handIn(exchange, bytes, workflow::resume);
            }
            return Response.ok(new Taken(exchange));
        });
    }

    private static Message.Return parse(byte[] bytes) {
        try {
            if (MessageJson.read(bytes, Limits.FILE_BYTES).orElse(null) instanceof Message.Return reply) {
                return reply;
            }
            throw Refusal.badRequest(Text.of("api.notWholeReply"));
        } catch (MessageJson.Malformed e) {
            throw Refusal.badRequest(Text.of("api.notReply", "cause", e.text()));
        }
    }

    private StoredRun require(ApiRequest request) {
        StoredRun run = runRoutes.require(request.id());
        if (!joins(run.study(), request.area())) {
            throw notRegistered(request.area(), run.study());
        }
        return run;
    }

    private boolean joins(String study, String area) {
        Placement place = registry.of(study).get(area);
        return place != null && place.joins();
    }

    private static Refusal notRegistered(String area, String study) {
        return Refusal.notFound(Text.of("api.notRegistered", "area", area, "study", study));
    }

    private static Ended ending(StoredRun run, Language language) {
        Failure failure = run.progress().failure();
        if (failure != null) {
            return new Ended(RunEnding.named(failure.kind()), failure.wordsFor(language));
        }
        return run.status().hasResults()
                ? new Ended(RunEnding.DONE, "")
                : new Ended(RunEnding.FAULT, Text.of("api.cancelled").in(language));
    }
}
