package org.tieline.report.compare;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.tieline.api.InputException;
import org.tieline.input.container.FileNames;
import org.tieline.output.AtomicOutput;
import org.tieline.report.page.Page;
import org.tieline.results.compare.Comparison;
import org.tieline.results.compare.PolicyComparison;
import org.tieline.text.Language;
import org.tieline.text.Text;

/** A comparison's page on disk. It is written whole or not at all, and replaces only an earlier comparison. */
public final class ComparisonFile {
    /**
     * The text by which an earlier comparison is recognised, the same in every language. It is within the first {@link #HEAD_BYTES} of the page.
     */
    private static final String SIGNATURE = "content=\"tieline: " + ComparisonReport.KIND + "\"";

    private static final int HEAD_BYTES = 512;

    private ComparisonFile() {}

    /**
     * Writes the page.
     *
     * @throws InputException if it cannot go there
     */
    public static void write(Comparison comparison, Language language, Path file) {
        write(
                ComparisonReport.of(comparison),
                List.of(comparison.a().folder(), comparison.b().folder()),
                language,
                file);
    }

    /** The same for two policies. */
    public static void write(PolicyComparison comparison, Language language, Path file) {
        write(
                PolicyComparisonReport.of(comparison),
                List.of(comparison.a().folder(), comparison.b().folder()),
                language,
                file);
    }

    private static void write(Page page, List<Path> runs, Language language, Path file) {
        try {
            Path target = AtomicOutput.resolve(file);
            if (Files.exists(target) && !isComparison(target)) {
                throw refusal(file, Text.of("comparison.file.exists"));
            }
            for (Path run : runs) {
                if (target.startsWith(run.toRealPath())) {
                    throw refusal(file, Text.of("comparison.file.inResults", "folder", run));
                }
            }
            AtomicOutput.writeFile(target, true, out -> out.write(page.html(language)));
        } catch (IOException e) {
            throw refusal(file, FileNames.reason(e));
        }
    }

    private static boolean isComparison(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8).contains(SIGNATURE);
        }
    }

    private static InputException refusal(Path file, Text cause) {
        return new InputException(Text.of("comparison.file.refused", "file", file, "cause", cause));
    }
}
