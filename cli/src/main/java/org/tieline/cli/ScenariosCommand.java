package org.tieline.cli;

import org.tieline.api.InputException;
import picocli.CommandLine.Command;

@Command(name = "scenarios", hidden = true)
final class ScenariosCommand extends Subcommand {
    @Override
    public Integer call() {
        throw new InputException("This command is not available yet.");
    }
}
