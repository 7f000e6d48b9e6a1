package org.tieline.input.schema;

import static org.tieline.input.schema.Column.Type.LIMIT;
import static org.tieline.input.schema.Column.Type.LOSS;
import static org.tieline.input.schema.Column.Type.NOT_NEGATIVE;
import static org.tieline.input.schema.Column.Type.NUMBER;
import static org.tieline.input.schema.Column.Type.POSITIVE;
import static org.tieline.input.schema.Column.Type.RATE;
import static org.tieline.input.schema.Column.Type.SHARE;
import static org.tieline.input.schema.Column.Type.TEXT;
import static org.tieline.input.schema.Column.limit;
import static org.tieline.input.schema.Column.optional;
import static org.tieline.input.schema.Column.required;
import static org.tieline.input.schema.Column.withDefault;
import static org.tieline.input.schema.Column.yesNo;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The study format, version 1. Reading, validation and the reference page all follow this one table of columns. */
public final class Schema {
    public static final int VERSION = 1;

    private static final int HOURS_OF_A_LEAP_YEAR = 8784;

    /** This would take a fall of 10 km. */
    private static final int MOST_MW_PER_M3S = 100;

    public static final Column NAME = required("name", TEXT, "unique in its table");
    public static final Column STAGE = required("stage", TEXT, "the stage's label");
    public static final Column BLOCK = optional("block", TEXT, "the whole stage", "the load block's label");
    public static final Column SCENARIO =
            optional("scenario", TEXT, "every scenario", "the scenario that the row is for");

    public static final Column SETTING = required("setting", TEXT, "the setting's name");
    public static final Column VALUE = optional("value", TEXT, "the setting's default", "its value");
    public static final Column STUDY_NAME = optional("name", TEXT, "the folder's name", "shown in results");
    public static final Column CURRENCY = optional("currency", TEXT, "USD", "a label: nothing is converted");
    public static final Column DISCOUNT_RATE = withDefault("discount_rate", RATE, 0, "per year");
    public static final Column DEFICIT_COST =
            withDefault("deficit_cost_per_mwh", NOT_NEGATIVE, 1000, "of demand that is not served");
    public static final Column EXCESS_COST =
            withDefault("excess_cost_per_mwh", NOT_NEGATIVE, 1000, "of power that must be produced and cannot be used");
    public static final Column FORMAT = withDefault("format", POSITIVE, VERSION, "the version of this format");

    public static final Column HOURS =
            required("hours", POSITIVE, "the period's length").hardlyAbove(HOURS_OF_A_LEAP_YEAR);
    public static final Column TRANSIT = yesNo("transit", false, "yes for a junction of links, with no folder");

    public static final Column LINK_FROM = required("from", TEXT, "the area where forward flow starts");
    public static final Column LINK_TO = required("to", TEXT, "the area where it ends");
    public static final Column LINK_MAX =
            required("max_mw", LIMIT, "the most sent forward").byPeriod();
    public static final Column MAX_REVERSE = optional(
                    "max_reverse_mw", LIMIT, "max_mw in each period", "the most sent in reverse")
            .byPeriod();
    public static final Column LINK_LOSS = withDefault(
                    "loss", LOSS, 0, "the share of what is sent that does not arrive")
            .byPeriod();
    public static final Column LINK_COST =
            withDefault("cost_per_mwh", NUMBER, 0, "of what is sent").byPeriod();

    public static final Column PROBABILITY =
            required("probability", Column.Type.PROBABILITY, "of the whole path; the column is scaled to sum to 1");
    public static final Column PARENT =
            optional("parent", TEXT, "none", "an earlier row, which it shares its first stages with");
    public static final Column FROM_STAGE = optional(
            "from_stage",
            TEXT,
            "the first stage",
            "where it leaves its parent, and its year begins; required with a parent");
    public static final Column SCENARIO_YEAR =
            optional("year", TEXT, "none", "the year of history.csv that gives its inflows");

