package org.tieline.input.container;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.tieline.text.Text;
import org.tieline.text.Worded;

/**
 * File names that hold users' text.
 *
 * <p>Under {@code LC_ALL=C} Java cannot turn "São Tomé" into a path, nor a path into that text. A file URI carries the
 * name's UTF-8 bytes whatever the locale, so these methods go through one.
 */
public final class FileNames {
    private static final Pattern UNFIT = Pattern.compile("[/\\\\\\p{Cntrl}]|^\\.{1,2}$");
    private static final Pattern UNFIT_ON_WINDOWS =
            Pattern.compile("[<>:\"|?*]|[. ]$|^(con|prn|aux|nul|com[1-9]|lpt[1-9])(\\.|$)", Pattern.CASE_INSENSITIVE);
    private static final int MAX_BYTES = 255;

    private FileNames() {}

    /** Whether the text can be the name of one file or folder. */
    public static boolean isName(String text) {
        return !text.isEmpty()
                && !UNFIT.matcher(text).find()
                && text.getBytes(StandardCharsets.UTF_8).length <= MAX_BYTES
                && (File.separatorChar == '/' || isNameOnWindows(text));
    }

    public static boolean isNameOnWindows(String text) {
        return !UNFIT_ON_WINDOWS.matcher(text).find();
    }

    /** The file or folder of that name in a folder. */
    public static Path child(Path folder, String name) {
        if (!isName(name)) {
            throw new IllegalArgumentException("not a file name: " + name);
        }
        String escaped = HexFormat.of().withPrefix("%").formatHex(name.getBytes(StandardCharsets.UTF_8));
        return folder.resolve(Path.of(URI.create("file:///" + escaped)).getFileName());
    }

    /** The last name of a path, as text. */
    public static String nameOf(Path path) {
        String text = path.toUri().getPath().replaceFirst("/$", "");
        return text.substring(text.lastIndexOf('/') + 1);
    }

    /** Why a file could not be used, in words. */
    public static Text reason(IOException failure) {
        if (failure instanceof Worded worded) {
            return worded.text();
        }
        if (failure instanceof AccessDeniedException) {
            return Text.of("containers.permissionDenied");
        }
        if (failure instanceof NoSuchFileException) {
            return Text.of("containers.noSuchFile");
        }
        if (failure instanceof FileAlreadyExistsException exists) {
            return Text.of("containers.isAFile", "file", exists.getFile());
        }
        return Text.literal(String.valueOf(
                failure instanceof FileSystemException system ? system.getReason() : failure.getMessage()));
    }
}
