package org.tieline.files;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tieline.assets.Channel;
import org.tieline.assets.Hydro;
import org.tieline.assets.Reservoir;
import org.tieline.study.Series;

/** Reads an area's hydro rows, their inflows and their channels. */
final class RiverReader {
    private static final String A_HYDRO_ROW = "a row of hydro.csv";

    private final Table table;
    private final Overrides series;
    private final Map<String, Integer> names;

    RiverReader(Table table, Overrides series) {
        this.table = table;
        this.series = series;
        names = table.names();
    }

    List<Hydro> hydro(Table inflowTable, Table historyTable, Labels labels) {
        var withInflow = new HashSet<String>();
        for (Table source : List.of(inflowTable, historyTable)) {
            for (String heading : source.otherHeadings()) {
                if (!names.containsKey(heading)) {
                    source.headingError(heading, "this is not " + A_HYDRO_ROW);
                }
            }
        }
        withInflow.addAll(inflowTable.otherHeadings());
        if (labels.timeline().scenarios().stream().anyMatch(scenario -> scenario.year() != null)) {
            withInflow.addAll(historyTable.otherHeadings());
        }
        var inflows = new TimeTable(inflowTable, labels, History.of(historyTable, labels));
        var rows = new ArrayList<Hydro>();
        for (Row row : table.rows()) {
            rows.add(new Hydro(
                    row.name(),
                    row.reference(Schema.DOWNSTREAM, names, A_HYDRO_ROW),
                    withInflow.contains(row.name())
                            ? inflows.complete(Schema.INFLOW.headed(row.name()))
                            : Series.constant(0),
                    series.of(row, Schema.PRODUCTIVITY),
                    series.of(row, Schema.TURBINE_FLOW),
                    series.of(row, Schema.TURBINE_POWER),
                    series.of(row, Schema.MIN_OUTFLOW),
                    series.of(row, Schema.MAX_SPILL),
                    series.of(row, Schema.SPILL_COST),
                    row.isYes(Schema.PONDAGE),
                    reservoir(row)));
        }
        rejectCircles(rows);
        return rows;
    }

    private @Nullable Reservoir reservoir(Row row) {
        if (!row.has(Schema.MAX_VOLUME)) {
            for (Column column :
                    List.of(Schema.MIN_VOLUME, Schema.INITIAL_VOLUME, Schema.FINAL_VOLUME, Schema.WATER_VALUE)) {
                if (row.has(column) && row.number(column) != 0) {
                    row.error(column, "\"" + row.name() + "\" has no max_hm3, so it stores no water");
                }
            }
            return null;
        }
        if (!row.has(Schema.INITIAL_VOLUME)) {
            row.error(Schema.INITIAL_VOLUME, "a value is required with max_hm3");
        }
        if (!row.isYes(Schema.PONDAGE)) {
            row.error(Schema.PONDAGE, "only a run-of-river row, which has no max_hm3, can be without pondage");
        }
        Series min = series.of(row, Schema.MIN_VOLUME);
        Series max = series.of(row, Schema.MAX_VOLUME);
        series.requireOrder(row, Schema.MIN_VOLUME, min, Schema.MAX_VOLUME, max);
        double initial = row.number(Schema.INITIAL_VOLUME);
        double last = row.has(Schema.FINAL_VOLUME)
                ? row.number(Schema.FINAL_VOLUME)
                : row.has(Schema.WATER_VALUE) ? 0 : initial;
        return new Reservoir(min, max, initial, last, row.number(Schema.WATER_VALUE));
    }

    /** Water that came back to a turbine by gravity would make power from nothing. */
    private void rejectCircles(List<Hydro> rows) {
        for (int start = 0; start < rows.size(); start++) {
            int at = rows.get(start).downstream();
            for (int steps = 0; at > start && steps < rows.size(); steps++) {
                at = rows.get(at).downstream();
            }
            if (at == start) {
                table.rows()
                        .get(start)
                        .error(
                                Schema.DOWNSTREAM,
                                "the river runs in a circle back to \""
                                        + rows.get(start).name() + "\"");
            }
        }
    }

    List<Channel> channels(Table channelTable) {
        channelTable.names();
        var channels = new ArrayList<Channel>();
        for (Row row : channelTable.rows()) {
            int from = row.reference(Schema.CHANNEL_FROM, names, A_HYDRO_ROW);
            int to = row.reference(Schema.CHANNEL_TO, names, A_HYDRO_ROW);
            if (from == to && from >= 0) {
                row.error(Schema.CHANNEL_TO, "a channel cannot end in the row where it starts");
            }
            Series min = series.of(row, Schema.CHANNEL_MIN);
            Series max = series.of(row, Schema.CHANNEL_MAX);
            series.requireOrder(row, Schema.CHANNEL_MIN, min, Schema.CHANNEL_MAX, max);
            channels.add(new Channel(
                    row.name(),
                    from,
                    to,
                    min,
                    max,
                    row.has(Schema.BELOW_COST) ? row.number(Schema.BELOW_COST) : null,
                    row.has(Schema.ABOVE_COST) ? row.number(Schema.ABOVE_COST) : null,
                    series.of(row, Schema.PUMP)));
        }
        return channels;
    }
}
