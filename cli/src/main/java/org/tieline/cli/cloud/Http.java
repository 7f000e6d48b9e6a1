package org.tieline.cli.cloud;

import java.io.IOException;
import java.net.ProxySelector;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Supplier;
import org.tieline.api.TielineException;

/** Sends requests, and repeats those that meet a passing fault. Every request of this client is safe to repeat. */
final class Http {
    private static final int ATTEMPTS = 6;
    private static final Duration FIRST_PAUSE = Duration.ofMillis(250);

    /** Long enough for the largest file on a slow line. API Gateway itself gives up after 30 seconds. */
    private static final Duration TIMEOUT = Duration.ofMinutes(15);

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(ProxySelector.getDefault())
            .connectTimeout(Duration.ofSeconds(10))
            .build();

    /** The request is made anew for each attempt, since signatures and uploads do not last. */
    HttpResponse<byte[]> send(Supplier<HttpRequest.Builder> request) {
        for (int attempt = 1; ; attempt++) {
            HttpRequest made = request.get().timeout(TIMEOUT).build();
            try {
                HttpResponse<byte[]> response = client.send(made, HttpResponse.BodyHandlers.ofByteArray());
                if ((response.statusCode() != 429 && response.statusCode() < 500) || attempt == ATTEMPTS) {
                    return response;
                }
            } catch (IOException e) {
                if (attempt == ATTEMPTS) {
                    throw new TielineException(
                            made.uri().getAuthority() + " cannot be reached ("
                                    + Objects.requireNonNullElse(e.getMessage(), "no connection") + ").",
                            e);
                }
            } catch (InterruptedException e) {
                throw interrupted(e);
            }
            pause(FIRST_PAUSE.multipliedBy(1L << (attempt - 1)));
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
        return new TielineException("The command was interrupted.", cause);
    }
}
