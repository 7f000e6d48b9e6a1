package org.tieline.area.channel;

import org.tieline.area.hydro.HydroSchema;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.TableSpec;

/** The columns of channels.csv. */
final class ChannelSchema {
    static final Column CHANNEL_FROM = Column.required("from", Column.Type.TEXT, "columns.channelFrom");
    static final Column CHANNEL_TO = Column.optional("to", Column.Type.TEXT, "columns.blank.sea", "columns.channelTo");
    static final Column CHANNEL_MIN = Column.withDefault("min_m3s", Column.Type.NOT_NEGATIVE, 0, "columns.channelMin")
            .byPeriod();
    static final Column CHANNEL_MAX =
            Column.limit("max_m3s", "columns.channelMax").byPeriod();
    static final Column BELOW_COST = Column.optional(
            "below_cost_per_hm3", Column.Type.NOT_NEGATIVE, "columns.blank.hardLimit", "columns.channelBelowCost");
    static final Column ABOVE_COST = Column.optional(
            "above_cost_per_hm3", Column.Type.NOT_NEGATIVE, "columns.blank.hardLimit", "columns.channelAboveCost");
    static final Column PUMP = Column.withDefault("pump_mw_per_m3s", Column.Type.NOT_NEGATIVE, 0, "columns.pump")
            .withCeiling(HydroSchema.MOST_MW_PER_M3S)
            .byPeriod();

    static final TableSpec CHANNELS = TableSpec.optional(
                    "channels",
                    Schema.NAME,
                    CHANNEL_FROM,
                    CHANNEL_TO,
                    CHANNEL_MIN,
                    CHANNEL_MAX,
                    BELOW_COST,
                    ABOVE_COST,
                    PUMP)
            .plusInFormat2(Schema.BUS);

    private ChannelSchema() {}
}
