package org.tieline.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Lists and deletes folders. A link is an entry like a file, and is never followed. */
public final class FileTree {
    private FileTree() {}

    static boolean exists(Path path) {
        return Files.exists(path, NOFOLLOW_LINKS);
    }

    static boolean isFolder(Path path) {
        return Files.isDirectory(path, NOFOLLOW_LINKS);
    }

    /** A folder's entries in the order of their names; none if it is not a folder. */
    public static List<Path> children(Path folder) throws IOException {
        if (!isFolder(folder)) {
            return List.of();
        }
        try (Stream<Path> children = Files.list(folder)) {
            return children.sorted().toList();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    public static void delete(Path path) throws IOException {
        for (Path child : children(path)) {
            delete(child);
        }
        // macOS removes a ._ companion together with its file.
        Files.deleteIfExists(path);
    }
}
