package org.tieline.area.plant;

import org.tieline.input.schema.Column;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.TableSpec;

/** The columns that the tables of plants share. */
public final class PlantSchema {
    public static final Column PLANT_MAX =
            Column.required("max_mw", Column.Type.LIMIT, "columns.maxOutput").byPeriod();
    public static final Column PLANT_MIN = Column.withDefault(
                    "min_mw", Column.Type.NOT_NEGATIVE, 0, "columns.minOutput")
            .byPeriod();

    public static final Column MAX_RESERVE = Column.withDefault(
                    "max_reserve_mw", Column.Type.LIMIT, 0, "columns.maxReserve")
            .byPeriod();

    private PlantSchema() {}

    /** Adds the columns that format 2 gives to every table of assets that make power. */
    public static TableSpec withDatesAndReserve(TableSpec table) {
        return table.plusInFormat2(Schema.FIRST_STAGE, Schema.LAST_STAGE, Schema.AVAILABILITY, MAX_RESERVE, Schema.BUS);
    }
}
