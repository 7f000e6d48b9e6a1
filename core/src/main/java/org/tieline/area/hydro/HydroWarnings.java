package org.tieline.area.hydro;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.area.inflow.InflowSchema;
import org.tieline.area.plant.PlantSchema;
import org.tieline.input.read.AreaSheets;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.CellText;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Row;
import org.tieline.input.time.SeriesOverrides;
import org.tieline.text.Problem;

/** Warns of hydro rows that are valid, and very likely not what was meant. */
public final class HydroWarnings {
    /** A drought can leave a lake a little below its minimum. One below this share of it suggests another unit. */
    private static final double FAR_BELOW = 0.6;

    private HydroWarnings() {}

    static void ofRows(AreaSheets sheets, List<Hydro> hydro) {
        List<Row> rows = sheets.table(HydroSchema.HYDRO).rows();
        for (int h = 0; h < rows.size(); h++) {
            ofTurbine(sheets.series(), rows.get(h));
            Reservoir reservoir = hydro.get(h).reservoir();
            if (reservoir != null) {
                ofInitialVolume(rows.get(h), reservoir);
            }
        }
    }

    /** Limits on a turbine whose productivity is left blank do nothing. */
    private static void ofTurbine(SeriesOverrides series, Row row) {
        Stream.of(HydroSchema.TURBINE_POWER, HydroSchema.TURBINE_FLOW, PlantSchema.MAX_RESERVE)
                .filter(limit -> series.isBlank(row, HydroSchema.PRODUCTIVITY))
                .filter(limit ->
                        series.changes(row, limit) || (row.number(limit) > 0 && Double.isFinite(row.number(limit))))
                .findFirst()
                .ifPresent(limit -> row.warning(limit, Problem.of("waterInput.noTurbine")));
    }

    private static void ofInitialVolume(Row row, Reservoir reservoir) {
        double least = reservoir.minHm3().at(0);
        if (reservoir.initialHm3() < FAR_BELOW * least) {
            row.warning(
                    HydroSchema.INITIAL_VOLUME,
                    Problem.of(
                            "waterInput.lowInitialVolume",
                            "volume",
                            CellText.show(reservoir.initialHm3()),
                            "min",
                            CellText.show(least)));
        }
    }

    /**
     * Warns of each reservoir that no water reaches. A column of inflows counts even if it is all 0, since the user has
     * then thought of it.
     *
     * @param fedOtherwise the indices of the rows that receive water by other ways than the river
     */
    public static void ofUnfedReservoirs(AreaSheets sheets, List<Hydro> hydro, IntStream fedOtherwise) {
        InputTable table = sheets.table(HydroSchema.HYDRO);
        IntStream listed = Stream.of(InflowSchema.INFLOWS, InflowSchema.HISTORY)
                .flatMap(spec -> sheets.table(spec).otherHeadings().stream())
                .mapToInt(table.names()::find);
        var fed = new BitSet();
        Stream.of(fedOtherwise, listed, hydro.stream().mapToInt(Hydro::downstream))
                .flatMapToInt(rows -> rows)
                .filter(row -> row >= 0)
                .forEach(fed::set);
        for (int h = fed.nextClearBit(0); h < hydro.size(); h = fed.nextClearBit(h + 1)) {
            Hydro lake = hydro.get(h);
            if (lake.reservoir() != null
                    && sheets.grid().timeline().count(t -> lake.inflowM3s().at(t) != 0) == 0) {
                table.rows()
                        .get(h)
                        .warning(Schema.NAME, Problem.of("waterInput.unfed", "name", Spelling.quote(lake.name())));
            }
        }
    }
}
