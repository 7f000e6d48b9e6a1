package org.tieline.cloud.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tieline.results.shared.Json;
import software.amazon.awssdk.enhanced.dynamodb.AttributeConverterProvider;
import software.amazon.awssdk.enhanced.dynamodb.AttributeValueType;
import software.amazon.awssdk.enhanced.dynamodb.DynamoDbEnhancedClient;
import software.amazon.awssdk.enhanced.dynamodb.DynamoDbTable;
import software.amazon.awssdk.enhanced.dynamodb.Expression;
import software.amazon.awssdk.enhanced.dynamodb.Key;
import software.amazon.awssdk.enhanced.dynamodb.TableMetadata;
import software.amazon.awssdk.enhanced.dynamodb.TableSchema;
import software.amazon.awssdk.enhanced.dynamodb.document.DocumentTableSchema;
import software.amazon.awssdk.enhanced.dynamodb.document.EnhancedDocument;
import software.amazon.awssdk.enhanced.dynamodb.model.PutItemEnhancedRequest;
import software.amazon.awssdk.enhanced.dynamodb.model.QueryConditional;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;
import software.amazon.awssdk.services.dynamodb.model.ConditionalCheckFailedException;

/** A DynamoDB table of records, each under its {@code id}. Reads by id are strongly consistent. */
public final class DynamoTable<T extends Record> {
    private static final int FORMAT = 1;
    private static final String ID = "id";
    private static final String REVISION = "revision";

    /** Some records, and whether more may follow them. */
    public record Page<T>(List<T> items, boolean more) {}

    private final DynamoDbTable<EnhancedDocument> table;
    private final Class<T> type;

    /** Opens a table. The schema needs to name only the secondary indexes. */
    public DynamoTable(DynamoDbEnhancedClient client, String name, Class<T> type, DocumentTableSchema.Builder schema) {
        this.table = client.table(
                name,
                schema.addIndexPartitionKey(TableMetadata.primaryIndexName(), ID, AttributeValueType.S)
                        .build());
        this.type = type;
    }

    public static DocumentTableSchema.Builder schema() {
        return TableSchema.documentSchemaBuilder()
                .attributeConverterProviders(AttributeConverterProvider.defaultProvider());
    }

    /** The schema of a table whose key is two strings. */
    public static DocumentTableSchema schema(String partition, String sort) {
        return schema().addIndexPartitionKey(TableMetadata.primaryIndexName(), partition, AttributeValueType.S)
                .addIndexSortKey(TableMetadata.primaryIndexName(), sort, AttributeValueType.S)
                .build();
    }

    public Optional<T> find(String id) {
        return item(id).map(this::record);
    }

    /**
     * Changes a record, and starts over if someone else changed it meanwhile. The change may therefore be applied to
     * its own result, and must then leave that as it is.
     *
     * @param change from the stored record, if any, to the one to store
     */
    public T update(String id, Function<Optional<T>, T> change) {
        while (true) {
            Optional<EnhancedDocument> stored = item(id);
            Optional<T> before = stored.map(this::record);
            T after = change.apply(before);
            if (before.equals(Optional.of(after))) {
                return after;
            }
            // The revision is random. A counter could repeat an earlier value after a record is deleted and made again.
            EnhancedDocument item = EnhancedDocument.fromJson(Json.text(after)).toBuilder()
                    .putNumber("format", FORMAT)
                    .putString(REVISION, UUID.randomUUID().toString())
                    .build();
            if (putIf(table, item, stored.map(DynamoTable::unchanged).orElseGet(() -> absent(ID)))) {
                return after;
            }
        }
    }

    /** Deletes a record, and returns it. */
    public Optional<T> delete(String id) {
        return Optional.ofNullable(table.deleteItem(key(id))).map(this::record);
    }

    /** Records in the table's own order, after the one with that id. */
    public Page<T> scan(@Nullable String after, int limit) {
        Map<String, AttributeValue> start = after == null ? null : Map.of(ID, AttributeValue.fromS(after));
        return page(
                table
                        .scan(scan -> scan.consistentRead(true)
                                .exclusiveStartKey(start)
                                .limit(limit + 1))
                        .items()
                        .stream(),
                limit);
    }

    /** Records by an index, from the highest sort key down. An index may lag behind the table by a moment. */
    public Page<T> descend(String index, QueryConditional keys, int limit) {
        var pages = table.index(index)
                .query(query ->
                        query.queryConditional(keys).scanIndexForward(false).limit(limit + 1));
        return page(pages.stream().flatMap(page -> page.items().stream()), limit);
    }

    private Page<T> page(Stream<EnhancedDocument> items, int limit) {
        List<T> found = items.limit(limit + 1L).map(this::record).toList();
        return new Page<>(found.subList(0, Math.min(limit, found.size())), found.size() > limit);
    }

    static boolean putIf(DynamoDbTable<EnhancedDocument> table, EnhancedDocument item, Expression condition) {
        try {
            table.putItem(PutItemEnhancedRequest.builder(EnhancedDocument.class)
                    .item(item)
                    .conditionExpression(condition)
                    .build());
            return true;
        } catch (ConditionalCheckFailedException e) {
            return false;
        }
    }

    static Expression absent(String key) {
        return Expression.builder()
                .expression("attribute_not_exists(#key)")
                .putExpressionName("#key", key)
                .build();
    }

    private static Expression unchanged(EnhancedDocument stored) {
        return Expression.builder()
                .expression("#revision = :revision")
                .putExpressionName("#revision", REVISION)
                .putExpressionValue(":revision", AttributeValue.fromS(stored.getString(REVISION)))
                .build();
    }

    private Optional<EnhancedDocument> item(String id) {
        return Optional.ofNullable(table.getItem(get -> get.key(key(id)).consistentRead(true)));
    }

    private static Key key(String id) {
        return Key.builder().partitionValue(id).build();
    }

    private T record(EnhancedDocument item) {
        if (item.getNumber("format").intValue() != FORMAT) {
            throw new IllegalStateException(
                    "a stored " + type.getSimpleName() + " has a format that this tieline does not know");
        }
        try {
            return Json.read(item.toJson().getBytes(StandardCharsets.UTF_8), type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
