package org.tieline.input.table;

import java.math.BigDecimal;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tieline.input.words.Unit;
import org.tieline.text.Problem;

/** How a table's headings were typed, and what turns each of its cells into the format's unit. */
public interface CellUnits {
    /** For a table in the format's own words and units. */
    CellUnits NONE = new CellUnits() {};

    /**
     * What a cell's number is multiplied and divided by.
     *
     * @param unit the one that the number is in, and that the cell may repeat
     * @param refusal why the cell, given its text in quotes, cannot be converted; else null
     */
    record Scale(
            Unit unit,
            BigDecimal times,
            BigDecimal over,
            @Nullable Function<String, Problem> refusal) {
        public static Scale of(Unit unit) {
            return new Scale(unit, unit.factor(), BigDecimal.ONE, null);
        }
    }

    /** Null where the cell is in the format's unit already. */
    default @Nullable Scale scale(Row row, int index) {
        return null;
    }

    /** A column's heading as it was typed; null where it was not renamed. */
    default @Nullable String typedHeading(int index) {
        return null;
    }

    /** Whether a column's conversion depends on the hours of periods.csv. */
    default boolean dependsOnHours(int index) {
        return false;
    }
}
