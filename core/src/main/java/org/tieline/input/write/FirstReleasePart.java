package org.tieline.input.write;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.tieline.api.PeriodLabel;
import org.tieline.input.container.StudySource;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.Limits;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.TableSpec;
import org.tieline.input.table.Sheet;
import org.tieline.input.write.CleanTables.Clean;
import org.tieline.model.study.Grid;
import org.tieline.model.study.Link;
import org.tieline.model.study.Series;
import org.tieline.model.study.Settings;
import org.tieline.model.study.Timeline;
import org.tieline.text.Place;

/**
 * A study's public part as a zip that the areas of tieline's first release can read too.
 *
 * <p>An area of one bus needs to know only what its links can carry. So it gets tables of format 1, in which dates and
 * availability have become series of limits, and corridors and the load flow are left to the coordinator. The true part
 * lies beside them as a hidden file, which only later releases open.
 */
public final class FirstReleasePart {
    private static final String ORIGINAL = ".original.zip";

    /** The first release cannot read inf. */
    private static final double NO_LIMIT = 1e12;

    private static final List<TableSpec> UNCHANGED = List.of(Schema.PERIODS, Schema.AREAS, Schema.SCENARIOS);

    /** A column of links.csv that can change over time. */
    private record Value(Column column, Function<Link, Series> of) {}

    private static final List<Value> VALUES = List.of(
            new Value(Schema.LINK_MAX, Link::maxMw),
            new Value(Schema.MAX_REVERSE, Link::maxReverseMw),
            new Value(Schema.LINK_LOSS, Link::loss),
            new Value(Schema.LINK_COST, Link::cost));

    private FirstReleasePart() {}

    /** Whether such an area can take part in the study. It knows neither buses nor rivers. */
    public static boolean suits(Grid grid) {
        return !grid.hasListedBuses() && grid.rivers().isEmpty();
    }

    /**
     * The zip for all areas. That of a study which does not suit is the original, whose format the first release refuses.
     *
     * @param original the public part that {@code source} and {@code grid} were read from
     */
    public static byte[] wrap(byte[] original, StudySource source, Grid grid) {
        if (!suits(grid)) {
            return original;
        }
        var tables = new ArrayList<>(CleanTables.ofPublic(source));
        tables.removeIf(table -> !UNCHANGED.contains(table.spec()));
        tables.addAll(List.of(settings(grid.settings()), links(grid), series(grid)));
        return StudyWriter.zip(tables, Map.of(ORIGINAL, original));
    }

    /** The original in a zip that was wrapped, and else the zip itself. */
    public static byte[] unwrap(byte[] zip) {
        try (var entries = new ZipInputStream(new ByteArrayInputStream(zip))) {
            ZipEntry first = entries.getNextEntry();
            return first != null && first.getName().equals(ORIGINAL) ? entries.readNBytes(Limits.FILE_BYTES + 1) : zip;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Clean settings(Settings settings) {
        return table(
                Schema.STUDY,
                Stream.of(Schema.SETTING.name(), Schema.VALUE.name()),
                Stream.of(
                        Stream.of(Schema.STUDY_NAME.name(), settings.name()),
                        Stream.of(Schema.CURRENCY.name(), settings.currency()),
                        Stream.of(Schema.DISCOUNT_RATE.name(), text(settings.discountRate())),
                        Stream.of(Schema.DEFICIT_COST.name(), text(settings.deficitCost())),
                        Stream.of(Schema.EXCESS_COST.name(), text(settings.excessCost()))));
    }

    /** The links with their values of the first period. */
    private static Clean links(Grid grid) {
        return table(
                Schema.LINKS,
                Stream.concat(
                                Stream.of(Schema.NAME, Schema.LINK_FROM, Schema.LINK_TO),
                                VALUES.stream().map(Value::column))
                        .map(Column::name),
                grid.links().stream()
                        .map(link -> Stream.concat(
                                Stream.of(
                                        link.name(),
                                        grid.buses().get(link.from()).name(),
                                        grid.buses().get(link.to()).name()),
                                VALUES.stream()
                                        .map(value ->
                                                text(value.of().apply(link).at(0))))));
    }

    /** A row for each period, and a column for each value that changes. */
    private static Clean series(Grid grid) {
        Timeline timeline = grid.timeline();
        var changing = new LinkedHashMap<String, Series>();
        for (Link link : grid.links()) {
            for (Value value : VALUES) {
                Series series = value.of().apply(link);
                if (timeline.count(t -> series.at(t) != series.at(0)) > 0) {
                    changing.put(link.name() + "." + value.column().name(), series);
                }
            }
        }
        return table(
                Schema.SERIES,
                Stream.concat(
                        Stream.of(Schema.STAGE, Schema.BLOCK, Schema.SCENARIO).map(Column::name),
                        changing.keySet().stream()),
                IntStream.range(0, changing.isEmpty() ? 0 : timeline.size()).mapToObj(t -> {
                    PeriodLabel period = timeline.label(t);
                    return Stream.concat(
                            Stream.of(period.stage(), period.block(), period.scenario()),
                            changing.values().stream().map(series -> text(series.at(t))));
                }));
    }

    private static Clean table(TableSpec spec, Stream<String> headings, Stream<Stream<String>> rows) {
        var lines = new ArrayList<Sheet.Line>();
        Stream.concat(Stream.of(headings), rows)
                .forEachOrdered(cells -> lines.add(new Sheet.Line(lines.size() + 1, cells.toList())));
        return new Clean("", spec, new Sheet(Place.of(spec.name()), lines));
    }

    private static String text(double value) {
        return Double.toString(value == Double.POSITIVE_INFINITY ? NO_LIMIT : value);
    }
}
