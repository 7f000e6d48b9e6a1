package org.tieline.cli.open.http;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A request that has passed the gate. */
public final class PageRequest {
    private static final int MOST_FORM_BYTES = 8_000;

    private final HttpExchange exchange;
    private final List<String> path;

    PageRequest(HttpExchange exchange, String encodedPath) {
        this.exchange = exchange;
        // Each name is decoded by itself, so that an encoded slash stays within its name.
        path = Stream.of(encodedPath.split("/", -1))
                .map(name -> Fields.decode(name.replace("+", "%2B")))
                .toList();
    }

    /** Whether it is like {@code GET runs/?/study}, where a question mark stands for any one name. */
    public boolean matches(String route) {
        List<String> wanted = List.of(route.split("[ /]", -1));
        return wanted.get(0).equals(exchange.getRequestMethod())
                && wanted.size() == 1 + path.size()
                && IntStream.range(0, path.size())
                        .allMatch(i -> wanted.get(i + 1).equals("?")
                                || wanted.get(i + 1).equals(path.get(i)));
    }

    /** One name of the path, counted from 0 after the token. It can be any text at all. */
    public String name(int index) {
        return path.get(index);
    }

    public Fields query() {
        return Fields.parse(Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), ""));
    }

    public Fields form() throws IOException {
        byte[] form = body().readNBytes(MOST_FORM_BYTES + 1);
        if (form.length > MOST_FORM_BYTES) {
            throw PageRefusal.malformed();
        }
        return Fields.parse(new String(form, StandardCharsets.UTF_8));
    }

    public InputStream body() {
        return exchange.getRequestBody();
    }
}
