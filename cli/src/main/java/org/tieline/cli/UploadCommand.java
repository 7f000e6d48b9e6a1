package org.tieline.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tieline.api.InputException;
import org.tieline.cli.cloud.CloudApi;
import org.tieline.cli.command.Exit;
import org.tieline.input.container.StudySource;
import org.tieline.input.read.StudyReader;
import org.tieline.input.write.StudyWriter;
import org.tieline.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "upload",
        sortOptions = false,
        description = "Stores a study in the cloud, or one part of it, without running it.")
final class UploadCommand extends CloudCommand {
    @Parameters(
            paramLabel = "STUDY",
            description = "A folder, zip or workbook with the public tables, and any areas' parts.")
    private Path path = Path.of("");

    @Option(
            names = "--study",
            paramLabel = "ID",
            required = true,
            description = "Its id in the cloud: lower-case letters, digits and hyphens.")
    private String id = "";

    @Option(
            names = "--area",
            paramLabel = "NAME",
            description = "Send only this area's tables, to a study that is stored.")
    private @Nullable String area;

    @Option(names = "--public", description = "Send only the public tables. The areas keep their stored ones.")
    private boolean publicOnly;

    @Override
    public Integer call() {
        if (area != null && publicOnly) {
            throw new InputException(Text.of("cloud.areaOrPublic"));
        }
        CloudApi api = api();
        StudySource source = StudyReader.open(path);
        if (area != null) {
            uploadArea(api, source, area);
        } else {
            StudyReader.Contents study = read(source, publicOnly ? name -> false : areasToSend(api, id, source));
            warnOfMissingParts(api.putStudy(id, source.name(), StudyWriter.zip(source, study)));
            out().line(Text.of(
                    "cloud.storedStudy", "study", id, "areas", study.areas().size()));
        }
        return Exit.OK;
    }

    private void uploadArea(CloudApi api, StudySource source, String name) {
        StudyReader.Contents part = read(source, name::equals);
        if (part.areas().isEmpty()) {
            throw new InputException(Text.of("cloud.noSuchPart", "path", path, "area", name));
        }
        if (api.areasInOwnStacks(id).contains(name)) {
            throw new InputException(Text.of("cloud.notSentToOwnStack", "area", name));
        }
        // The API answers in the user's language, so what was just said here is left out by its words.
        List<String> said = Text.in(language(), part.warnings());
        warn(api.putArea(id, name, StudyWriter.areaZip(source, name)).warnings().stream()
                .filter(warning -> !said.contains(warning))
                .map(Text::literal)
                .toList());
        out().line(Text.of("cloud.storedArea", "area", name, "study", id));
    }
}
