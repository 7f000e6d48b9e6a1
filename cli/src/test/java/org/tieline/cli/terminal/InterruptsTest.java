package org.tieline.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import org.junit.jupiter.api.Test;

class InterruptsTest {
    @Test
    void aSecondSignalEndsTheProgramButAnEchoOfTheFirstDoesNot() {
        var events = new ArrayList<String>();
        try (var interrupts = new Interrupts(() -> events.add("stop"), code -> events.add("exit " + code))) {
            interrupts.receive(15, 0);
            interrupts.receive(15, Duration.ofMillis(5).toNanos());
            interrupts.receive(2, Duration.ofSeconds(1).toNanos());
        }

        assertThat(events).containsExactly("stop", "exit 130");
    }
}
