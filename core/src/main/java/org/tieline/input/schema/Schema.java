package org.tieline.input.schema;

import static org.tieline.input.schema.Column.Type.LIMIT;
import static org.tieline.input.schema.Column.Type.LOSS;
import static org.tieline.input.schema.Column.Type.NOT_NEGATIVE;
import static org.tieline.input.schema.Column.Type.NUMBER;
import static org.tieline.input.schema.Column.Type.POSITIVE;
import static org.tieline.input.schema.Column.Type.RATE;
import static org.tieline.input.schema.Column.Type.TEXT;
import static org.tieline.input.schema.Column.optional;
import static org.tieline.input.schema.Column.required;
import static org.tieline.input.schema.Column.withDefault;
import static org.tieline.input.schema.Column.yesNo;

import java.util.List;
import java.util.Optional;
import org.tieline.text.Text;

/**
 * The study format: the public tables, and those that every area has. Each kind of asset declares its own
 * tables, and {@link StudyTables} lists them all. Reading, validation and the reference page follow these columns.
 */
public final class Schema {
    /** The newest version of the format. A study that names none is in format 1. */
    public static final int VERSION = 2;

    public static final String USUAL_CURRENCY = "USD";

    private static final int HOURS_OF_A_LEAP_YEAR = 8784;

    /** A link counts about once in a corridor, so a share of 1.000 is not a thousand. */
    private static final int MOST_LINK_SHARE = 100;

    public static final Column NAME = required("name", TEXT, "columns.name");
    public static final Column STAGE = required("stage", TEXT, "columns.stage");
    public static final Column BLOCK = optional("block", TEXT, "columns.blank.wholeStage", "columns.block");
    public static final Column SCENARIO = optional("scenario", TEXT, "columns.blank.everyScenario", "columns.scenario");

    public static final Column FIRST_STAGE =
            optional("from_stage", TEXT, "columns.blank.firstStage", "columns.firstStage");
    public static final Column LAST_STAGE = optional("to_stage", TEXT, "columns.blank.lastStage", "columns.lastStage");
    public static final Column AVAILABILITY = withDefault("availability", Column.Type.SHARE, 1, "columns.availability")
            .byPeriod();

    public static final Column SETTING = required("setting", TEXT, "columns.setting");
    public static final Column VALUE = optional("value", TEXT, "columns.blank.settingsDefault", "columns.value");
    public static final Column STUDY_NAME = optional("name", TEXT, "columns.blank.foldersName", "columns.studyName");
    public static final Column CURRENCY = optional("currency", TEXT, "columns.blank.currency", "columns.currency");
    public static final Column DISCOUNT_RATE = withDefault("discount_rate", RATE, 0, "columns.discountRate");
    public static final Column DEFICIT_COST =
            withDefault("deficit_cost_per_mwh", NOT_NEGATIVE, 1000, "columns.deficitCost");
    public static final Column EXCESS_COST =
            withDefault("excess_cost_per_mwh", NOT_NEGATIVE, 1000, "columns.excessCost");
    public static final Column RESERVE_COST =
            optional("reserve_cost_per_mwh", NOT_NEGATIVE, "columns.blank.halfOfDeficit", "columns.reserveCost");
    public static final Column FORMAT = withDefault("format", POSITIVE, 1, "columns.format");

    public static final Column HOURS =
            required("hours", POSITIVE, "columns.hours").withCeiling(HOURS_OF_A_LEAP_YEAR);
    public static final Column TRANSIT = yesNo("transit", false, "columns.transit");

    public static final Column BUS_AREA = required("area", TEXT, "columns.busArea");

    public static final Column LINK_FROM = required("from", TEXT, "columns.linkFrom");
    public static final Column LINK_TO = required("to", TEXT, "columns.linkTo");
    public static final Column LINK_MAX =
            required("max_mw", LIMIT, "columns.linkMax").byPeriod();
    public static final Column MAX_REVERSE = optional(
                    "max_reverse_mw", LIMIT, "columns.blank.maxMw", "columns.linkReverse")
            .byPeriod();
    public static final Column LINK_LOSS =
            withDefault("loss", LOSS, 0, "columns.linkLoss").byPeriod();
    public static final Column LINK_COST =
            withDefault("cost_per_mwh", NUMBER, 0, "columns.linkCost").byPeriod();

    public static final Column REACTANCE =
            optional("reactance", NUMBER, "columns.blank.noLoadFlow", "columns.reactance");

    public static final Column CORRIDOR_MAX =
            required("max_mw", LIMIT, "columns.corridorMax").byPeriod();
    public static final Column CORRIDOR_REVERSE = optional(
                    "max_reverse_mw", LIMIT, "columns.blank.maxMw", "columns.corridorReverse")
            .byPeriod();
    public static final Column LINK_SHARE = withDefault("<link>", Column.Type.SIGNED_SHARE, 0, "columns.linkShare")
            .withCeiling(MOST_LINK_SHARE);

    public static final Column RIVER_FROM = required("from", TEXT, "columns.riverFrom");
    public static final Column RIVER_TO = required("to", TEXT, "columns.riverTo");
    public static final Column RIVER_MIN =
            withDefault("min_m3s", NOT_NEGATIVE, 0, "columns.riverMin").byPeriod();
    public static final Column RIVER_MAX =
            required("max_m3s", LIMIT, "columns.riverMax").byPeriod();

