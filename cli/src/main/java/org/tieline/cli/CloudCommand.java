package org.tieline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tieline.api.InputException;
import org.tieline.api.TielineException;
import org.tieline.cli.cloud.CloudApi;
import org.tieline.cli.cloud.CloudResults;
import org.tieline.cli.cloud.CloudRun;
import org.tieline.cli.command.Subcommand;
import org.tieline.cli.terminal.ProgressLine;
import org.tieline.input.container.FileNames;
import org.tieline.input.container.StudySource;
import org.tieline.input.read.StudyReader;
import org.tieline.text.Text;
import picocli.CommandLine.Option;

/** A command that calls a deployed API. */
abstract class CloudCommand extends Subcommand {
    @Option(
            names = "--api",
            paramLabel = "URL",
            defaultValue = "${env:TIELINE_API}",
            order = 99,
            description =
                    "The API's address (default: TIELINE_API). Requests are signed with the usual AWS credentials.")
    private @Nullable String address;

    private final Set<Text> warned = new HashSet<>();

    final boolean namesApi() {
        return address != null && !address.isBlank();
    }

    final CloudApi api() {
        if (address == null || address.isBlank()) {
            throw new InputException(Text.of("cloud.noApi"));
        }
        return new CloudApi(address, language());
    }

    /** Waits for a run to end and fetches its results. It keeps trying through a temporary outage. */
    final CloudResults awaitResults(CloudApi api, CloudRun run, ProgressLine progress, Path folder) throws IOException {
        CloudApi patient = api.patient(outage -> {
            progress.close();
            err().warn(List.of(outage));
        });
        CloudRun ended;
        try (progress) {
            ended = run.running() ? patient.await(run.id(), progress) : run;
        }
        CloudResults results = CloudResults.download(patient, ended, folder);
        warn(ended.translate(results.summary().warnings()));
        warn(results.warnings());
        return results;
    }

    /** Reads the public part of a study and the areas at hand, so that only valid tables, and nothing else, are sent. */
    final StudyReader.Contents read(StudySource source, Predicate<String> areas) {
        StudyReader.Contents study = StudyReader.read(source, areas);
        warn(study.warnings());
        return study;
    }

    /**
     * Selects the areas to upload: those whose tables are here, except where the operator runs a stack of their own.
     */
    final Predicate<String> areasToSend(CloudApi api, String study, StudySource source) {
        Set<String> own = api.areasInOwnStacks(study);
        warn(own.stream()
                .filter(source::hasArea)
                .sorted()
                .map(area -> Text.of("cloud.notSent", "area", area))
                .toList());
        return area -> source.hasArea(area) && !own.contains(area);
    }

    /** Prints the API's warnings, except those that reading the study here has printed already. */
    final void warn(List<Text> warnings) {
        err().warn(warnings.stream().filter(warned::add).toList());
    }

    final void warnOfMissingParts(CloudApi.StoredStudy study) {
        warn(study.areas().stream()
                .filter(area -> area.tables().equals("missing"))
                .map(area -> Text.of("cloud.noTablesYet", "area", area.name()))
                .toList());
    }

    static TielineException unwritable(Path folder, IOException cause) {
        return new TielineException(
                Text.of("cli.unwritable", "target", folder, "reason", FileNames.reason(cause)), cause);
    }
}
