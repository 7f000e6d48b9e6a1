package org.tieline.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tieline.cli.cloud.CloudApi;
import org.tieline.cli.cloud.CloudResults;
import org.tieline.cli.cloud.CloudRun;
import org.tieline.cli.command.Exit;
import org.tieline.cli.terminal.CostTable;
import org.tieline.cli.terminal.ProgressLine;
import org.tieline.cli.terminal.Terminal;
import org.tieline.input.container.FileNames;
import org.tieline.results.ResultsTarget;
import org.tieline.results.shared.Json;
import org.tieline.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "download",
        sortOptions = false,
        description =
                "Waits for a run to end, and fetches its public results and those of the areas that you may read. Exit codes are those of solve.")
final class DownloadCommand extends CloudCommand {
    @Parameters(paramLabel = "RUN", description = "The run's id.")
    private String id = "";

    @Option(
            names = "--out",
            paramLabel = "PATH",
            description =
                    "The folder for the results (default: results/<run>), or NAME.xlsx for the public workbook alone. Earlier results there are replaced.")
    private @Nullable Path folder;

    @Option(names = "--json", description = "Print summary.json in place of the table.")
    private boolean json;

    @Override
    public Integer call() {
        CloudApi api = api();
        CloudRun run = api.run(id, 0);
        Path target = folder != null ? folder : FileNames.child(Path.of("results"), run.id());
        try {
            ResultsTarget.requireReplaceable(target);
            CloudResults results = awaitResults(api, run, new ProgressLine(err(), Terminal.isInteractive()), target);
            if (json) {
                out().writer().print(Json.text(results.summary()));
            } else {
                CostTable.print(out(), results.summary(), results.energy());
                out().line(Text.of("terminal.results", "path", target));
            }
            return Exit.of(results.summary().status());
        } catch (IOException e) {
            throw unwritable(target, e);
        }
    }
}