    public static final Column BUS = optional("bus", TEXT, "columns.blank.bus", "columns.bus");
    public static final Column LOAD_SHARE =
            required("share", Column.Type.SIGNED_SHARE, "columns.loadShare").byPeriod();

    public static final Column PROBABILITY = required("probability", Column.Type.PROBABILITY, "columns.probability");
    public static final Column PARENT = optional("parent", TEXT, "columns.blank.none", "columns.parent");
    public static final Column FROM_STAGE =
            optional("from_stage", TEXT, "columns.blank.firstStage", "columns.branchStage");
    public static final Column SCENARIO_YEAR = optional("year", TEXT, "columns.blank.none", "columns.scenarioYear");

    public static final Column DEMAND_MW =
            required("demand_mw", NUMBER, "columns.demand").byPeriod();

    public static final Column TIME = optional("time", TEXT, "columns.blank.dateAndHour", "columns.time");
    public static final Column HOURLY_DEMAND = required("demand_mw", NUMBER, "columns.hourlyDemand");

    public static final Column RESERVE_MW =
            withDefault("reserve_mw", NOT_NEGATIVE, 0, "columns.reserve").byPeriod();

    public static final Column VARIABLE = required("variable", TEXT, "columns.variable");
    public static final Column BORDER_BUS = optional("bus", TEXT, "columns.blank.onlyBus", "columns.borderBus");
    public static final Column RIVER = optional("river", TEXT, "columns.blank.power", "columns.borderRiver");

    /** The rows of study.csv. */
    public static final List<Column> SETTINGS =
            List.of(STUDY_NAME, CURRENCY, DISCOUNT_RATE, DEFICIT_COST, EXCESS_COST, RESERVE_COST, FORMAT);

    public static final TableSpec STUDY = TableSpec.optional("study", SETTING, VALUE);
    public static final TableSpec PERIODS = TableSpec.required("periods", STAGE, BLOCK, HOURS);
    public static final TableSpec AREAS = TableSpec.required("areas", NAME, TRANSIT);
    public static final TableSpec LINKS = TableSpec.optional(
                    "links", NAME, LINK_FROM, LINK_TO, LINK_MAX, MAX_REVERSE, LINK_LOSS, LINK_COST)
            .plusInFormat2(FIRST_STAGE, LAST_STAGE, AVAILABILITY, REACTANCE);
    public static final TableSpec BUSES =
            TableSpec.optional("buses", NAME, BUS_AREA).newInFormat2();
    public static final TableSpec CORRIDORS = TableSpec.open(
                    "corridors", LINK_SHARE, NAME, CORRIDOR_MAX, CORRIDOR_REVERSE, FIRST_STAGE, LAST_STAGE)
            .newInFormat2();
    public static final TableSpec RIVERS = TableSpec.optional(
                    "rivers", NAME, RIVER_FROM, RIVER_TO, RIVER_MIN, RIVER_MAX)
            .newInFormat2();
    public static final TableSpec SCENARIOS =
            TableSpec.optional("scenarios", NAME, PROBABILITY, PARENT, FROM_STAGE, SCENARIO_YEAR);
    public static final TableSpec SERIES = TableSpec.open(
            "series",
            null,
            optional("stage", TEXT, "columns.blank.range", "columns.stage"),
            BLOCK,
            SCENARIO,
            optional("from_stage", TEXT, "columns.blank.firstStage", "columns.rangeStart"),
            optional("to_stage", TEXT, "columns.blank.lastStage", "columns.rangeEnd"));
    public static final TableSpec DEMAND =
            TableSpec.required("demand", STAGE, BLOCK, SCENARIO, DEMAND_MW).plusInFormat2(RESERVE_MW);
    public static final TableSpec LOADS =
            TableSpec.optional("loads", NAME, LOAD_SHARE).newInFormat2();

    /** What the command blocks makes periods, demand and series from. Nothing else reads it. */
    public static final TableSpec HOURLY = TableSpec.open("hourly", null, TIME, HOURLY_DEMAND);

    /** The only table of an area that brings its own model. */
    public static final TableSpec BORDER =
            TableSpec.required("border", STAGE, BLOCK, SCENARIO, BORDER_BUS, RIVER, VARIABLE);

    public static final List<TableSpec> PUBLIC_TABLES =
            List.of(STUDY, PERIODS, AREAS, BUSES, LINKS, CORRIDORS, RIVERS, SCENARIOS, SERIES);

    /** The remedy for something that a study leaves unused because of its format. */
    public static final Text TO_USE_FORMAT_2 = Text.of("cells.toUseFormat2");

    private Schema() {}

    /** Whether a column is a demand, which may also be given as an energy. */
    public static boolean isDemand(Column column) {
        return column.equals(DEMAND_MW) || column.equals(HOURLY_DEMAND);
    }

    /** The rows of study.csv in a study of that format. */
    public static List<Column> settings(int format) {
        return format >= 2
                ? SETTINGS
                : SETTINGS.stream()
                        .filter(setting -> !setting.equals(RESERVE_COST))
                        .toList();
    }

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
}
