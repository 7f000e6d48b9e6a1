package org.tieline.cli;

import org.tieline.api.InputException;
import picocli.CommandLine.Command;

@Command(name = "convert", hidden = true)
final class ConvertCommand extends Subcommand {
    @Override
    public Integer call() {
        throw new InputException("This command is not available yet.");
    }
}
