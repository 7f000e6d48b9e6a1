package org.tieline.area.renewable;

import java.util.List;
import java.util.Optional;
import org.tieline.area.kind.Colour;
import org.tieline.area.kind.PowerKind;
import org.tieline.area.plant.PlantKind;
import org.tieline.area.plant.PlantSchema;
import org.tieline.input.read.AreaSheets;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.TableSpec;
import org.tieline.model.assets.Assets;
import org.tieline.text.Text;

/** Wind, solar and the like: any output up to what is available. The rest is curtailed at no cost. */
public final class RenewableKind extends PlantKind {
    public static final PowerKind POWER =
            new PowerKind("renewable", Text.of("term.renewable"), PowerKind.Role.SUPPLY, Colour.GREEN, 1);

    static final Column COST = Column.withDefault("cost_per_mwh", Column.Type.NUMBER, 0, "columns.renewableCost")
            .byPeriod();
    public static final TableSpec TABLE =
            PlantSchema.withDatesAndReserve(TableSpec.optional("renewables", Schema.NAME, PlantSchema.PLANT_MAX, COST));

    public RenewableKind() {
        super(RenewablePlants.class, POWER);
    }

    @Override
    public List<TableSpec> tables() {
        return List.of(TABLE);
    }

    @Override
    public Optional<Assets> read(AreaSheets sheets) {
        return Optional.of(new RenewablePlants(generators(sheets, TABLE, COST)));
    }
}
