package org.tieline.cloud.runs;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tieline.cloud.lambda.Environment;
import org.tieline.cloud.store.DynamoTable;
import org.tieline.text.Text;
import software.amazon.awssdk.enhanced.dynamodb.DynamoDbEnhancedClient;
import software.amazon.awssdk.enhanced.dynamodb.DynamoDbTable;
import software.amazon.awssdk.enhanced.dynamodb.document.EnhancedDocument;
import software.amazon.awssdk.enhanced.dynamodb.model.QueryConditional;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;

/**
 * The table of areas that run in their operators' own stacks, or on their machines. An administrator writes it by hand, so its entries are
 * checked like any input.
 */
@Singleton
public final class Registry {
    private static final Pattern FUNCTION =
            Pattern.compile("arn:[a-z-]+:lambda:([a-z0-9-]+):\\d{12}:function:tieline-area-[\\w-]+");
    private static final Pattern BUCKET = Pattern.compile("tieline-area-[a-z0-9-]+");

    private final DynamoDbTable<EnhancedDocument> table;

    Registry(DynamoDbEnhancedClient dynamoDb) {
        table = dynamoDb.table(Environment.get("TIELINE_REGISTRY"), DynamoTable.schema("study", "area"));
    }

    /** The registered areas of a study, by name. */
    public Map<String, Placement> of(String study) {
        var keys = QueryConditional.keyEqualTo(key -> key.partitionValue(study));
        return table.query(query -> query.queryConditional(keys).consistentRead(true)).items().stream()
                .map(item -> text(item, "via").equals("api")
                        ? Placement.joining(text(item, "area"))
                        : new Placement(
                                text(item, "area"), text(item, "function"), text(item, "bucket"), true, null, false))
                .collect(Collectors.toMap(Placement::area, placement -> placement));
    }

    /** Where each area of a study is solved now, in the study's order. */
    public List<Placement> place(StoredStudy study) {
        Map<String, Placement> registered = of(study.id());
        String function = Environment.get("TIELINE_AREA_FUNCTION");
        String bucket = Environment.get("TIELINE_AREA_BUCKET");
        return study.areas().stream()
                .map(part -> registered.getOrDefault(
                        part.area(), new Placement(part.area(), function, bucket, false, part.version(), false)))
                .toList();
    }

    /** What keeps the areas from running: a sentence for each area that lacks its tables, or is registered wrongly. */
    public static List<Text> problems(List<Placement> areas) {
        var problems = new ArrayList<Text>();
        String region = Environment.get("AWS_REGION");
        for (Placement area : areas) {
            if (area.joins()) {
                continue;
            }
            Matcher function = FUNCTION.matcher(area.function());
            if (area.lacksTables()) {
                problems.add(Text.of("job.lacksTables", "area", area.area()));
            } else if (!function.matches()
                    || !function.group(1).equals(region)
                    || !BUCKET.matcher(area.bucket()).matches()) {
                problems.add(Text.of("job.registeredWrongly", "area", area.area(), "region", region));
            }
        }
        return problems;
    }

    private static String text(EnhancedDocument item, String name) {
        AttributeValue value = item.toMap().get(name);
        return value == null || value.s() == null ? "" : value.s();
    }
}
