package org.tieline.cloud.runs;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tieline.api.Round;
import org.tieline.cloud.lambda.Environment;
import org.tieline.cloud.store.DynamoTable;
import org.tieline.cloud.store.WorkStore;
import software.amazon.awssdk.enhanced.dynamodb.AttributeValueType;
import software.amazon.awssdk.enhanced.dynamodb.DynamoDbEnhancedClient;
import software.amazon.awssdk.enhanced.dynamodb.Key;
import software.amazon.awssdk.enhanced.dynamodb.model.QueryConditional;

/** The catalogue of runs, which is kept for good, and their rounds, which expire with the working data. */
@Singleton
public final class Runs {
    private static final String BY_TIME = "by-time";
    private static final String BY_STUDY = "by-study";
    private static final String POSITION = "position";

    private final DynamoTable<StoredRun> table;
    private final WorkStore work;

    Runs(DynamoDbEnhancedClient dynamoDb, WorkStore work) {
        this.work = work;
        table = new DynamoTable<>(
                dynamoDb,
                Environment.get("TIELINE_RUNS"),
                StoredRun.class,
                DynamoTable.schema()
                        .addIndexPartitionKey(BY_TIME, "listing", AttributeValueType.S)
                        .addIndexSortKey(BY_TIME, POSITION, AttributeValueType.S)
                        .addIndexPartitionKey(BY_STUDY, "study", AttributeValueType.S)
                        .addIndexSortKey(BY_STUDY, POSITION, AttributeValueType.S));
    }

    public Optional<StoredRun> find(String id) {
        return Ids.isRun(id) ? table.find(id) : Optional.empty();
    }

    /** Stores a run unless its id is taken, and returns the one that has the id. */
    StoredRun create(StoredRun run) {
        return table.update(run.id(), stored -> stored.orElse(run));
    }

    public StoredRun update(String id, UnaryOperator<StoredRun> change) {
        return table.update(id, stored -> change.apply(stored.orElseThrow()));
    }

    /**
     * Runs from the newest down.
     *
     * @param study null for those of all studies
     * @param before the position of the last run on the page before
     */
    public DynamoTable.Page<StoredRun> list(@Nullable String study, @Nullable String before, int limit) {
        Key.Builder key = Key.builder().partitionValue(study == null ? StoredRun.LISTING : study);
        return table.descend(
                study == null ? BY_TIME : BY_STUDY,
                before == null
                        ? QueryConditional.keyEqualTo(key.build())
                        : QueryConditional.sortLessThan(key.sortValue(before).build()),
                limit);
    }

    public void addRound(String run, Round round) {
        work.putIfAbsent(run, roundKey(round.round()), round);
    }

    /** The bounds after each of the rounds from {@code first} to {@code last}. */
    public List<Round> rounds(String run, int first, int last) {
        return first > last
                ? List.of()
                : work.range(run, roundKey(first), roundKey(last), Round.class).toList();
    }

    private static String roundKey(int round) {
        return WorkStore.key("round", round);
    }
}
