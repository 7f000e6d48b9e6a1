package org.tieline.cli;

import org.tieline.api.InputException;
import picocli.CommandLine.Command;

@Command(name = "compare", hidden = true)
final class CompareCommand extends Subcommand {
    @Override
    public Integer call() {
        throw new InputException("This command is not available yet.");
    }
}
