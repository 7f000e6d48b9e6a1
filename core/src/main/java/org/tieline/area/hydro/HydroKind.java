package org.tieline.area.hydro;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tieline.area.inflow.InflowSchema;
import org.tieline.area.kind.AreaProgram;
import org.tieline.area.kind.AssetKind;
import org.tieline.area.kind.AssetModel;
import org.tieline.area.kind.Colour;
import org.tieline.area.kind.PowerKind;
import org.tieline.area.kind.SoftLimit;
import org.tieline.input.read.AreaSheets;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.TableSpec;
import org.tieline.input.table.Row;
import org.tieline.model.assets.AreaData;
import org.tieline.model.assets.Assets;
import org.tieline.model.study.Timeline;
import org.tieline.solver.lp.Label;
import org.tieline.text.Text;

/** Hydro rows: reservoirs, plants and junctions, each of which sends its water to one row downstream or to the sea. */
public final class HydroKind implements AssetKind {
    public static final PowerKind POWER =
            new PowerKind("hydro", Text.of("term.hydro"), PowerKind.Role.SUPPLY, Colour.BLUE, 2);

    @Override
    public List<TableSpec> tables() {
        return List.of(HydroSchema.HYDRO, InflowSchema.INFLOWS, InflowSchema.HISTORY);
    }

    @Override
    public Optional<Assets> read(AreaSheets sheets) {
        var reader = new HydroReader(sheets);
        return Optional.of(
                new Rivers(reader.hydro(sheets.table(InflowSchema.INFLOWS), sheets.table(InflowSchema.HISTORY))));
    }

    /** The columns that vary by stage are limits on volume, which a run-of-river row does not have. */
    @Override
    public boolean mayVary(Row asset, Column column) {
        return column.varies() != Column.Varies.BY_STAGE || asset.has(HydroSchema.MAX_VOLUME);
    }

    @Override
    public boolean hasPower(AreaSheets sheets, Row asset) {
        return asset.number(HydroSchema.PRODUCTIVITY) > 0 || sheets.series().changes(asset, HydroSchema.PRODUCTIVITY);
    }

    @Override
    public void warn(AreaSheets sheets, AreaData area) {
        HydroWarnings.ofRows(sheets, rows(area));
    }

    @Override
    public List<PowerKind> powerKinds() {
        return List.of(POWER);
    }

    @Override
    public AssetModel addTo(AreaProgram program) {
        return new HydroModel(program, rows(program.area()));
    }

    @Override
    public long variables(Timeline timeline, AreaData area) {
        long count = 0;
        for (Hydro row : rows(area)) {
            count += timeline.count(t -> row.maxTurbinedM3s(t) > 0)
                    + timeline.count(t -> row.maxSpillM3s().at(t) > 0)
                    + (row.reservoir() == null ? 0 : timeline.nodes().size());
        }
        return count;
    }

    @Override
    public List<SoftLimit> softRow(Timeline timeline, AreaData area, Label.At row, double rhs) {
        return WaterLimits.ofRow(timeline, row, rhs);
    }

    @Override
    public Optional<SoftLimit> softMinimum(Timeline timeline, AreaData area, Label.At column, double least) {
        return column.label().role().equals(Storage.VOLUME)
                ? Optional.of(WaterLimits.leastVolume(rows(area), column, least))
                : Optional.empty();
    }

    @Override
    public Set<String> resultFiles() {
        return Set.of(HydroResults.FILE);
    }

    @Override
    public List<Tally> tallies() {
        return List.of(
                new Tally(POWER.title(), area -> rows(area).size()),
                new Tally(Text.of("assets.reservoirs"), HydroKind::reservoirs));
    }

    private static int reservoirs(AreaData area) {
        return (int) rows(area).stream().filter(row -> row.reservoir() != null).count();
    }

    private static List<Hydro> rows(AreaData area) {
        return area.get(Rivers.class).list();
    }
}
