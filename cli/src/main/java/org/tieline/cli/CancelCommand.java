package org.tieline.cli;

import org.tieline.cli.command.Exit;
import org.tieline.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "cancel", description = "Stops a run in the cloud. It leaves no results.")
final class CancelCommand extends CloudCommand {
    @Parameters(paramLabel = "RUN", description = "The run's id.")
    private String id = "";

    @Override
    public Integer call() {
        out().line(Text.of("cloud.cancelled", "run", api().cancel(id).id()));
        return Exit.OK;
    }
}
