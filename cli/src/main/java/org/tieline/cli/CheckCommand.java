package org.tieline.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.area.AssetKinds;
import org.tieline.area.kind.AssetKind;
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
        Terminal.warn(err(), Text.english(study.warnings()));
        MemoryNeed need = MemoryNeed.toSolve(study.grid(), study.areas());
        Terminal.warn(err(), MemoryCaps.doubts(need));
        describe(study.grid());
        describeSize(study, need);
        List<AreaData> ofTables = study.areas().stream()
                .filter(area -> OwnModel.of(area).isEmpty())
                .toList();
        if (!ofTables.isEmpty()) {
            out().println();
            Terminal.table(
                    out(),
                    Stream.concat(
                                    Stream.of(headings()),
                                    ofTables.stream()
                                            .map(area -> row(study.grid().timeline(), area)))
                            .toList());
        }
        describeModels(study.areas());
        if (!study.notes().isEmpty()) {
            out().println();
            out().println("Conversions and guesses");
            study.notes().forEach(note -> out().println("  " + Terminal.plain(note.toString())));
        }
        List<String> absent = study.grid().areas().stream()
                .filter(area -> !area.transit() && !source.hasArea(area.name()))
                .map(Area::name)
                .toList();
        out().println();
        out().println(
                        absent.isEmpty()
                                ? "The study is valid."
                                : Terminal.plain(
                                        "These tables are valid. To solve the study, it also needs the tables of: "
                                                + String.join(", ", absent) + "."));
        return Exit.OK;
    }

    private void describe(Grid grid) {
        Settings settings = grid.settings();
        Timeline timeline = grid.timeline();
        List<Stage> stages = timeline.stages();

        Stream.of(
                        settings.name(),
                        "",
                        "Time     " + Terminal.count(stages.size(), "stage") + " from "
                                + stages.get(0).label() + " to "
                                + stages.get(stages.size() - 1).label()
                                + ", "
                                + Terminal.number(
                                        stages.stream()
                                                .mapToDouble(Stage::hours)
                                                .sum(),
                                        0) + " hours, "
                                + (timeline.hasScenarios()
                                        ? Terminal.count(timeline.scenarios().size(), "scenario") + ", "
                                        : "")
                                + Terminal.count(timeline.size(), "period"),
                        "Network  " + network(grid),
                        "Costs    in " + settings.currency() + ", discounted at "
                                + Terminal.percent(settings.discountRate()) + " a year; deficit "
                                + Terminal.money(settings.deficitCost()) + " and excess "
                                + Terminal.money(settings.excessCost()) + " per MWh")
                .map(Terminal::plain)
                .forEach(out()::println);
    }

    private static String network(Grid grid) {
        int transit = grid.areas().size() - grid.operators().length;
        int inLoadFlow = (int) grid.links().stream().filter(Link::obeysLoadFlow).count();
        var parts = new ArrayList<String>();
        parts.add(Terminal.count(grid.areas().size(), "area") + (transit > 0 ? " (" + transit + " transit)" : ""));
        if (grid.hasListedBuses()) {
            parts.add(Terminal.number(grid.buses().size(), 0) + (grid.buses().size() == 1 ? " bus" : " buses"));
        }
        parts.add(Terminal.count(grid.links().size(), "link")
                + (inLoadFlow > 0 ? " (" + Terminal.number(inLoadFlow, 0) + " in the load flow)" : ""));
        if (!grid.corridors().isEmpty()) {
            parts.add(Terminal.count(grid.corridors().size(), "corridor"));
        }
        if (!grid.rivers().isEmpty()) {
            parts.add(Terminal.count(grid.rivers().size(), "shared river"));
        }
        return String.join(", ", parts);
    }

    private void describeSize(StudyReader.Contents study, MemoryNeed need) {
        Grid grid = study.grid();
        out().println("Size     " + Terminal.count(StudySize.of(grid, study.areas()), "asset-period") + " of at most "
                + Terminal.number(Limits.ASSET_PERIODS, 0) + "; about "
                + Terminal.count(MemoryNeed.variables(grid, study.areas()), "variable")
                + (study.areas().size() < grid.operators().length ? ", in the tables at hand" : ""));
        String whole = MemoryCaps.show(need.expected());
        String largest = MemoryCaps.show(study.areas().stream()
                .mapToLong(area -> MemoryNeed.ofArea(grid, area).expected())
                .max()
                .orElse(need.expected()));
        out().println("Memory   about " + whole + " to solve"
                + (largest.equals(whole) ? "" : "; " + largest + " for the largest area by itself"));
    }

    private void describeModels(List<AreaData> areas) {
        var rows = new ArrayList<List<String>>();
        rows.add(List.of("Area", "Own model", "Variables", "Constraints"));
        for (AreaData area : areas) {
            OwnModel.of(area)
                    .ifPresent(own -> rows.add(List.of(
                            area.name(),
                            own.file(),
                            Terminal.number(own.program().columns().size(), 0),
                            Terminal.number(own.program().rows().size(), 0))));
        }
        if (rows.size() > 1) {
            out().println();
            Terminal.table(out(), rows);
        }
    }

    private static List<String> row(Timeline timeline, AreaData area) {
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

    private static List<String> headings() {
        return Stream.concat(
                        Stream.of("Area", "Demand GWh", "Peak MW"), tallies().map(AssetKind.Tally::heading))
                .toList();
    }

    private static Stream<AssetKind.Tally> tallies() {
        return AssetKinds.ALL.stream().flatMap(kind -> kind.tallies().stream());
    }
}
