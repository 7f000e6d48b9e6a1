package org.tieline.input.read;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.Schema;
import org.tieline.input.table.CellText;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Row;
import org.tieline.model.assets.AreaData;
import org.tieline.model.assets.DeficitTier;
import org.tieline.model.assets.Generator;
import org.tieline.model.study.Grid;

/** Warns where a study's setting or a blank cell takes the effect out of a value in an area's tables. */
final class IneffectiveValues {
    /** Shares that miss 1 by less than this were meant to cover all demand. */
    private static final double ROUNDING = 1e-6;

    /** A plant's cost in some period. */
    private record Offer(Row row, double cost) {}

    private final Grid grid;
    private final AreaData area;
    private final SeriesOverrides series;

    IneffectiveValues(Grid grid, AreaData area, SeriesOverrides series) {
        this.grid = grid;
        this.area = area;
        this.series = series;
    }

    /** Demand that no tier covers is shed at the study's deficit cost, ahead of any tier or plant that is dearer. */
    void warnOfDeficitCost(InputTable deficit, InputTable thermal, InputTable renewables) {
        double cost = grid.settings().deficitCost();
        double rest =
                1 - area.deficitTiers().stream().mapToDouble(DeficitTier::share).sum();
        if (rest < ROUNDING || periods().noneMatch(t -> area.demandMw().at(t) > 0)) {
            return;
        }
        String above = " is above the study's deficit_cost_per_mwh of " + CellText.show(cost) + ", so ";
        deficit.rows().stream()
                .filter(row -> row.number(Schema.TIER_COST) > cost && row.number(Schema.TIER_SHARE) > 0)
                .findFirst()
                .ifPresent(row -> row.warning(
                        Schema.TIER_COST,
                        CellText.show(row.number(Schema.TIER_COST)) + above + "the " + CellText.show(100 * rest)
                                + " % of demand that no tier covers is shed first, at that lower cost. Raise"
                                + " deficit_cost_per_mwh in study.csv, or make the shares add up to 1"));
        warn(
                offers(thermal, renewables, own -> own > cost),
                above + "demand is shed before this plant runs",
                "Raise deficit_cost_per_mwh in study.csv, or give deficit.csv dearer tiers whose shares add up to 1");
    }

    /** A plant that is paid more than dumping costs runs flat out, whatever the demand. */
    void warnOfExcessCost(InputTable thermal, InputTable renewables) {
        double cost = grid.settings().excessCost();
        warn(
                offers(thermal, renewables, own -> own < -cost),
                " pays more than the study's excess_cost_per_mwh of " + CellText.show(cost)
                        + ", so this plant runs even where its power is dumped",
                "Raise excess_cost_per_mwh in study.csv");
    }

    /** The plants whose cost passes a test in some period where their output is free to move. */
    private List<Offer> offers(InputTable thermal, InputTable renewables, DoublePredicate test) {
        var offers = new ArrayList<Offer>();
        for (InputTable table : List.of(thermal, renewables)) {
            List<Generator> plants = table == thermal ? area.thermal() : area.renewables();
            for (int p = 0; p < plants.size(); p++) {
                Generator plant = plants.get(p);
                Row row = table.rows().get(p);
                OptionalInt period = IntStream.range(
                                0, series.periodsToCheck(row, Schema.THERMAL_COST, Schema.PLANT_MIN, Schema.PLANT_MAX))
                        .filter(t -> test.test(plant.cost().at(t))
                                && plant.maxMw().at(t) > plant.minMw().at(t))
                        .findFirst();
                period.ifPresent(t -> offers.add(new Offer(row, plant.cost().at(t))));
            }
        }
        return offers;
    }

    private static void warn(List<Offer> offers, String effect, String remedy) {
        if (!offers.isEmpty()) {
            Offer first = offers.get(0);
            boolean own = first.row().number(Schema.THERMAL_COST) == first.cost();
            first.row()
                    .warning(
                            Schema.THERMAL_COST,
                            CellText.show(first.cost()) + (own ? "" : " in series.csv") + effect
                                    + (offers.size() > 1 ? "; likewise " + (offers.size() - 1) + " more" : "") + ". "
                                    + remedy);
        }
    }

    /** A cost of passing a limit does nothing where the limit is left blank. */
    void warnOfCostsWithNoLimit(InputTable channels) {
        for (Row row : channels.rows()) {
            if (row.number(Schema.BELOW_COST) > 0 && isBlank(row, Schema.CHANNEL_MIN)) {
                row.warning(Schema.BELOW_COST, "with no min_m3s no flow is short, and this is never paid");
            }
            if (row.number(Schema.ABOVE_COST) > 0 && isBlank(row, Schema.CHANNEL_MAX)) {
                row.warning(Schema.ABOVE_COST, "with no max_m3s any flow is free, and this is never paid");
            }
        }
    }

    /** A turbine's limits do nothing where its productivity is left blank. */
    void warnOfLimitsWithNoTurbine(InputTable hydro) {
        for (Row row : hydro.rows()) {
            List.of(Schema.TURBINE_POWER, Schema.TURBINE_FLOW).stream()
                    .filter(limit -> isBlank(row, Schema.PRODUCTIVITY))
                    .filter(limit ->
                            series.changes(row, limit) || (row.number(limit) > 0 && Double.isFinite(row.number(limit))))
                    .findFirst()
                    .ifPresent(limit ->
                            row.warning(limit, "with no mw_per_m3s this row has no turbine, and makes no power"));
        }
    }

    private boolean isBlank(Row row, Column column) {
        return !row.has(column) && !series.changes(row, column);
    }

    private IntStream periods() {
        return IntStream.range(0, grid.timeline().size());
    }
}
