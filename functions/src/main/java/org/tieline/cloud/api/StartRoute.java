package org.tieline.cloud.api;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.tieline.api.InputException;
import org.tieline.cloud.runs.EarlierResults;
import org.tieline.cloud.runs.Ids;
import org.tieline.cloud.runs.Job;
import org.tieline.cloud.runs.JobOptions;
import org.tieline.cloud.runs.Launcher;
import org.tieline.cloud.runs.Placement;
import org.tieline.cloud.runs.Registry;
import org.tieline.cloud.runs.Runs;
import org.tieline.cloud.runs.StoredRun;
import org.tieline.cloud.runs.StoredStudy;
import org.tieline.cloud.store.Bucket;
import org.tieline.model.study.Grid;
import org.tieline.results.shared.Json;
import org.tieline.text.Text;
import software.amazon.awssdk.services.s3.S3Client;

/** The route that starts a run: {@code POST /studies/{id}/runs}. */
@Singleton
final class StartRoute {
    private static final String WARM_START = "warm_start";
    private static final List<String> FIELDS =
            Stream.concat(OptionsBody.FIELDS.stream(), Stream.of(WARM_START)).toList();
    private static final int MOST_WARM_STARTS = 200;

    /** The parts of a request that must be equal for it to count as a repeat under the same idempotency key. */
    private record Asked(JobOptions options, List<EarlierResults> warmStart) {}

    private final StudyRoutes studies;
    private final Registry registry;
    private final Runs runs;
    private final Launcher launcher;
    private final Uploads uploads;
    private final Bucket bucket;

    StartRoute(StudyRoutes studies, Registry registry, Runs runs, Launcher launcher, Uploads uploads, S3Client s3) {
        this.studies = studies;
        this.registry = registry;
        this.runs = runs;
        this.launcher = launcher;
        this.uploads = uploads;
        bucket = Bucket.coordinator(s3);
    }

    Response start(ApiRequest request) {
        return uploads.withBody(request, bytes -> {
            StoredStudy study = studies.require(request.id());
            JsonBody body = JsonBody.parse(bytes, FIELDS);
            var asked = new Asked(OptionsBody.read(body), warmStarts(body));
            String digest = Ids.digest(Json.text(asked));
            String id = Ids.run(
                    study.id(),
                    request.header("idempotency-key")
                            .orElseGet(() -> UUID.randomUUID().toString()));
            Optional<StoredRun> earlier = runs.find(id);
            StoredRun run = earlier.map(launcher::resume)
                    .orElseGet(() ->
                            launcher.launch(id, study.id(), asked.options(), job(study, asked.warmStart()), digest));
            if (!run.request().equals(digest)) {
                throw Refusal.conflict(Text.of("api.keyReused", "run", id));
            }
            return new Response(earlier.isPresent() ? 200 : 201, RunView.of(run, null));
        });
    }

    private Job job(StoredStudy study, List<EarlierResults> warmStarts) {
        List<Placement> areas = registry.place(study);
        List<Text> problems = Registry.problems(areas);
        if (!problems.isEmpty()) {
            throw Refusal.conflict(Text.of("api.cannotRunYet", "study", study.id()), problems);
        }
        Job job = launcher.job(study, areas, warmStarts);
        List<EarlierResults> files =
                warmStarts.stream().filter(earlier -> earlier.run() == null).toList();
        if (!files.isEmpty()) {
            // Read now only to refuse a broken file. The master reads them again, and publishes the warnings.
            Grid grid = job.study().grid();
            files.forEach(earlier -> earlier.on(grid, bucket, warning -> {}));
        }
        return job;
    }

    private List<EarlierResults> warmStarts(JsonBody body) {
        List<JsonBody> items = body.objects(
                WARM_START, List.of("run", "name", "prices", "flows", "bus_prices", "corridors", "rivers"));
        if (items.size() > MOST_WARM_STARTS) {
            throw Refusal.badRequest(Text.of("api.tooManyWarmStarts", "most", MOST_WARM_STARTS));
        }
        return items.stream().map(this::warmStart).toList();
    }

    private EarlierResults warmStart(JsonBody item) {
        Optional<String> run = item.text("run");
        Optional<byte[]> prices = item.base64("prices");
        if (run.isPresent() == prices.isPresent()) {
            throw Refusal.badRequest(Text.of("api.runOrPrices"));
        }
        if (run.isPresent()
                && runs.find(run.get())
                        .filter(found -> found.status().hasResults())
                        .isEmpty()) {
            throw new InputException(Text.of("api.noRunToStartFrom", "run", run.get()));
        }
        return run.map(EarlierResults::ofRun)
                .orElseGet(() -> new EarlierResults(
                        null,
                        item.text("name").orElse(null),
                        prices.orElse(null),
                        item.base64("flows").orElse(null),
                        item.base64("bus_prices").orElse(null),
                        item.base64("corridors").orElse(null),
                        item.base64("rivers").orElse(null)));
    }
}
