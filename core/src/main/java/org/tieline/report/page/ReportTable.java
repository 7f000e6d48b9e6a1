package org.tieline.report.page;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tieline.output.Numerals;
import org.tieline.text.Text;

/** A table in a report. Each row has a name, and cells of text. */
public final class ReportTable implements Block {
    /** Stands for a figure that does not exist. */
    public static final Text NONE = Text.literal("–");

    /** A table with more rows than this starts folded, so that it does not bury what follows. */
    private static final int MOST_ROWS_SHOWN = 16;

    /** A table with a row of more characters than this, as in a currency with large numbers, is set in smaller type. */
    private static final int MOST_CHARACTERS = 80;

    /** A column's heading and unit. The unit is empty for a column of names. */
    public record Column(Text heading, Text unit) {
        boolean holdsNames() {
            return unit.equals(Text.EMPTY);
        }
    }

    /** A row's name may have an area's colour beside it, and may be a link. */
    record Row(Text name, @Nullable String colour, @Nullable String href, boolean total, List<Text> cells) {}

    final Text title;
    final Text nameHeading;
    final List<Column> columns = new ArrayList<>();
    final List<Row> rows = new ArrayList<>();
    private boolean unfolded;

    public ReportTable(Text title, Text nameHeading) {
        this.title = title;
        this.nameHeading = nameHeading;
    }

    public static Text cell(@Nullable Double value, int decimals) {
        return value == null || !Double.isFinite(value) ? NONE : Numerals.grouped(value, decimals);
    }

    /** Adds columns that have the same unit. */
    public ReportTable columns(Text unit, Text... headings) {
        for (Text heading : headings) {
            columns.add(new Column(heading, unit));
        }
        return this;
    }

    public ReportTable row(Text name, Text... cells) {
        rows.add(new Row(name, null, null, false, List.of(cells)));
        return this;
    }

    public ReportTable areaRow(Text name, String colour, @Nullable String href, Text... cells) {
        rows.add(new Row(name, colour, href, false, List.of(cells)));
        return this;
    }

    public ReportTable totalRow(Text... cells) {
        rows.add(new Row(Text.of("term.total"), null, null, true, List.of(cells)));
        return this;
    }

    public ReportTable unfolded() {
        unfolded = true;
        return this;
    }

    /** The CSS classes that fit the table to the page. */
    String shape() {
        int longest = 0;
        for (Row row : rows) {
            longest = Math.max(
                    longest,
                    row.cells().stream()
                            .mapToInt(cell -> cell.toString().length())
                            .sum());
        }
        return (rows.size() == 1 ? " single" : columns.size() > 3 ? " wide" : "")
                + (longest > MOST_CHARACTERS ? " dense" : "");
    }

    boolean isOpen() {
        return unfolded || !isLong();
    }

    /** A long table says how many rows it has: even unfolded, it scrolls in a box that may seem to show them all. */
    boolean isLong() {
        return rows.size() > MOST_ROWS_SHOWN;
    }
}
