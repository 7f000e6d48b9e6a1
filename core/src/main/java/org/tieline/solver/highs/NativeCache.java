package org.tieline.solver.highs;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.UUID;

/** Keeps a bundled native library unpacked in the user's cache folder, so that each start need not unpack it. */
final class NativeCache {
    private NativeCache() {}

    /** The unpacked library; empty where there is no cache to write to, as in Lambda. */
    static Optional<Path> unpack(URL bundled, String version, String name) {
        try {
            String configured = System.getenv("XDG_CACHE_HOME");
            Path cache = configured == null ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(configured);
            Path library = cache.resolve("tieline").resolve(version).resolve(name);
            if (!library.isAbsolute()) {
                return Optional.empty();
            }
            if (!Files.isRegularFile(library)
                    || Files.size(library) != bundled.openConnection().getContentLengthLong()) {
                Path partial = Files.createDirectories(library.getParent()).resolve(UUID.randomUUID() + ".part");
                try (InputStream in = bundled.openStream()) {
                    Files.copy(in, partial);
                    Files.move(partial, library, StandardCopyOption.ATOMIC_MOVE);
                } finally {
                    Files.deleteIfExists(partial);
                }
            }
            // A folder on which nothing may be run cannot hold a library either.
            return library.toFile().setExecutable(true) && Files.isExecutable(library)
                    ? Optional.of(library)
                    : Optional.empty();
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }
}
