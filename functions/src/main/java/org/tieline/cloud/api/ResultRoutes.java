package org.tieline.cloud.api;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import org.tieline.cloud.runs.Registry;
import org.tieline.cloud.runs.RunStatus;
import org.tieline.cloud.runs.StoredRun;
import org.tieline.cloud.store.Bucket;
import org.tieline.cloud.store.Keys;
import org.tieline.text.Text;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.presigner.S3Presigner;

/** The routes that give signed links to a run's result files. */
@Singleton
final class ResultRoutes {
    private static final Duration LINK_LIFE = Duration.ofMinutes(15);

    record Link(String name, long bytes, String url) {}

    record Links(List<Link> files) {}

    private final RunRoutes runs;
    private final Registry registry;
    private final S3Client s3;
    private final S3Presigner presigner;

    ResultRoutes(RunRoutes runs, Registry registry, S3Client s3, S3Presigner presigner) {
        this.runs = runs;
        this.registry = registry;
        this.s3 = s3;
        this.presigner = presigner;
    }

    Response ofRun(ApiRequest request) {
        StoredRun run = runs.require(request.id());
        if (!run.status().hasResults()) {
            throw noResults(run);
        }
        return Response.ok(new Links(links(Bucket.coordinator(s3), Keys.publicResults(run.id()))));
    }

    /**
     * Lists an area's own result files. For a failed run that is at most the area's explanation, since any dispatch
     * that it left belongs to no published plan.
     */
    Response ofArea(ApiRequest request) {
        StoredRun run = runs.require(request.id());
        String area = request.area();
        boolean finished = run.status().hasResults();
        List<Link> links = links(Bucket.areas(s3), Keys.areaResults(run.id(), area)).stream()
                .filter(link -> link.name().equals(Keys.PROBLEMS) ? run.status() == RunStatus.FAILED : finished)
                .toList();
        if (!links.isEmpty()) {
            return Response.ok(new Links(links));
        }
        if (registry.of(run.study()).containsKey(area)) {
            throw Refusal.ownStack(area);
        }
        throw finished ? Refusal.notFound(Text.of("api.noAreaResults", "run", run.id(), "area", area)) : noResults(run);
    }

    private List<Link> links(Bucket bucket, String prefix) {
        return bucket.list(prefix).stream()
                .map(object ->
                        new Link(object.key().substring(prefix.length()), object.size(), signed(bucket, object.key())))
                .toList();
    }

    String signed(Bucket bucket, String key) {
        return presigner
                .presignGetObject(sign -> sign.signatureDuration(LINK_LIFE)
                        .getObjectRequest(get -> get.bucket(bucket.name()).key(key)))
                .url()
                .toString();
    }

    private static Refusal noResults(StoredRun run) {
        return Refusal.conflict(Text.of("api.noResults", "run", run.id(), "status", run.status()));
    }
}
