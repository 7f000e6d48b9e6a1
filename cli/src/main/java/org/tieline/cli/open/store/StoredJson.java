package org.tieline.cli.open.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.tieline.api.InputException;
import org.tieline.output.AtomicOutput;
import org.tieline.results.shared.Json;
import org.tieline.text.Text;

/** The small files that say what is kept. Each has the version of its format, and is written whole or not at all. */
final class StoredJson {
    static final int FORMAT = 1;

    private record Version(int format) {}

    private StoredJson() {}

    static void write(Path file, Record value) throws IOException {
        AtomicOutput.writeFile(file, true, out -> out.write(Json.text(value).getBytes(StandardCharsets.UTF_8)));
    }

    /**
     * Reads a file; empty if it is not there.
     *
     * @throws InputException if it is damaged, or from a later tieline
     */
    static <T extends Record> Optional<T> read(Path file, Class<T> type) {
        try {
            byte[] bytes = Files.readAllBytes(file);
            Version version = Json.read(bytes, Version.class);
            if (version != null && version.format() > FORMAT) {
                throw new InputException(Text.of("open.store.newer", "file", file));
            }
            if (version != null && version.format() == FORMAT) {
                return Optional.of(Json.read(bytes, type));
            }
        } catch (NoSuchFileException absent) {
            return Optional.empty();
        } catch (IOException e) {
            // Reported below, like a file with no version.
        }
        throw new InputException(Text.of("open.store.damaged", "file", file));
    }
}
