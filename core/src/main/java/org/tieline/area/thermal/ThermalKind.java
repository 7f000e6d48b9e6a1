package org.tieline.area.thermal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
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

/** Thermal plants: any output between a minimum and a maximum, at a cost per MWh. */
public final class ThermalKind implements AssetKind {
    public static final PowerKind POWER = new PowerKind("thermal", "Thermal", PowerKind.Role.SUPPLY, Colour.ORANGE, 3);

    public static final Column COST =
            Column.required("cost_per_mwh", Column.Type.NUMBER, "of its output").byPeriod();
    static final TableSpec TABLE =
            TableSpec.optional("thermal", Schema.NAME, PlantSchema.PLANT_MAX, PlantSchema.PLANT_MIN, COST);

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
            Series min = series.of(row, PlantSchema.PLANT_MIN);
            Series max = series.of(row, PlantSchema.PLANT_MAX);
            series.requireOrder(row, PlantSchema.PLANT_MIN, min, PlantSchema.PLANT_MAX, max);
            plants.add(new Generator(row.name(), min, max, series.of(row, COST)));
        }
        return Optional.of(new ThermalPlants(plants));
    }

    @Override
    public void check(AreaSheets sheets, AreaData area) {
        UnboundedGains.reject(sheets, area, area.get(ThermalPlants.class));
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
    public DoubleStream typicalCosts(AreaData area) {
        return plants(area).stream().mapToDouble(plant -> plant.cost().at(0));
    }

    @Override
    public List<Tally> tallies() {
        return List.of(new Tally("Thermal", area -> plants(area).size()));
    }

    private static List<Generator> plants(AreaData area) {
        return area.get(ThermalPlants.class).list();
    }
}
