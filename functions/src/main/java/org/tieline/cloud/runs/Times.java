package org.tieline.cloud.runs;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Times as they are stored and shown: ISO 8601 in UTC, always with milliseconds, so that they sort as text. */
public final class Times {
    private static final DateTimeFormatter FORMAT = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HH:mm:ss.SSS'Z'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private Times() {}

    public static String now() {
        return FORMAT.format(Instant.now());
    }

    public static double secondsSince(String time) {
        return Math.max(0, Duration.between(Instant.parse(time), Instant.now()).toMillis()) / 1e3;
    }
}
