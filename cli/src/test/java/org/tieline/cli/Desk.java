package org.tieline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A copy of the paper's study to edit, and the command line to run on it. */
record Desk(Path study) {
    record Outcome(int exit, String out, String err) {}

    static Desk withCentralAmerica(Path folder) throws IOException {
        Path example = Path.of("../examples/central-america");
        Path study = folder.resolve("study");
        try (Stream<Path> files = Files.walk(example)) {
            for (Path file : files.toList()) {
                Files.copy(file, study.resolve(example.relativize(file)));
            }
        }
        return new Desk(study);
    }

    static Outcome tieline(Object... args) {
        var out = new StringWriter();
        var err = new StringWriter();
        int exit = Main.run(
                Stream.of(args).map(String::valueOf).toArray(String[]::new),
                new PrintWriter(out),
                new PrintWriter(err));
        return new Outcome(exit, out.toString(), err.toString());
    }

    /** Writes a file, with | between its rows. */
    Desk write(String file, String rows) {
        try {
            Files.createDirectories(study.resolve(file).getParent());
            Files.writeString(study.resolve(file), rows.replace('|', '\n'));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }

    Desk replace(String file, String old, String replacement) throws IOException {
        String rows = Files.readString(study.resolve(file)).replace('\n', '|');
        assertThat(rows).contains(old);
        return write(file, rows.replace(old, replacement));
    }
}
