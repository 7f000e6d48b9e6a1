package org.tieline.input.schema;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One table of the format.
 *
 * @param name the file's name without {@code .csv}
 * @param open whether further columns, named for the study's assets, are part of it
 * @param further the rules of all those further columns; null where there are none, or each has its own
 * @param format the first version of the study format that has the table
 * @param ofFormat2 those of its columns that format 2 added. In format 1, they are the user's own notes
 */
public record TableSpec(
        String name,
        boolean required,
        boolean open,
        @Nullable Column further,
        List<Column> columns,
        int format,
        List<Column> ofFormat2) {
    /** A table of format 1. */
    public TableSpec(String name, boolean required, boolean open, @Nullable Column further, List<Column> columns) {
        this(name, required, open, further, columns, 1, List.of());
    }

    /** The same table, as one that format 2 added. */
    public TableSpec newInFormat2() {
        return new TableSpec(name, required, open, further, columns, 2, ofFormat2);
    }

    /** The same table, with the columns that format 2 added to it. */
    public TableSpec plusInFormat2(Column... added) {
        return new TableSpec(name, required, open, further, join(columns, added), format, join(ofFormat2, added));
    }

    private static List<Column> join(List<Column> first, Column... more) {
        return Stream.concat(first.stream(), Stream.of(more)).toList();
    }

    /** The table as a study of that format has it. */
    public TableSpec inFormat(int version) {
        return version >= 2 || ofFormat2.isEmpty()
                ? this
                : new TableSpec(
                        name,
                        required,
                        open,
                        further,
                        columns.stream()
                                .filter(column -> !ofFormat2.contains(column))
                                .toList());
    }

    public Optional<Column> column(String columnName) {
        return columns.stream()
                .filter(column -> column.name().equals(columnName))
                .findFirst();
    }

    /**
     * Whether a column is needed beside those of these names. A range of stages can take the place of the stage, and a
     * fuel that of a plant's own cost.
     */
    public boolean requires(Column column, Set<String> present) {
        if (column.name().equals("cost_per_mwh")
                && present.contains("fuel")
                && column("fuel").isPresent()) {
            return false;
        }
        return column.required()
                || (column.name().equals("stage") && !present.contains("from_stage") && !present.contains("to_stage"));
    }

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

    /** The start of a title that says which table a sheet holds. */
    public String title() {
        return "# " + name + ".csv";
    }
}
