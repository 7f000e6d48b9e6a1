package org.tieline.area.thermal;

import java.util.List;
import org.tieline.area.plant.Generator;
import org.tieline.area.plant.Plants;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.TableSpec;

/** An area's thermal plants. */
public record ThermalPlants(List<Generator> list) implements Plants {
    @Override
    public TableSpec table() {
        return ThermalKind.TABLE;
    }

    @Override
    public Column costColumn() {
        return ThermalKind.COST;
    }
}
