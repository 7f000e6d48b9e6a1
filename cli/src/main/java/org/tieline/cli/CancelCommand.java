package org.tieline.cli;

import org.tieline.cli.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "cancel", description = "Stops a run in the cloud. It leaves no results.")
final class CancelCommand extends CloudCommand {
    @Parameters(paramLabel = "RUN", description = "The run's id.")
    private String id = "";

    @Override
    public Integer call() {
        out().println("Run " + Terminal.plain(api().cancel(id).id()) + " is cancelled.");
        return Exit.OK;
    }
}
