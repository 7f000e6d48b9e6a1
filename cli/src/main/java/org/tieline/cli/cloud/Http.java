package org.tieline.cli.cloud;

import java.io.IOException;
import java.net.ProxySelector;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.tieline.api.TielineException;
import org.tieline.text.Text;

/** Sends requests, and retries those that meet a temporary fault. Every request of this client is safe to repeat. */
final class Http {
    /**
     * The limit on one request, long enough for the largest file on a slow line. API Gateway itself gives up after 30
     * seconds.
     */
    private static final Duration TIMEOUT = Duration.ofMinutes(15);

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(ProxySelector.getDefault())
            .connectTimeout(Duration.ofSeconds(10))
            .build();

    private final Retries retries;
    private final Consumer<Duration> sleep;

    Http(Retries retries, Consumer<Duration> sleep) {
        this.retries = retries;
        this.sleep = sleep;
    }

    /**
     * Sends a request. It is built anew for each attempt, since a signature expires and an upload can be used only
     * once.
     */
    HttpResponse<byte[]> send(Supplier<HttpRequest.Builder> request) {
        Duration waited = Duration.ZERO;
        while (true) {
            Duration pause = Retries.pauseAfter(waited);
            Duration total = waited.plus(pause);
            HttpRequest made = request.get().timeout(TIMEOUT).build();
            Text fault;
            try {
                HttpResponse<byte[]> response = client.send(made, HttpResponse.BodyHandlers.ofByteArray());
                if ((response.statusCode() != 429 && response.statusCode() < 500) || !retries.allow(total)) {
                    return response;
                }
                fault = Text.of(
                        "cloud.answersWith", "host", made.uri().getAuthority(), "status", response.statusCode());
            } catch (IOException e) {
                fault = Text.of(
                        "cloud.unreachable",
                        "host",
                        made.uri().getAuthority(),
                        "cause",
                        e.getMessage() == null ? Text.of("cloud.noConnection") : e.getMessage());
                if (!retries.allow(total)) {
                    throw new TielineException(fault, e);
                }
            } catch (InterruptedException e) {
                throw interrupted(e);
            }
            if (Retries.BRIEF.allow(waited) && !Retries.BRIEF.allow(total)) {
                retries.notice().accept(fault);
            }
            sleep.accept(pause);
            waited = total;
        }
    }

    static void pause(Duration time) {
        try {
            Thread.sleep(time.toMillis());
        } catch (InterruptedException e) {
            throw interrupted(e);
        }
    }

    private static TielineException interrupted(InterruptedException cause) {
        Thread.currentThread().interrupt();
        return new TielineException(Text.of("cloud.interrupted"), cause);
    }
}
