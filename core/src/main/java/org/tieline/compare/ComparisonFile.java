package org.tieline.compare;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.tieline.api.InputException;
import org.tieline.files.FileNames;

/** A comparison's page on disk. It is written whole or not at all, and replaces only an earlier comparison. */
public final class ComparisonFile {
    /** The page's head says this within its first few lines. */
    private static final String SIGNATURE = "content=\"tieline: " + ComparisonReport.KIND + "\"";

    private static final int HEAD_BYTES = 512;

    private ComparisonFile() {}

    /**
     * Writes the page.
     *
     * @throws InputException if it cannot go there
     */
    public static void write(Comparison comparison, Path file) {
        try {
            Path target = Files.exists(file)
                    ? file.toRealPath()
                    : file.toAbsolutePath().normalize();
            if (Files.exists(target) && !isComparison(target)) {
                throw refusal(file, "it exists, and is not an earlier comparison");
            }
            for (Run run : List.of(comparison.a(), comparison.b())) {
                if (target.startsWith(run.folder().toAbsolutePath().normalize())
                        || target.startsWith(run.folder().toRealPath())) {
                    throw refusal(file, "that is inside " + run.folder() + ", which must hold only one run's results");
                }
            }
            byte[] page = ComparisonReport.of(comparison).html();
            Path draft = Files.createDirectories(target.resolveSibling("")).resolve(".tieline-" + System.nanoTime());
            try {
                Files.move(Files.write(draft, page), target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw refusal(file, FileNames.reason(e));
        }
    }

    private static boolean isComparison(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8).contains(SIGNATURE);
        }
    }

    private static InputException refusal(Path file, String cause) {
        return new InputException("The page cannot go to " + file + ": " + cause + ". Choose another file with --out.");
    }
}
