package org.tieline.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.stream.Stream;
import org.tieline.api.InputException;

/** Writes a file or a folder whole or not at all: beside its place first, and then into it by one move. */
public final class Draft {
    /** What goes into a file or a folder. */
    @FunctionalInterface
    public interface Content<T> {
        void writeTo(T target) throws IOException;
    }

    private Draft() {}

    /** Writes a file. One that is there is refused unless it may be replaced. */
    public static void writeFile(Path target, boolean replace, Content<OutputStream> content) {
        attempt(target, path -> file(path, replace, content));
    }

    /** Writes a folder, where there is none or an empty one. */
    static void writeFolder(Path target, Content<Path> content) {
        attempt(target, path -> folder(path, content));
    }

    private static void attempt(Path target, Content<Path> work) {
        try {
            work.writeTo(target);
        } catch (IOException e) {
            throw new InputException(target + ": cannot be written (" + FileNames.reason(e) + ").");
        }
    }

    private static void file(Path target, boolean replace, Content<OutputStream> content) throws IOException {
        if (Files.isDirectory(target)) {
            throw new InputException(target + ": this is a folder. Give another name.");
        }
        if (!replace && Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            throw new InputException(target + ": this file exists. Give another name, or add --force to replace it.");
        }
        Path file = Files.exists(target) ? target.toRealPath() : target.toAbsolutePath();
        within(parentOf(file), draft -> {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
                content.writeTo(out);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        });
    }

    private static void folder(Path target, Content<Path> content) throws IOException {
        if (!Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            Path folder = target.toAbsolutePath().normalize();
            within(parentOf(folder), draft -> {
                content.writeTo(Files.createDirectory(draft));
                Files.move(draft, folder);
            });
            return;
        }
        if (!Files.isDirectory(target) || list(target).length > 0) {
            throw new InputException(target + ": this exists, and is not an empty folder. Give another name.");
        }
        // The folder itself stays, since it may be the shell's working folder.
        within(target, draft -> {
            content.writeTo(Files.createDirectory(draft));
            for (Path child : list(draft)) {
                Files.move(child, target.resolve(child.getFileName()));
            }
        });
    }

    private static Path parentOf(Path absolute) throws IOException {
        Path parent = absolute.resolveSibling("");
        return Files.isDirectory(parent) ? parent : Files.createDirectories(parent);
    }

    private static Path[] list(Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            return children.toArray(Path[]::new);
        }
    }

    /** The draft is inside a temporary folder, and not one itself, so that it gets the usual permissions. */
    private static void within(Path parent, Content<Path> work) throws IOException {
        Path temporary = Files.createTempDirectory(parent, ".tieline-");
        try {
            work.writeTo(temporary.resolve("draft"));
        } finally {
            try (Stream<Path> left = Files.walk(temporary)) {
                for (Path path : left.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
