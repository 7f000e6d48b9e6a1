package org.tieline.cli.cloud;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** Encodes users' text for the API's URLs. */
final class Urls {
    /**
     * The characters to escape: those that would end or split a path's segment, and a tilde that looks like an escape.
     */
    private static final Pattern ESCAPED = Pattern.compile("[?#%/]|~(?=x(3F|23|25|2F|7E))");

    private Urls() {}

    /**
     * One segment of a path. API Gateway undoes percent-encoding before it reads a path, so that "north%3F/schedule"
     * would become "north". Such characters therefore travel as ~x and their code, which only the api function undoes.
     */
    static String segment(String text) {
        return queryValue(ESCAPED.matcher(text)
                        .replaceAll(found -> "~x"
                                + HexFormat.of().withUpperCase().toHexDigits((byte)
                                        found.group().charAt(0))))
                .replace("%7E", "~");
    }

    static String queryValue(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A");
    }
}