    public static final Column DEMAND_MW =
            required("demand_mw", NUMBER, "mean demand in the period").byPeriod();
    public static final Column PLANT_MAX =
            required("max_mw", LIMIT, "the most output").byPeriod();
    public static final Column PLANT_MIN =
            withDefault("min_mw", NOT_NEGATIVE, 0, "the least output").byPeriod();
    public static final Column THERMAL_COST =
            required("cost_per_mwh", NUMBER, "of its output").byPeriod();
    public static final Column RENEWABLE_COST =
            withDefault("cost_per_mwh", NUMBER, 0, "of its output").byPeriod();
    public static final Column TIER_SHARE = required("share", SHARE, "of each period's demand that may go unserved");
    public static final Column TIER_COST = required("cost_per_mwh", NOT_NEGATIVE, "of that deficit");

    public static final Column DOWNSTREAM =
            optional("downstream", TEXT, "the sea", "the row that receives its turbined and spilled water");
    public static final Column PRODUCTIVITY = withDefault(
                    "mw_per_m3s", NOT_NEGATIVE, 0, "power per turbined flow; 0 means no turbine")
            .hardlyAbove(MOST_MW_PER_M3S)
            .byPeriod();
    public static final Column TURBINE_FLOW =
            limit("max_m3s", "the most turbined flow").byPeriod();
    public static final Column TURBINE_POWER =
            limit("max_mw", "the most output").byPeriod();
    public static final Column MAX_VOLUME = optional(
                    "max_hm3", LIMIT, "run-of-river", "the most volume at each stage's end")
            .byStage();
    public static final Column MIN_VOLUME = withDefault(
                    "min_hm3", NOT_NEGATIVE, 0, "the least volume at each stage's end")
            .byStage();
    public static final Column INITIAL_VOLUME =
            optional("initial_hm3", NOT_NEGATIVE, "required with max_hm3", "the volume before the first stage");
    public static final Column FINAL_VOLUME = optional(
            "final_hm3",
            NOT_NEGATIVE,
            "initial_hm3, or none where a water value is given",
            "the least volume after the last stage");
    public static final Column WATER_VALUE = withDefault(
            "water_value_per_hm3", NUMBER, 0, "the cost of each hm³ by which the last volume is below the initial one");
    public static final Column MIN_OUTFLOW = withDefault(
                    "min_outflow_m3s", NOT_NEGATIVE, 0, "the least turbined and spilled flow")
            .byPeriod();
    public static final Column MAX_SPILL =
            limit("max_spill_m3s", "the most spilled flow").byPeriod();
    public static final Column SPILL_COST = withDefault("spill_cost_per_hm3", NOT_NEGATIVE, 0, "of spilled water")
            .byPeriod();
    public static final Column PONDAGE =
            yesNo("pondage", true, "no makes a run-of-river row balance in each block, not over the stage");

    public static final Column INFLOW =
            optional("<hydro row>", NUMBER, "", "its own inflow in m³/s").byStage();
    public static final Column YEAR = required("year", TEXT, "a historical year");

    public static final Column CHANNEL_FROM = required("from", TEXT, "the hydro row that the water leaves");
    public static final Column CHANNEL_TO = optional("to", TEXT, "the sea", "the hydro row that it reaches");
    public static final Column CHANNEL_MIN =
            withDefault("min_m3s", NOT_NEGATIVE, 0, "the least flow").byPeriod();
    public static final Column CHANNEL_MAX = limit("max_m3s", "the most flow").byPeriod();
    public static final Column BELOW_COST =
            optional("below_cost_per_hm3", NOT_NEGATIVE, "a hard limit", "of water short of min_m3s");
    public static final Column ABOVE_COST =
            optional("above_cost_per_hm3", NOT_NEGATIVE, "a hard limit", "of water beyond max_m3s");
    public static final Column PUMP = withDefault("pump_mw_per_m3s", NOT_NEGATIVE, 0, "the power that it draws")
            .hardlyAbove(MOST_MW_PER_M3S)
            .byPeriod();

    /** The rows of study.csv. */
    public static final List<Column> SETTINGS =
            List.of(STUDY_NAME, CURRENCY, DISCOUNT_RATE, DEFICIT_COST, EXCESS_COST, FORMAT);

