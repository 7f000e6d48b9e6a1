package org.tieline.files;

import java.util.Map;

/** One row of a table. A cell that is not of its column's type is reported when it is read, and reads as NaN. */
final class Row {
    private final Table table;
    private final Sheet.Line line;

    Row(Table table, Sheet.Line line) {
        this.table = table;
        this.line = line;
    }

    int number() {
        return line.number();
    }

    /** The cell's text; empty where it is blank or the column is left out. */
    String text(Column column) {
        int index = table.indexOf(column);
        return index < 0 ? "" : line.cell(index);
    }

    boolean has(Column column) {
        return !text(column).isEmpty();
    }

    String name() {
        return text(Schema.NAME);
    }

    /** The cell's number, or the column's default. */
    double number(Column column) {
        return number(column, column);
    }

    /** Reads one column's cell by the rules of another, as the values of study.csv need. */
    double number(Column column, Column rules) {
        String text = text(column);
        if (text.isEmpty()) {
            return rules.fallback();
        }
        double value = Cells.parse(text, rules.type());
        if (Double.isNaN(value)) {
            error(column, "\"" + text + "\" is not " + rules.type().description());
        }
        return value;
    }

    boolean isYes(Column column) {
        return number(column) == 1;
    }

    /** The index of what the cell names; −1 where it is blank, or names nothing, which is reported. */
    int reference(Column column, Map<String, Integer> known, String what) {
        Integer index = known.get(text(column));
        if (index == null && has(column)) {
            error(column, "\"" + text(column) + "\" is not " + what);
        }
        return index == null ? -1 : index;
    }

    void error(Column column, String cause) {
        table.problems().error(place(column), cause);
    }

    void warning(Column column, String cause) {
        table.problems().warning(place(column), cause);
    }

    private String place(Column column) {
        return table.place() + ", row " + number() + ", column " + column.name();
    }
}
