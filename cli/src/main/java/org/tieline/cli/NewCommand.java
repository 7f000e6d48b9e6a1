package org.tieline.cli;

import java.nio.file.Path;
import org.tieline.cli.terminal.Terminal;
import org.tieline.input.write.StarterStudy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "new", description = "Writes a small commented study that solves as it is.")
final class NewCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "A new or empty folder, or DIR.xlsx for a workbook.")
    private Path target = Path.of("");

    @Override
    public Integer call() {
        StarterStudy.write(target);
        out().println(Terminal.plain(
                "Wrote a starter study to " + target + ". Edit it, then run tieline check or tieline solve on it."));
        return Exit.OK;
    }
}
