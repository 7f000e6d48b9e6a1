package org.tieline.results;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.tieline.api.InputException;
import org.tieline.input.container.FileNames;
import org.tieline.output.AtomicOutput;
import org.tieline.output.Content;
import org.tieline.output.xlsx.XlsxSeal;
import org.tieline.results.shared.PublicFiles;
import org.tieline.results.shared.ResultTables;
import org.tieline.text.Text;

/**
 * The public workbook on disk, in place of a results folder. It is written whole or not at all, and replaces only a
 * workbook that is still as an earlier run wrote it. So it never replaces a study.
 */
public final class LoneWorkbook {
    private LoneWorkbook() {}

    /** Whether a path for results asks for the workbook alone. A folder stays a folder, whatever its name. */
    public static boolean isNamedBy(Path target) {
        return String.valueOf(target.getFileName()).toLowerCase(Locale.ROOT).endsWith(".xlsx")
                && !Files.isDirectory(target);
    }

    /**
     * Writes the workbook.
     *
     * @throws InputException if it cannot go there
     */
    public static void replace(Path target, Content<OutputStream> workbook) throws IOException {
        requireReplaceable(target);
        AtomicOutput.writeFile(target, Files.exists(target), out -> {
            workbook.writeTo(out);
            // Check again: someone may have saved the earlier workbook in the meantime.
            requireNothingToLose(target);
        });
    }

    static void requireReplaceable(Path target) {
        try {
            requireNothingToLose(target);
            AtomicOutput.prepareFile(target);
        } catch (IOException e) {
            throw refusal(target, FileNames.reason(e));
        }
    }

    private static void requireNothingToLose(Path target) throws IOException {
        Path file = AtomicOutput.resolve(target);
        if (Files.exists(file) && !XlsxSeal.isIntact(file)) {
            throw refusal(target, Text.of("results.workbook.changed"));
        }
        String name = FileNames.nameOf(file);
        if (name.equalsIgnoreCase(ResultTables.WORKBOOK) && Files.exists(file.resolveSibling(PublicFiles.SUMMARY))) {
            throw refusal(target, Text.of("results.workbook.otherRun"));
        }
        String lock = ".~lock." + name + "#";
        if (FileNames.isName(lock) && Files.exists(FileNames.child(file.resolveSibling(""), lock))) {
            throw new InputException(Text.of("results.workbook.open", "file", target, "lock", lock));
        }
    }

    private static InputException refusal(Path target, Text cause) {
        return new InputException(Text.of("results.workbook.refused", "file", target, "cause", cause));
    }
}
