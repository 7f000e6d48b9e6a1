package org.tieline.area.battery;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.tieline.area.kind.AreaProgram;
import org.tieline.area.kind.AssetKind;
import org.tieline.area.kind.AssetModel;
import org.tieline.area.kind.Colour;
import org.tieline.area.kind.PowerKind;
import org.tieline.area.plant.PlantSchema;
import org.tieline.input.read.AreaSheets;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.schema.TableSpec;
import org.tieline.input.table.CellText;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Row;
import org.tieline.input.time.Availability;
import org.tieline.input.time.SeriesOverrides;
import org.tieline.model.assets.AreaData;
import org.tieline.model.assets.Assets;
import org.tieline.model.study.Series;
import org.tieline.model.study.Timeline;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/** Batteries: they charge in some periods and discharge in others, within their power and their size. */
public final class BatteryKind implements AssetKind {
    public static final PowerKind DISCHARGE =
            new PowerKind("battery", Text.of("term.battery"), PowerKind.Role.SUPPLY, Colour.OLIVE, 4);
    public static final PowerKind CHARGE =
            new PowerKind("charge", Text.of("term.charging"), PowerKind.Role.LOAD, Colour.OLIVE, 0);

    private static final Column MAX_DISCHARGE =
            Column.required("max_mw", Column.Type.LIMIT, "columns.discharge").byPeriod();
    private static final Column MAX_CHARGE = Column.optional(
                    "max_charge_mw", Column.Type.LIMIT, "columns.blank.maxMw", "columns.charge")
            .byPeriod();
    private static final Column SIZE = Column.required("max_mwh", Column.Type.LIMIT, "columns.batterySize");
    private static final Column EFFICIENCY =
            Column.withDefault("efficiency", Column.Type.SHARE, 1, "columns.efficiency");
    private static final Column COST = Column.withDefault("cost_per_mwh", Column.Type.NUMBER, 0, "columns.batteryCost")
            .byPeriod();
    private static final Column CYCLE = Column.withDefault("cycle_hours", Column.Type.POSITIVE, 24, "columns.cycle");
    private static final Column INITIAL =
            Column.withDefault("initial_mwh", Column.Type.NOT_NEGATIVE, 0, "columns.initialEnergy");
    static final TableSpec TABLE = PlantSchema.withDatesAndReserve(TableSpec.optional(
                    "batteries", Schema.NAME, MAX_DISCHARGE, MAX_CHARGE, SIZE, EFFICIENCY, COST, CYCLE, INITIAL))
            .newInFormat2();

    @Override
    public List<TableSpec> tables() {
        return List.of(TABLE);
    }

    @Override
    public Optional<Assets> read(AreaSheets sheets) {
        InputTable table = sheets.table(TABLE);
        SeriesOverrides series = sheets.series();
        var availability = new Availability(table, sheets.labels(), series);
        table.names();
        var batteries = new ArrayList<Battery>();
        for (Row row : table.rows()) {
            Series share = availability.of(row);
            Series max = series.of(row, MAX_DISCHARGE);
            var battery = new Battery(
                    row.name(),
                    Availability.scale(max, share),
                    Availability.scale(series.of(row, MAX_CHARGE, max), share),
                    row.number(SIZE),
                    row.number(EFFICIENCY),
                    series.of(row, COST),
                    row.number(CYCLE),
                    row.number(INITIAL),
                    Availability.scale(series.of(row, PlantSchema.MAX_RESERVE), share));
            check(series, row, battery);
            batteries.add(battery);
        }
        return Optional.of(new Batteries(batteries));
    }

    private static void check(SeriesOverrides series, Row row, Battery battery) {
        if (battery.efficiency() == 0) {
            row.error(EFFICIENCY, Problem.of("assets.noEfficiency"));
        }
        if (battery.initialMwh() > battery.maxMwh()) {
            row.error(
                    INITIAL,
                    Problem.of(
                            "assets.overfullBattery",
                            "initial",
                            CellText.show(battery.initialMwh()),
                            "max",
                            CellText.show(battery.maxMwh())));
        }
        IntStream.range(0, Availability.periodsToCheck(series, row, COST, MAX_DISCHARGE))
                .filter(t -> battery.cost().at(t) < 0
                        && Double.isInfinite(battery.maxMwh())
                        && Double.isInfinite(battery.maxMw().at(t)))
                .findFirst()
                .ifPresent(t -> series.error(
                        row,
                        List.of(COST, MAX_DISCHARGE),
                        t,
                        Problem.of(
                                "assets.endlessBattery",
                                "cost",
                                CellText.show(battery.cost().at(t)),
                                "battery",
                                Spelling.quote(battery.name()))));
    }

    @Override
    public List<PowerKind> powerKinds() {
        return List.of(DISCHARGE, CHARGE);
    }

    @Override
    public AssetModel addTo(AreaProgram program) {
        return new BatteryModel(program, program.area().get(Batteries.class).list());
    }

    @Override
    public long variables(Timeline timeline, AreaData area) {
        return area.get(Batteries.class).list().stream()
                .mapToLong(battery -> timeline.nodes().size()
                        + timeline.count(t -> battery.mostDischargeMw(timeline, t) > 0)
                        + timeline.count(t -> battery.mostChargeMw(timeline, t) > 0))
                .sum();
    }

    @Override
    public Set<String> resultFiles() {
        return Set.of(BatteryResults.FILE);
    }
}
