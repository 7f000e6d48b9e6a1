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
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Keeps what replaces a file as private as that file was, and tells what must not be replaced. */
public final class Permissions {
    private static final Set<PosixFilePermission> WRITE = Set.of(OWNER_WRITE, GROUP_WRITE, OTHERS_WRITE);
    private static final Map<PosixFilePermission, PosixFilePermission> GROUP_TO_OTHERS =
            Map.of(GROUP_READ, OTHERS_READ, GROUP_WRITE, OTHERS_WRITE, GROUP_EXECUTE, OTHERS_EXECUTE);

    private Permissions() {}

    /** Whether this user may not change it, or nobody may. Root could, but respects the second too. */
    public static boolean isWriteProtected(Path path) throws IOException {
        return !Files.isWritable(path)
                || (isPosix(path) && Collections.disjoint(Files.getPosixFilePermissions(path), WRITE));
    }

    /** Opens a new file. It starts as an emptied copy of the earlier one, Java's only way to keep an access list. */
    static OutputStream createLike(Path earlier, Path file) throws IOException {
        try {
            if (Files.isRegularFile(earlier) && Files.isReadable(earlier) && !isWriteProtected(earlier)) {
                Files.copy(earlier, file, StandardCopyOption.COPY_ATTRIBUTES);
                return Files.newOutputStream(file);
            }
        } catch (NoSuchFileException gone) {
            // Another run is replacing it just now.
        }
        return Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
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
            // What one group was allowed must not pass to another.
            mode.removeIf(right -> isForGroupOnly(right, before));
        }
        setMode(file, mode);
        try {
            if (!now.owner().equals(before.owner())) {
                view.setOwner(before.owner());
            }
        } catch (IOException notRoot) {
            // It then belongs to the user who wrote it.
        }
    }

    /**
     * Does so for every file of a new folder. A file or subfolder that replaces none, such as a renamed area's, is no
     * more open than any earlier one beside it.
     */
    static void keepAll(Path earlier, Path folder) throws IOException {
        if (isPosix(folder)) {
            keepAll(earlier, List.of(earlier), folder);
        }
    }

    /** The models are the earlier folder, or where there is none, those that were beside it. */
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

    /** Some disks, such as a USB stick's, have one mode for all files and refuse to set any. */
    private static void setMode(Path path, Set<PosixFilePermission> mode) throws IOException {
        if (!Files.getPosixFilePermissions(path).equals(mode)) {
            Files.setPosixFilePermissions(path, mode);
        }
    }

    private static boolean isPosix(Path path) {
        return Files.getFileAttributeView(path, PosixFileAttributeView.class) != null;
    }
}
