package org.tieline.cli.cloud;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/**
 * How long a request is repeated while it meets a fault that may pass.
 *
 * @param patience the most that the pauses between its attempts may add up to
 * @param notice told the fault, once for each request that outlasts {@link #BRIEF}
 */
record Retries(Duration patience, Consumer<String> notice) {
    /** For a command that someone is waiting at, and whose address may be wrong. */
    static final Retries BRIEF = new Retries(Duration.ofSeconds(8), fault -> {});

    private static final Duration FIRST_PAUSE = Duration.ofMillis(250);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);

    /** The pause after attempts whose own pauses added up to that time: each is about twice the one before. */
    static Duration pauseAfter(Duration waited) {
        return Collections.min(List.of(waited.plus(FIRST_PAUSE), LONGEST_PAUSE));
    }

    /** Whether to go on until the pauses add up to that time. */
    boolean allow(Duration waited) {
        return waited.compareTo(patience) <= 0;
    }
}
