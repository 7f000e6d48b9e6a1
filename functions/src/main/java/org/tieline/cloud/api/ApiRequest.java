package org.tieline.cloud.api;

import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPEvent;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tieline.input.container.FileNames;
import org.tieline.text.Language;
import org.tieline.text.Text;

/** The parts of a request, checked as they are asked for. API Gateway has decoded the path and the query. */
record ApiRequest(APIGatewayV2HTTPEvent event) {
    /** The largest body. Lambda takes requests of 6 MB, and base64 adds a third. */
    static final int BODY_BYTES = 4_000_000;

    /**
     * The escape for ? # % / and ~ in a path. Percent-encoding would not do: API Gateway undoes it before it matches
     * the route.
     */
    private static final Pattern ESCAPE = Pattern.compile("~x(3F|23|25|2F|7E)");

    private static final int PAGE = 50;
    private static final int LARGEST_PAGE = 200;

    String id() {
        return segment("id");
    }

    String area() {
        String area = segment("area");
        if (!FileNames.isName(area)) {
            throw Refusal.notFound(Text.of("api.badAreaName", "area", area));
        }
        return area;
    }

    private String segment(String name) {
        return ESCAPE.matcher(value(event.getPathParameters(), name).orElseThrow())
                .replaceAll(code -> Character.toString(Integer.parseInt(code.group(1), 16)));
    }

    Optional<String> query(String name) {
        return value(event.getQueryStringParameters(), name);
    }

    /** A header's value. The name must be given in lower case. */
    Optional<String> header(String name) {
        return value(event.getHeaders(), name);
    }
    /** The language of the answer's errors and warnings: the most wanted of Accept-Language that tieline has. */
    Language language() {
        try {
            return Locale.LanguageRange.parse(header("accept-language").orElse("en")).stream()
                    .filter(range -> range.getWeight() > 0)
                    .flatMap(range -> Language.parse(range.getRange()).stream())
                    .findFirst()
                    .orElse(Language.EN);
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            return Language.EN;
        }
    }

    int limit() {
        return number("limit", 1, LARGEST_PAGE).orElse(PAGE);
    }

    Optional<Integer> number(String name, int least, int most) {
        return query(name).map(text -> {
            long number = text.matches("\\d{1,10}") ? Long.parseLong(text) : -1;
            if (number < least || number > most) {
                throw Refusal.badRequest(
                        Text.of("api.outOfRange", "name", name, "least", least, "most", most, "value", text));
            }
            return (int) number;
        });
    }

    byte[] body() {
        String text = Objects.requireNonNullElse(event.getBody(), "");
        byte[] bytes =
                event.getIsBase64Encoded() ? Base64.getDecoder().decode(text) : text.getBytes(StandardCharsets.UTF_8);
        if (bytes.length > BODY_BYTES) {
            throw Refusal.tooLarge(Text.of("api.bodyTooLarge", "bytes", bytes.length, "most", BODY_BYTES));
        }
        return bytes;
    }

    private static Optional<String> value(@Nullable Map<String, String> values, String name) {
        return Optional.ofNullable(values).map(all -> all.get(name));
    }
}
