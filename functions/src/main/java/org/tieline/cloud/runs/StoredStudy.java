package org.tieline.cloud.runs;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tieline.cloud.lambda.Environment;
import org.tieline.cloud.store.DynamoTable;
import software.amazon.awssdk.enhanced.dynamodb.DynamoDbEnhancedClient;

/**
 * A study in the catalogue. It holds only the versions of its parts, whose tables are in the {@code StudyArchive}.
 *
 * @param areas those that have an operator, in the study's order
 * @param schedule the options of its monthly run; null if it has none
 */
public record StoredStudy(
        String id,
        String name,
        String updated,
        String publicVersion,
        List<Part> areas,
        @Nullable JobOptions schedule) {

    /** An area, and the version of its hosted tables if it has any. */
    public record Part(String area, @Nullable String version) {}

    public Optional<Part> part(String area) {
        return areas.stream().filter(part -> part.area().equals(area)).findFirst();
    }

    /** The versions of all its parts, public and private. */
    public Set<String> versions() {
        return Stream.concat(
                        Stream.of(publicVersion), areas.stream().flatMap(part -> Stream.ofNullable(part.version())))
                .collect(Collectors.toSet());
    }

    public StoredStudy withPart(Part changed) {
        List<Part> parts = areas.stream()
                .map(part -> part.area().equals(changed.area()) ? changed : part)
                .toList();
        return parts.equals(areas) ? this : new StoredStudy(id, name, Times.now(), publicVersion, parts, schedule);
    }

    public StoredStudy withSchedule(@Nullable JobOptions options) {
        return new StoredStudy(id, name, updated, publicVersion, areas, options);
    }

    public static DynamoTable<StoredStudy> table(DynamoDbEnhancedClient dynamoDb) {
        return new DynamoTable<>(dynamoDb, Environment.get("TIELINE_STUDIES"), StoredStudy.class, DynamoTable.schema());
    }
}
