package org.tieline.input.read;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.NameIndex;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.CellText;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Row;
import org.tieline.model.assets.Channel;
import org.tieline.model.assets.Hydro;
import org.tieline.model.assets.Reservoir;
import org.tieline.model.study.Series;

/** Reads an area's hydro rows and their channels. */
final class RiverReader {
    private final InputTable table;
    private final SeriesOverrides series;
    private final TimelineLabels labels;
    private final NameIndex names;

    RiverReader(InputTable table, SeriesOverrides series, TimelineLabels labels) {
        this.table = table;
        this.series = series;
        this.labels = labels;
        names = table.names();
    }

    List<Hydro> hydro(InputTable inflowTable, InputTable historyTable) {
        var inflows = new InflowReader(table, names, inflowTable, historyTable, labels);
        var rows = new ArrayList<Hydro>();
        for (Row row : table.rows()) {
            rows.add(new Hydro(
                    row.name(),
                    reference(row, Schema.DOWNSTREAM),
                    inflows.of(rows.size()),
                    series.of(row, Schema.PRODUCTIVITY),
                    series.of(row, Schema.TURBINE_FLOW),
                    series.of(row, Schema.TURBINE_POWER),
                    series.of(row, Schema.MIN_OUTFLOW),
                    series.of(row, Schema.MAX_SPILL),
                    series.of(row, Schema.SPILL_COST),
                    row.isYes(Schema.PONDAGE),
                    table.isUnderstood() ? reservoir(row) : null));
        }
        return rows;
    }

    private int reference(Row row, Column column) {
        return table.isUnderstood()
                ? row.reference(
                        column, names, "a row of hydro.csv" + (column.required() ? "" : " (a blank is the sea)"))
                : Hydro.SEA;
    }

    private @Nullable Reservoir reservoir(Row row) {
        if (!row.has(Schema.MAX_VOLUME)) {
            for (Column column :
                    List.of(Schema.MIN_VOLUME, Schema.INITIAL_VOLUME, Schema.FINAL_VOLUME, Schema.WATER_VALUE)) {
                if (row.has(column) && Math.abs(row.number(column)) > 0) {
                    row.error(
                            column,
                            Spelling.quote(row.name())
                                    + " has no max_hm3, so it stores no water. Give it one, or remove "
                                    + Spelling.quote(row.text(column)));
                }
            }
            return null;
        }
        if (!row.has(Schema.INITIAL_VOLUME)) {
            row.error(Schema.INITIAL_VOLUME, "a value is required with max_hm3");
        }
        if (row.number(Schema.PONDAGE) == 0) {
            row.error(Schema.PONDAGE, "only a run-of-river row, which has no max_hm3, can be without pondage");
        }
        Series min = series.of(row, Schema.MIN_VOLUME);
        Series max = series.of(row, Schema.MAX_VOLUME);
        series.requireOrder(row, Schema.MIN_VOLUME, min, Schema.MAX_VOLUME, max);
        for (Column column : List.of(Schema.INITIAL_VOLUME, Schema.FINAL_VOLUME)) {
            if (row.number(column) > row.number(Schema.MAX_VOLUME) && !series.changes(row, Schema.MAX_VOLUME)) {
                row.warning(
                        column,
                        CellText.show(row.number(column)) + " is more than the reservoir holds: max_hm3 is "
                                + CellText.show(row.number(Schema.MAX_VOLUME)));
            }
        }
        double initial = row.number(Schema.INITIAL_VOLUME);
        double last = row.has(Schema.FINAL_VOLUME)
                ? row.number(Schema.FINAL_VOLUME)
                : row.has(Schema.WATER_VALUE) ? 0 : initial;
        return new Reservoir(min, max, initial, last, row.number(Schema.WATER_VALUE));
    }

    List<Channel> channels(InputTable channelTable) {
        channelTable.names();
        var channels = new ArrayList<Channel>();
        for (Row row : channelTable.rows()) {
            int from = reference(row, Schema.CHANNEL_FROM);
            int to = reference(row, Schema.CHANNEL_TO);
            if (from == to && from >= 0) {
                row.error(
                        Schema.CHANNEL_TO,
                        "a channel cannot end in " + Spelling.quote(row.text(Schema.CHANNEL_TO)) + ", where it starts");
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
