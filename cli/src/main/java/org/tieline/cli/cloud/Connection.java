package org.tieline.cli.cloud;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tieline.api.InputException;
import org.tieline.api.TielineException;
import org.tieline.results.shared.Json;
import org.tieline.text.Language;
import org.tieline.text.Text;

/**
 * Makes signed calls to one deployment. A 4xx is reported as bad input and a 5xx as a failure, each with the API's
 * message.
 */
final class Connection {
    /** The API's limit on a body. A larger one goes through S3. */
    private static final int BODY_BYTES = 4_000_000;

    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d+){3}|\\[::1]");

    private record Problem(
            @Nullable String message, @Nullable List<String> problems) {}

    private record Size(int bytes) {}

    private record Upload(String upload, String url) {}

    private final String base;
    private final Language language;
    private final Signer signer;
    private final Http http;

    Connection(String address, Language language) {
        this.language = language;
        base = address.strip().replaceFirst("/+$", "");
        signer = new Signer(secure(base));
        http = new Http(Retries.BRIEF, Http::pause);
    }

    /** The same deployment and credentials, with other retries. */
    Connection(Connection other, Retries retries) {
        base = other.base;
        language = other.language;
        signer = other.signer;
        http = new Http(retries, Http::pause);
    }

    /**
     * Parses the API's address. It refuses plain HTTP to another machine, which would show an area's tables to the
     * network.
     */
    private static URI secure(String address) {
        try {
            var uri = new URI(address);
            if (uri.getHost() != null
                    && ("https".equals(uri.getScheme())
                            || ("http".equals(uri.getScheme())
                                    && LOOPBACK.matcher(uri.getHost()).matches()))) {
                return uri;
            }
        } catch (URISyntaxException e) {
            // Refused below.
        }
        throw new InputException(Text.of("cloud.notHttps", "address", address));
    }

    <T> T call(String method, String path, Class<T> type) {
        return call(method, path, Map.of(), new byte[0], type);
    }

    <T> T call(String method, String path, Map<String, String> headers, byte[] body, Class<T> type) {
        return read(send(method, path, headers, body), type);
    }

    HttpResponse<byte[]> send(String method, String path, Map<String, String> given, byte[] body) {
        var headers = new HashMap<>(given);
        if (language != Language.EN) {
            headers.put("Accept-Language", language.tag());
        }
        return http.send(() -> body.length <= BODY_BYTES
                ? signer.sign(method, URI.create(base + path), headers, body)
                : signer.sign(
                        method,
                        URI.create(base + path + (path.contains("?") ? "&" : "?") + "upload=" + upload(body)),
                        headers,
                        new byte[0]));
    }

    private String upload(byte[] body) {
        Upload upload = call(
                "POST",
                "/uploads",
                Map.of("Content-Type", "application/json"),
                json(new Size(body.length)),
                Upload.class);
        viaLink(() -> HttpRequest.newBuilder(secure(upload.url())).PUT(HttpRequest.BodyPublishers.ofByteArray(body)));
        return Urls.queryValue(upload.upload());
    }

    byte[] download(String link) {
        return viaLink(() -> HttpRequest.newBuilder(secure(link)));
    }

    Optional<byte[]> downloadIfThere(String link) {
        HttpResponse<byte[]> response = http.send(() -> HttpRequest.newBuilder(secure(link)));
        return response.statusCode() == 404 ? Optional.empty() : Optional.of(bodyOf(response));
    }

    private byte[] viaLink(Supplier<HttpRequest.Builder> request) {
        return bodyOf(http.send(request));
    }

    private static byte[] bodyOf(HttpResponse<byte[]> response) {
        if (response.statusCode() != 200) {
            throw new TielineException(Text.of("cloud.linkFailed", "status", response.statusCode()));
        }
        return response.body();
    }

    static byte[] json(Record value) {
        return Json.text(value).getBytes(StandardCharsets.UTF_8);
    }

    static <T> T read(HttpResponse<byte[]> response, Class<T> type) {
        int status = response.statusCode();
        Problem problem;
        try {
            if (status / 100 == 2) {
                return Json.read(response.body(), type);
            }
            problem = Json.read(response.body(), Problem.class);
        } catch (IOException e) {
            throw new TielineException(
                    Text.of("cloud.notAnApi", "host", response.uri().getAuthority(), "status", status), e);
        }
        if (status == 401 || status == 403) {
            throw new InputException(Text.of(
                    "cloud.forbidden",
                    "method",
                    response.request().method(),
                    "path",
                    response.uri().getPath(),
                    "cause",
                    String.valueOf(problem.message())));
        }
        if (status / 100 != 4 || status == 429) {
            throw new TielineException(
                    Text.of("cloud.apiFailed", "status", status, "cause", String.valueOf(problem.message())));
        }
        List<String> problems = Objects.requireNonNullElse(problem.problems(), List.of());
        throw new InputException(problems.isEmpty() ? List.of(String.valueOf(problem.message())) : problems);
    }
}
