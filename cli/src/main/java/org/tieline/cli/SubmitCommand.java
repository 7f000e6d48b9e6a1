package org.tieline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tieline.api.InputException;
import org.tieline.cli.cloud.CloudApi;
import org.tieline.cli.cloud.CloudResults;
import org.tieline.cli.cloud.CloudRun;
import org.tieline.cli.cloud.RunRequest;
import org.tieline.cli.command.Exit;
import org.tieline.cli.command.SolveOptions;
import org.tieline.input.container.FileNames;
import org.tieline.input.container.StudySource;
import org.tieline.input.read.StudyReader;
import org.tieline.input.write.StudyWriter;
import org.tieline.results.ResultsTarget;
import org.tieline.results.shared.Json;
import org.tieline.run.warmstart.WarmStarts;
import org.tieline.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "submit",
        sortOptions = false,
        description = {
            "Runs a study in the cloud, and prints the run's id.",
            "With --wait it ends as solve does: the same table, results and exit codes."
        })
final class SubmitCommand extends CloudCommand {
    @Parameters(
            paramLabel = "STUDY",
            arity = "0..1",
            description = "A folder, zip or workbook. Leave it out to run a stored study.")
    private @Nullable Path path;

    @Option(
            names = "--study",
            paramLabel = "ID",
            description =
                    "The stored study to make, replace or run (default: a new one). Areas that STUDY lacks keep their stored tables.")
    private @Nullable String id;

    @Option(names = "--wait", description = "Show progress until the run ends, then download its results.")
    private boolean wait;

    @Option(
            names = "--out",
            paramLabel = "PATH",
            description =
                    "The folder for the results (default: results/<study>), or NAME.xlsx for the public workbook alone. Implies --wait.")
    private @Nullable Path folder;

    @Option(
            names = "--from-run",
            paramLabel = "RUN",
            description = "Start from the results of an earlier run. Repeatable.")
    private List<String> earlierRuns = new ArrayList<>();

    @Option(names = "--delete-answers", description = "Delete the areas' answers from the cloud when the run ends.")
    private boolean deleteAnswers;

    @Mixin
    private SolveOptions run = new SolveOptions();

    @Override
    public Integer call() {
        RunRequest request = run.request(earlierRuns, language()).deletingAnswers(deleteAnswers);
        CloudApi api = api();
        StudySource source = path == null ? null : StudyReader.open(path);
        if (source == null && id == null) {
            throw new InputException(Text.of("cloud.nameAStudy"));
        }
        String name = source != null ? source.name() : Objects.requireNonNull(id);
        String study = id != null ? id : newId(name);
        if (!wait && folder == null) {
            CloudRun started = start(api, study, source, request);
            out().writer().print(run.json() ? Json.text(started) : started.id() + System.lineSeparator());
            return Exit.OK;
        }
        Path target =
                folder != null ? folder : FileNames.child(Path.of("results"), FileNames.isName(name) ? name : "study");
        try {
            ResultsTarget.requireReplaceable(target);
            return finish(api, start(api, study, source, request), target);
        } catch (IOException e) {
            throw unwritable(target, e);
        }
    }

    private CloudRun start(CloudApi api, String study, @Nullable StudySource source, RunRequest request) {
        if (source != null) {
            // A new study has no stored tables to fall back on.
            StudyReader.Contents contents = read(source, id == null ? area -> true : areasToSend(api, id, source));
            run.options().warmStarts().forEach(results -> WarmStarts.read(results, contents.grid(), warning -> {}));
            api.putStudy(study, source.name(), StudyWriter.zip(source, contents));
        }
        return api.start(study, request);
    }

    private int finish(CloudApi api, CloudRun started, Path target) throws IOException {
        if (!run.quiet()) {
            err().line(Text.of("cloud.runStarted", "run", started.id()));
        }
        CloudResults results = awaitResults(api, started, run.progress(err()), target);
        run.print(out(), results.summary(), results.energy(), target);
        return Exit.of(results.summary().status());
    }

    /**
     * An id for a new study: the part of its name that an id can hold, and a random suffix, so that two people's "base
     * case" stay apart.
     */
    static String newId(String name) {
        String words = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-");
        String start = words.substring(0, Math.min(words.length(), 32)).replaceAll("^-|-$", "");
        return (start.isEmpty() ? "study" : start) + "-"
                + UUID.randomUUID().toString().substring(0, 8);
    }
}
