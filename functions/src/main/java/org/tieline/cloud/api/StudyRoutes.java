package org.tieline.cloud.api;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tieline.cloud.runs.Ids;
import org.tieline.cloud.runs.JobOptions;
import org.tieline.cloud.runs.Registry;
import org.tieline.cloud.runs.StoredStudy;
import org.tieline.cloud.store.DynamoTable;
import org.tieline.text.Text;
import software.amazon.awssdk.enhanced.dynamodb.DynamoDbEnhancedClient;

/** The routes that list and show studies, and set their monthly schedules. */
@Singleton
final class StudyRoutes {
    record Entry(
            String id,
            String name,
            String updated,
            @Nullable JobOptions schedule) {}

    record Listing(List<Entry> studies, @Nullable String next) {}

    private final DynamoTable<StoredStudy> studies;
    private final Registry registry;

    StudyRoutes(DynamoDbEnhancedClient dynamoDb, Registry registry) {
        studies = StoredStudy.table(dynamoDb);
        this.registry = registry;
    }

    Response list(ApiRequest request) {
        Optional<String> after = request.query("page");
        if (!after.map(Ids::isStudy).orElse(true)) {
            throw Refusal.badRequest(Text.of("api.badPage"));
        }
        DynamoTable.Page<StoredStudy> page = studies.scan(after.orElse(null), request.limit());
        List<Entry> entries = page.items().stream()
                .map(study -> new Entry(study.id(), study.name(), study.updated(), study.schedule()))
                .toList();
        return Response.ok(new Listing(
                entries, page.more() ? entries.get(entries.size() - 1).id() : null));
    }

    Response get(ApiRequest request) {
        return view(require(request.id()));
    }

    Response schedule(ApiRequest request) {
        JobOptions options = OptionsBody.read(JsonBody.parse(request.body(), OptionsBody.FIELDS));
        return view(change(request.id(), study -> study.withSchedule(options)));
    }

    Response unschedule(ApiRequest request) {
        return view(change(request.id(), study -> study.withSchedule(null)));
    }

    StoredStudy require(String id) {
        return studies.find(checked(id)).orElseThrow(() -> unknown(id));
    }

    StoredStudy change(String id, UnaryOperator<StoredStudy> change) {
        return studies.update(checked(id), stored -> change.apply(stored.orElseThrow(() -> unknown(id))));
    }

    StoredStudy remove(String id) {
        // Read the study first. If the SDK has to repeat the delete, its answer no longer holds the item.
        StoredStudy before = require(id);
        return studies.delete(id).orElse(before);
    }

    private Response view(StoredStudy study) {
        return Response.ok(StudyView.of(study, registry.place(study), List.of()));
    }

    private static String checked(String id) {
        if (!Ids.isStudy(id)) {
            throw unknown(id);
        }
        return id;
    }

    private static Refusal unknown(String id) {
        return Refusal.notFound(Text.of("api.noStudy", "study", id));
    }
}
