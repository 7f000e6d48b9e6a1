package org.tieline.cli;

import java.nio.file.Path;
import org.tieline.cli.command.Exit;
import org.tieline.cli.command.Subcommand;
import org.tieline.results.own.policy.FutureExport;
import org.tieline.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        sortOptions = false,
        description =
                "Writes an area's cuts for one stage of a policy as future.csv, which ends a study at that stage.")
final class ExportCommand extends Subcommand {
    @Parameters(
            paramLabel = "AREA_RESULTS",
            description = "The area's own folder of a policy's results: RESULTS/areas/NAME.")
    private Path folder = Path.of("");

    @Option(
            names = "--stage",
            paramLabel = "STAGE",
            required = true,
            description = "The last stage of the shorter study.")
    private String stage = "";

    @Option(names = "--out", paramLabel = "FILE", description = "Where the table goes (default: future.csv).")
    private Path file = Path.of("future.csv");

    @Option(names = "--force", description = "Replace the table if it exists.")
    private boolean force;

    @Override
    public Integer call() {
        FutureExport export = FutureExport.read(folder, stage);
        export.write(file, force);
        err().warn(export.warnings());
        out().line(Text.of(
                "policyTerminal.exported",
                "file",
                file,
                "cuts",
                export.cuts().size(),
                "area",
                export.area(),
                "stage",
                stage));
        out().line(Text.of("policyTerminal.exportNote"));
        return Exit.OK;
    }
}
