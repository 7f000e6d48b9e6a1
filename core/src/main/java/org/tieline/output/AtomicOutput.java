package org.tieline.output;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.tieline.text.Text;

/** Writes a file or a folder whole or not at all: into a hidden draft first, and from there into its place. */
public final class AtomicOutput {
    /**
     * How often a run tries for its turn at a folder that another run is replacing. With the random pauses between
     * tries, that is about a minute.
     */
    private static final int TRIES = 1200;

    private static final int LONGEST_PAUSE_MILLIS = 100;

    /** The files of a new folder. */
    @FunctionalInterface
    public interface NewFolder {
        /** Opens a new file, by its path within the folder. The caller closes it. */
        OutputStream create(Path name) throws IOException;
    }

    /** Decides whether a folder's contents may be replaced, and throws if not. */
    @FunctionalInterface
    public interface Guard {
        /** Checks a folder, given the entries at its top level without tieline's own drafts. */
        void check(Path folder, List<Path> entries) throws IOException;

        /** Whether an entry at the top level is someone else's. It is then neither checked nor replaced. */
        default boolean spares(Path entry) {
            return false;
        }

        /** Whether a new subfolder, given by its path within the folder, is closed to all other users. */
        default boolean isForOwnerOnly(Path subfolder) {
            return false;
        }
    }

    private AtomicOutput() {}

    /** Where a path leads, through any links, even if its last names do not exist yet. */
    public static Path resolve(Path path) throws IOException {
        Path absolute = path.toAbsolutePath();
        Path existing = nearestExisting(absolute);
        if (!Files.exists(existing)) {
            throw new RefusedPath(existing, Text.of("disk.brokenLink", "path", existing));
        }
        if (existing.equals(absolute)) {
            return existing.toRealPath();
        }
        if (!Files.isDirectory(existing)) {
            throw new RefusedPath(existing, Text.of("disk.pathNotFolder", "path", existing));
        }
        Path rest = absolute.subpath(existing.getNameCount(), absolute.getNameCount());
        Path resolved = existing.toRealPath().resolve(rest);
        return resolved.equals(resolved.normalize()) ? resolved : resolve(resolved.normalize());
    }

    /**
     * Writes a file. Without {@code replace}, it fails if the file exists, even one that appeared during the writing.
     */
    public static void writeFile(Path target, boolean replace, Content<OutputStream> content) throws IOException {
        Path file = resolve(target);
        requireWritableFile(file);
        try (DraftFolder draft = beside(file)) {
            try (var out = new BufferedOutputStream(draft.step(() -> Permissions.createLike(file, draft.output())))) {
                content.writeTo(out);
            }
            draft.step(() -> {
                if (Files.exists(file)) {
                    Permissions.keep(file, draft.output());
                }
                return replace ? Files.move(draft.output(), file, ATOMIC_MOVE) : Files.move(draft.output(), file);
            });
        }
    }

    /** Finds out by trying whether {@link #writeFile} could write here. */
    public static void prepareFile(Path target) throws IOException {
        Path file = resolve(target);
        requireWritableFile(file);
        tryOut(file);
    }

    /** Clears up after killed runs, and finds out by trying whether {@link #writeFolder} could write here. */
    public static void prepareFolder(Path target, Guard guard) throws IOException {
        Path folder = resolve(target);
        if (!Files.exists(folder)) {
            tryOut(folder);
            return;
        }
        if (!Files.isDirectory(folder)) {
            throw new RefusedPath(folder, Text.of("disk.notFolder"));
        }
        requireUnprotected(folder);
        try (DraftFolder draft = DraftFolder.in(folder)) {
            if (folder.getParent() != null) {
                Leftovers.clear(folder.getParent(), draft);
            }
            inTurn(folder, draft, swap -> guard.check(folder, entries(folder, guard)));
        }
    }

