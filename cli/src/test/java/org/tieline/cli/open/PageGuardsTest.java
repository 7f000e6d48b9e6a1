package org.tieline.cli.open;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.cli.open.store.Home;
import org.tieline.text.Language;

/** Who may use the page, and what it takes from them. */
class PageGuardsTest {
    @TempDir
    Path folder;

    private Visitor page;
    private String root;
    private String host;

    @BeforeEach
    void serve() throws IOException {
        page = new Visitor(folder.resolve("home"));
        root = page.server.address().getPath();
        host = page.server.address().getAuthority();
    }

    @AfterEach
    void stop() {
        page.close();
    }

    /** Sends a request word for word, which an HTTP client would not, and returns the whole answer. */
    private String raw(String line, String... headers) throws IOException {
        URI address = page.server.address();
        try (var socket = new Socket(address.getHost(), address.getPort())) {
            String head = Stream.of(headers).map(header -> header + "\r\n").collect(Collectors.joining());
            socket.getOutputStream()
                    .write((line + " HTTP/1.1\r\n" + head + "Connection: close\r\n\r\n")
                            .getBytes(StandardCharsets.UTF_8));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Test
    void eachStartHasItsOwnTokenOnLoopback() throws IOException {
        try (var other = new Visitor(folder.resolve("home"))) {
            assertThat(other.server.address().toString())
                    .matches("http://127\\.0\\.0\\.1:\\d+/[0-9a-f]{32}/")
                    .doesNotContain(root);
        }
    }

    @Test
    void nothingIsServedOrDoneWithoutTheToken() throws Exception {
        String study = page.post("starter", "").next().substring(root.length());
        String nearly = root.substring(0, 32) + (root.charAt(32) == '0' ? "1/" : "0/");
        for (String start : List.of("/", nearly, root.substring(0, 20) + "/", "/x" + root)) {
            for (String path :
                    List.of("", "static/main.js", "starter", study + "/file", "runs/1/results/report.html")) {
                Visitor.Seen refusal = page.get(start + path);
                assertThat(refusal.status()).as(start + path).isEqualTo(403);
                assertThat(refusal.html() + refusal.headers()).doesNotContain(root.substring(1, 33));
            }
            assertThat(page.post(start + study + "/delete", "").status()).isEqualTo(403);
        }
        assertThat(page.get(study).status()).isEqualTo(200);
    }

    @Test
    void anInvitationHoldsNoTokenAndLeadsToThePageOnce() throws IOException {
        String invitation = page.server
                .invitationTo(page.server.address(), Duration.ofHours(1))
                .getPath();

        assertThat(invitation).isNotEqualTo(root);
        assertThat(raw("GET " + invitation, "Host: site.example")).startsWith("HTTP/1.1 403");
        assertThat(raw("GET " + invitation, "Host: " + host))
                .startsWith("HTTP/1.1 303")
                .contains("Location: " + root);
        assertThat(raw("GET " + invitation, "Host: " + host)).startsWith("HTTP/1.1 403");
    }

    @Test
    void anInvitationThatIsNotUsedInTimeIsRefused() throws IOException {
        URI late = page.server.invitationTo(page.server.address(), Duration.ZERO);

        assertThat(raw("GET " + late.getPath(), "Host: " + host)).startsWith("HTTP/1.1 403");
    }

    @Test
    void anotherHostOrOriginIsRefusedEvenWithTheToken() throws IOException {
        assertThat(raw("GET " + root, "Host: " + host, "Origin: http://" + host))
                .startsWith("HTTP/1.1 200");
        for (String other :
                List.of("site.example", host + "0", "127.0.0.1", host.replace("127.0.0.1", "site.example"))) {
            assertThat(raw("GET " + root, "Host: " + other)).as(other).startsWith("HTTP/1.1 403");
            assertThat(raw("POST " + root + "starter", "Host: " + host, "Origin: http://" + other))
                    .as(other)
                    .startsWith("HTTP/1.1 403");
        }
        assertThat(raw("POST " + root + "starter", "Host: " + host, "Origin: null"))
                .startsWith("HTTP/1.1 403");
        assertThat(raw("GET " + root)).startsWith("HTTP/1.1 403");
        assertThat(raw("GET " + root, "Host: " + host, "Host: site.example")).startsWith("HTTP/1.1 403");
        assertThat(page.home.studies().list().items()).isEmpty();
    }

    @Test
    void aViewRunsOnlyItsOwnScriptsAndKeepsItsAddressToItself() throws Exception {
        Visitor.Seen view = page.get("");
        assertThat(view.header("Content-Security-Policy"))
                .contains("default-src 'none'", "script-src 'self';", "frame-ancestors 'none'")
                .doesNotContain("unsafe");
        assertThat(view.header("Referrer-Policy")).isEqualTo("same-origin");
        assertThat(view.header("Cache-Control")).isEqualTo("no-store");
        assertThat(view.header("Set-Cookie")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "static/..%2FPageServer.class",
                "static/../PageServer.class",
                "studies/..",
                "studies/..%2F..",
                "runs/..%2Fruns",
                "runs/99999999999",
                "quit",
                "compare?a=..&b=1"
            })
    void anAddressThatThePageDoesNotHaveIsNotFound(String path) throws IOException {
        assertThat(raw("GET " + root + path, "Host: " + host)).startsWith("HTTP/1.1 404");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../a.xlsx", "s/../../a.csv", "/a.xlsx", "s//a.csv", "s\\..\\a.xlsx", "..", "", "a\n.xlsx"})
    void noUploadedPathLeavesItsFolder(String path) throws Exception {
        Visitor.Seen refusal = page.drop(Map.of(path, new byte[] {1}));
        assertThat(refusal.status()).isEqualTo(400);
        assertThat(refusal.html()).contains("cannot be the name of a file");
        try (Stream<Path> all = Files.walk(folder)) {
            assertThat(all.filter(Files::isRegularFile)).isEmpty();
        }
    }

    @Test
    void anUploadPastALimitIsRefusedBeforeItsBytesAreRead() throws Exception {
        String half = "{\"path\":\"a\",\"size\":25000001}";
        String huge = "{\"path\":\"a\",\"size\":9223372036854775807}";
        String many = String.join(",", Collections.nCopies(20_001, "{\"path\":\"a\",\"size\":0}"));
        for (String files : List.of(half + "," + half, huge + "," + huge, many)) {
            Visitor.Seen refusal = page.post("studies", "{\"files\":[" + files + "]}\n");
            assertThat(refusal.status()).isEqualTo(413);
            assertThat(refusal.html()).contains("50 MB and 20,000 files");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "null\n",
                "{}\n",
                "{\"files\":[]}\n",
                "{\"files\":[null]}\n",
                "{\"files\":[{\"size\":0}]}\n",
                "{\"files\":[{\"path\":\"a\",\"size\":-1}]}\n",
                "{\"files\":[{\"path\":\"a\",\"size\":3}]}\nab",
                "{\"files\":[{\"path\":\"a\",\"size\":1}]}\nab",
                "{\"files\":[{\"path\":\"a\",\"size\":1},{\"path\":\"a\",\"size\":1}]}\nab",
                "{\"files\":[{\"path\":\"demand.csv\",\"size\":1}]}\na"
            })
    void anUploadThatIsNoWholeStudyIsNotKept(String body) throws Exception {
        assertThat(page.post("studies", body).status()).isEqualTo(400);
        assertThat(page.home.studies().list().items()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "method=simplex",
                "method=central&tolerance=2",
                "method=central&tolerance=NaN",
                "method=central&seconds=-1",
                "method=%zz",
                "job=policy&method=stabilized",
                "job=policy&method=central&risk-tail=0",
                "job=policy&method=central&simulations=1e9"
            })
    void aRunWithOptionsThatAreNotAllowedDoesNotStart(String form) throws Exception {
        String study = page.dropTables("areas.csv", "name|A");
        assertThat(page.post(study + "/runs", form).status()).isEqualTo(400);
        assertThat(page.home.runs().list().items()).isEmpty();
    }

    @Test
    void theLanguageIsRememberedAndItsSwitchLeadsNowhereElse() throws Exception {
        assertThat(page.post("language", "language=pt&view=runs/7").next()).isEqualTo(root + "runs/7");
        assertThat(page.post("language", "language=es&view=//site.example").next())
                .isEqualTo(root);
        assertThat(page.get("").html()).contains("<html lang=\"es\">", "Hasta 50 MB y 20.000 archivos");
        assertThat(new Home(folder.resolve("home")).language()).contains(Language.ES);
    }
}
