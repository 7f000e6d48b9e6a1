package org.tieline.cli.open.store;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import org.tieline.input.container.FileNames;
import org.tieline.output.FileTree;

/** The runs, in folders that are numbered from 1. A number is never used twice. */
public final class RunStore {
    private static final String NUMBER = "[1-9][0-9]{0,8}";

    private final Path folder;

    RunStore(Path folder) {
        this.folder = folder;
    }

    /** Claims the next number by making its folder, which only one process can do. */
    public int claim() throws IOException {
        for (int number = highest() + 1; ; number++) {
            try {
                Files.createDirectory(folderOf(number).path());
                return number;
            } catch (FileAlreadyExistsException taken) {
                // Another process has just started a run.
            }
        }
    }

    public RunFolder folderOf(int number) {
        return new RunFolder(folder.resolve(Integer.toString(number)));
    }

    public Optional<KeptRun> find(String name) {
        return name.matches(NUMBER)
                ? new RunFolder(folder.resolve(name)).read(Integer.parseInt(name))
                : Optional.empty();
    }

    /** The latest first. */
    public Listing<KeptRun> list() throws IOException {
        return Listing.of(
                folder, this::find, Comparator.comparingInt(KeptRun::number).reversed());
    }

    /** Deletes a run that has ended. The last one leaves an empty folder, which keeps its number taken. */
    public void delete(KeptRun run) throws IOException {
        run.folder().empty();
        if (run.number() < highest()) {
            Files.deleteIfExists(run.folder().path());
        }
    }

    private int highest() throws IOException {
        return FileTree.children(folder).stream()
                .map(FileNames::nameOf)
                .filter(name -> name.matches(NUMBER))
                .mapToInt(Integer::parseInt)
                .max()
                .orElse(0);
    }
}
