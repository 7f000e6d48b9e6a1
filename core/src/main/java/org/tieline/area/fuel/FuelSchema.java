package org.tieline.area.fuel;

import org.tieline.input.schema.Column;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.TableSpec;

/** The columns of fuels.csv, and those of thermal.csv that say what a plant burns and emits. */
public final class FuelSchema {
    static final Column PRICE =
            Column.required("price", Column.Type.NUMBER, "columns.fuelPrice").byPeriod();

    public static final Column FUEL = Column.optional("fuel", Column.Type.TEXT, "columns.blank.none", "columns.fuel");
    public static final Column FUEL_PER_MWH = Column.optional(
            "fuel_per_mwh", Column.Type.NOT_NEGATIVE, "columns.blank.requiredWithFuel", "columns.fuelUse");
    public static final Column CO2 = Column.withDefault("co2_t_per_mwh", Column.Type.NOT_NEGATIVE, 0, "columns.co2");

    public static final TableSpec FUELS =
            TableSpec.optional("fuels", Schema.NAME, PRICE).newInFormat2();

    private FuelSchema() {}
}
