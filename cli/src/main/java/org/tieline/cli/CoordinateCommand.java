package org.tieline.cli;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tieline.api.InputException;
import org.tieline.api.Options;
import org.tieline.api.Round;
import org.tieline.api.Summary;
import org.tieline.api.TielineException;
import org.tieline.cli.command.Exit;
import org.tieline.cli.command.SolveOptions;
import org.tieline.cli.command.Subcommand;
import org.tieline.cli.terminal.ProgressLine;
import org.tieline.input.container.FileNames;
import org.tieline.input.container.StudySource;
import org.tieline.input.read.StudyReader;
import org.tieline.output.AtomicOutput;
import org.tieline.report.shared.PublicReport;
import org.tieline.results.ResultsPart;
import org.tieline.results.shared.PublicFiles;
import org.tieline.run.exchange.FolderRun;
import org.tieline.run.memory.MemoryCaps;
import org.tieline.run.memory.MemoryNeed;
import org.tieline.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "coordinate",
        sortOptions = false,
        description = {
            "Coordinates operators on other machines through a folder, and writes the public results.",
            "If it is stopped, the same command goes on with the run. It ends with the exit codes of solve."
        })
final class CoordinateCommand extends Subcommand {
    @Parameters(paramLabel = "PUBLIC", description = "The study's public tables: a folder, a .zip or a workbook.")
    private Path path = Path.of("");

    @Option(
            names = "--exchange",
            required = true,
            paramLabel = "DIR",
            description = "The folder for the messages. Area X's are in DIR/X.")
    private Path exchange = Path.of("");

    @Option(
            names = "--out",
            paramLabel = "RESULTS",
            description = "The folder for the public results (default: results/<study>). Its areas/ is left alone.")
    private @Nullable Path folder;

    @Option(names = "--delete-answers", description = "Delete the requests and the answers when the run ends.")
    private boolean deleteAnswers;

    @Option(
            names = "--wait-limit",
            paramLabel = "SECONDS",
            description = "End the run if an area takes longer than this over one exchange (default: no limit).")
    private @Nullable Long waitLimit;

    @Mixin
    private SolveOptions run = new SolveOptions();

    @Override
    public Integer call() {
        Options options = run.options();
        if (waitLimit != null && waitLimit < 1) {
            throw new InputException(Text.of("cli.badWaitLimit", "value", waitLimit));
        }
        StudySource source = StudyReader.open(path);
        StudyReader.Contents study = StudyReader.read(source, area -> false);
        err().warn(study.warnings());
        err().warn(MemoryCaps.require(MemoryNeed.ofCoordinator(study.grid())));
        Path target = folder != null ? folder : FileNames.child(Path.of("results"), source.name());
        requireApart(exchange, target);
        ResultsPart shared = ResultsPart.ofPublic(target);
        shared.requireReplaceable();
        var meeting = new FolderRun.Meeting(
                exchange, deleteAnswers, waitLimit == null ? null : Duration.ofSeconds(waitLimit), language());
        Summary summary;
        try (ProgressLine progress = run.progress(err())) {
            summary = new FolderRun(study.grid(), study.publicWarnings(), options, meeting, watcher(progress))
                    .coordinate(results -> shared.replace(files ->
                            PublicFiles.write(results, PublicReport.of(results).html(language()), language(), files)))
                    .summary();
        } catch (IOException e) {
            throw interrupted(e);
        }
        err().warn(Text.behind(summary.warnings()).stream()
                .filter(warning -> !study.warnings().contains(warning))
                .toList());
        run.print(out(), summary, Map.of(), target);
        return Exit.of(summary.status());
    }

    /** Messages among the results would keep those from being written, and results among the messages would travel. */
    static void requireApart(Path exchange, Path results) {
        try {
            Path messages = AtomicOutput.resolve(exchange);
            Path written = AtomicOutput.resolve(results);
            if (messages.startsWith(written) || written.startsWith(messages)) {
                throw new InputException(Text.of("cli.nestedFolders"));
            }
            if (Files.exists(messages) && !Files.isDirectory(messages)) {
                throw new InputException(Text.of("cli.notFolder", "path", exchange));
            }
        } catch (IOException e) {
            throw new InputException(Text.of("cli.unusableFolders", "reason", FileNames.reason(e)));
        }
    }

    static TielineException interrupted(IOException cause) {
        Text file = cause instanceof FileSystemException fault && fault.getFile() != null
                ? Text.literal(fault.getFile())
                : Text.of("cli.someFile");
        return new TielineException(Text.of("cli.fileFailed", "file", file, "reason", FileNames.reason(cause)), cause);
    }

    private FolderRun.Watcher watcher(ProgressLine progress) {
        return new FolderRun.Watcher() {
            @Override
            public void round(Round round) {
                progress.accept(round);
            }

            @Override
            public void note(Text note) {
                progress.note(note);
            }

            @Override
            public void warn(Text warning) {
                progress.close();
                err().warn(List.of(warning));
            }
        };
    }
}
