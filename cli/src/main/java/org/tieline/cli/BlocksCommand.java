package org.tieline.cli;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tieline.api.InputException;
import org.tieline.blocks.BlockMaker;
import org.tieline.blocks.BlockWeek;
import org.tieline.blocks.HourlyClock;
import org.tieline.blocks.StageLength;
import org.tieline.cli.command.Exit;
import org.tieline.cli.command.Subcommand;
import org.tieline.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "blocks",
        sortOptions = false,
        description = "Writes a study's periods.csv, and each area's demand.csv and series, from its hourly.csv.")
final class BlocksCommand extends Subcommand {
    @Parameters(paramLabel = "STUDY", description = "The study's folder or workbook.")
    private Path path = Path.of("");

    @Option(
            names = "--stages",
            paramLabel = "month|week",
            description = "Calendar months, or weeks from Monday to Sunday (default: month).")
    private String stages = "month";

    @Option(
            names = "--block",
            paramLabel = "NAME=HOURS",
            description = "A load block, such as peak=18-22, peak=mon-fri:18-22 or weekend=sat-sun. The end hour is"
                    + " excluded. Repeatable. The hours left over form the block rest.")
    private String[] blocks = {};

    @Option(
            names = "--time-marks",
            paramLabel = "start|end",
            description = "Whether a row's time is the start of its hour or the end (default: as the times show).")
    private @Nullable String marks;

    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            description = "Move times that have an offset to this clock, such as America/Lima or -05:00.")
    private @Nullable String zone;

    @Option(names = "--force", description = "Replace the tables that exist.")
    private boolean force;

    @Override
    public Integer call() {
        var reading = new HourlyClock.Reading(
                marks == null ? null : choice("--time-marks", marks, HourlyClock.Marks.values()),
                zone == null ? null : zone(zone));
        BlockMaker.Written written = BlockMaker.write(
                path, choice("--stages", stages, StageLength.values()), new BlockWeek(List.of(blocks)), reading, force);
        err().warn(written.warnings());
        written.notes().forEach(out()::line);
        List<String> labels = written.stages();
        out().line(Text.of(
                "cli.wroteBlocks",
                "first",
                labels.get(0),
                "stages",
                labels.size(),
                "last",
                labels.get(labels.size() - 1),
                "periods",
                written.periods()));
        written.places().forEach(place -> out().indented(place.text()));
        return Exit.OK;
    }

    private static <T extends Enum<T>> T choice(String option, String text, T[] values) {
        return Stream.of(values)
                .filter(value -> value.name().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new InputException(Text.of(
                        "cli.badChoice",
                        "option",
                        option,
                        "value",
                        text,
                        "allowed",
                        Text.or(Stream.of(values)
                                .map(value -> value.name().toLowerCase(Locale.ROOT))
                                .toList()))));
    }

    private static ZoneId zone(String text) {
        try {
            return ZoneId.of(text);
        } catch (DateTimeException e) {
            throw new InputException(Text.of("cli.badZone", "zone", text));
        }
    }
}
