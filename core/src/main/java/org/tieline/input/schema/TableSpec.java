package org.tieline.input.schema;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One table of the format.
 *
 * @param name the file's name without {@code .csv}
 * @param open whether further columns, named for the study's assets, are part of it
 * @param further the rules of all those further columns; null where there are none, or each has its own
 */
public record TableSpec(
        String name,
        boolean required,
        boolean open,
        @Nullable Column further,
        List<Column> columns) {
    /** Whether series.csv may change any of its columns. */
    public boolean hasVaryingColumns() {
        return columns.stream().anyMatch(column -> column.varies() != Column.Varies.NEVER);
    }

    public static TableSpec required(String name, Column... columns) {
        return new TableSpec(name, true, false, null, List.of(columns));
    }

    public static TableSpec optional(String name, Column... columns) {
        return new TableSpec(name, false, false, null, List.of(columns));
    }

    public static TableSpec open(String name, @Nullable Column further, Column... columns) {
        return new TableSpec(name, false, true, further, List.of(columns));
    }
}
