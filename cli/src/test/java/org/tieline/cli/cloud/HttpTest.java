package org.tieline.cli.cloud;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Retries against a server that gives planned replies, and then 200. Pauses are noted, not slept. */
class HttpTest {
    private static final int HANG_UP = 0;

    private final Queue<Integer> replies = new ConcurrentLinkedQueue<>();
    private final List<Duration> pauses = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();
    private final Retries patient = new Retries(Duration.ofHours(1), notice -> notices.add(notice.toString()));
    private final HttpServer server;

    HttpTest() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("localhost"), 0), 0);
        server.createContext("/", exchange -> {
            int status = Objects.requireNonNullElse(replies.poll(), 200);
            if (status != HANG_UP) {
                exchange.sendResponseHeaders(status, -1);
            }
            exchange.close();
        });
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private int send(Retries retries) {
        URI uri = URI.create("http://localhost:" + server.getAddress().getPort() + "/");
        return new Http(retries, pauses::add)
                .send(() -> HttpRequest.newBuilder(uri))
                .statusCode();
    }

    private Duration waited() {
        return pauses.stream().reduce(Duration.ZERO, Duration::plus);
    }

    @Test
    void aBriefRequestGivesUpAfterSixAttempts() {
        replies.addAll(Collections.nCopies(6, 503));

        assertThat(send(Retries.BRIEF)).isEqualTo(503);
        assertThat(replies).isEmpty();
        assertThat(waited()).isEqualTo(Duration.ofMillis(7750));
    }

    @Test
    void aPatientRequestOutlastsFaultsOfEveryKindAndSaysSoOnce() {
        for (int fault : List.of(503, HANG_UP, 429, 500)) {
            replies.addAll(Collections.nCopies(10, fault));
        }

        assertThat(send(patient)).isEqualTo(200);
        assertThat(waited()).isGreaterThan(Duration.ofMinutes(10));
        assertThat(notices).singleElement().asString().endsWith("answers with HTTP 503.");
    }

    @Test
    void aPatientRequestEndsWithItsPatience() {
        replies.addAll(Collections.nCopies(1000, 500));

        assertThat(send(patient)).isEqualTo(500);
        assertThat(waited()).isBetween(Duration.ofMinutes(59), Duration.ofHours(1));
    }

    @Test
    void aRefusalIsNotRepeatedAndAShortFaultIsNotMentioned() {
        replies.addAll(List.of(502, 403));

        assertThat(send(patient)).isEqualTo(403);
        assertThat(pauses).hasSize(1);
        assertThat(notices).isEmpty();
    }
}
