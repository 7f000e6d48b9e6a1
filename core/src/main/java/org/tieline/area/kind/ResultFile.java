package org.tieline.area.kind;

import java.util.List;

/**
 * A CSV file of results, with one row for each time and asset. Its first columns give the time and the asset's name.
 *
 * @param byBlock whether its series are by period; if not, they are by node of the timeline
 * @param fields the columns after the name
 */
public record ResultFile(String name, boolean byBlock, List<Field> fields, List<Asset> assets) {
    /** A column. A quantity that is only the solver's rounding is written as 0, and a price is written as it is. */
    public record Field(String heading, boolean isQuantity) {
        public static Field quantity(String heading) {
            return new Field(heading, true);
        }

        public static Field price(String heading) {
            return new Field(heading, false);
        }
    }

    /**
     * An asset, with a series for each field.
     *
     * @param isOwnWord whether its name is tieline's, which a workbook translates, and not the user's
     */
    public record Asset(String name, boolean isOwnWord, List<double[]> series) {
        public Asset(String name, List<double[]> series) {
            this(name, false, series);
        }
    }
}
