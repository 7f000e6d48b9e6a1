package org.tieline.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tieline.api.InputException;
import org.tieline.cli.cloud.CloudApi;
import org.tieline.cli.terminal.Terminal;
import org.tieline.input.container.StudySource;
import org.tieline.input.read.StudyReader;
import org.tieline.input.write.StudyWriter;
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
            throw new InputException("Give either --area or --public.");
        }
        CloudApi api = api();
        StudySource source = StudyReader.open(path);
        if (area != null) {
            uploadArea(api, source, area);
        } else {
            StudyReader.Contents study = read(source, publicOnly ? name -> false : areasToSend(api, id, source));
            warnOfMissingParts(api.putStudy(id, source.name(), StudyWriter.zip(source, study)));
            out().println("Stored study " + id + ": the public part, and the tables of "
                    + Terminal.count(study.areas().size(), "area") + ".");
        }
        return Exit.OK;
    }

    private void uploadArea(CloudApi api, StudySource source, String name) {
        if (read(source, name::equals).areas().isEmpty()) {
            throw new InputException(path + " has no area " + name + " that takes tables.");
        }
        if (api.areasInOwnStacks(id).contains(name)) {
            throw new InputException("Area " + name
                    + " runs in its own stack, so its tables were not sent. They go in that stack's bucket.");
        }
        warn(api.putArea(id, name, StudyWriter.areaZip(source, name)).warnings());
        out().println("Stored the tables of " + Terminal.plain(name) + " in study " + id + ".");
    }
}
