package org.tieline.input.schema;

import java.util.List;

/**
 * One table of the format.
 *
 * @param name the file's name without {@code .csv}
 * @param open whether further columns, named for the study's assets, are part of it
 */
public record TableSpec(String name, boolean required, boolean open, List<Column> columns) {
    static TableSpec required(String name, Column... columns) {
        return new TableSpec(name, true, false, List.of(columns));
    }

    static TableSpec optional(String name, Column... columns) {
        return new TableSpec(name, false, false, List.of(columns));
    }

    static TableSpec open(String name, Column... columns) {
        return new TableSpec(name, false, true, List.of(columns));
    }
}
