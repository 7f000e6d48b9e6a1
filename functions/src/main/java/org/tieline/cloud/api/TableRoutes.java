package org.tieline.cloud.api;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.tieline.api.InputException;
import org.tieline.cloud.lambda.Parallel;
import org.tieline.cloud.runs.Ids;
import org.tieline.cloud.runs.Registry;
import org.tieline.cloud.runs.StoredStudy;
import org.tieline.cloud.runs.Times;
import org.tieline.cloud.store.DynamoTable;
import org.tieline.cloud.store.StudyArchive;
import org.tieline.input.container.StudySource;
import org.tieline.input.read.StudyReader;
import org.tieline.input.write.StudyWriter;
import org.tieline.model.assets.AreaData;
import org.tieline.model.study.Grid;
import org.tieline.text.Language;
import org.tieline.text.Text;
import software.amazon.awssdk.enhanced.dynamodb.DynamoDbEnhancedClient;
import software.amazon.awssdk.services.s3.S3Client;

/**
 * Uploads of tables. All are validated before any is stored. The public part goes to the coordinator's bucket and each
 * area's to the hosting area stack; one write to the catalogue then makes them the study.
 */
@Singleton
final class TableRoutes {
    private static final int NAME_LENGTH = 255;

    /**
     * The age after which a stored part cannot belong to a request under way. It is far above the api function's
     * timeout.
     */
    private static final Duration LONGEST_REQUEST = Duration.ofMinutes(5);

    record AreaReceipt(String study, String area, List<String> warnings) {}

    record Deleted(String deleted) {}

    private final StudyRoutes studies;
    private final DynamoTable<StoredStudy> catalogue;
    private final Registry registry;
    private final Uploads uploads;
    private final StudyArchive publicParts;
    private final StudyArchive areaParts;

    TableRoutes(StudyRoutes studies, DynamoDbEnhancedClient dynamoDb, Registry registry, Uploads uploads, S3Client s3) {
        this.studies = studies;
        this.registry = registry;
        this.uploads = uploads;
        catalogue = StoredStudy.table(dynamoDb);
        publicParts = StudyArchive.ofPublicParts(s3);
        areaParts = StudyArchive.ofAreaParts(s3);
    }

    /** Makes or replaces a study. An area that the upload has no tables for keeps those that it had. */
    Response putStudy(String id, ApiRequest request) {
        return uploads.withBody(request, body -> {
            if (!Ids.isStudy(id)) {
                throw Refusal.badRequest(Text.of("api.badStudyId", "id", id));
            }
            StudySource source = StudyReader.open(
                    request.query("name").filter(name -> !name.isBlank()).orElse(id), body);
            Set<String> registered = registry.of(id).keySet();
            registered.stream().filter(source::hasArea).findFirst().ifPresent(area -> {
                throw Refusal.ownStack(area);
            });
            StudyReader.Contents contents = StudyReader.read(source, source::hasArea);
            if (contents.grid().settings().name().length() > NAME_LENGTH) {
                throw new InputException(Text.of("api.longName", "most", NAME_LENGTH));
            }
            return store(id, source, contents, registered, request.language());
        });
    }

    private Response store(
            String id, StudySource source, StudyReader.Contents contents, Set<String> registered, Language language) {
        Grid grid = contents.grid();
        List<String> sent = contents.areas().stream().map(AreaData::name).toList();
        List<byte[]> zips =
                sent.stream().map(area -> StudyWriter.areaZip(source, area)).toList();
        String publicVersion = publicParts.put(id, StudyWriter.publicZip(source));
        List<String> versions = Parallel.map(zips.size(), k -> areaParts.put(id, zips.get(k)));

        String now = Times.now();
        var replaced = new ArrayList<StoredStudy>();
        StoredStudy study = catalogue.update(id, stored -> {
            stored.ifPresent(replaced::add);
            List<StoredStudy.Part> parts = Arrays.stream(grid.operators())
                    .mapToObj(a -> grid.areas().get(a).name())
                    .map(area -> sent.contains(area)
                            ? new StoredStudy.Part(area, versions.get(sent.indexOf(area)))
                            : stored.flatMap(before -> before.part(area))
                                    .filter(part -> !registered.contains(area))
                                    .orElse(new StoredStudy.Part(area, null)))
                    .toList();
            return new StoredStudy(
                    id,
                    grid.settings().name(),
                    now,
                    publicVersion,
                    parts,
                    stored.map(StoredStudy::schedule).orElse(null));
        });
        replaced.forEach(before -> retire(before, study.versions()));
        if (!replaced.isEmpty()) {
            retireStrays(id);
        }
        return new Response(
                replaced.isEmpty() ? 201 : 200,
                StudyView.of(study, registry.place(study), Text.in(language, contents.warnings())));
    }

    /** Stores one area's tables. Anything else in the body is ignored. */
    Response putArea(ApiRequest request) {
        return uploads.withBody(request, body -> {
            String area = request.area();
            StoredStudy study = requireArea(studies.require(request.id()), area);
            if (registry.of(study.id()).containsKey(area)) {
                throw Refusal.ownStack(area);
            }
            StudySource source = StudyReader.open(
                            study.name(),
                            publicParts.find(study.id(), study.publicVersion()).orElseThrow())
                    .withArea(area, StudyReader.open(area, body));
            StudyReader.Contents contents = StudyReader.read(source, area::equals);
            var part = new StoredStudy.Part(area, areaParts.put(study.id(), StudyWriter.areaZip(source, area)));

            var replaced = new ArrayList<StoredStudy>();
            StoredStudy changed = studies.change(study.id(), stored -> {
                replaced.add(stored);
                return requireArea(stored, area).withPart(part);
            });
            replaced.forEach(before -> retire(before, changed.versions()));
            retireStrays(study.id());
            return Response.ok(new AreaReceipt(study.id(), area, Text.in(request.language(), contents.warnings())));
        });
    }

    Response deleteStudy(ApiRequest request) {
        // Do this before the study is looked up. If an earlier delete broke off, the study is gone but its parts
        // remain.
        if (Ids.isStudy(request.id())) {
            retireStrays(request.id());
        }
        retire(studies.remove(request.id()), Set.of());
        return Response.ok(new Deleted(request.id()));
    }

    private static StoredStudy requireArea(StoredStudy study, String area) {
        if (study.part(area).isEmpty()) {
            throw Refusal.notFound(Text.of("api.noPart", "study", study.id(), "area", area));
        }
        return study;
    }

    private void retire(StoredStudy study, Set<String> inUse) {
        List<String> versions = study.versions().stream()
                .filter(version -> !inUse.contains(version))
                .toList();
        Parallel.each(versions.size(), k -> {
            StudyArchive archive = versions.get(k).equals(study.publicVersion()) ? publicParts : areaParts;
            archive.retire(study.id(), versions.get(k));
        });
    }

    /**
     * Retires parts that failed requests stored but never entered in the catalogue. Recent ones stay, since they may
     * belong to a request under way.
     */
    private void retireStrays(String id) {
        Instant settled = Instant.now().minus(LONGEST_REQUEST);
        Set<String> inUse = catalogue.find(id).map(StoredStudy::versions).orElse(Set.of());
        for (StudyArchive archive : List.of(publicParts, areaParts)) {
            List<String> strays = archive.storedBefore(id, settled).stream()
                    .filter(version -> !inUse.contains(version))
                    .toList();
            Parallel.each(strays.size(), k -> archive.retire(id, strays.get(k)));
        }
    }
}
