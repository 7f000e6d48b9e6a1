package org.tieline.run.exchange;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tieline.api.InputException;
import org.tieline.api.TielineException;
import org.tieline.protocol.Wire;
import org.tieline.text.Text;

/**
 * A hidden folder in which a process keeps what it needs to go on after it is killed. One process holds it at a time,
 * and only its user can open it.
 */
public final class Journal implements AutoCloseable {
    private static final String LOCK = "lock";

    private final Path folder;
    private final FileChannel lock;

    private Journal(Path folder, FileChannel lock) {
        this.folder = folder;
        this.lock = lock;
    }

    /** {@code busy} is the error if another process holds it. */
    public static Journal open(Path folder, Text busy) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
            closeToOthers(folder);
        }
        FileChannel lock = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (!take(lock)) {
            lock.close();
            throw new InputException(busy);
        }
        return new Journal(folder, lock);
    }

    private static void closeToOthers(Path folder) {
        try {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        } catch (IOException | UnsupportedOperationException e) {
            // Windows and some shares have no such permissions. There it has those of the folder above.
        }
    }

    private static boolean take(FileChannel lock) {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException held) {
            return false;
        } catch (IOException diskHasNoLocks) {
            return true;
        }
    }

    public void put(String name, Record entry) throws IOException {
        writeWhole(folder.resolve(name), Wire.encode(entry));
    }

    public <T> Optional<T> find(String name, Class<T> type) throws IOException {
        Path file = folder.resolve(name);
        try {
            return Files.exists(file) ? Optional.of(Wire.decode(Files.readAllBytes(file), type)) : Optional.empty();
        } catch (TielineException e) {
            throw new InputException(Text.of("exchange.badJournal", "file", file, "cause", e.text()));
        }
    }

    /** The names of the entries, in order. */
    public List<String> names() throws IOException {
        return files().stream()
                .map(file -> file.getFileName().toString())
                .filter(name -> !name.startsWith("."))
                .sorted()
                .toList();
    }

    public void delete(String name) throws IOException {
        Files.deleteIfExists(folder.resolve(name));
    }

    public void clear() throws IOException {
        for (Path file : files()) {
            Files.deleteIfExists(file);
        }
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> !file.endsWith(LOCK)).toList();
        }
    }

    /** Writes under a hidden name first, and flushes to the disk, so that not even a power cut leaves half a file. */
    static void writeWhole(Path file, byte[] bytes) throws IOException {
        Path draft = file.resolveSibling("." + file.getFileName() + ".part");
        Files.deleteIfExists(draft);
        try (FileChannel out = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            ByteBuffer rest = ByteBuffer.wrap(bytes);
            while (rest.hasRemaining()) {
                out.write(rest);
            }
            out.force(false);
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Lets go of the folder, and removes it if nothing is kept in it. */
    @Override
    public void close() throws IOException {
        boolean empty = files().isEmpty();
        lock.close();
        if (empty) {
            Files.deleteIfExists(folder.resolve(LOCK));
            Files.deleteIfExists(folder);
        }
    }
}
