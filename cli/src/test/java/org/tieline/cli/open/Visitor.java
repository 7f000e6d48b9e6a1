package org.tieline.cli.open;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tieline.cli.open.store.Home;
import org.tieline.text.Language;

/** A page that is served in this process, and a user of it who has no browser. */
final class Visitor implements AutoCloseable {

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    record Seen(int status, HttpHeaders headers, byte[] bytes) {
        String html() {
            return new String(bytes, StandardCharsets.UTF_8);
        }

        /** The words of a view, with a space for each tag. */
        String words() {
            return html().replaceAll("(<[^>]*>|\\s)+", " ");
        }

        String header(String name) {
            return headers.firstValue(name).orElse("");
        }

        /** Where it leads. */
        String next() {
            assertThat(status).as(html()).isIn(201, 303);
            return header("Location");
        }
    }

    final Home home;
    final PageServer server;

    Visitor(Path folder) throws IOException {
        home = new Home(folder);
        server = PageServer.start(home, 0, Language.EN);
    }

    /** A path counts from the token, unless it starts with a slash. */
    Seen get(String path) throws Exception {
        return send(HttpRequest.newBuilder(server.address().resolve(path)));
    }

    Seen post(String path, String form) throws Exception {
        return post(path, form.getBytes(StandardCharsets.UTF_8));
    }

    private Seen post(String path, byte[] body) throws Exception {
        return send(HttpRequest.newBuilder(server.address().resolve(path)).POST(BodyPublishers.ofByteArray(body)));
    }

    private static Seen send(HttpRequest.Builder request) throws Exception {
        HttpResponse<byte[]> answer = CLIENT.send(request.build(), BodyHandlers.ofByteArray());
        return new Seen(answer.statusCode(), answer.headers(), answer.body());
    }

    /** Sends files, by their paths, as the page's script does. */
    Seen drop(Map<String, byte[]> files) throws Exception {
        var body = new ByteArrayOutputStream();
        List<Map<String, Object>> list = files.entrySet().stream()
                .map(file -> Map.<String, Object>of("path", file.getKey(), "size", file.getValue().length))
                .toList();
        body.write(new ObjectMapper().writeValueAsBytes(Map.of("files", list)));
        body.write('\n');
        files.values().forEach(body::writeBytes);
        return post("studies", body.toByteArray());
    }

    /** Drops a folder named "study" with these tables, which have | between their rows. Returns the study's path. */
    String dropTables(String... pathsAndRows) throws Exception {
        var files = new TreeMap<String, byte[]>();
        for (int at = 0; at < pathsAndRows.length; at += 2) {
            files.put(
                    "study/" + pathsAndRows[at],
                    pathsAndRows[at + 1].replace('|', '\n').getBytes(StandardCharsets.UTF_8));
        }
        return drop(files).next();
    }

    /** Looks at a view until it holds some text. */
    Seen await(String path, String html) throws Exception {
        Instant latest = Instant.now().plus(Duration.ofMinutes(2));
        Seen view = get(path);
        while (!view.html().contains(html)) {
            assertThat(view.html()).containsAnyOf("state running", "state stopping");
            assertThat(Instant.now()).as("waiting for %s", html).isBefore(latest);
            Thread.sleep(100);
            view = get(path);
        }
        return view;
    }

    @Override
    public void close() {
        server.close();
    }
}
