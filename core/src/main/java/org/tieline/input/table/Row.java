package org.tieline.input.table;

import java.util.function.Function;
import java.util.function.Supplier;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.NameIndex;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.text.Place;
import org.tieline.text.Problem;

/** One row of a table. A cell that is not of its column's type has been reported already, and reads as NaN. */
public final class Row {
    private final InputTable table;
    private final Sheet.Line line;

    Row(InputTable table, Sheet.Line line) {
        this.table = table;
        this.line = line;
    }

    public Sheet.Line line() {
        return line;
    }

    public InputTable table() {
        return table;
    }

    public int number() {
        return line.number();
    }

    /** The cell's text; empty where it is blank or the column is left out. */
    public String text(Column column) {
        return line.cell(table.indexOf(column));
    }

    public boolean has(Column column) {
        return !text(column).isEmpty();
    }

    public String name() {
        return text(Schema.NAME);
    }

    /** The cell's number, or the column's default. */
    public double number(Column column) {
        int index = table.indexOf(column);
        Column rules = has(column) ? table.rulesAt(this, index) : null;
        return rules == null
                ? column.fallback()
                : table.read(this, index, rules).value();
    }

    public boolean isYes(Column column) {
        return number(column) == 1;
    }

    /**
     * The index of what the cell names; {@link NameIndex#NONE} where it is blank, or names nothing, which is reported.
     *
     * @param unknown the error, given the name in quotes
     */
    public int reference(Column column, NameIndex known, Function<String, Problem> unknown) {
        String text = text(column);
        int index = known.find(text);
        if (index == NameIndex.NONE
                && !text.isEmpty()
                && CellText.spreadsheetError(text).isEmpty()) {
            error(column, () -> known.hint(unknown.apply(Spelling.quote(text)), text));
        }
        return index;
    }

    public void error(Column column, Problem problem) {
        table.error(this, column.name(), () -> problem);
    }

    /**
     * Reports an error whose words take time to find, such as a near name. They are found only if the error is listed.
     */
    public void error(Column column, Supplier<Problem> problem) {
        table.error(this, column.name(), problem);
    }

    public void warning(Column column, Problem problem) {
        table.problems().warning(place(column.name()), problem);
    }

    public void note(Column column, Problem what) {
        table.problems().note(place(column.name()), what);
    }

    Place place(String column) {
        return named(table.where(line, column), column);
    }

    /** The place of a cell that has no heading, and goes by its column's number. */
    Place place(String number, int index) {
        return named(line.where(table.place(), index, number), number);
    }

    private Place named(Place cell, String column) {
        String name = table.spec().equals(Schema.STUDY)
                ? text(Schema.SETTING)
                : table.spec().open() ? "" : name();
        boolean named = !name.isEmpty() && !column.equals(Schema.NAME.name()) && !column.equals(Schema.SETTING.name());

        return named ? cell.named(Spelling.shorten(name)) : cell;
    }
}
