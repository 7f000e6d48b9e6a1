package org.tieline.area.channel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.tieline.area.hydro.Destinations;
import org.tieline.area.hydro.Hydro;
import org.tieline.area.hydro.HydroSchema;
import org.tieline.area.hydro.HydroWarnings;
import org.tieline.area.hydro.Rivers;
import org.tieline.area.hydro.WaterLimits;
import org.tieline.area.kind.AreaProgram;
import org.tieline.area.kind.AssetKind;
import org.tieline.area.kind.AssetModel;
import org.tieline.area.kind.Colour;
import org.tieline.area.kind.PowerKind;
import org.tieline.area.kind.SoftLimit;
import org.tieline.input.read.AreaSheets;
import org.tieline.input.schema.Spelling;
import org.tieline.input.schema.TableSpec;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Row;
import org.tieline.input.time.SeriesOverrides;
import org.tieline.model.assets.AreaData;
import org.tieline.model.assets.Assets;
import org.tieline.model.study.Series;
import org.tieline.model.study.Timeline;
import org.tieline.solver.lp.Label;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/** Channels: ways for water between two hydro rows, or to the sea. One that draws power is a pump. */
public final class ChannelKind implements AssetKind {
    public static final PowerKind PUMPING =
            new PowerKind("pump", Text.of("term.pumping"), PowerKind.Role.LOAD, Colour.SKY, 0);

    @Override
    public List<TableSpec> tables() {
        return List.of(ChannelSchema.CHANNELS);
    }

    @Override
    public Optional<Assets> read(AreaSheets sheets) {
        InputTable table = sheets.table(ChannelSchema.CHANNELS);
        var destinations = new Destinations(sheets);
        SeriesOverrides series = sheets.series();
        table.names();
        var channels = new ArrayList<Channel>();
        for (Row row : table.rows()) {
            int from = destinations.row(row, ChannelSchema.CHANNEL_FROM);
            int to = destinations.any(row, ChannelSchema.CHANNEL_TO);
            if (from == to && from >= 0) {
                row.error(
                        ChannelSchema.CHANNEL_TO,
                        Problem.of(
                                "waterInput.channelToItself",
                                "name",
                                Spelling.quote(row.text(ChannelSchema.CHANNEL_TO))));
            }
            Series min = series.of(row, ChannelSchema.CHANNEL_MIN);
            Series max = series.of(row, ChannelSchema.CHANNEL_MAX);
            series.requireOrder(row, ChannelSchema.CHANNEL_MIN, min, ChannelSchema.CHANNEL_MAX, max);
            channels.add(new Channel(
                    row.name(),
                    from,
                    to,
                    min,
                    max,
                    row.has(ChannelSchema.BELOW_COST) ? row.number(ChannelSchema.BELOW_COST) : null,
                    row.has(ChannelSchema.ABOVE_COST) ? row.number(ChannelSchema.ABOVE_COST) : null,
                    series.of(row, ChannelSchema.PUMP)));
        }
        return Optional.of(new Channels(channels));
    }

    @Override
    public boolean hasPower(AreaSheets sheets, Row asset) {
        return asset.number(ChannelSchema.PUMP) > 0 || sheets.series().changes(asset, ChannelSchema.PUMP);
    }

    @Override
    public void check(AreaSheets sheets, AreaData area) {
        WaterLoops.reject(
                sheets.table(HydroSchema.HYDRO),
                area.get(Rivers.class).list(),
                sheets.table(ChannelSchema.CHANNELS),
                channels(area),
                sheets.labels());
    }

    /** Warns of reservoirs that no channel feeds either, and of a cost for passing a limit that is left blank. */
    @Override
    public void warn(AreaSheets sheets, AreaData area) {
        var destinations = new Destinations(sheets);
        List<Hydro> hydro = area.get(Rivers.class).list();
        int[] ends = channels(area).stream().mapToInt(Channel::to).toArray();
        HydroWarnings.ofUnfedReservoirs(
                sheets, hydro, IntStream.concat(IntStream.of(ends), destinations.fedByRivers()));
        destinations.warnOfDryRivers(
                IntStream.concat(IntStream.of(ends), hydro.stream().mapToInt(Hydro::downstream)));
        SeriesOverrides series = sheets.series();
        for (Row row : sheets.table(ChannelSchema.CHANNELS).rows()) {
            if (row.number(ChannelSchema.BELOW_COST) > 0 && series.isBlank(row, ChannelSchema.CHANNEL_MIN)) {
                row.warning(ChannelSchema.BELOW_COST, Problem.of("waterInput.costWithoutMin"));
            }
            if (row.number(ChannelSchema.ABOVE_COST) > 0 && series.isBlank(row, ChannelSchema.CHANNEL_MAX)) {
                row.warning(ChannelSchema.ABOVE_COST, Problem.of("waterInput.costWithoutMax"));
            }
        }
    }

    @Override
    public List<PowerKind> powerKinds() {
        return List.of(PUMPING);
    }

    @Override
    public AssetModel addTo(AreaProgram program) {
        return new ChannelModel(program, channels(program.area()));
    }

    @Override
    public long variables(Timeline timeline, AreaData area) {
        return channels(area).stream()
                .mapToLong(channel -> timeline.count(t -> channel.maxM3s().at(t) > 0))
                .sum();
    }

    @Override
    public Optional<SoftLimit> softMinimum(Timeline timeline, AreaData area, Label.At column, double least) {
        return column.label().role().equals(ChannelFlow.FLOW)
                ? Optional.of(WaterLimits.leastFlow("shortfall.channel", timeline, column, least))
                : Optional.empty();
    }

    @Override
    public Set<String> resultFiles() {
        return Set.of(ChannelModel.FILE);
    }

    @Override
    public List<Tally> tallies() {
        return List.of(
                new Tally(Text.of("assets.channels"), area -> channels(area).size()));
    }

    private static List<Channel> channels(AreaData area) {
        return area.get(Channels.class).list();
    }
}
