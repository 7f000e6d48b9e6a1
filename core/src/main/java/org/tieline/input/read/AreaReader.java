package org.tieline.input.read;

import java.util.ArrayList;
import java.util.List;
import org.tieline.input.container.TableSet;
import org.tieline.input.schema.Schema;
import org.tieline.input.table.CellText;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Problems;
import org.tieline.input.table.Row;
import org.tieline.model.assets.AreaData;
import org.tieline.model.assets.DeficitTier;
import org.tieline.model.assets.Generator;
import org.tieline.model.study.Series;

/** Reads one area's private part. */
final class AreaReader {
    /** Shares that were rounded when typed may pass 1 by this much. */
    private static final double ROUNDING = 1e-6;

    private AreaReader() {}

    static AreaData read(TableSet part, String area, GridReader.Read grid, Problems problems) {
        TimelineLabels labels = grid.labels();
        InputTable demand = part.table(Schema.DEMAND, problems);
        InputTable thermal = part.table(Schema.THERMAL, problems);
        InputTable renewables = part.table(Schema.RENEWABLES, problems);
        InputTable deficit = part.table(Schema.DEFICIT, problems);
        InputTable hydro = part.table(Schema.HYDRO, problems);
        InputTable channels = part.table(Schema.CHANNELS, problems);
        var series = new SeriesOverrides(
                part.table(Schema.SERIES, problems), List.of(thermal, renewables, hydro, channels), labels);
        var rivers = new RiverReader(hydro, series, labels);
        var data = new AreaData(
                area,
                new PeriodTable(demand, labels).complete(Schema.DEMAND_MW, Schema.DEMAND_MW),
                thermal(thermal, series),
                renewables(renewables, series),
                tiers(deficit),
                rivers.hydro(part.table(Schema.INFLOWS, problems), part.table(Schema.HISTORY, problems)),
                rivers.channels(channels));
        WaterLoops.reject(hydro, data.hydro(), channels, data.channels(), labels);
        var unlimited = new UnboundedGains(grid.grid(), data, series);
        unlimited.rejectEndlessGain(thermal, data.thermal(), Schema.THERMAL_COST);
        unlimited.rejectEndlessGain(renewables, data.renewables(), Schema.RENEWABLE_COST);
        if (problems.count() == 0) {
            PlausibilityChecks.warn(grid.grid(), data, demand);
            List.of(thermal, renewables, hydro).forEach(PlausibilityChecks::warnOfTotal);
            var overruled = new IneffectiveValues(grid.grid(), data, series);
            overruled.warnOfDeficitCost(deficit, thermal, renewables);
            overruled.warnOfExcessCost(thermal, renewables);
            overruled.warnOfLimitsWithNoTurbine(hydro);
            overruled.warnOfCostsWithNoLimit(channels);
        }
        return data;
    }

    private static List<Generator> thermal(InputTable table, SeriesOverrides series) {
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

    private static List<Generator> renewables(InputTable table, SeriesOverrides series) {
        table.names();
        return table.rows().stream()
                .map(row -> new Generator(
                        row.name(),
                        Series.constant(0),
                        series.of(row, Schema.PLANT_MAX),
                        series.of(row, Schema.RENEWABLE_COST)))
                .toList();
    }

    private static List<DeficitTier> tiers(InputTable table) {
        var tiers = new ArrayList<DeficitTier>();
        double total = 0;
        for (Row row : table.rows()) {
            var tier = new DeficitTier(row.number(Schema.TIER_SHARE), row.number(Schema.TIER_COST));
            total += tier.share();
            if (total > 1 + ROUNDING) {
                row.error(
                        Schema.TIER_SHARE,
                        "the shares so far add up to " + CellText.show(total)
                                + ", which is more than 1. Each row's share is its own, not a running total");
                break;
            }
            tiers.add(tier);
        }
        return tiers;
    }
}
