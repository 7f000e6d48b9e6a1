package org.tieline.area.reserve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.area.deficit.DeficitTiers;
import org.tieline.area.kind.AreaProgram;
import org.tieline.area.kind.AssetKind;
import org.tieline.area.kind.AssetModel;
import org.tieline.area.kind.Headroom;
import org.tieline.input.read.AreaSheets;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.TableSpec;
import org.tieline.input.table.CellText;
import org.tieline.input.table.InputTable;
import org.tieline.input.time.PeriodTable;
import org.tieline.input.time.YearRows;
import org.tieline.model.assets.AreaData;
import org.tieline.model.assets.Assets;
import org.tieline.model.study.Series;
import org.tieline.model.study.Settings;
import org.tieline.model.study.Timeline;
import org.tieline.text.Problem;

/** Reserve. The need stands in demand.csv, and other kinds offer their {@link Headroom} to meet it. */
public final class ReserveKind implements AssetKind {
    @Override
    public List<TableSpec> tables() {
        return List.of();
    }

    @Override
    public Optional<Assets> read(AreaSheets sheets) {
        InputTable demand = sheets.table(Schema.DEMAND);
        Series none = Series.constant(0);
        return Optional.of(new ReserveNeed(
                demand.indexOf(Schema.RESERVE_MW) < 0
                        ? none
                        : new PeriodTable(demand, sheets.labels(), YearRows.NONE).series(Schema.RESERVE_MW, none)));
    }

    @Override
    public void warn(AreaSheets sheets, AreaData area) {
        Timeline timeline = sheets.grid().timeline();
        Series need = area.get(ReserveNeed.class).mw();
        if (timeline.count(t -> need.at(t) > 0) == 0) {
            return;
        }
        InputTable demand = sheets.table(Schema.DEMAND);
        Settings settings = sheets.grid().settings();
        double cheapest = area.get(DeficitTiers.class).cheapest(settings.deficitCost());
        if (settings.reserveCost() > cheapest) {
            demand.headingWarning(
                    Schema.RESERVE_MW.name(),
                    Problem.of(
                            "assets.dearReserve",
                            "reserveCost",
                            CellText.show(settings.reserveCost()),
                            "deficitCost",
                            CellText.show(cheapest)));
        }
        List<String> holders = headroom(area)
                .filter(asset -> timeline.count(asset::canHold) > 0)
                .map(Headroom::name)
                .toList();
        if (holders.isEmpty()) {
            demand.headingWarning(Schema.RESERVE_MW.name(), Problem.of("assets.noReserveHolder"));
        } else if (holders.contains(ReserveResults.MISSING)) {
            demand.headingWarning(Schema.RESERVE_MW.name(), Problem.of("assets.plantCalledMissing"));
        }
    }

    private static Stream<Headroom> headroom(AreaData area) {
        return area.all(Headroom.Source.class).stream().flatMap(source -> source.headroom().stream());
    }

    @Override
    public AssetModel addTo(AreaProgram program) {
        return new ReserveModel(program, program.area().get(ReserveNeed.class).mw());
    }

    @Override
    public long variables(Timeline timeline, AreaData area) {
        Series need = area.get(ReserveNeed.class).mw();
        int[] periods =
                IntStream.range(0, timeline.size()).filter(t -> need.at(t) > 0).toArray();
        return periods.length
                + headroom(area)
                        .mapToLong(asset -> Arrays.stream(periods)
                                .filter(asset::canHold)
                                .mapToLong(t -> Double.isFinite(asset.mostMw().at(t)) ? 2 : 1)
                                .sum())
                        .sum();
    }

    @Override
    public Set<String> resultFiles() {
        return Set.of(ReserveResults.FILE);
    }
}
