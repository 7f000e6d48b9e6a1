package org.tieline.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;

/** Writes folders from their files' names and texts. Its main method is a run that stops in the middle of writing. */
final class Outputs {
    static final AtomicOutput.Guard ANYTHING = (folder, entries) -> {};

    private Outputs() {}

    static void write(Path folder, Map<String, String> files) throws IOException {
        AtomicOutput.prepareFolder(folder, ANYTHING);
        AtomicOutput.writeFolder(folder, ANYTHING, target -> fill(target, files));
    }

    static void fill(AtomicOutput.NewFolder folder, Map<String, String> files) throws IOException {
        for (Map.Entry<String, String> file : files.entrySet()) {
            try (OutputStream out = folder.create(Path.of(file.getKey()))) {
                out.write(file.getValue().getBytes(UTF_8));
            }
        }
    }

    /** Writes "theirs" to a "file" or a "folder", prints a line, and goes on when its input ends. */
    public static void main(String[] args) throws IOException {
        Path target = Path.of(args[1]);
        if (args[0].equals("file")) {
            AtomicOutput.writeFile(target, true, out -> {
                out.write("theirs".getBytes(UTF_8));
                pause();
            });
        } else {
            AtomicOutput.writeFolder(target, ANYTHING, folder -> {
                fill(folder, Map.of("a/file", "theirs"));
                pause();
            });
        }
    }

    private static void pause() throws IOException {
        System.out.println("writing");
        System.in.readAllBytes();
    }
}
