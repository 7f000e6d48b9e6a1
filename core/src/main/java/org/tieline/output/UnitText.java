package org.tieline.output;

import java.util.List;
import org.tieline.text.Text;

/** The units that several reports show. */
public final class UnitText {
    public static final Text MW = Text.literal("MW");
    public static final Text MWH = Text.literal("MWh");
    public static final Text GWH = Text.literal("GWh");
    public static final Text TWH = Text.literal("TWh");
    public static final Text HM3 = Text.literal("hm³");
    public static final Text M3S = Text.literal("m³/s");
    public static final Text TONNES = Text.literal("t");
    public static final Text PERCENT = Text.literal("%");
    public static final Text HOURS = Text.of("units.hours");
    public static final Text PERCENT_OF_HOURS = Text.of("units.percentOfHours");

    private UnitText() {}

    public static Text perMwh(String currency) {
        return per(Text.literal(currency), MWH);
    }

    public static Text perHm3(String currency) {
        return per(Text.literal(currency), HM3);
    }

    public static Text per(Text above, Text below) {
        return Text.join("/", List.of(above, below));
    }

    /** A number followed by its unit. */
    public static Text quantity(Text number, Text unit) {
        return Text.join(" ", List.of(number, unit));
    }
}
