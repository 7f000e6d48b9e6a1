package org.tieline.cloud.api;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.tieline.text.Text;

/** A JSON object in a request. A misspelt field or a wrong type is refused, never read as a default. */
final class JsonBody {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private final JsonNode object;

    private JsonBody(JsonNode object, List<String> fields) {
        if (!object.isObject()) {
            throw Refusal.badRequest(Text.of("api.notAnObject", "fields", fields));
        }
        object.fieldNames().forEachRemaining(field -> {
            if (!fields.contains(field)) {
                throw Refusal.badRequest(Text.of("api.unknownField", "field", field, "fields", fields));
            }
        });
        this.object = object;
    }

    /** Parses a body that may have only these fields. An empty body counts as an empty object. */
    static JsonBody parse(byte[] body, List<String> fields) {
        try {
            JsonNode tree = MAPPER.readTree(body);
            return new JsonBody(tree.isMissingNode() ? MAPPER.createObjectNode() : tree, fields);
        } catch (IOException e) {
            throw Refusal.badRequest(Text.of("api.notJson"));
        }
    }

    Optional<String> text(String field) {
        return field(field, JsonNode::isTextual, Text.of("api.notText", "field", field))
                .map(JsonNode::textValue);
    }

    boolean flag(String field) {
        return field(field, JsonNode::isBoolean, Text.of("api.notFlag", "field", field))
                .map(JsonNode::booleanValue)
                .orElse(false);
    }

    Optional<Double> number(String field) {
        return field(field, JsonBody::isFinite, Text.of("api.notNumber", "field", field))
                .map(JsonNode::doubleValue);
    }

    /** A field that holds either a number, returned as a {@code Double}, or the given word. */
    Optional<Object> numberOr(String field, String word) {
        return field(
                        field,
                        node -> isFinite(node) || word.equals(node.textValue()),
                        Text.of("api.notNumberOr", "word", word, "field", field))
                .map(node -> node.isTextual() ? word : node.doubleValue());
    }

    private static boolean isFinite(JsonNode node) {
        return node.isNumber() && Double.isFinite(node.doubleValue());
    }

    Optional<Integer> wholeNumber(String field) {
        return field(
                        field,
                        node -> node.canConvertToExactIntegral() && node.canConvertToInt(),
                        Text.of("api.notWhole", "field", field))
                .map(JsonNode::intValue);
    }

    Optional<byte[]> base64(String field) {
        try {
            return text(field).map(Base64.getDecoder()::decode);
        } catch (IllegalArgumentException e) {
            throw Refusal.badRequest(Text.of("api.notBase64", "field", field));
        }
    }

    List<JsonBody> objects(String field, List<String> fields) {
        var objects = new ArrayList<JsonBody>();
        field(field, JsonNode::isArray, Text.of("api.notList", "field", field))
                .ifPresent(list -> list.forEach(item -> objects.add(new JsonBody(item, fields))));
        return objects;
    }

    private Optional<JsonNode> field(String field, Predicate<JsonNode> fits, Text otherwise) {
        Optional<JsonNode> value = Optional.ofNullable(object.get(field)).filter(node -> !node.isNull());
        if (!value.map(fits::test).orElse(true)) {
            throw Refusal.badRequest(otherwise);
        }
        return value;
    }
}
