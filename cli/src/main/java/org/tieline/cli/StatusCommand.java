package org.tieline.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tieline.cli.cloud.CloudApi;
import org.tieline.cli.cloud.CloudRun;
import org.tieline.cli.terminal.Terminal;
import org.tieline.results.shared.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "status",
        sortOptions = false,
        description = "Shows where a run in the cloud stands, or lists the newest runs.")
final class StatusCommand extends CloudCommand {
    @Parameters(paramLabel = "RUN", arity = "0..1", description = "The run's id.")
    private @Nullable String id;

    @Option(names = "--study", paramLabel = "ID", description = "List only this study's runs.")
    private @Nullable String study;

    @Option(names = "--json", description = "Print JSON in place of the table.")
    private boolean json;

    @Override
    public Integer call() {
        if (id != null) {
            CloudRun run = api().run(id, 0);
            print(run, List.of(run));
        } else {
            CloudApi.Listing listing = api().runs(study);
            print(listing, listing.runs());
        }
        return Exit.OK;
    }

    private void print(Record answer, List<CloudRun> runs) {
        if (json) {
            out().print(Json.text(answer));
            return;
        }
        var rows = new ArrayList<List<String>>();
        rows.add(List.of(
                "Run", "Started (UTC)", "Status", "Round", "Lower bound", "Upper bound", "Gap", "Prices settled"));
        runs.stream().map(StatusCommand::row).forEach(rows::add);
        Terminal.table(out(), rows);
        for (CloudRun run : runs) {
            CloudRun.Failure failure = run.failure();
            if (failure != null) {
                out().println(Terminal.plain(run.id() + " failed: " + failure.message()));
            }
        }
    }

    private static List<String> row(CloudRun run) {
        return List.of(
                run.id(),
                run.created().replaceFirst("T(..:..).*", " $1"),
                run.status(),
                String.valueOf(run.round()),
                Optional.ofNullable(run.lowerBound()).map(Terminal::money).orElse("-"),
                Optional.ofNullable(run.upperBound()).map(Terminal::money).orElse("-"),
                Optional.ofNullable(run.gap()).map(Terminal::percent).orElse("-"),
                Optional.ofNullable(run.pricesSettled())
                        .map(settled -> settled ? "yes" : "no")
                        .orElse("-"));
    }
}
