package org.tieline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.tieline.api.EnergyBalance;
import org.tieline.api.Options;
import org.tieline.api.Results;
import org.tieline.api.Summary;
import org.tieline.api.TielineException;
import org.tieline.cli.command.Exit;
import org.tieline.cli.command.SolveOptions;
import org.tieline.cli.command.StudyAndResults;
import org.tieline.cli.command.Subcommand;
import org.tieline.cli.terminal.OutlookTables;
import org.tieline.cli.terminal.ProgressLine;
import org.tieline.input.container.FileNames;
import org.tieline.input.container.StudySource;
import org.tieline.input.read.StudyReader;
import org.tieline.model.study.Area;
import org.tieline.model.study.Grid;
import org.tieline.results.ResultsTarget;
import org.tieline.run.local.LocalResults;
import org.tieline.run.local.LocalRun;
import org.tieline.run.memory.MemoryCaps;
import org.tieline.run.memory.MemoryNeed;
import org.tieline.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "solve",
        sortOptions = false,
        description = "Coordinates the areas, prints their costs and writes the results.",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:converged",
            "1:the program or the solver failed",
            "2:bad usage or bad input",
            "3:the study is infeasible",
            "4:stopped at a limit, or stalled: the best plan is written"
        })
final class SolveCommand extends Subcommand {
    @Mixin
    private StudyAndResults files = new StudyAndResults();

    @Mixin
    private SolveOptions run = new SolveOptions();

    @Override
    public Integer call() {
        Options options = run.options();
        StudySource source = files.open();
        StudyReader.Contents study = StudyReader.readAll(source);
        err().warn(study.warnings());
        err().warn(MemoryCaps.require(MemoryNeed.toSolve(study.grid(), study.areas())));
        Path target = files.target(source);
        try {
            ResultsTarget.requireReplaceable(target);
            LocalResults results;
            try (ProgressLine progress = run.progress(err())) {
                results = LocalRun.solve(study, options, progress);
            }
            results.write(target, language());
            Summary summary = results.summary();
            err().warn(Text.behind(summary.warnings()).stream()
                    .filter(warning -> !study.warnings().contains(warning))
                    .toList());
            run.print(out(), summary, energy(study.grid(), results), target);
            if (!run.json() && study.grid().timeline().hasScenarios()) {
                OutlookTables.print(out(), results.ownResults());
            }
            return Exit.of(summary.status());
        } catch (IOException e) {
            throw new TielineException(Text.of("cli.unwritable", "target", target, "reason", FileNames.reason(e)), e);
        }
    }

    private static Map<String, EnergyBalance> energy(Grid grid, Results results) {
        var none = new EnergyBalance(0, 0, 0, 0, 0, 0, 0, 0);
        return grid.areas().stream()
                .collect(Collectors.toMap(Area::name, area -> area.transit() ? none : results.energy(area.name())));
    }
}
