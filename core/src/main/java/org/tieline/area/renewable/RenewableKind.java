package org.tieline.area.renewable;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tieline.area.kind.AreaProgram;
import org.tieline.area.kind.AssetKind;
import org.tieline.area.kind.AssetModel;
import org.tieline.area.kind.Colour;
import org.tieline.area.kind.PowerKind;
import org.tieline.area.plant.Generator;
import org.tieline.area.plant.PlantModel;
import org.tieline.area.plant.PlantSchema;
import org.tieline.area.plant.UnboundedGains;
import org.tieline.input.read.AreaSheets;
import org.tieline.input.read.SeriesOverrides;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.TableSpec;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Row;
import org.tieline.model.assets.AreaData;
import org.tieline.model.assets.Assets;
import org.tieline.model.study.Series;
import org.tieline.model.study.Timeline;

/** Wind, solar and the like: any output up to what is available. The rest is curtailed at no cost. */
public final class RenewableKind implements AssetKind {
    public static final PowerKind POWER =
            new PowerKind("renewable", "Renewable", PowerKind.Role.SUPPLY, Colour.GREEN, 1);

    static final Column COST = Column.withDefault("cost_per_mwh", Column.Type.NUMBER, 0, "of its output")
            .byPeriod();
    static final TableSpec TABLE = TableSpec.optional("renewables", Schema.NAME, PlantSchema.PLANT_MAX, COST);

    @Override
    public List<TableSpec> tables() {
        return List.of(TABLE);
    }

    @Override
    public Optional<Assets> read(AreaSheets sheets) {
        InputTable table = sheets.table(TABLE);
        SeriesOverrides series = sheets.series();
        table.names();
        var plants = new ArrayList<Generator>();
        for (Row row : table.rows()) {
            plants.add(new Generator(
                    row.name(), Series.constant(0), series.of(row, PlantSchema.PLANT_MAX), series.of(row, COST)));
        }
        return Optional.of(new RenewablePlants(plants));
    }

    @Override
    public void check(AreaSheets sheets, AreaData area) {
        UnboundedGains.reject(sheets, area, area.get(RenewablePlants.class));
    }

    @Override
    public List<PowerKind> powerKinds() {
        return List.of(POWER);
    }

    @Override
    public AssetModel addTo(AreaProgram program) {
        return PlantModel.add(program, plants(program.area()), POWER);
    }

    @Override
    public long variables(Timeline timeline, AreaData area) {
        return PlantModel.variables(timeline, plants(area));
    }

    @Override
    public List<Tally> tallies() {
        return List.of(new Tally("Renewable", area -> plants(area).size()));
    }

    private static List<Generator> plants(AreaData area) {
        return area.get(RenewablePlants.class).list();
    }
}
