package org.tieline.results.shared;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.tieline.api.EnergyBalance;
import org.tieline.api.Summary;
import org.tieline.text.Language;

/** Writes and reads records as JSON with field names in snake case, as the results and the API have them. */
public final class Json {
    static final JsonFactory FACTORY = new JsonFactory();

    /**
     * Holds Jackson's data binding, so that it is loaded only on first use. It takes longer to start than a small study
     * takes to solve, so a local run writes its JSON field by field.
     */
    private static final class Binding {
        static final JsonMapper MAPPER = JsonMapper.builder()
                .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
                .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .build();
    }

    @FunctionalInterface
    public interface Contents {
        void writeTo(JsonGenerator json) throws IOException;
    }

    private Json() {}

    /** The text of summary.json. */
    public static String text(Summary summary) {
        return text(summary, Language.EN);
    }

    /** The same with its warnings translated, for the workbook. */
    static String text(Summary summary, Language ofWarnings) {
        return print(json -> Summaries.write(json, summary, ofWarnings));
    }

    public static String text(Record value) {
        return print(json -> Binding.MAPPER.writeValue(json, value));
    }

    public static <T> T read(byte[] bytes, Class<T> type) throws IOException {
        if (type == EnergyBalance.class && Binding.MAPPER.readTree(bytes) instanceof ObjectNode fields) {
            // An energy that is not known is null, which would be read as 0.
            fields.properties().stream()
                    .filter(field -> field.getValue().isNull())
                    .forEach(field -> field.setValue(fields.numberNode(Double.NaN)));
            return Binding.MAPPER.treeToValue(fields, type);
        }
        return Binding.MAPPER.readValue(bytes, type);
    }

    /**
     * Reads a summary.json strictly: a missing number is an error, and not 0. Only prices_settled may be missing, since
     * the first release did not write it.
     */
    public static Summary readWhole(byte[] bytes) throws IOException {
        JsonNode summary = Binding.MAPPER.readTree(bytes);
        if (summary instanceof ObjectNode fields) {
            fields.putIfAbsent("prices_settled", BooleanNode.FALSE);
        }
        return Binding.MAPPER
                .readerFor(Summary.class)
                .with(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
                .readValue(summary);
    }

    /** The text of each field of an object, without what lists and other objects hold. Anything else has no fields. */
    public static Map<String, String> topFields(byte[] bytes) throws IOException {
        var fields = new HashMap<String, String>();
        try (JsonParser json = FACTORY.createParser(bytes)) {
            if (json.nextToken() == JsonToken.START_OBJECT) {
                while (json.nextToken() == JsonToken.FIELD_NAME) {
                    String name = json.currentName();
                    json.nextToken();
                    fields.put(name, json.skipChildren().getText());
                }
            }
        }
        return fields;
    }

    /** Reads a record, none of whose fields may be missing or null. */
    public static <T extends Record> T readEvery(byte[] bytes, Class<T> type) throws IOException {
        return Binding.MAPPER
                .readerFor(type)
                .withFeatures(
                        DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                        DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES,
                        DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
                .readValue(bytes);
    }

    public static String print(Contents contents) {
        var indenter = new DefaultIndenter("  ", "\n");
        var text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                            .withArrayEmptySeparator(""))
                    .withArrayIndenter(indenter)
                    .withObjectIndenter(indenter));
            contents.writeTo(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }
}
