package org.tieline.output;

import static java.nio.file.attribute.PosixFilePermission.GROUP_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.GROUP_READ;
import static java.nio.file.attribute.PosixFilePermission.GROUP_WRITE;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_READ;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_WRITE;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Carries a file's permissions over to the file that replaces it, and recognises files that are write-protected. */
public final class Permissions {
    private static final Set<PosixFilePermission> WRITE = Set.of(OWNER_WRITE, GROUP_WRITE, OTHERS_WRITE);
    private static final Map<PosixFilePermission, PosixFilePermission> GROUP_TO_OTHERS =
            Map.of(GROUP_READ, OTHERS_READ, GROUP_WRITE, OTHERS_WRITE, GROUP_EXECUTE, OTHERS_EXECUTE);

    private Permissions() {}

    /**
     * Whether this user may not write to a file, or its mode lets nobody write. Root could write even then, but does
     * not.
     */
    public static boolean isWriteProtected(Path path) throws IOException {
        return !Files.isWritable(path)
                || (isPosix(path) && Collections.disjoint(Files.getPosixFilePermissions(path), WRITE));
    }

    /**
     * Opens a new file with the access list of the one that it replaces. Java can keep such a list only by copying, so
     * the file starts as an emptied copy.
     */
    static OutputStream createLike(Path earlier, Path file) throws IOException {
        try {
            if (Files.isRegularFile(earlier) && Files.isReadable(earlier) && !isWriteProtected(earlier)) {
                Files.copy(earlier, file, StandardCopyOption.COPY_ATTRIBUTES);
                return Files.newOutputStream(file);
            }
        } catch (NoSuchFileException gone) {
            // The earlier file has gone, because another run is replacing it just now.
        }
        return Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
    }

    /** Lets only its owner into a folder, where the disk has such permissions. */
    static void closeToOthers(Path folder) throws IOException {
        if (isPosix(folder)) {
            setMode(folder, PosixFilePermissions.fromString("rwx------"));
        }
    }

    /** Gives a new file the owner, group and mode of the one that it replaces, as far as this user may. */
    static void keep(Path earlier, Path file) throws IOException {
        if (!isPosix(earlier) || !isPosix(file)) {
            return;
        }
        PosixFileAttributes before = Files.readAttributes(earlier, PosixFileAttributes.class);
        PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        PosixFileAttributes now = view.readAttributes();
        var mode = new HashSet<>(before.permissions());
        try {
            if (!now.group().equals(before.group())) {
                view.setGroup(before.group());
            }
        } catch (IOException notAMember) {
            // The group could not be kept, so drop the rights that were meant only for the earlier group.
            mode.removeIf(right -> isForGroupOnly(right, before));
        }
        setMode(file, mode);
        try {
            if (!now.owner().equals(before.owner())) {
                view.setOwner(before.owner());
            }
        } catch (IOException notRoot) {
            // This user may not give files away, so the new file stays theirs.
        }
    }

    /**
     * Applies {@link #keep} to everything in a new folder. A file or subfolder that replaces none, such as a renamed
     * area's, is made no more open than any of the earlier ones beside it.
     */
    static void keepAll(Path earlier, Path folder) throws IOException {
        if (isPosix(folder)) {
            keepAll(earlier, List.of(earlier), folder);
        }
    }

    /**
     * Does the work for one subfolder. New entries take their limits from the entries of {@code models}: the earlier
     * folder itself or, for a new subfolder, the earlier subfolders beside it.
     */
    private static void keepAll(Path earlier, List<Path> models, Path folder) throws IOException {
        for (Path entry : FileTree.children(folder)) {
            boolean isFolder = FileTree.isFolder(entry);
            Path replaced = earlier.resolve(entry.getFileName());
            if (isFolder && FileTree.isFolder(replaced)) {
                keepAll(replaced, List.of(replaced), entry);
                keep(replaced, entry);
            } else if (!isFolder && Files.isRegularFile(replaced)) {
                keep(replaced, entry);
            } else {
                List<Path> peers = entriesOf(models, isFolder);
                if (isFolder) {
                    keepAll(replaced, peers, entry);
                }
                narrowTo(peers, entry);
            }
        }
    }

    private static List<Path> entriesOf(List<Path> folders, boolean subfolders) throws IOException {
        var entries = new ArrayList<Path>();
        for (Path folder : folders) {
            FileTree.children(folder).stream()
                    .filter(entry -> subfolders ? FileTree.isFolder(entry) : Files.isRegularFile(entry))
                    .filter(entry -> !DraftFolder.isDraft(entry)
                            && (subfolders || !entry.toFile().isHidden()))
                    .forEach(entries::add);
        }
        return entries;
    }

    private static void narrowTo(List<Path> peers, Path entry) throws IOException {
        PosixFileAttributes own = Files.readAttributes(entry, PosixFileAttributes.class);
        var mode = new HashSet<>(own.permissions());
        for (Path peer : peers) {
            PosixFileAttributes other = Files.readAttributes(peer, PosixFileAttributes.class);
            mode.removeIf(right -> !right.name().startsWith("OWNER")
                    && (!other.permissions().contains(right)
                            || (isForGroupOnly(right, other) && !other.group().equals(own.group()))));
        }
        setMode(entry, mode);
    }

    private static boolean isForGroupOnly(PosixFilePermission right, PosixFileAttributes file) {
        return GROUP_TO_OTHERS.containsKey(right) && !file.permissions().contains(GROUP_TO_OTHERS.get(right));
    }

    /** Sets a file's mode where the disk allows. Some, such as a USB stick's, have one mode for all files. */
    private static void setMode(Path path, Set<PosixFilePermission> mode) throws IOException {
        if (!Files.getPosixFilePermissions(path).equals(mode)) {
            Files.setPosixFilePermissions(path, mode);
        }
    }

    private static boolean isPosix(Path path) {
        return Files.getFileAttributeView(path, PosixFileAttributeView.class) != null;
    }
}
