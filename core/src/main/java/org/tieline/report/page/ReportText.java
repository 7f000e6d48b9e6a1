package org.tieline.report.page;

import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.DoubleStream;
import org.tieline.output.NumberText;
import org.tieline.output.Numerals;
import org.tieline.output.UnitText;
import org.tieline.text.Dates;
import org.tieline.text.Text;

/** The values that stand in the reports' sentences. */
public final class ReportText {
    private static final int MOST_NAMED = 6;

    /** From this many GWh, decimals only make a figure longer. */
    private static final double MANY_GWH = 10_000;

    private ReportText() {}

    /** The parts of a page's subtitle, as one line. Those that are empty are left out. */
    public static Text line(Text... parts) {
        return Text.join(" · ", List.of(parts));
    }

    /** Some names, as strings or texts, of which only the first few are spelt out. */
    public static Text names(List<?> names) {
        return names.size() > MOST_NAMED
                ? Text.of(
                        "term.andMore",
                        "names",
                        Text.join(", ", names.subList(0, MOST_NAMED)),
                        "count",
                        names.size() - MOST_NAMED)
                : Text.and(names);
    }

    /** A run of stages, by its first and its last label. */
    public static Text span(String first, String last) {
        return first.equals(last) ? Text.literal(first) : Text.of("term.span", "first", first, "last", last);
    }

    /** A sentence for a chart that shows only so many of all that a file has; empty if it shows them all. */
    public static Text onlySome(int most, int all, String file) {
        return all > most ? Text.of("report.chart.onlySome", "count", most, "file", file) : Text.EMPTY;
    }

    /** An energy with its unit. */
    public static Text energy(double gwh) {
        return Math.abs(gwh) < MANY_GWH
                ? UnitText.quantity(Numerals.brief(gwh), UnitText.GWH)
                : UnitText.quantity(Numerals.brief(gwh / 1000), UnitText.TWH);
    }

    /** A headline figure of energy, in the unit that {@link #energy} would give it. */
    public static Block.Tile energyTile(Text label, double gwh, Text note) {
        return Math.abs(gwh) < MANY_GWH
                ? new Block.Tile(label, Numerals.brief(gwh), UnitText.GWH, note)
                : new Block.Tile(label, Numerals.brief(gwh / 1000), UnitText.TWH, note);
    }

    /** How many decimals a table of these energies, in GWh, shows. */
    public static int energyDecimals(DoubleStream gwh) {
        return gwh.allMatch(value -> Math.abs(value) < MANY_GWH) ? NumberText.ENERGY_DECIMALS : 0;
    }

    public static Text price(double perMwh, String currency) {
        return UnitText.quantity(Numerals.brief(Math.abs(perMwh) < 0.005 ? 0 : perMwh), UnitText.perMwh(currency));
    }

    /** The day of a run. A cloud run has no time zone but UTC, in which it may be another day than the reader's. */
    public static Text runDate(OffsetDateTime began) {
        Text day = Dates.day(began.toLocalDate());
        return began.getOffset().equals(ZoneOffset.UTC)
                ? Text.of("report.page.runOnUtc", "day", day)
                : Text.of("report.page.runOn", "day", day);
    }
}
