package org.tieline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpenCommandTest {
    @TempDir
    Path home;

    @Test
    void theFirstLineIsTheAddressOfTheStudyAndQuitEndsTheCommand() throws Exception {
        var printed = new PipedReader();
        var out = new PrintWriter(new PipedWriter(printed));
        String[] args = {
            "open", "../examples/central-america", "--no-browser", "--home", home.toString(), "--lang", "pt"
        };
        CompletableFuture<Integer> exit = CompletableFuture.supplyAsync(() -> {
            try (out) {
                return Main.run(args, out, new PrintWriter(new StringWriter()));
            }
        });
        URI address = URI.create(new BufferedReader(printed).readLine());
        HttpClient client = HttpClient.newHttpClient();
        assertThat(client.send(HttpRequest.newBuilder(address).build(), BodyHandlers.ofString())
                        .body())
                .contains("O estudo é válido");
        client.send(
                HttpRequest.newBuilder(address.resolve("../quit"))
                        .POST(HttpRequest.BodyPublishers.noBody())
                        .build(),
                BodyHandlers.discarding());
        assertThat(exit.get(1, TimeUnit.MINUTES)).isZero();
    }

    @Test
    void aStudyPortOrFolderThatCannotBeUsedIsBadInput() throws IOException {
        assertRefused("no such file or folder", "--home", home, home.resolve("absent.xlsx"));
        assertRefused("--port must be from 0 to 65535", "--home", home, "--port", 70_000);
        assertRefused("Choose another folder with --home", "--home", Files.createFile(home.resolve("file")));
        try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertRefused("Choose another with --port", "--home", home, "--port", taken.getLocalPort());
        }
    }

    private static void assertRefused(String told, Object... args) {
        Desk.Outcome outcome = Desk.tieline(Stream.concat(Stream.of("open", "--no-browser"), Stream.of(args))
                .toArray());
        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains(told);
    }
}
