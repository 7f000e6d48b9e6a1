package org.tieline.protocol.message;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tieline.protocol.Border;
import org.tieline.text.Text;
import org.tieline.text.Worded;

/**
 * Messages as JSON, which keeps every double exact. Reading is strict, since anyone's program may have written one: a
 * missing number is not 0, and a misspelt field is not skipped. Errors never quote a message's values.
 */
public final class MessageJson {
    public static final int VERSION = 1;

    /** The longest message from the coordinator. */
    public static final int MOST_BYTES = 500_000_000;

    /** A double takes up to 24 characters. The rest is room for a program that indents. */
    private static final int BYTES_PER_NUMBER = 64;

    private static final int OTHER_BYTES = 65_536;
    private static final String PROTOCOL = "protocol";

    private static final JsonMapper MAPPER = JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
            .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS, MapperFeature.AUTO_DETECT_IS_GETTERS)
            .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .enable(
                    DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES,
                    DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS,
                    DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            // Python writes NaN. That is a bad answer, and not a file to wait for.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    /** The text is too long, or is whole but no message of this protocol. */
    public static final class Malformed extends Exception implements Worded {
        private static final long serialVersionUID = 1L;

        private final Text text;

        Malformed(Text text) {
            super(text.toString());
            this.text = text;
        }

        @Override
        public Text text() {
            return text;
        }
    }

    private MessageJson() {}

    /** The longest reply to so many signals. The answer to a quote has two series. */
    public static int mostBytes(Border border, int signals) {
        return (int) Math.min(MOST_BYTES, OTHER_BYTES + (2L * border.slots() + 8) * BYTES_PER_NUMBER * signals);
    }

    /** Indented, with each series on one line, for an operator who reads what leaves. */
    public static byte[] write(Message message) {
        ObjectNode fields = MAPPER.createObjectNode().put(PROTOCOL, VERSION);
        fields.setAll(MAPPER.<ObjectNode>valueToTree(message));
        try {
            return MAPPER.writerWithDefaultPrettyPrinter().writeValueAsBytes(fields);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Empty if the bytes are not whole JSON, as those of a half-copied file never are. */
    public static Optional<Message> read(byte[] bytes, int mostBytes) throws Malformed {
        if (bytes.length > mostBytes) {
            throw new Malformed(Text.of("exchange.tooLong", "bytes", mostBytes));
        }
        JsonNode tree;
        try {
            tree = MAPPER.readTree(bytes);
        } catch (IOException e) {
            return Optional.empty();
        }
        if (tree.isMissingNode()) {
            return Optional.empty();
        }
        if (!(tree instanceof ObjectNode fields) || !fields.path(PROTOCOL).isInt()) {
            throw new Malformed(Text.of("exchange.noVersion"));
        }
        int version = fields.remove(PROTOCOL).intValue();
        if (version != VERSION) {
            throw new Malformed(Text.of("exchange.otherVersion", "version", version, "known", VERSION));
        }
        try {
            Message message = MAPPER.treeToValue(fields, Message.class);
            requireFields(message);
            return Optional.of(message);
        } catch (IOException e) {
            throw wrongField(e instanceof JsonMappingException mapping ? place(mapping) : "");
        }
    }

    /** Every field of a message is required, and no list of it has a gap. */
    private static void requireFields(Message message) throws Malformed {
        for (RecordComponent field : message.getClass().getRecordComponents()) {
            Object value;
            try {
                value = field.getAccessor().invoke(message);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
            if (value == null
                    || (value instanceof List<?> items && items.stream().anyMatch(Objects::isNull))) {
                throw wrongField(field.getName());
            }
        }
    }

    private static String place(JsonMappingException failure) {
        String path = failure.getPath().stream()
                .map(step -> step.getFieldName() == null ? String.valueOf(step.getIndex()) : step.getFieldName())
                .collect(Collectors.joining("/"));
        return path.matches("[a-z_0-9/]{1,60}") ? path : "";
    }

    private static Malformed wrongField(String place) {
        return new Malformed(
                place.isEmpty() ? Text.of("exchange.someWrongField") : Text.of("exchange.wrongField", "field", place));
    }
}
