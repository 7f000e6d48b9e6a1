package org.tieline.area.hydro;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tieline.area.inflow.InflowReader;
import org.tieline.area.plant.PlantSchema;
import org.tieline.input.read.AreaSheets;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.NameIndex;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.CellText;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Row;
import org.tieline.input.time.Availability;
import org.tieline.input.time.SeriesOverrides;
import org.tieline.input.time.TimelineLabels;
import org.tieline.model.study.Series;
import org.tieline.text.Problem;

/** Reads an area's hydro.csv. */
final class HydroReader {
    private final InputTable table;
    private final SeriesOverrides series;
    private final TimelineLabels labels;
    private final NameIndex names;

    private final Destinations destinations;

    HydroReader(AreaSheets sheets) {
        table = sheets.table(HydroSchema.HYDRO);
        series = sheets.series();
        labels = sheets.labels();
        names = table.names();
        destinations = new Destinations(sheets);
        destinations.checkRivers();
    }

    List<Hydro> hydro(InputTable inflowTable, InputTable historyTable) {
        var inflows = new InflowReader(table, names, inflowTable, historyTable, labels);
        var availability = new Availability(table, labels, series);
        var rows = new ArrayList<Hydro>();
        for (Row row : table.rows()) {
            Series share = availability.of(row);
            rows.add(new Hydro(
                    row.name(),
                    destinations.any(row, HydroSchema.DOWNSTREAM),
                    inflows.of(rows.size()),
                    series.of(row, HydroSchema.PRODUCTIVITY),
                    Availability.scale(series.of(row, HydroSchema.TURBINE_FLOW), share),
                    Availability.scale(series.of(row, HydroSchema.TURBINE_POWER), share),
                    series.of(row, HydroSchema.MIN_OUTFLOW),
                    series.of(row, HydroSchema.MAX_SPILL),
                    series.of(row, HydroSchema.SPILL_COST),
                    row.isYes(HydroSchema.PONDAGE),
                    table.isUnderstood() ? reservoir(row) : null,
                    row.has(HydroSchema.FINAL_VOLUME),
                    Availability.scale(series.of(row, PlantSchema.MAX_RESERVE), share)));
        }
        return rows;
    }

    private @Nullable Reservoir reservoir(Row row) {
        if (!row.has(HydroSchema.MAX_VOLUME)) {
            for (Column column : List.of(
                    HydroSchema.MIN_VOLUME,
                    HydroSchema.INITIAL_VOLUME,
                    HydroSchema.FINAL_VOLUME,
                    HydroSchema.WATER_VALUE,
                    HydroSchema.ALERT_VOLUME)) {
                if (row.has(column) && Math.abs(row.number(column)) > 0) {
                    row.error(
                            column,
                            Problem.of(
                                    "waterInput.volumeWithoutReservoir",
                                    "name",
                                    Spelling.quote(row.name()),
                                    "value",
                                    Spelling.quote(row.text(column))));
                }
            }
            return null;
        }
        if (!row.has(HydroSchema.INITIAL_VOLUME)) {
            row.error(HydroSchema.INITIAL_VOLUME, Problem.of("waterInput.initialRequired"));
        }
        if (row.number(HydroSchema.PONDAGE) == 0) {
            row.error(HydroSchema.PONDAGE, Problem.of("waterInput.reservoirWithoutPondage"));
        }
        Series min = series.of(row, HydroSchema.MIN_VOLUME);
        Series max = series.of(row, HydroSchema.MAX_VOLUME);
        series.requireOrder(row, HydroSchema.MIN_VOLUME, min, HydroSchema.MAX_VOLUME, max);
        for (Column column : List.of(HydroSchema.INITIAL_VOLUME, HydroSchema.FINAL_VOLUME)) {
            if (row.number(column) > row.number(HydroSchema.MAX_VOLUME)
                    && !series.changes(row, HydroSchema.MAX_VOLUME)) {
                row.warning(
                        column,
                        Problem.of(
                                "waterInput.overfull",
                                "volume",
                                CellText.show(row.number(column)),
                                "max",
                                CellText.show(row.number(HydroSchema.MAX_VOLUME))));
            }
        }
        double initial = row.number(HydroSchema.INITIAL_VOLUME);
        double last = row.has(HydroSchema.FINAL_VOLUME)
                ? row.number(HydroSchema.FINAL_VOLUME)
                : row.has(HydroSchema.WATER_VALUE) ? 0 : initial;
        return new Reservoir(min, max, initial, last, row.number(HydroSchema.WATER_VALUE));
    }
}
