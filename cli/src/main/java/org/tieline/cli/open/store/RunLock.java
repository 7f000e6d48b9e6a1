package org.tieline.cli.open.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Set;

/**
 * Shows that a run is under way: the process that started it holds a lock on a file in its folder. The system releases
 * the lock when that process dies, however it dies.
 */
public final class RunLock implements AutoCloseable {
    /** The files that this process has locked. Opening and closing one a second time would release its lock. */
    private static final Set<Path> HELD = new HashSet<>();

    private final Path file;
    private final FileChannel channel;

    private RunLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    static synchronized RunLock take(Path file) throws IOException {
        FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            channel.lock();
        } catch (IOException e) {
            channel.close();
            throw e;
        }
        HELD.add(file);
        return new RunLock(file, channel);
    }

    /** Tries for a shared lock, so that two processes that ask at once do not take each other for the holder. */
    static synchronized boolean isHeld(Path file) {
        if (HELD.contains(file)) {
            return true;
        }
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ)) {
            return channel.tryLock(0, Long.MAX_VALUE, true) == null;
        } catch (IOException gone) {
            return false;
        }
    }

    @Override
    public void close() throws IOException {
        synchronized (RunLock.class) {
            HELD.remove(file);
            channel.close();
        }
    }
}
