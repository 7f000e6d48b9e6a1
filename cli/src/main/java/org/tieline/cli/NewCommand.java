package org.tieline.cli;

import java.nio.file.Path;
import org.tieline.cli.command.Exit;
import org.tieline.cli.command.Subcommand;
import org.tieline.input.write.StarterStudy;
import org.tieline.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "new", description = "Writes a small commented study that solves as it is.")
final class NewCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "A new or empty folder, or DIR.xlsx for a workbook.")
    private Path target = Path.of("");

    @Override
    public Integer call() {
        StarterStudy.write(target, language());
        out().line(Text.of("cli.wroteStarter", "target", target));
        return Exit.OK;
    }
}
