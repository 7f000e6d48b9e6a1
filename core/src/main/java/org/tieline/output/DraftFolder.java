package org.tieline.output;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A hidden folder that only its owner can read, in which output is prepared. Closing removes it, and so does Ctrl-C,
 * which first waits for a step that has begun.
 */
final class DraftFolder implements AutoCloseable {
    private static final String PREFIX = ".tieline-";
    private static final Pattern NAME = Pattern.compile(Pattern.quote(PREFIX) + "[0-9a-f]{10,20}");

    /** Work on the disk that Ctrl-C must not cut short. */
    @FunctionalInterface
    interface Step<T> {
        T run() throws IOException;
    }

    private final Thread onInterrupt = new Thread(this::discard);
    private @Nullable Path path;
    private @Nullable DraftLock lock;
    private boolean discarded;

    private DraftFolder() {}

    /** Makes a draft in a folder, given by its real path. */
    static DraftFolder in(Path parent) throws IOException {
        var draft = new DraftFolder();
        try {
            Runtime.getRuntime().addShutdownHook(draft.onInterrupt);
        } catch (IllegalStateException shuttingDown) {
            throw interrupted();
        }
        try {
            return draft.step(() -> draft.open(parent));
        } catch (IOException e) {
            draft.close();
            throw e;
        }
    }

    static boolean isDraft(Path entry) {
        return NAME.matcher(String.valueOf(entry.getFileName())).matches();
    }

    private DraftFolder open(Path parent) throws IOException {
        while (lock == null) {
            path = Files.createTempDirectory(parent, PREFIX);
            lock = DraftLock.ofNew(path);
            if (lock == null) {
                FileTree.delete(path);
            }
        }
        return this;
    }

    Path path() {
        return Objects.requireNonNull(path);
    }

    /** Where the new file or folder goes. It is inside the draft, so that it is made with the usual permissions. */
    Path output() {
        return outputOf(path());
    }

    static Path outputOf(Path draft) {
        return draft.resolve("new");
    }

    synchronized <T> T step(Step<T> step) throws IOException {
        if (discarded) {
            throw interrupted();
        }
        return step.run();
    }

    private static IOException interrupted() {
        return new InterruptedIOException("interrupted");
    }

    private synchronized void discard() {
        discarded = true;
        try (DraftLock held = lock) {
            lock = null;
            // Keep the draft if its swap could not be undone: it then holds the only copy of the earlier files.
            if (held != null && !FolderSwap.isUnderWay(path())) {
                held.deleteDraft();
            }
        } catch (IOException e) {
            // The output itself is whole, and the next run clears what is left.
        }
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException shuttingDown) {
            // Java is shutting down, so the shutdown hook removes the draft.
        }
    }
}
