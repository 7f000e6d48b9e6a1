package org.tieline.results;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tieline.api.InputException;
import org.tieline.files.FileNames;

/**
 * A results folder on disk, replaced whole or not at all. New files are written beside it and then renamed into its
 * place. Ctrl-C waits for a rename that has begun, and otherwise removes the new files.
 */
public final class ResultsFolder {
    /** What macOS, Windows and Excel leave in any folder that was looked at, or copied to another disk. */
    private static final Pattern LITTER =
            Pattern.compile("(?is)\\.DS_Store|\\._.+|Icon\r|Thumbs\\.db|desktop\\.ini|~\\$.+");

    /** The file by which LibreOffice marks another as open. */
    private static final Pattern LOCK = Pattern.compile("\\.~lock\\..+#");

    /** Writes the new results. */
    @FunctionalInterface
    public interface Contents {
        void writeTo(Destination top, Function<String, Destination> areas) throws IOException;
    }

    private final Path target;
    private final Path staging;
    private boolean abandoned;

    private ResultsFolder(Path target) {
        this.target = target;
        staging = target.resolveSibling(
                ".tieline-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    }

    /**
     * Checks that writing results here would destroy nothing but earlier results.
     *
     * @throws InputException if it would
     */
    public static void requireReplaceable(Path folder) throws IOException {
        if (!Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            Path above = folder.toAbsolutePath();
            while (above.getParent() != null && !Files.exists(above)) {
                above = above.getParent();
            }
            if (!Files.isDirectory(above) || !Files.isWritable(above)) {
                throw refusal(folder, above + " is not a folder that can be written to");
            }
            return;
        }
        if (!Files.isDirectory(folder)) {
            throw refusal(folder, "it is not a folder");
        }
        Path root = folder.toRealPath();
        List<Path> entries;
        try (Stream<Path> walk = Files.walk(root, 3)) {
            entries = walk.skip(1)
                    .filter(path ->
                            !LITTER.matcher(path.getFileName().toString()).matches() || Files.isDirectory(path))
                    .toList();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        for (Path entry : entries) {
            if (LOCK.matcher(entry.getFileName().toString()).matches()) {
                throw new InputException("Results cannot go to " + folder + ": a spreadsheet has a file open there, as "
                        + root.relativize(entry) + " shows. Close it, or choose another folder.");
            }
            if (!isPartOfResults(entry, root.relativize(entry))) {
                throw refusal(folder, "it holds " + root.relativize(entry) + ", which is no part of earlier results");
            }
        }
        if (!entries.isEmpty() && !Summaries.isSummary(root.resolve(PublicFiles.SUMMARY))) {
            throw refusal(folder, "its files are not tieline's results");
        }
    }

    private static boolean isPartOfResults(Path entry, Path relative) {
        int depth = relative.getNameCount();
        boolean inAreas = relative.getName(0).toString().equals("areas");
        if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
            return inAreas && depth < 3;
        }
        String name = relative.getFileName().toString();
        return depth == 1 ? PublicFiles.NAMES.contains(name) : inAreas && depth == 3 && AreaFiles.NAMES.contains(name);
    }

    private static InputException refusal(Path folder, String cause) {
        return new InputException("Results cannot go to " + folder + ": " + cause + ". Choose another folder.");
    }

    /** Replaces the folder with new results. */
    public static void replace(Path folder, Contents contents) throws IOException {
        requireReplaceable(folder);
        var results = new ResultsFolder(
                Files.exists(folder)
                        ? folder.toRealPath()
                        : folder.toAbsolutePath().normalize());
        var onInterrupt = new Thread(results::abandon);
        Runtime.getRuntime().addShutdownHook(onInterrupt);
        try {
            contents.writeTo(
                    name -> results.create(results.staging, name),
                    area -> name -> results.create(FileNames.child(results.staging.resolve("areas"), area), name));
            // Writing takes time, in which someone may have saved a file of their own there.
            requireReplaceable(folder);
            results.commit();
        } finally {
            results.abandon();
            try {
                Runtime.getRuntime().removeShutdownHook(onInterrupt);
            } catch (IllegalStateException shuttingDown) {
                // The hook has run, or is running.
            }
        }
    }

    private synchronized OutputStream create(Path folder, String name) throws IOException {
        requireNotAbandoned();
        return Files.newOutputStream(FileNames.child(Files.createDirectories(folder), name));
    }

    private synchronized void commit() throws IOException {
        requireNotAbandoned();
        if (!Files.exists(target)) {
            Files.move(staging, target, StandardCopyOption.ATOMIC_MOVE);
            return;
        }
        Path earlier = staging.resolveSibling(staging.getFileName() + "-earlier");
        Files.move(target, earlier, StandardCopyOption.ATOMIC_MOVE);
        try {
            Files.move(staging, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            Files.move(earlier, target, StandardCopyOption.ATOMIC_MOVE);
            throw e;
        }
        delete(earlier);
    }

    private void requireNotAbandoned() throws IOException {
        if (abandoned) {
            throw new IOException("interrupted");
        }
    }

    private synchronized void abandon() {
        abandoned = true;
        delete(staging);
    }

    private static void delete(Path folder) {
        try (Stream<Path> walk = Files.walk(folder)) {
            for (Path path : walk.sorted(Comparator.reverseOrder()).toList()) {
                // macOS removes a ._ companion together with its file.
                Files.deleteIfExists(path);
            }
        } catch (IOException | UncheckedIOException e) {
            // It is not there, or cannot be removed. Either way the results themselves are whole.
        }
    }
}
