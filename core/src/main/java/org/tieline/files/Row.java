package org.tieline.files;

import java.util.function.Supplier;

/** One row of a table. A cell that is not of its column's type has been reported already, and reads as NaN. */
final class Row {
    private final Table table;
    private final Sheet.Line line;

    Row(Table table, Sheet.Line line) {
        this.table = table;
        this.line = line;
    }

    Sheet.Line line() {
        return line;
    }

    Table table() {
        return table;
    }

    int number() {
        return line.number();
    }

    /** The cell's text; empty where it is blank or the column is left out. */
    String text(Column column) {
        return line.cell(table.indexOf(column));
    }

    boolean has(Column column) {
        return !text(column).isEmpty();
    }

    String name() {
        return text(Schema.NAME);
    }

    /** The cell's number, or the column's default. */
    double number(Column column) {
        int index = table.indexOf(column);
        Column rules = has(column) ? table.rulesAt(this, index) : null;
        return rules == null
                ? column.fallback()
                : table.read(this, index, rules).value();
    }

    boolean isYes(Column column) {
        return number(column) == 1;
    }

    /** The index of what the cell names; {@link Lookup#NONE} where it is blank, or names nothing, which is reported. */
    int reference(Column column, Lookup known, String what) {
        String text = text(column);
        int index = known.find(text);
        if (index == Lookup.NONE
                && !text.isEmpty()
                && Cells.spreadsheetError(text).isEmpty()) {
            error(column, () -> Spelling.quote(text) + " is not " + what + known.hint(text));
        }
        return index;
    }

    void error(Column column, String cause) {
        error(column, () -> cause);
    }

    /** For a cause that takes time to put into words, which is spent only if it is listed. */
    void error(Column column, Supplier<String> cause) {
        table.error(this, column.name(), cause);
    }

    void warning(Column column, String cause) {
        table.problems().warning(place(column.name()), cause);
    }

    String place(String column) {
        String name = table.spec().equals(Schema.STUDY)
                ? text(Schema.SETTING)
                : table.spec().open() ? "" : name();
        boolean named = !name.isEmpty() && !column.equals(Schema.NAME.name()) && !column.equals(Schema.SETTING.name());
        return table.place() + ", row " + number() + ", column " + Spelling.shorten(column)
                + (named ? " (" + Spelling.shorten(name) + ")" : "");
    }
}
