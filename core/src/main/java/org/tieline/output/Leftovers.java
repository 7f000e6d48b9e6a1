package org.tieline.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.tieline.text.Text;
import org.tieline.text.Worded;

/** Clears the drafts of killed runs, after putting back any earlier files in them. Other users' drafts stay. */
final class Leftovers {
    /**
     * The age after which a draft without a lock counts as abandoned. Earlier versions of tieline did not lock theirs.
     */
    private static final Duration LONGEST_WRITE = Duration.ofDays(1);

    private static final class NotRestored extends IOException implements Worded {
        private static final long serialVersionUID = 1;

        private final Text text;

        NotRestored(Path draft, IOException cause) {
            super(cause);
            text = Text.of("disk.notRestored", "draft", draft);
        }

        @Override
        public String getMessage() {
            return text.toString();
        }

        @Override
        public Text text() {
            return text;
        }
    }

    private Leftovers() {}

    /**
     * Clears the abandoned drafts in a folder.
     *
     * @param own this run's draft, which shows who the user is
     * @throws IOException if earlier files cannot be put back
     */
    static void clear(Path folder, DraftFolder own) throws IOException {
        for (Path draft : others(folder, own)) {
            try {
                if (Files.getOwner(draft, NOFOLLOW_LINKS).equals(Files.getOwner(own.path()))) {
                    clear(draft);
                }
            } catch (NotRestored e) {
                throw e;
            } catch (IOException e) {
                // The draft has just gone, or cannot be removed. Neither stands in the way of writing.
            }
        }
    }

    /** The drafts in a folder, other than this run's. */
    static List<Path> others(Path folder, DraftFolder own) throws IOException {
        // Some folders may be written to but not listed. No drafts can be seen there.
        return !Files.isReadable(folder)
                ? List.of()
                : FileTree.children(folder).stream()
                        .filter(entry -> DraftFolder.isDraft(entry) && !entry.equals(own.path()))
                        .toList();
    }

    private static void clear(Path draft) throws IOException {
        if (FileTree.isFolder(draft) && DraftLock.isIn(draft)) {
            try (DraftLock lock = DraftLock.ofAbandoned(draft)) {
                if (lock != null) {
                    restore(draft);
                    lock.deleteDraft();
                }
            }
        } else if (Files.getLastModifiedTime(draft, NOFOLLOW_LINKS)
                .toInstant()
                .isBefore(Instant.now().minus(LONGEST_WRITE))) {
            FileTree.delete(draft);
        } else if (FileTree.isFolder(draft)) {
            // Deleting succeeds only if the draft is empty. A live run that was about to lock it makes another.
            Files.delete(draft);
        }
    }

    private static void restore(Path draft) throws NotRestored {
        try {
            new FolderSwap(draft).undo();
        } catch (IOException e) {
            throw new NotRestored(draft, e);
        }
    }
}
