package org.tieline.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** A sheet whose header and required cells have been checked against its spec. */
final class Table {
    private final String place;
    private final TableSpec spec;
    private final Problems problems;
    private final Map<String, Integer> headings = new LinkedHashMap<>();
    private final List<Row> rows = new ArrayList<>();
    private int headerRow = 1;

    private Table(String place, TableSpec spec, Problems problems) {
        this.place = place;
        this.spec = spec;
        this.problems = problems;
    }

    /**
     * Reads a table. One that is absent, or cannot be understood, has no rows.
     *
     * @param folder what comes before the file's name in messages
     */
    static Table read(TableSpec spec, String folder, Supplier<Optional<Sheet>> source, Problems problems) {
        Optional<Optional<Sheet>> read = problems.attempt(source);
        Optional<Sheet> sheet = read.flatMap(found -> found);
        var table = new Table(sheet.map(Sheet::place).orElse(folder + spec.name() + ".csv"), spec, problems);
        List<Sheet.Line> lines = sheet.map(Sheet::lines).orElse(List.of());
        if (!lines.isEmpty() && table.readHeader(lines.get(0))) {
            lines.stream().skip(1).forEach(table::readRow);
        }
        if (spec.required() && read.isPresent() && lines.size() < 2) {
            problems.error(
                    table.place, sheet.isEmpty() ? "this file is missing" : "there are no rows below the header");
        }
        return table;
    }

    private boolean readHeader(Sheet.Line header) {
        int errors = problems.count();
        headerRow = header.number();
        for (int i = 0; i < header.cells().size(); i++) {
            String heading = header.cell(i);
            if (!heading.isEmpty() && headings.putIfAbsent(heading, i) != null) {
                headingError(heading, "this column is there twice");
            }
        }
        for (Column column : spec.columns()) {
            if (column.required() && indexOf(column) < 0) {
                headingError(column.name(), "this column is missing");
            }
        }
        if (!spec.open()) {
            otherHeadings()
                    .forEach(heading -> problems.warning(headingPlace(heading), "unknown column, which is ignored"));
        }
        return problems.count() == errors;
    }

    private void readRow(Sheet.Line line) {
        var row = new Row(this, line);
        for (Column column : spec.columns()) {
            if (column.required() && !row.has(column)) {
                row.error(column, "a value is required");
            } else if (column.type() != Column.Type.TEXT) {
                row.number(column);
            }
        }
        // A decimal comma shifts cells to the right, so a cell under no heading is never passed over.
        for (int i = headings.size(); i < line.cells().size(); i++) {
            if (!line.cell(i).isEmpty() && !headings.containsValue(i)) {
                problems.error(
                        place + ", row " + line.number() + ", column " + (i + 1),
                        "\"" + line.cell(i) + "\" has no heading");
            }
        }
        rows.add(row);
    }

    /** The headings that are not columns of the spec. */
    List<String> otherHeadings() {
        return headings.keySet().stream()
                .filter(heading -> spec.columns().stream()
                        .noneMatch(column -> column.name().equals(heading)))
                .toList();
    }

    /** Each row's index by its name. A repeated name is reported. */
    Map<String, Integer> names() {
        var names = new HashMap<String, Integer>();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            Integer earlier = names.putIfAbsent(row.name(), i);
            if (earlier != null) {
                row.error(
                        Schema.NAME,
                        "\"" + row.name() + "\" is already the name of row "
                                + rows.get(earlier).number());
            }
        }
        return names;
    }

    void headingError(String heading, String cause) {
        problems.error(headingPlace(heading), cause);
    }

    private String headingPlace(String heading) {
        return place + ", row " + headerRow + ", column " + heading;
    }

    int indexOf(Column column) {
        return headings.getOrDefault(column.name(), -1);
    }

    List<Row> rows() {
        return rows;
    }

    String place() {
        return place;
    }

    Problems problems() {
        return problems;
    }
}
