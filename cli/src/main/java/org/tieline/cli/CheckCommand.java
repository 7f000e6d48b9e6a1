package org.tieline.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.area.AssetKinds;
import org.tieline.area.kind.AssetKind;
import org.tieline.cli.command.Exit;
import org.tieline.cli.command.Subcommand;
import org.tieline.cli.terminal.Terminal;
import org.tieline.input.container.StudySource;
import org.tieline.input.own.OwnModel;
import org.tieline.input.read.StudyReader;
import org.tieline.input.read.StudySize;
import org.tieline.input.schema.Limits;
import org.tieline.model.assets.AreaData;
import org.tieline.model.study.Area;
import org.tieline.model.study.Grid;
import org.tieline.model.study.Link;
import org.tieline.model.study.Settings;
import org.tieline.model.study.Stage;
import org.tieline.model.study.Timeline;
import org.tieline.run.memory.MemoryCaps;
import org.tieline.run.memory.MemoryNeed;
import org.tieline.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Validates a study, or the public tables with some areas' parts, and says what it understood.")
final class CheckCommand extends Subcommand {
    @Parameters(paramLabel = "STUDY", description = "A folder, a .zip or an .xlsx workbook.")
    private Path path = Path.of("");

    @Override
    public Integer call() {
        StudySource source = StudyReader.open(path);
        StudyReader.Contents study = StudyReader.read(source, source::hasArea);
        err().warn(study.warnings());
        MemoryNeed need = MemoryNeed.toSolve(study.grid(), study.areas());
        err().warn(MemoryCaps.doubts(need));
        describe(study.grid());
        describeSize(study, need);
        List<AreaData> ofTables = study.areas().stream()
                .filter(area -> OwnModel.of(area).isEmpty())
                .toList();
        if (!ofTables.isEmpty()) {
            out().blankLine();
            out().table(Stream.concat(
                            Stream.of(headings()),
                            ofTables.stream().map(area -> row(study.grid().timeline(), area)))
                    .toList());
        }
        describeModels(study.areas());
        if (!study.notes().isEmpty()) {
            out().blankLine();
            out().line(Text.of("check.guesses"));
            study.notes().forEach(out()::indented);
        }
        List<String> absent = study.grid().areas().stream()
                .filter(area -> !area.transit() && !source.hasArea(area.name()))
                .map(Area::name)
                .toList();
        out().blankLine();
        out().line(
                        absent.isEmpty()
                                ? Text.of("check.valid")
                                : Text.of("check.validSoFar", "areas", String.join(", ", absent)));
        return Exit.OK;
    }

    private void describe(Grid grid) {
        Settings settings = grid.settings();
        Timeline timeline = grid.timeline();
        List<Stage> stages = timeline.stages();

        out().line(Text.literal(settings.name()));
        out().blankLine();
        out().line(Text.of(
                "check.time",
                "stages",
                stages.size(),
                "first",
                stages.get(0).label(),
                "last",
                stages.get(stages.size() - 1).label(),
                "hours",
                Terminal.number(stages.stream().mapToDouble(Stage::hours).sum(), 0),
                "scenarios",
                timeline.hasScenarios() ? timeline.scenarios().size() : 0,
                "periods",
                timeline.size()));
        out().line(Text.of("check.network", "parts", network(grid)));
        out().line(Text.of(
                "check.costs",
                "currency",
                settings.currency(),
                "rate",
                Terminal.percent(settings.discountRate()),
                "deficit",
                Terminal.money(settings.deficitCost()),
                "excess",
                Terminal.money(settings.excessCost())));
    }

    private static Text network(Grid grid) {
        int transit = grid.areas().size() - grid.operators().length;
        int inLoadFlow = (int) grid.links().stream().filter(Link::obeysLoadFlow).count();
        var parts = new ArrayList<Text>();
        parts.add(Text.of("check.areas", "count", grid.areas().size(), "transit", transit));
        if (grid.hasListedBuses()) {
            parts.add(Text.of("check.buses", "count", grid.buses().size()));
        }
        parts.add(Text.of("check.links", "count", grid.links().size(), "inLoadFlow", inLoadFlow));
        if (!grid.corridors().isEmpty()) {
            parts.add(Text.of("check.corridors", "count", grid.corridors().size()));
        }
        if (!grid.rivers().isEmpty()) {
            parts.add(Text.of("check.rivers", "count", grid.rivers().size()));
        }
        return Text.join(", ", parts);
    }

    private void describeSize(StudyReader.Contents study, MemoryNeed need) {
        Grid grid = study.grid();
        out().line(Text.of(
                "check.size",
                "size",
                StudySize.of(grid, study.areas()),
                "most",
                Limits.ASSET_PERIODS,
                "variables",
                MemoryNeed.variables(grid, study.areas()),
                "partial",
                study.areas().size() < grid.operators().length));
        Text whole = MemoryCaps.show(need.expected());
        Text largest = MemoryCaps.show(study.areas().stream()
                .mapToLong(area -> MemoryNeed.ofArea(grid, area).expected())
                .max()
                .orElse(need.expected()));
        out().line(
                        largest.equals(whole)
                                ? Text.of("check.memory", "whole", whole)
                                : Text.of("check.memoryByArea", "whole", whole, "largest", largest));
    }

    private void describeModels(List<AreaData> areas) {
        var rows = new ArrayList<List<?>>();
        rows.add(List.of(
                Text.of("terminal.area"),
                Text.of("check.ownModel"),
                Text.of("check.variables"),
                Text.of("check.constraints")));
        for (AreaData area : areas) {
            OwnModel.of(area)
                    .ifPresent(own -> rows.add(List.of(
                            area.name(),
                            own.file(),
                            Terminal.number(own.program().columns().size(), 0),
                            Terminal.number(own.program().rows().size(), 0))));
        }
        if (rows.size() > 1) {
            out().blankLine();
            out().table(rows);
        }
    }

    private static List<?> row(Timeline timeline, AreaData area) {
        double[] demand = IntStream.range(0, timeline.size())
                .mapToDouble(area.demandMw()::at)
                .toArray();
        return Stream.concat(
                        Stream.of(
                                area.name(),
                                Terminal.number(timeline.gwh(demand), 1),
                                Terminal.number(Arrays.stream(demand).max().orElse(0), 1)),
                        tallies().map(tally -> String.valueOf(tally.count().applyAsInt(area))))
                .toList();
    }

    private static List<?> headings() {
        return Stream.concat(
                        Stream.of(Text.of("terminal.area"), Text.of("check.demand"), Text.of("check.peak")),
                        tallies().map(AssetKind.Tally::heading))
                .toList();
    }

    private static Stream<AssetKind.Tally> tallies() {
        return AssetKinds.ALL.stream().flatMap(kind -> kind.tallies().stream());
    }
}
