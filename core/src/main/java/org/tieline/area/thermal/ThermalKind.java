package org.tieline.area.thermal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.tieline.area.fuel.FuelModel;
import org.tieline.area.fuel.FuelReader;
import org.tieline.area.fuel.FuelSchema;
import org.tieline.area.fuel.Fuels;
import org.tieline.area.kind.AreaProgram;
import org.tieline.area.kind.AssetModel;
import org.tieline.area.kind.Colour;
import org.tieline.area.kind.PowerKind;
import org.tieline.area.plant.PlantKind;
import org.tieline.area.plant.PlantSchema;
import org.tieline.input.read.AreaSheets;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.TableSpec;
import org.tieline.input.table.Header;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Row;
import org.tieline.model.assets.AreaData;
import org.tieline.model.assets.Assets;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/** Thermal plants: any output between a minimum and a maximum, at a cost per MWh and that of their fuel. */
public final class ThermalKind extends PlantKind {
    public static final PowerKind POWER =
            new PowerKind("thermal", Text.of("term.thermal"), PowerKind.Role.SUPPLY, Colour.ORANGE, 3);

    public static final Column COST = Column.required("cost_per_mwh", Column.Type.NUMBER, "columns.thermalCost")
            .byPeriod();
    public static final TableSpec TABLE = PlantSchema.withDatesAndReserve(
                    TableSpec.optional("thermal", Schema.NAME, PlantSchema.PLANT_MAX, PlantSchema.PLANT_MIN, COST))
            .plusInFormat2(FuelSchema.FUEL, FuelSchema.FUEL_PER_MWH, FuelSchema.CO2);

    public ThermalKind() {
        super(ThermalPlants.class, POWER);
    }

    @Override
    public List<TableSpec> tables() {
        return List.of(TABLE, FuelSchema.FUELS);
    }

    @Override
    public Optional<Assets> read(AreaSheets sheets) {
        InputTable table = sheets.table(TABLE);
        var reader = new FuelReader(sheets, table);
        if (table.indexOf(FuelSchema.FUEL) >= 0) {
            requireCosts(table, reader);
        }
        var plants = new ArrayList<>(generators(sheets, TABLE, COST));
        Fuels fuels = reader.read();
        for (int p = 0; p < plants.size(); p++) {
            Fuels.Use use = fuels.uses().get(p);
            if (use.fuel() != Fuels.NONE) {
                Fuels.Fuel fuel = fuels.list().get(use.fuel());
                plants.set(
                        p,
                        plants.get(p)
                                .plusCost(t -> use.fuelPerMwh() * fuel.price().at(t), fuel.steady()));
            }
        }
        return Optional.of(new ThermalPlants(plants, fuels));
    }

    /** Where the table has a column for fuels, only a plant with a fuel may be without a cost of its own. */
    private static void requireCosts(InputTable table, FuelReader fuels) {
        List<Row> costless = table.rows().stream()
                .filter(row -> !row.has(COST) && !fuels.namesFuel(row))
                .toList();
        if (table.indexOf(COST) >= 0) {
            costless.forEach(row -> row.error(COST, fuels.withWhyIgnored(Problem.of("cells.required"), row)));
        } else if (!costless.isEmpty() && table.isUnderstood()) {
            table.headingError(COST.name(), () -> fuels.withWhyIgnored(Header.missingColumn(TABLE), costless.get(0)));
        }
    }

    @Override
    public void warn(AreaSheets sheets, AreaData area) {
        new FuelReader(sheets, sheets.table(TABLE)).warn();
    }

    @Override
    public AssetModel addTo(AreaProgram program) {
        super.addTo(program);
        return new FuelModel(
                program.timeline(),
                program.area().get(ThermalPlants.class).fuels(),
                program.power().terms(POWER));
    }

    @Override
    public DoubleStream typicalCosts(AreaData area) {
        return plants(area).stream().mapToDouble(plant -> plant.cost().at(0));
    }

    @Override
    public Set<String> resultFiles() {
        return FuelModel.FILES;
    }
}
