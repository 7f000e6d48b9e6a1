package org.tieline.area.kind;

import java.util.List;
import org.tieline.text.Text;

/** Something that a kind of asset shows in the area's report. Every series here is by node of the timeline. */
public sealed interface Figure {
    /** A sentence in place of a chart. */
    record Note(Text text) implements Figure {}

    /** A table of numbers, with a row for each asset. */
    record Listing(Text title, Text nameHeading, List<Heading> headings, List<Line> lines, int decimals)
            implements Figure {}

    record Heading(Text text, Text unit) {}

    record Line(Text name, double[] values) {}

    /**
     * A small chart for each asset, of one value in each stage.
     *
     * @param quantity the name of that value, in the legend
     */
    record Curves(Text title, Text caption, Text unit, Text quantity, Colour colour, List<Line> assets)
            implements Figure {}

    /**
     * One chart with a line for each asset, for values that can be compared. The assets that matter most come first.
     *
     * @param starts each asset's first level, where the values are levels at the end of each stage; else empty
     */
    record Overlay(Text title, Text caption, Text unit, List<Line> assets, double[] starts) implements Figure {}

    /**
     * A small chart for each store, of its level between its limits at the end of each stage.
     *
     * @param total the name of a first chart of their sum, which is drawn where there are several
     * @param leastName what the legend calls the lower limit
     */
    record Levels(
            Text title,
            Text caption,
            Text unit,
            Text quantity,
            Colour colour,
            Text total,
            List<Store> stores,
            Text leastName)
            implements Figure {
        public Levels(
                Text title, Text caption, Text unit, Text quantity, Colour colour, Text total, List<Store> stores) {
            this(title, caption, unit, quantity, colour, total, stores, Text.of("term.minimum"));
        }
    }

    record Store(String name, double start, double[] level, double[] least, double[] most) {}
}
