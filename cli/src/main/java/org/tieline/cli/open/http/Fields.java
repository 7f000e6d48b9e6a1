package org.tieline.cli.open.http;

import java.math.BigDecimal;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The fields of a form, or of an address's query. */
public record Fields(Map<String, String> values) {
    static Fields parse(String encoded) {
        var values = new HashMap<String, String>();
        for (String pair : encoded.split("&", -1)) {
            int mark = pair.indexOf('=');
            if (mark > 0) {
                values.put(decode(pair.substring(0, mark)), decode(pair.substring(mark + 1)));
            }
        }
        return new Fields(values);
    }

    static String decode(String encoded) {
        try {
            return URLDecoder.decode(encoded, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw PageRefusal.malformed();
        }
    }

    /** A field's text, which is empty if it was not sent. */
    public String text(String name) {
        return values.getOrDefault(name, "").strip();
    }

    /** A field's number; empty if it is blank. */
    public Optional<Double> number(String name) {
        try {
            return text(name).isEmpty() ? Optional.empty() : Optional.of(new BigDecimal(text(name)).doubleValue());
        } catch (NumberFormatException e) {
            throw PageRefusal.malformed();
        }
    }
}
