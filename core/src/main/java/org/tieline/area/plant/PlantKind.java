package org.tieline.area.plant;

import java.util.ArrayList;
import java.util.List;
import org.tieline.area.kind.AreaProgram;
import org.tieline.area.kind.AssetKind;
import org.tieline.area.kind.AssetModel;
import org.tieline.area.kind.PowerBalance;
import org.tieline.area.kind.PowerKind;
import org.tieline.input.read.AreaSheets;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.TableSpec;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Row;
import org.tieline.input.time.Availability;
import org.tieline.input.time.SeriesOverrides;
import org.tieline.model.assets.AreaData;
import org.tieline.model.study.Series;
import org.tieline.model.study.Timeline;
import org.tieline.solver.lp.Label;

/** A kind of plant: min_mw ≤ output ≤ max_mw, at its cost. A plant has no column in the LP where its max_mw is 0. */
public abstract class PlantKind implements AssetKind {
    private static final Label.Role OUTPUT = new Label.Role("output");

    private final Class<? extends Plants> type;
    private final PowerKind power;

    protected PlantKind(Class<? extends Plants> type, PowerKind power) {
        this.type = type;
        this.power = power;
    }

    /** Reads a table of plants. One that has no column min_mw has no least output. */
    protected static List<Generator> generators(AreaSheets sheets, TableSpec spec, Column cost) {
        InputTable table = sheets.table(spec);
        SeriesOverrides series = sheets.series();
        var availability = new Availability(table, sheets.labels(), series);
        boolean hasMinimum = spec.columns().contains(PlantSchema.PLANT_MIN);
        table.names();
        var plants = new ArrayList<Generator>();
        for (Row row : table.rows()) {
            Series min = hasMinimum ? series.of(row, PlantSchema.PLANT_MIN) : Series.constant(0);
            Series max = series.of(row, PlantSchema.PLANT_MAX);
            if (hasMinimum) {
                series.requireOrder(row, PlantSchema.PLANT_MIN, min, PlantSchema.PLANT_MAX, max);
            }
            Series share = availability.of(row);
            Series most = Availability.scale(max, share);
            plants.add(new Generator(
                    row.name(),
                    t -> Math.min(min.at(t), most.at(t)),
                    most,
                    series.of(row, cost, Series.constant(0)),
                    Availability.scale(series.of(row, PlantSchema.MAX_RESERVE), share),
                    Availability.periodsToCheck(series, row, cost, PlantSchema.PLANT_MIN, PlantSchema.PLANT_MAX) == 1));
        }
        return plants;
    }

    protected final List<Generator> plants(AreaData area) {
        return area.get(type).list();
    }

    @Override
    public void check(AreaSheets sheets, AreaData area) {
        UnboundedGains.reject(sheets, area, area.get(type));
    }

    @Override
    public List<PowerKind> powerKinds() {
        return List.of(power);
    }

    @Override
    public AssetModel addTo(AreaProgram program) {
        Timeline timeline = program.timeline();
        List<Generator> plants = plants(program.area());
        List<PowerBalance.Term> outputs = plants.stream()
                .map(plant -> program.power().term(program.area().get(type).table(), plant.name(), power))
                .toList();
        for (int p : AreaProgram.inNameOrder(plants, Generator::name)) {
            Generator plant = plants.get(p);
            Label label = program.label(plant.name(), OUTPUT);
            for (int t = 0; t < timeline.size(); t++) {
                double most = plant.maxMw().at(t);
                if (most > 0) {
                    double cost = timeline.weight(t) * plant.cost().at(t);
                    int column = program.lp()
                            .as(label, t)
                            .addColumn(cost, plant.minMw().at(t), most);
                    outputs.get(p).put(t, column, 1);
                }
            }
        }
        return AssetModel.POWER_ONLY;
    }

    @Override
    public long variables(Timeline timeline, AreaData area) {
        return plants(area).stream()
                .mapToLong(plant -> timeline.count(t -> plant.maxMw().at(t) > 0))
                .sum();
    }

    @Override
    public List<Tally> tallies() {
        return List.of(new Tally(power.title(), area -> plants(area).size()));
    }
}
