package org.tieline.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tieline.api.InputException;
import org.tieline.input.container.FileNames;
import org.tieline.output.AtomicOutput;
import org.tieline.output.Destination;
import org.tieline.output.Permissions;
import org.tieline.output.xlsx.XlsxSeal;
import org.tieline.results.own.AreaFiles;
import org.tieline.results.own.policy.OwnPolicyFiles;
import org.tieline.results.shared.PublicFiles;
import org.tieline.results.shared.ResultTables;
import org.tieline.results.shared.Summaries;
import org.tieline.results.shared.policy.PolicyFiles;
import org.tieline.results.shared.policy.PolicySummary;
import org.tieline.text.Text;

/** A results folder on disk. Its files are replaced whole or not at all, and only if they are earlier results. */
public final class ResultsFolder {
    /** What macOS, Windows and Excel leave in any folder that was looked at, or copied to another disk. */
    private static final Pattern LITTER =
            Pattern.compile("(?is)\\.DS_Store|\\._.+|Icon\r|Thumbs\\.db|desktop\\.ini|~\\$.+");

    /** The file by which LibreOffice marks another as open. */
    private static final Pattern LOCK = Pattern.compile("\\.~lock\\..+#");

    /** The folder for what a central policy has learnt. It is drawn from every area's data. */
    private static final String POOLED = "pooled";

    /** The name of each file from which a policy is resumed. */
    public static final String SAVED = "policy.bin";

    /** Writes the new results. The top also takes paths within the folder, with / between their names. */
    @FunctionalInterface
    public interface Contents {
        void writeTo(Destination top, Function<String, Destination> areas) throws IOException;
    }

    private ResultsFolder() {}

    /**
     * Checks that results can be written here, and would destroy nothing but earlier results. It first clears up after a
     * run that was killed while it wrote here.
     *
     * @throws InputException if they cannot
     */
    public static void requireReplaceable(Path folder) {
        prepare(folder, onlyResultsIn(folder));
    }

    static void prepare(Path folder, AtomicOutput.Guard guard) {
        try {
            AtomicOutput.prepareFolder(folder, guard);
        } catch (IOException e) {
            throw refusal(folder, FileNames.reason(e));
        }
    }

    /** Replaces the folder's files with new results. */
    public static void replace(Path folder, Contents contents) throws IOException {
        requireReplaceable(folder);
        AtomicOutput.writeFolder(
                folder,
                onlyResultsIn(folder),
                files -> contents.writeTo(
                        path -> files.create(within(Path.of(""), path)),
                        area -> name -> files.create(FileNames.child(FileNames.child(Path.of("areas"), area), name))));
    }

    /** The file at a path within a folder of results, which has / between its names. */
    public static Path within(Path folder, String path) {
        Path file = folder;
        for (String name : path.split("/", -1)) {
            file = FileNames.child(file, name);
        }
        return file;
    }

    private static AtomicOutput.Guard onlyResultsIn(Path folder) {
        return new AtomicOutput.Guard() {
            @Override
            public void check(Path root, List<Path> top) throws IOException {
                requireOnlyResults(folder, root, Path.of(""), top);
            }

            @Override
            public boolean isForOwnerOnly(Path subfolder) {
                return subfolder.equals(Path.of(POOLED));
            }
        };
    }

    /**
     * Checks the entries at the top of a folder.
     *
     * @param folder as the user named it
     * @param root where that leads
     * @param within its place in a whole results folder
     */
    static void requireOnlyResults(Path folder, Path root, Path within, List<Path> top) throws IOException {
        List<Path> entries = withoutLitter(top);
        for (Path entry : entries) {
            requirePartOfResults(folder, entry, within.resolve(root.relativize(entry)));
        }
        // An area's folder is known by its report, since a study's has files with the names of results too.
        boolean marked = within.toString().isEmpty()
                ? Summaries.isSummary(root.resolve(PublicFiles.SUMMARY)) || PolicySummary.isPublicIn(root)
                : Files.exists(root.resolve("report.html"));
        if (!entries.isEmpty() && !marked) {
            throw refusal(folder, Text.of("results.folder.foreign"));
        }
        for (Path entry : entries) {
            if (!Files.isSymbolicLink(entry) && Permissions.isWriteProtected(entry)) {
                throw refusal(folder, Text.of("results.folder.protected", "file", root.relativize(entry)));
            }
            if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS) && isMountPoint(entry)) {
                throw refusal(folder, Text.of("results.folder.mountPoint", "file", root.relativize(entry)));
            }
        }
    }

    /** The entries and those within them, as deep as an area's files. */
    private static List<Path> withoutLitter(List<Path> top) throws IOException {
        var entries = new ArrayList<Path>();
        for (Path entry : top) {
            try (Stream<Path> walk = Files.walk(entry, 2)) {
                walk.filter(path ->
                                !LITTER.matcher(path.getFileName().toString()).matches() || Files.isDirectory(path))
                        .forEach(entries::add);
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
        }
        return entries;
    }

    private static void requirePartOfResults(Path folder, Path entry, Path relative) throws IOException {
        if (LOCK.matcher(entry.getFileName().toString()).matches()) {
            throw new InputException(Text.of("results.folder.open", "folder", folder, "lock", relative));
        }
        if (!isPartOfResults(entry, relative)) {
            throw refusal(folder, Text.of("results.folder.stray", "file", relative));
        }
        boolean isWorkbook =
                entry.endsWith(ResultTables.WORKBOOK) && !Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS);
        if (isWorkbook && !XlsxSeal.isIntact(entry)) {
            throw new InputException(Text.of("results.folder.changed", "folder", folder, "file", relative));
        }
    }

    /**
     * Files cannot be renamed into or out of one. Linux says so even of a file that does not exist, and also where a
     * folder of the same disk is mounted, which {@link Files#getFileStore} does not show.
     */
    private static boolean isMountPoint(Path subfolder) {
        String none = ".tieline-absent";
        try {
            Files.move(subfolder.resolve(none), subfolder.resolveSibling(none), StandardCopyOption.ATOMIC_MOVE);
            return false;
        } catch (IOException e) {
            return e instanceof AtomicMoveNotSupportedException;
        }
    }

    private static boolean isPartOfResults(Path entry, Path relative) {
        int depth = relative.getNameCount();
        boolean inAreas = relative.startsWith("areas");
        boolean isPooled = relative.startsWith(POOLED);
        if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
            return inAreas ? depth < 3 : isPooled && depth == 1 && PolicySummary.isIn(entry.resolveSibling(""));
        }
        if (depth == 1) {
            return isNamedAsResult(entry, PublicFiles.NAMES, PolicyFiles.NAMES);
        }
        return inAreas
                ? depth == 3 && isNamedAsResult(entry, AreaFiles.NAMES, OwnPolicyFiles.NAMES)
                : isPooled && depth == 2 && entry.endsWith(SAVED);
    }

    /** A policy's names count only beside its summary: among the results of a solve, such a file is the user's own. */
    private static boolean isNamedAsResult(Path file, Set<String> ofSolve, Set<String> ofPolicy) {
        String name = file.getFileName().toString();
        return PolicySummary.isIn(file.resolveSibling(""))
                ? ofPolicy.contains(name) || name.equals(SAVED)
                : ofSolve.contains(name);
    }

    private static InputException refusal(Path folder, Text cause) {
        return new InputException(Text.of("results.folder.refused", "folder", folder, "cause", cause));
    }
}
