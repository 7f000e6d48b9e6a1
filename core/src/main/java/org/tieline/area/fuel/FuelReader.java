package org.tieline.area.fuel;

import org.tieline.input.read.AreaSheets;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Row;
import org.tieline.input.time.SeriesOverrides;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/** Reads fuels.csv, and what thermal.csv says of fuels. Where the area has no fuels.csv, a column {@code fuel} is a note. */
public final class FuelReader {
    private final InputTable fuels;
    private final InputTable plants;
    private final SeriesOverrides series;
    private final boolean hasFuels;

    public FuelReader(AreaSheets sheets, InputTable plants) {
        this.plants = plants;
        fuels = sheets.table(FuelSchema.FUELS);
        series = sheets.series();
        hasFuels = !fuels.sheet().lines().isEmpty() || !fuels.isUnderstood();
    }

    public boolean namesFuel(Row plant) {
        return hasFuels && plant.has(FuelSchema.FUEL);
    }

    /** A sentence to follow an error about a plant whose fuel is only a note; empty for any other plant. */
    public Problem withWhyIgnored(Problem costless, Row plant) {
        return !hasFuels && plant.has(FuelSchema.FUEL)
                ? costless.advising(Text.of("assets.fuelWithoutPrice"))
                : costless;
    }

    public Fuels read() {
        fuels.names();
        if (!hasFuels && plants.rows().stream().anyMatch(row -> row.has(FuelSchema.FUEL))) {
            plants.headingWarning(
                    plants.headerLine().cell(plants.indexOf(FuelSchema.FUEL)), Problem.of("cells.ignoredColumn"));
        }
        return new Fuels(
                fuels.rows().stream()
                        .map(row -> new Fuels.Fuel(
                                row.name(), series.of(row, FuelSchema.PRICE), !series.changes(row, FuelSchema.PRICE)))
                        .toList(),
                plants.rows().stream().map(this::use).toList());
    }

    private Fuels.Use use(Row plant) {
        if (!namesFuel(plant)) {
            return new Fuels.Use(Fuels.NONE, 0, plant.number(FuelSchema.CO2));
        }
        int fuel = fuels.isUnderstood()
                ? plant.reference(FuelSchema.FUEL, fuels.names(), name -> Problem.of("assets.notAFuel", "name", name))
                : Fuels.NONE;
        if (!plant.has(FuelSchema.FUEL_PER_MWH)) {
            plant.error(FuelSchema.FUEL_PER_MWH, Problem.of("assets.fuelUseRequired"));
        }
        return new Fuels.Use(fuel, plant.number(FuelSchema.FUEL_PER_MWH), plant.number(FuelSchema.CO2));
    }

    /** Warns of the first plant that burns so much of no fuel. */
    public void warn() {
        plants.rows().stream()
                .filter(row -> !namesFuel(row) && row.number(FuelSchema.FUEL_PER_MWH) > 0)
                .findFirst()
                .ifPresent(row -> row.warning(
                        FuelSchema.FUEL_PER_MWH,
                        hasFuels ? Problem.of("assets.useWithoutFuel") : Problem.of("assets.useWithoutFuels")));
    }
}
