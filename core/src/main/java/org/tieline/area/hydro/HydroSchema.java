package org.tieline.area.hydro;

import org.tieline.area.plant.PlantSchema;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.TableSpec;

/** The columns of hydro.csv. */
public final class HydroSchema {
    /** More power for each m³/s than any turbine gives or pump draws: it would take a fall of 10 km. */
    public static final int MOST_MW_PER_M3S = 100;

    public static final Column DOWNSTREAM =
            Column.optional("downstream", Column.Type.TEXT, "columns.blank.sea", "columns.downstream");
    static final Column PRODUCTIVITY = Column.withDefault(
                    "mw_per_m3s", Column.Type.NOT_NEGATIVE, 0, "columns.productivity")
            .withCeiling(MOST_MW_PER_M3S)
            .byPeriod();
    static final Column TURBINE_FLOW =
            Column.limit("max_m3s", "columns.turbineFlow").byPeriod();
    static final Column TURBINE_POWER =
            Column.limit("max_mw", "columns.maxOutput").byPeriod();
    public static final Column MAX_VOLUME = Column.optional(
                    "max_hm3", Column.Type.LIMIT, "columns.blank.runOfRiver", "columns.maxVolume")
            .byStage();
    static final Column MIN_VOLUME = Column.withDefault("min_hm3", Column.Type.NOT_NEGATIVE, 0, "columns.minVolume")
            .byStage();
    static final Column INITIAL_VOLUME = Column.optional(
            "initial_hm3", Column.Type.NOT_NEGATIVE, "columns.blank.requiredWithVolume", "columns.initialVolume");
    static final Column FINAL_VOLUME =
            Column.optional("final_hm3", Column.Type.NOT_NEGATIVE, "columns.blank.finalVolume", "columns.finalVolume");
    static final Column WATER_VALUE =
            Column.withDefault("water_value_per_hm3", Column.Type.NUMBER, 0, "columns.waterValue");
    public static final Column ALERT_VOLUME = Column.withDefault(
                    "alert_hm3", Column.Type.NOT_NEGATIVE, 0, "columns.alertVolume")
            .byStage();
    public static final Column ALERT_COST = Column.optional(
                    "alert_cost_per_hm3",
                    Column.Type.NOT_NEGATIVE,
                    "columns.blank.requiredWithAlert",
                    "columns.alertCost")
            .byStage();
    static final Column MIN_OUTFLOW = Column.withDefault(
                    "min_outflow_m3s", Column.Type.NOT_NEGATIVE, 0, "columns.minOutflow")
            .byPeriod();
    static final Column MAX_SPILL =
            Column.limit("max_spill_m3s", "columns.maxSpill").byPeriod();
    static final Column SPILL_COST = Column.withDefault(
                    "spill_cost_per_hm3", Column.Type.NOT_NEGATIVE, 0, "columns.spillCost")
            .byPeriod();
    static final Column PONDAGE = Column.yesNo("pondage", true, "columns.pondage");

    public static final TableSpec HYDRO = PlantSchema.withDatesAndReserve(TableSpec.optional(
                    "hydro",
                    Schema.NAME,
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
                    PONDAGE))
            .plusInFormat2(ALERT_VOLUME, ALERT_COST);

    private HydroSchema() {}
}
