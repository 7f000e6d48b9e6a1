package org.tieline.input.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Map;
import org.tieline.api.InputException;
import org.tieline.input.container.DiskFolder;
import org.tieline.input.container.FileNames;
import org.tieline.output.AtomicOutput;
import org.tieline.output.Content;
import org.tieline.text.Place;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/** Writes a study's file or folder whole or not at all, and says why where it cannot. */
public final class StudyOutput {
    private StudyOutput() {}

    /** Writes a file. One that is there is refused unless it may be replaced. */
    public static void writeFile(Path target, boolean replace, Content<OutputStream> content) {
        if (Files.isDirectory(target)) {
            throw new InputException(Place.of(target), Problem.of("writing.isAFolder"));
        }
        if (!replace && Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            throw new InputException(
                    Place.of(target), Problem.of("writing.fileExists").advising(Text.of("writing.renameOrForce")));
        }
        try {
            AtomicOutput.writeFile(target, replace, content);
        } catch (IOException e) {
            throw unwritable(target, e);
        }
    }

    /** Writes or replaces several files. If one cannot be written, those before it are put back as they were. */
    static void writeAll(Map<Path, byte[]> files) {
        var undo = new ArrayDeque<Runnable>();
        try {
            files.forEach((file, bytes) -> {
                byte[] old = Files.isRegularFile(file) ? DiskFolder.read(file, file.toString()) : null;
                writeFile(file, old != null, out -> out.write(bytes));
                undo.push(old == null ? () -> delete(file) : () -> writeFile(file, true, out -> out.write(old)));
            });
        } catch (InputException e) {
            undo.forEach(Runnable::run);
            throw e;
        }
    }

    private static void delete(Path file) {
        try {
            Files.delete(file);
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    /** Writes a folder, where there is none or an empty one. */
    static void writeFolder(Path target, Content<AtomicOutput.NewFolder> content) {
        if (Files.exists(target, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(target)) {
            throw taken(target);
        }
        AtomicOutput.Guard empty = (folder, entries) -> {
            if (!entries.isEmpty()) {
                throw taken(target);
            }
        };
        try {
            AtomicOutput.prepareFolder(target, empty);
            AtomicOutput.writeFolder(target, empty, content);
        } catch (IOException e) {
            throw unwritable(target, e);
        }
    }

    private static InputException taken(Path target) {
        return new InputException(Place.of(target), Problem.of("writing.taken"));
    }

    private static InputException unwritable(Path target, IOException failure) {
        return new InputException(
                Place.of(target), Problem.of("writing.unwritable", "reason", FileNames.reason(failure)));
    }
}
