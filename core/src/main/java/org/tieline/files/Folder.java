package org.tieline.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import org.tieline.api.InputException;

/** A study as a folder of CSV files. */
public final class Folder implements Source {
    private final Path root;

    public Folder(Path root) {
        if (!Files.isDirectory(root)) {
            throw new InputException(root + (Files.exists(root) ? ": not a folder." : ": no such folder.")
                    + " A study is a folder with periods.csv, areas.csv and areas/.");
        }
        this.root = root;
    }

    @Override
    public String name() {
        return FileNames.nameOf(root.toAbsolutePath().normalize());
    }

    @Override
    public Optional<Sheet> publicTable(String table) {
        return read(root.resolve(table + ".csv"), table + ".csv");
    }

    @Override
    public boolean hasArea(String area) {
        return Files.isDirectory(folderOf(area));
    }

    @Override
    public Optional<Sheet> areaTable(String area, String table) {
        return read(folderOf(area).resolve(table + ".csv"), "areas/" + area + "/" + table + ".csv");
    }

    private Path folderOf(String area) {
        return FileNames.child(root.resolve("areas"), area);
    }

    private static Optional<Sheet> read(Path file, String place) {
        if (Files.notExists(file, LinkOption.NOFOLLOW_LINKS)) {
            return Optional.empty();
        }
        try {
            return Optional.of(Csv.parse(place, Files.readAllBytes(file)));
        } catch (IOException e) {
            throw new InputException(place + ": cannot be read (" + FileNames.reason(e) + ").");
        }
    }
}
