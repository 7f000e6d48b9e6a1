package org.tieline.cli.open.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import org.tieline.input.container.FileNames;
import org.tieline.output.AtomicOutput;
import org.tieline.output.FileTree;

/** The studies in the page's list: a folder for each, with its study.json and the copy of its file. */
public final class StudyStore {
    private static final String RECORD = "study.json";

    private final Path folder;

    StudyStore(Path folder) {
        this.folder = folder;
    }

    public KeptStudy add(StudyFile file, KeptStudy.Origin origin) throws IOException {
        KeptStudy study = KeptStudy.now(file.name(), origin, null);
        AtomicOutput.writeFile(pathOf(study), true, out -> out.write(file.bytes()));
        return listed(study);
    }

    /** Lists a study that stays where it is. */
    public KeptStudy link(Path study) throws IOException {
        Path path = study.toAbsolutePath().normalize();
        return listed(KeptStudy.now(FileNames.nameOf(path), KeptStudy.Origin.LINKED, path.toUri()));
    }

    /** The record is written last, so a study is listed only once all of it is there. */
    private KeptStudy listed(KeptStudy study) throws IOException {
        StoredJson.write(folderOf(study).resolve(RECORD), study);
        return study;
    }

    public Optional<KeptStudy> find(String id) {
        return id.matches("[0-9a-f]{32}")
                ? StoredJson.read(folder.resolve(id).resolve(RECORD), KeptStudy.class)
                : Optional.empty();
    }

    /** The latest first. */
    public Listing<KeptStudy> list() throws IOException {
        return Listing.of(
                folder,
                this::find,
                Comparator.comparing(study -> Instant.parse(study.added()), Comparator.reverseOrder()));
    }

    public Path pathOf(KeptStudy study) {
        return study.pathIn(folderOf(study));
    }

    /** Deletes the page's copy. The user's own files are never touched. */
    public void delete(KeptStudy study) throws IOException {
        Files.deleteIfExists(folderOf(study).resolve(RECORD));
        FileTree.delete(folderOf(study));
    }

    private Path folderOf(KeptStudy study) {
        return folder.resolve(study.id());
    }
}
