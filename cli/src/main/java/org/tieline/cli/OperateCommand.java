package org.tieline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tieline.api.InputException;
import org.tieline.api.Options;
import org.tieline.cli.cloud.ApiPost;
import org.tieline.cli.command.Exit;
import org.tieline.cli.terminal.Terminal;
import org.tieline.input.container.FileNames;
import org.tieline.input.container.StudySource;
import org.tieline.input.read.StudyReader;
import org.tieline.input.write.StudyWriter;
import org.tieline.model.assets.AreaData;
import org.tieline.model.study.Grid;
import org.tieline.protocol.message.PublicDigest;
import org.tieline.results.ResultsPart;
import org.tieline.results.own.AreaResults;
import org.tieline.run.exchange.AreaFolder;
import org.tieline.run.memory.MemoryCaps;
import org.tieline.run.memory.MemoryNeed;
import org.tieline.run.operator.AnswerLimits;
import org.tieline.run.operator.FolderPost;
import org.tieline.run.operator.OperatorRun;
import org.tieline.run.operator.Post;
import org.tieline.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "operate",
        sortOptions = false,
        description = {
            "Answers a coordinator for one area, whose tables stay on this machine, and writes that area's results.",
            "If it is stopped, the same command goes on with the run. It ends with the exit codes of solve."
        })
final class OperateCommand extends CloudCommand {
    @Parameters(
            paramLabel = "PART",
            description = "The public tables and the area's own: a folder, a .zip or a workbook.")
    private Path path = Path.of("");

    @Option(names = "--area", required = true, paramLabel = "X", description = "The area to answer for.")
    private String area = "";

    @Option(names = "--exchange", paramLabel = "DIR", description = "The folder for the messages. Only DIR/X is used.")
    private @Nullable Path exchange;

    @Option(
            names = "--study",
            paramLabel = "ID",
            description = "With --api: the stored study whose run to join (default: any that has these public tables).")
    private @Nullable String id;

    @Option(
            names = "--out",
            paramLabel = "RESULTS",
            description = "The folder for the results (default: results/<study>). Only its areas/X is written.")
    private @Nullable Path folder;

    @Option(names = "--once", description = "Answer what is waiting, and exit.")
    private boolean once;

    @Option(
            names = "--max-signals",
            paramLabel = "N",
            description = "Refuse to answer more signals than this in a run.")
    private long maxSignals = Long.MAX_VALUE;

    @Option(names = "--min-price", paramLabel = "PRICE", description = "Refuse a signal with a lower price per MWh.")
    private double minPrice = Double.NEGATIVE_INFINITY;

    @Option(names = "--max-price", paramLabel = "PRICE", description = "Refuse a signal with a higher price per MWh.")
    private double maxPrice = Double.POSITIVE_INFINITY;

    @Option(
            names = "--max-mw",
            paramLabel = "MW",
            description = "Refuse a signal that names a larger import or export.")
    private double maxMw = Double.POSITIVE_INFINITY;

    @Option(names = "--threads", paramLabel = "N", description = "Signals solved at once (default: all cores).")
    private int threads = Options.defaults().threads();

    @Option(names = "--quiet", description = "Show no progress.")
    private boolean quiet;

    @Override
    public Integer call() {
        if (!(maxSignals >= 0 && maxMw >= 0 && minPrice <= maxPrice && threads >= 1)) {
            throw new InputException(Text.of("cli.badLimits"));
        }
        StudySource source = StudyReader.open(path);
        StudyReader.Contents study = read(source, area::equals);
        Grid grid = study.grid();
        AreaData data = study.areas().stream().findFirst().orElseThrow(() -> noSuchArea(grid));
        warn(MemoryCaps.require(MemoryNeed.ofArea(grid, data)));
        Path target = folder != null ? folder : FileNames.child(Path.of("results"), source.name());
        var part = new OperatorRun.Part(
                grid, data, PublicDigest.of(StudyWriter.areaZip(source, area)), target, language());
        var limits = new AnswerLimits(maxSignals, minPrice, maxPrice, maxMw);
        try (var run = new OperatorRun(part, limits, threads, post(grid, target), this::note)) {
            return run.operate(once).map(results -> print(results, target)).orElse(Exit.OK);
        } catch (IOException e) {
            throw CoordinateCommand.interrupted(e);
        }
    }

    private Post post(Grid grid, Path target) {
        Consumer<Text> warnings = warning -> warn(List.of(warning));
        if (exchange == null ? !namesApi() : isGiven("--api") || id != null) {
            throw new InputException(Text.of("cli.exchangeOrApi"));
        }
        if (exchange == null) {
            return new ApiPost(api(), area, id, PublicDigest.of(grid), warnings);
        }
        CoordinateCommand.requireApart(
                FileNames.child(exchange, area),
                ResultsPart.ofArea(target, area).folder());
        return new FolderPost(new AreaFolder(exchange, area, warnings));
    }

    private InputException noSuchArea(Grid grid) {
        return new InputException(Text.of(
                "cli.noSuchOperator",
                "area",
                area,
                "areas",
                Arrays.stream(grid.operators())
                        .mapToObj(a -> grid.areas().get(a).name())
                        .collect(Collectors.joining(", "))));
    }

    private void note(Text note) {
        if (!quiet) {
            err().line(note);
        }
    }

    private int print(AreaResults results, Path target) {
        warn(results.warnings());
        String currency = results.grid().settings().currency();
        out().line(Text.of("terminal.ofArea", "area", area));
        out().line(Text.of(
                "terminal.grossOfArea", "cost", Terminal.money(results.account().grossCost()), "currency", currency));
        out().line(Text.of(
                "terminal.netOfArea", "cost", Terminal.money(results.account().netCost()), "currency", currency));
        out().line(Text.of(
                "terminal.statusOfArea",
                "status",
                Terminal.status(results.outcome().status().toString())));
        out().line(Text.of(
                "terminal.results", "path", ResultsPart.ofArea(target, area).folder()));
        return Exit.of(results.outcome().status());
    }
}