    public static final TableSpec STUDY = TableSpec.optional("study", SETTING, VALUE);
    public static final TableSpec PERIODS = TableSpec.required("periods", STAGE, BLOCK, HOURS);
    public static final TableSpec AREAS = TableSpec.required("areas", NAME, TRANSIT);
    public static final TableSpec LINKS =
            TableSpec.optional("links", NAME, LINK_FROM, LINK_TO, LINK_MAX, MAX_REVERSE, LINK_LOSS, LINK_COST);
    public static final TableSpec SCENARIOS =
            TableSpec.optional("scenarios", NAME, PROBABILITY, PARENT, FROM_STAGE, SCENARIO_YEAR);
    public static final TableSpec SERIES = TableSpec.open("series", STAGE, BLOCK, SCENARIO);
    public static final TableSpec DEMAND = TableSpec.required("demand", STAGE, BLOCK, SCENARIO, DEMAND_MW);
    public static final TableSpec THERMAL = TableSpec.optional("thermal", NAME, PLANT_MAX, PLANT_MIN, THERMAL_COST);
    public static final TableSpec RENEWABLES = TableSpec.optional("renewables", NAME, PLANT_MAX, RENEWABLE_COST);
    public static final TableSpec DEFICIT = TableSpec.optional("deficit", TIER_SHARE, TIER_COST);
    public static final TableSpec HYDRO = TableSpec.optional(
            "hydro",
            NAME,
            DOWNSTREAM,
            PRODUCTIVITY,
            TURBINE_FLOW,
            TURBINE_POWER,
            MAX_VOLUME,
            MIN_VOLUME,
            INITIAL_VOLUME,
            FINAL_VOLUME,
            WATER_VALUE,
            MIN_OUTFLOW,
            MAX_SPILL,
            SPILL_COST,
            PONDAGE);
    public static final TableSpec INFLOWS = TableSpec.open("inflows", STAGE, SCENARIO);
    public static final TableSpec HISTORY = TableSpec.open("history", YEAR, STAGE);
    public static final TableSpec CHANNELS = TableSpec.optional(
            "channels", NAME, CHANNEL_FROM, CHANNEL_TO, CHANNEL_MIN, CHANNEL_MAX, BELOW_COST, ABOVE_COST, PUMP);

    public static final List<TableSpec> PUBLIC_TABLES = List.of(STUDY, PERIODS, AREAS, LINKS, SCENARIOS, SERIES);
    public static final List<TableSpec> AREA_TABLES =
            List.of(DEMAND, THERMAL, RENEWABLES, DEFICIT, HYDRO, INFLOWS, HISTORY, CHANNELS, SERIES);

    public static final List<TableSpec> ALL_TABLES = Stream.concat(PUBLIC_TABLES.stream(), AREA_TABLES.stream())
            .distinct()
            .toList();

    /** The columns that series.csv may change, once for each name. */
    static final List<Column> VARYING = List.of(
            PLANT_MAX,
            PLANT_MIN,
            MAX_REVERSE,
            LINK_LOSS,
            THERMAL_COST,
            PRODUCTIVITY,
            TURBINE_FLOW,
            CHANNEL_MIN,
            MIN_OUTFLOW,
            MAX_SPILL,
            SPILL_COST,
            PUMP,
            MIN_VOLUME,
            MAX_VOLUME);

    private Schema() {}

    /** The table that a file or a sheet is named for. */
    public static Optional<TableSpec> table(String name, List<TableSpec> among) {
        String loose = Spelling.loose(name);
        return among.stream().filter(table -> table.name().equals(loose)).findFirst();
    }

    /** The table that a name such as "hidro" or "thermal (1)" was meant for. */
    public static Optional<TableSpec> nearestTable(String name, List<TableSpec> among) {
        return Spelling.nearest(
                        name.replaceFirst("(?s)(?<=\\p{L})[^\\p{L}].*", ""),
                        among.stream().map(TableSpec::name).toList())
                .flatMap(near -> table(near, among));
    }

    /** The rules for the cells under a heading; null where it is no column of the format. */
    public static @Nullable Column rulesOf(TableSpec table, String heading) {
        for (Column column : table.columns()) {
            if (column.name().equals(heading)) {
                return column;
            }
        }
        if (table.equals(SERIES)) {
            return heading.contains(".")
                    ? Headings.find(heading.substring(heading.lastIndexOf('.') + 1), VARYING)
                            .orElse(null)
                    : null;
        }
        return table.open() ? INFLOW : null;
    }
}
