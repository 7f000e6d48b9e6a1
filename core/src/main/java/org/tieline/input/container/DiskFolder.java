package org.tieline.input.container;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.tieline.api.InputException;
import org.tieline.input.schema.Limits;
import org.tieline.text.Place;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/**
 * A folder on a disk.
 *
 * @param prefix what comes before the names of its files in messages
 */
public record DiskFolder(Path path, String prefix) implements Directory {
    @Override
    public String name() {
        return FileNames.nameOf(path.toAbsolutePath().normalize());
    }

    @Override
    public List<File> files() {
        return list().stream()
                .filter(child -> !Files.isDirectory(child) && !Directory.isLitter(FileNames.nameOf(child)))
                .map(child -> file(child, prefix + FileNames.nameOf(child)))
                .toList();
    }

    @Override
    public List<Directory> folders() {
        return list().stream()
                .filter(Files::isDirectory)
                .<Directory>map(child -> new DiskFolder(child, prefix + FileNames.nameOf(child) + "/"))
                .toList();
    }

    private List<Path> list() {
        String place = prefix.isEmpty() ? path.toString() : prefix;
        try (Stream<Path> children = Files.list(path)) {
            List<Path> found = children.limit(Limits.FILES + 1).sorted().toList();
            if (found.size() > Limits.FILES) {
                throw Limits.tooMany(Place.of(place), Limits.FILES, Text.of("limits.files"));
            }
            return found;
        } catch (IOException e) {
            throw unreadable(place, e);
        } catch (UncheckedIOException e) {
            throw unreadable(place, new IOException(e.getMessage(), e));
        }
    }

    private static File file(Path file, String place) {
        long size;
        try {
            size = Files.size(file);
        } catch (IOException e) {
            // It may not be a table at all. If it is, reading it tells why it failed.
            size = 0;
        }
        return new File(FileNames.nameOf(file), size, () -> read(file, place));
    }

    public static byte[] read(Path file, String place) {
        try {
            Limits.requireFileSize(place, Files.size(file));
            if (!Files.isRegularFile(file)) {
                throw new InputException(Place.of(place), Problem.of("containers.notOrdinary"));
            }
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw unreadable(place, e);
        }
    }

    private static InputException unreadable(String place, IOException failure) {
        return new InputException(
                Place.of(place), Problem.of("containers.unreadable", "reason", FileNames.reason(failure)));
    }
}
