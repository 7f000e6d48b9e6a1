package org.tieline.area.inflow;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tieline.input.schema.Column;
import org.tieline.input.table.Row;
import org.tieline.text.Text;

/** The rows of a history.csv, in either of its two forms. */
sealed interface HistoryForm permits LongHistory, WideHistory {
    /** The years in the table's order. */
    List<String> years();

    /** The columns in which {@link #row} has inflows. */
    List<Column> columns();

    /** The inflows of one of the {@link #years} in a stage; null where the table has none. */
    @Nullable
    Row row(String year, int stage);

    /** The month of a calendar year that such a row would come from; empty where the table has no months. */
    Optional<Text> lackingMonth(String year, int stage);

    /** Warns that such a row is there, and has no value in a column. */
    void warnOfBlank(String year, int stage, Column column);

    static String yearOf(Row row) {
        // A data frame writes 1953 as 1953.0 in a column that has blanks.
        return row.text(InflowSchema.YEAR).replaceFirst("^(\\d+)[.,]0$", "$1");
    }
}
