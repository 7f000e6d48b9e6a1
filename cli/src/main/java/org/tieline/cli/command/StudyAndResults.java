package org.tieline.cli.command;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tieline.input.container.FileNames;
import org.tieline.input.container.StudySource;
import org.tieline.input.read.StudyReader;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The study that a command runs on this computer, and where its results go. */
public final class StudyAndResults {
    @Parameters(paramLabel = "STUDY", description = "A folder, a .zip or an .xlsx workbook.")
    private Path path = Path.of("");

    @Option(
            names = "--out",
            paramLabel = "PATH",
            description =
                    "The folder for the results (default: results/<study>), or NAME.xlsx for the public workbook alone. Earlier results there are replaced.")
    private @Nullable Path folder;

    public StudySource open() {
        return StudyReader.open(path);
    }

    public Path target(StudySource source) {
        return folder != null ? folder : FileNames.child(Path.of("results"), source.name());
    }
}
