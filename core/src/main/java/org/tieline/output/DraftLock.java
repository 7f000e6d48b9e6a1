package org.tieline.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A lock on a file in a draft folder, which shows that the draft's run is alive. The system releases the lock when a
 * process dies. That works across containers too, where a process id would not.
 */
final class DraftLock implements AutoCloseable {
    private static final String FILE = "lock";

    /** The drafts that this process holds. Opening and closing a lock's file a second time would release the lock. */
    private static final Set<String> HELD = ConcurrentHashMap.newKeySet();

    private final Path draft;
    private @Nullable FileChannel channel;

    private DraftLock(Path draft) {
        this.draft = draft;
    }

    /** Locks a draft that was just made; null if another run took it for a killed run's and got there first. */
    static @Nullable DraftLock ofNew(Path draft) throws IOException {
        return take(draft, true);
    }

    /** Locks another run's draft; null if that run may be alive. */
    static @Nullable DraftLock ofAbandoned(Path draft) throws IOException {
        return take(draft, false);
    }

    static boolean isIn(Path draft) {
        return FileTree.exists(draft.resolve(FILE));
    }

    private static @Nullable DraftLock take(Path draft, boolean own) throws IOException {
        if (!HELD.add(String.valueOf(draft.getFileName()))) {
            return null;
        }
        var lock = new DraftLock(draft);
        boolean taken = false;
        try {
            taken = lock.acquire(own);
            return taken ? lock : null;
        } finally {
            if (!taken) {
                lock.close();
            }
        }
    }

    private boolean acquire(boolean own) throws IOException {
        try {
            channel =
                    FileChannel.open(draft.resolve(FILE), own ? Set.of(WRITE, CREATE) : Set.of(WRITE, NOFOLLOW_LINKS));
        } catch (NoSuchFileException cleared) {
            return false;
        }
        try {
            return channel.tryLock() != null && isIn(draft);
        } catch (OverlappingFileLockException held) {
            return false;
        } catch (IOException unsupported) {
            // This disk has no locks. A run may still use its own draft, but must assume that every other is alive.
            return own;
        }
    }

    /** Deletes the draft. The lock goes last, so that the next run can finish what this one could not. */
    void deleteDraft() throws IOException {
        Path file = draft.resolve(FILE);
        for (Path child : FileTree.children(draft)) {
            if (!child.equals(file)) {
                FileTree.delete(child);
            }
        }
        Files.deleteIfExists(file);
        // Close the lock's file first: Windows and NFS cannot delete a folder while a file in it is open.
        closeChannel();
        Files.deleteIfExists(draft);
    }

    private void closeChannel() throws IOException {
        if (channel != null) {
            channel.close();
        }
    }

    @Override
    public void close() throws IOException {
        try {
            closeChannel();
        } finally {
            HELD.remove(String.valueOf(draft.getFileName()));
        }
    }
}
