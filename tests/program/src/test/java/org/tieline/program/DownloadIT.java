package org.tieline.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.tieline.program.Program.Ran;
import org.tieline.testing.Audit;

/** The download, unpacked outside the checkout, for a user who has no Java and no other program on the PATH. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "it starts the launcher for Linux")
class DownloadIT {
    private static final String VERSION = System.getProperty("tieline.version");

    private static Path user;
    private static Path home;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws Exception {
        assumeTrue(
                Files.isDirectory(Path.of(System.getProperty("java.home"), "jmods")),
                "this JDK has no jmods, so the download was not built");
        String processor = System.getProperty("os.arch").equals("aarch64") ? "arm64" : "x64";
        Path archive = Program.ROOT.resolve("download/target/tieline-%s-linux-%s.tar.gz".formatted(VERSION, processor));
        user = Files.createDirectory(folder.resolve("José Muñoz"));
        Ran tar = Program.run(user, Map.of(), "tar", "xzf", archive);
        assertThat(tar.exit()).as(tar.err()).isZero();
        home = user.resolve("tieline-" + VERSION);
    }

    /** The command in an environment that has only these variables, a home folder, and a PATH with no program on it. */
    private static List<String> bare(Map<String, String> variables, Object... command) {
        var environment = new HashMap<>(variables);
        environment.putAll(Map.of("PATH", user.toString(), "HOME", user.toString(), "XDG_CACHE_HOME", user.toString()));
        return Stream.of(Stream.of("env", "-i"), environment.entrySet().stream(), Stream.of(command))
                .flatMap(words -> words.map(Object::toString))
                .toList();
    }

    private static String succeeds(Map<String, String> variables, Object... command) throws Exception {
        Ran ran = Program.run(user, Map.of(), bare(variables, command).toArray());
        assertThat(ran.exit()).as(ran.out() + ran.err()).isZero();
        assertThat(ran.err()).isEmpty();
        return ran.out();
    }

    @Test
    void solvesAnExample() throws Exception {
        Path study = home.resolve("examples/central-america");
        assertThat(succeeds(Map.of(), home.resolve("bin/tieline"), "solve", study, "--quiet", "--tolerance", "0"))
                .contains("7,316,630.14 USD");
        Audit.check(study, user.resolve("results/central-america"));
    }

    @Test
    void takesItsOwnJavaWhereAnotherIsNamed() throws Exception {
        assertThat(succeeds(Map.of("JAVA_HOME", user.toString()), home.resolve("bin/tieline"), "--version"))
                .contains("tieline " + VERSION);
    }

    @Test
    @Timeout(120)
    void theLauncherServesThePageInTheSystemsLanguage() throws Exception {
        Process page = new ProcessBuilder(
                        bare(Map.of("LANG", "es_GT.UTF-8"), home.resolve("open-tieline.sh"), "--no-browser"))
                .directory(user.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            String address = page.inputReader().readLine();
            assertThat(address).startsWith("http://127.0.0.1:");
            HttpResponse<String> response = HttpClient.newBuilder()
                    .cookieHandler(new CookieManager())
                    .followRedirects(HttpClient.Redirect.NORMAL)
                    .build()
                    .send(HttpRequest.newBuilder(URI.create(address)).build(), HttpResponse.BodyHandlers.ofString());
            assertThat(response.statusCode()).isEqualTo(200);
            assertThat(response.body()).contains("<html lang=\"es\"");
        } finally {
            page.destroy();
            page.waitFor();
        }
    }

    @Test
    void itsJavaHasEveryModuleThatTheCodeCalls() throws Exception {
        var printed = new StringWriter();
        var out = new PrintWriter(printed);
        int exit = ToolProvider.findFirst("jdeps")
                .orElseThrow()
                .run(
                        out,
                        out,
                        "--print-module-deps",
                        "--ignore-missing-deps",
                        Program.ROOT.resolve("core/target/classes").toString(),
                        Program.ROOT.resolve("cli/target/classes").toString());
        assertThat(exit).as(printed.toString()).isZero();
        String modules = succeeds(Map.of("LC_ALL", "C.UTF-8"), home.resolve("runtime/bin/java"), "--list-modules");
        assertThat(modules.lines().map(module -> module.replaceFirst("@.*", "")))
                .as("the modules in download/build.xml")
                .contains(printed.toString().strip().split(","));
    }

    @Test
    void itsJavaHasTheLocalesEncodingsAndCiphersThatAreLookedUp() throws Exception {
        Path classes = Program.ROOT.resolve("tests/program/target/test-classes");
        Path java = home.resolve("runtime/bin/java");
        assertThat(succeeds(Map.of("LC_ALL", "C.UTF-8"), java, "-cp", classes, RuntimeProbe.class.getName())
                        .lines())
                .containsExactly("marzo", "março", "ñ", "ñ", "ñ", "elliptic curves: true", "trusts Amazon: true");
    }

    @Test
    void holdsTheLicencesAndAReadMeInEachLanguage() {
        assertThat(List.of(
                        "LICENSE",
                        "NOTICE",
                        "runtime/legal/java.base/LICENSE",
                        "READ-ME.txt",
                        "LEAME.txt",
                        "LEIA-ME.txt"))
                .allSatisfy(name -> assertThat(home.resolve(name)).isNotEmptyFile());
    }
}
