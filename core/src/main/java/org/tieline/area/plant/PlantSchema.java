package org.tieline.area.plant;

import org.tieline.input.schema.Column;

/** The columns that the tables of plants share. */
public final class PlantSchema {
    public static final Column PLANT_MAX =
            Column.required("max_mw", Column.Type.LIMIT, "the most output").byPeriod();
    public static final Column PLANT_MIN = Column.withDefault("min_mw", Column.Type.NOT_NEGATIVE, 0, "the least output")
            .byPeriod();

    private PlantSchema() {}
}
