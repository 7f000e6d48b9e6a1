package org.tieline.cli.cloud;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.tieline.text.Text;

/**
 * How long to retry a request that meets a temporary fault.
 *
 * @param patience the most that the pauses between its attempts may add up to
 * @param notice told the fault, once for each request that outlasts {@link #BRIEF}
 */
record Retries(Duration patience, Consumer<Text> notice) {
    /** The retries of an interactive command. They are brief, since the fault may only be a wrong address. */
    static final Retries BRIEF = new Retries(Duration.ofSeconds(8), fault -> {});

    private static final Duration FIRST_PAUSE = Duration.ofMillis(250);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);

    /** The next pause, given the sum of those so far. Each is about twice the one before. */
    static Duration pauseAfter(Duration waited) {
        return Collections.min(List.of(waited.plus(FIRST_PAUSE), LONGEST_PAUSE));
    }

    /** Whether to retry, if the pauses would then add up to that time. */
    boolean allow(Duration waited) {
        return waited.compareTo(patience) <= 0;
    }
}
