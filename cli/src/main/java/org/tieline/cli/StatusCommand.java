package org.tieline.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tieline.cli.cloud.CloudApi;
import org.tieline.cli.cloud.CloudRun;
import org.tieline.cli.command.Exit;
import org.tieline.cli.terminal.Terminal;
import org.tieline.results.shared.Json;
import org.tieline.text.Text;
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
            out().writer().print(Json.text(answer));
            return;
        }
        var rows = new ArrayList<List<?>>();
        rows.add(List.of(
                Text.of("cloud.run"),
                Text.of("cloud.started"),
                Text.of("cloud.status"),
                Text.of("cloud.round"),
                Text.of("cloud.lowerBound"),
                Text.of("cloud.upperBound"),
                Text.of("cloud.gap"),
                Text.of("cloud.pricesSettled")));
        runs.stream().map(StatusCommand::row).forEach(rows::add);
        out().table(rows);
        for (CloudRun run : runs) {
            CloudRun.Failure failure = run.failure();
            if (failure != null) {
                out().line(Text.of("cloud.runFailed", "run", run.id(), "cause", failure.text()));
            }
        }
    }

    private static List<?> row(CloudRun run) {
        Text unknown = Text.literal("-");
        return List.of(
                run.id(),
                run.created().replaceFirst("T(..:..).*", " $1"),
                Terminal.status(run.status()),
                String.valueOf(run.round()),
                Optional.ofNullable(run.lowerBound()).map(Terminal::money).orElse(unknown),
                Optional.ofNullable(run.upperBound()).map(Terminal::money).orElse(unknown),
                Optional.ofNullable(run.gap()).map(Terminal::percent).orElse(unknown),
                Optional.ofNullable(run.pricesSettled())
                        .map(settled -> Text.of("cloud.yesOrNo", "value", settled))
                        .orElse(unknown));
    }
}
