package org.tieline.cli;

import java.util.List;
import org.tieline.api.InputException;
import org.tieline.cli.cloud.CloudApi;
import org.tieline.cli.command.Exit;
import org.tieline.cli.command.SolveOptions;
import org.tieline.results.shared.Json;
import org.tieline.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "schedule",
        sortOptions = false,
        description =
                "Has a stored study run each month, on its latest tables and from its last results, with these options.")
final class ScheduleCommand extends CloudCommand {
    @Parameters(paramLabel = "ID", description = "The stored study: see tieline upload.")
    private String id = "";

    @Option(names = "--off", description = "Take the study off the schedule.")
    private boolean off;

    @Option(names = "--delete-answers", description = "Delete the areas' answers from the cloud when each run ends.")
    private boolean deleteAnswers;

    @Mixin
    private SolveOptions run = new SolveOptions();

    @Override
    public Integer call() {
        if (off) {
            api().unschedule(id);
            out().line(Text.of("cloud.unscheduled", "study", id));
            return Exit.OK;
        }
        if (!run.options().warmStarts().isEmpty()) {
            throw new InputException(Text.of("cloud.monthlyWarmStart"));
        }
        CloudApi.StoredStudy study =
                api().schedule(id, run.request(List.of(), language()).deletingAnswers(deleteAnswers));
        warnOfMissingParts(study);
        if (run.json()) {
            out().writer().print(Json.text(study));
        } else {
            out().line(Text.of("cloud.scheduled", "study", id));
        }
        return Exit.OK;
    }
}
