package org.tieline.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.support.TypeBasedParameterResolver;

/** The packaged program, unpacked outside the checkout. */
record Program(Path home) {
    static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();

    record Ran(int exit, String out, String err) {}

    /** Gives a test's parameter the one copy that all tests share, which makes its class-data archive only once. */
    static final class Shared extends TypeBasedParameterResolver<Program> {
        @Override
        public Program resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return context.getRoot().getStore(Namespace.GLOBAL).getOrComputeIfAbsent(Unpacked.class).program;
        }
    }

    /** JUnit closes it after the last test. */
    private static final class Unpacked implements AutoCloseable {
        private final Path folder = Files.createTempDirectory("tieline");
        private final Program program = unpack(folder);

        private Unpacked() throws Exception {}

        @Override
        public void close() throws IOException {
            PathUtils.deleteDirectory(folder);
        }
    }

    private static Program unpack(Path folder) throws Exception {
        String name = "tieline-" + System.getProperty("tieline.version");
        Ran tar = run(folder, Map.of(), "tar", "xzf", ROOT.resolve("cli/target/" + name + ".tar.gz"));
        assertThat(tar.exit()).as(tar.err()).isZero();
        return new Program(folder.resolve(name));
    }

    Path script() {
        return home.resolve("bin/tieline");
    }

    Path example(String name) {
        return home.resolve("examples").resolve(name);
    }

    Ran tieline(Path workingFolder, Object... arguments) throws Exception {
        return run(
                workingFolder,
                Map.of(),
                Stream.concat(Stream.of(script()), Arrays.stream(arguments)).toArray());
    }

    static Ran run(Path workingFolder, Map<String, String> environment, Object... command) throws Exception {
        Path out = Files.createTempFile("tieline", ".out");
        Path err = Files.createTempFile("tieline", ".err");
        try {
            var builder = new ProcessBuilder(
                            Arrays.stream(command).map(Object::toString).toList())
                    .directory(workingFolder.toFile());
            builder.environment().putAll(environment);
            int exit = builder.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start()
                    .waitFor();
            return new Ran(exit, Files.readString(out), Files.readString(err));
        } finally {
            Files.delete(out);
            Files.delete(err);
        }
    }
}