    /** Makes a folder, or replaces all that it holds. Call {@link #prepareFolder} first. */
    public static void writeFolder(Path target, Guard guard, Content<NewFolder> content) throws IOException {
        Path folder = resolve(target);
        boolean isNew = !Files.exists(folder);
        try (DraftFolder draft = isNew ? beside(folder) : DraftFolder.in(folder)) {
            draft.step(() -> Files.createDirectory(draft.output()));
            content.writeTo(name -> draft.step(() -> {
                Path file = draft.output().resolve(name);
                Path parent = Files.createDirectories(file.resolveSibling(""));
                if (guard.isForOwnerOnly(name.resolveSibling(""))) {
                    Permissions.closeToOthers(parent);
                }
                return Permissions.createLike(folder.resolve(name), file);
            }));
            if (!isNew) {
                swap(folder, draft, guard);
            } else if (!draft.step(() -> moveUnlessTaken(draft.output(), folder))) {
                try (DraftFolder inside = DraftFolder.in(folder)) {
                    inside.step(() -> draft.step(() -> Files.move(draft.output(), inside.output(), ATOMIC_MOVE)));
                    swap(folder, inside, guard);
                }
            }
        }
    }

    /**
     * Moves a finished folder into its place, and returns false if another run has made that folder in the meantime.
     */
    private static boolean moveUnlessTaken(Path output, Path folder) throws IOException {
        try {
            Files.move(output, folder);
            return true;
        } catch (IOException e) {
            if (FileTree.isFolder(folder)) {
                return false;
            }
            throw e;
        }
    }

    private static void swap(Path folder, DraftFolder draft, Guard guard) throws IOException {
        inTurn(folder, draft, swap -> {
            // Check again: someone may have saved a file of their own there while the draft was being written.
            guard.check(folder, entries(folder, guard));
            Permissions.keepAll(folder, draft.output());
            for (FolderSwap.Move move : swap.moves(guard::spares)) {
                move.make();
            }
        });
    }

    /**
     * Works on a folder while no other run does. Each run first marks its own swap as begun, and if it then sees
     * another run's mark, it withdraws and tries again after a random pause.
     */
    private static void inTurn(Path folder, DraftFolder draft, Content<FolderSwap> work) throws IOException {
        var swap = new FolderSwap(draft.path());
        DraftFolder.Step<Boolean> attempt = () -> {
            swap.begin();
            try {
                Leftovers.clear(folder, draft);
                boolean free = Leftovers.others(folder, draft).stream().noneMatch(FolderSwap::isUnderWay);
                if (free) {
                    work.writeTo(swap);
                }
                return free;
            } finally {
                swap.undo();
            }
        };
        for (int tries = 1; !draft.step(attempt); tries++) {
            if (tries == TRIES) {
                throw new RefusedPath(folder, Text.of("disk.beingReplaced"));
            }
            try {
                Thread.sleep(ThreadLocalRandom.current().nextInt(LONGEST_PAUSE_MILLIS));
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException("interrupted");
            }
        }
    }

    /** Makes a path's missing names in a draft, which shows whether the disk would take them. */
    private static void tryOut(Path path) throws IOException {
        Path above = nearestExisting(path.resolveSibling(""));
        if (!Files.isWritable(above)) {
            throw new RefusedPath(above, Text.of("disk.notWritable", "path", above));
        }
        try (DraftFolder draft = DraftFolder.in(above)) {
            Leftovers.clear(above, draft);
            draft.step(() -> Files.createDirectories(draft.output().resolve(above.relativize(path))));
        }
    }

    private static DraftFolder beside(Path path) throws IOException {
        Path parent = Files.createDirectories(path.resolveSibling(""));
        DraftFolder draft = DraftFolder.in(parent);
        try {
            Leftovers.clear(parent, draft);
            return draft;
        } catch (IOException e) {
            draft.close();
            throw e;
        }
    }

    private static List<Path> entries(Path folder, Guard guard) throws IOException {
        return FileTree.children(folder).stream()
                .filter(entry -> !DraftFolder.isDraft(entry) && !guard.spares(entry))
                .toList();
    }

    private static Path nearestExisting(Path absolute) {
        Path path = absolute;
        while (path.getParent() != null && !FileTree.exists(path)) {
            path = path.getParent();
        }
        return path;
    }

    private static void requireWritableFile(Path file) throws IOException {
        if (Files.exists(file)) {
            if (!Files.isRegularFile(file)) {
                throw new RefusedPath(file, Text.of("disk.notFile"));
            }
            requireUnprotected(file);
        }
    }

    private static void requireUnprotected(Path path) throws IOException {
        if (Permissions.isWriteProtected(path)) {
            throw new RefusedPath(path, Text.of("disk.protected"));
        }
    }
}
