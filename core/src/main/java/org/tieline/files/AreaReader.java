package org.tieline.files;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.tieline.assets.AreaData;
import org.tieline.assets.DeficitTier;
import org.tieline.assets.Generator;
import org.tieline.study.Series;

/** Reads one area's private part. */
final class AreaReader {
    /** Shares that were rounded when typed may pass 1 by this much. */
    private static final double ROUNDING = 1e-6;

    private AreaReader() {}

    static AreaData read(Source source, String area, Labels labels, Problems problems) {
        int errors = problems.count();
        Function<TableSpec, Table> tables =
                spec -> Table.read(spec, "areas/" + area + "/", () -> source.areaTable(area, spec.name()), problems);
        Table demand = tables.apply(Schema.DEMAND);
        Table thermal = tables.apply(Schema.THERMAL);
        Table renewables = tables.apply(Schema.RENEWABLES);
        Table deficit = tables.apply(Schema.DEFICIT);
        Table hydro = tables.apply(Schema.HYDRO);
        Table inflows = tables.apply(Schema.INFLOWS);
        Table history = tables.apply(Schema.HISTORY);
        Table channels = tables.apply(Schema.CHANNELS);
        Table seriesTable = tables.apply(Schema.SERIES);
        problems.stopIfMoreThan(errors);

        var series = new Overrides(seriesTable, labels);
        var rivers = new RiverReader(hydro, series);
        var data = new AreaData(
                area,
                new TimeTable(demand, labels).complete(Schema.DEMAND_MW),
                thermal(thermal, series),
                renewables(renewables, series),
                tiers(deficit),
                rivers.hydro(inflows, history, labels),
                rivers.channels(channels));
        series.rejectOthers();
        return data;
    }

    private static List<Generator> thermal(Table table, Overrides series) {
        table.names();
        var plants = new ArrayList<Generator>();
        for (Row row : table.rows()) {
            Series min = series.of(row, Schema.PLANT_MIN);
            Series max = series.of(row, Schema.PLANT_MAX);
            series.requireOrder(row, Schema.PLANT_MIN, min, Schema.PLANT_MAX, max);
            plants.add(new Generator(row.name(), min, max, series.of(row, Schema.THERMAL_COST)));
        }
        return plants;
    }

    private static List<Generator> renewables(Table table, Overrides series) {
        table.names();
        return table.rows().stream()
                .map(row -> new Generator(
                        row.name(),
                        Series.constant(0),
                        series.of(row, Schema.PLANT_MAX),
                        series.of(row, Schema.RENEWABLE_COST)))
                .toList();
    }

    private static List<DeficitTier> tiers(Table table) {
        var tiers = new ArrayList<DeficitTier>();
        double total = 0;
        for (Row row : table.rows()) {
            var tier = new DeficitTier(row.number(Schema.TIER_SHARE), row.number(Schema.TIER_COST));
            total += tier.share();
            if (total > 1 + ROUNDING) {
                row.error(
                        Schema.TIER_SHARE,
                        "the shares so far add up to " + Cells.show(total) + ", which is more than 1");
                break;
            }
            tiers.add(tier);
        }
        return tiers;
    }
}
