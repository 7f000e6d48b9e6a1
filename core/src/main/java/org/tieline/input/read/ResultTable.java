package org.tieline.input.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tieline.api.InputException;
import org.tieline.api.PeriodLabel;
import org.tieline.input.container.Csv;
import org.tieline.input.container.FileNames;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.Headings;
import org.tieline.input.schema.Limits;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.TableSpec;
import org.tieline.input.table.DecimalMarkJudge;
import org.tieline.input.table.Header;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Problems;
import org.tieline.input.table.Row;
import org.tieline.input.table.Sheet;
import org.tieline.text.Place;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/** Reads back a public table of the results, as tieline wrote it or as a spreadsheet has saved it since. */
public final class ResultTable {
    public static final Column AREA = Column.required("area", Column.Type.TEXT, "");
    public static final Column PRICE =
            Column.optional("price_per_mwh", Column.Type.NUMBER, "columns.blank.noPrice", "");
    public static final Column LINK = Column.required("link", Column.Type.TEXT, "");
    public static final Column FORWARD = Column.required("forward_mw", Column.Type.NUMBER, "");
    public static final Column REVERSE = Column.required("reverse_mw", Column.Type.NUMBER, "");
    public static final Column LOSS = Column.optional("loss_mw", Column.Type.NUMBER, "columns.blank.notKnown", "");
    public static final Column BORDER_PRICE =
            Column.optional("border_price_per_mwh", Column.Type.NUMBER, "columns.blank.noPrice", "");
    public static final Column FROM = Column.optional("from", Column.Type.TEXT, "columns.blank.notKnown", "");
    public static final Column TO = Column.optional("to", Column.Type.TEXT, "columns.blank.notKnown", "");
    public static final Column BUS = Column.required("bus", Column.Type.TEXT, "");
    public static final Column CORRIDOR = Column.required("corridor", Column.Type.TEXT, "");
    public static final Column MW = Column.required("mw", Column.Type.NUMBER, "");
    public static final Column RIVER = Column.required("river", Column.Type.TEXT, "");
    public static final Column M3S = Column.required("m3s", Column.Type.NUMBER, "");
    public static final Column WATER_PRICE =
            Column.optional("price_per_hm3", Column.Type.NUMBER, "columns.blank.noPrice", "");
    public static final Column HOURS = Schema.HOURS;
    public static final Column PROBABILITY = Schema.PROBABILITY;

    /** A row whose cells have been checked. */
    public static final class Entry {
        private final Row row;

        private Entry(Row row) {
            this.row = row;
        }

        public String text(Column column) {
            return row.text(column);
        }

        public PeriodLabel period() {
            return new PeriodLabel(text(Schema.STAGE), text(Schema.BLOCK), text(Schema.SCENARIO));
        }

        /** NaN where the cell is blank, as only a price or a loss may be. */
        public double number(Column column) {
            return row.number(column);
        }

        public InputException problem(Text cause) {
            return new InputException(row.table().place().atRow(row.number()), new Problem(cause));
        }
    }

    private ResultTable() {}

    /** A file of the results, split into cells. */
    public static Sheet sheet(Path file) {
        try {
            Limits.Size.RESULTS.requireBytes(file.toString(), Files.size(file));
            return Csv.parseResults(file.toString(), Files.readAllBytes(file));
        } catch (IOException e) {
            throw new InputException(
                    Place.of(file), Problem.of("containers.unreadableResults", "reason", FileNames.reason(e)));
        }
    }

    public static List<Entry> prices(Sheet sheet) {
        return rows(sheet, "prices", AREA, PRICE);
    }

    public static List<Entry> busPrices(Sheet sheet) {
        return rows(sheet, "bus_prices", BUS, PRICE);
    }

    public static List<Entry> corridors(Sheet sheet) {
        return rows(sheet, "corridors", CORRIDOR, MW, PRICE);
    }

    public static List<Entry> rivers(Sheet sheet) {
        return rows(sheet, "rivers", RIVER, M3S, WATER_PRICE);
    }

    public static List<Entry> flows(Sheet sheet) {
        return rows(sheet, "flows", LINK, FORWARD, REVERSE, FROM, TO);
    }

    /** The flows with their losses and border prices, which a comparison needs and a warm start does not. */
    public static List<Entry> flowsInFull(Sheet sheet) {
        return rows(sheet, "flows", LINK, FORWARD, REVERSE, LOSS, BORDER_PRICE, FROM, TO);
    }

    public static List<Entry> periods(Sheet sheet) {
        return rows(sheet, "periods", HOURS, PROBABILITY);
    }

    private static List<Entry> rows(Sheet sheet, String name, Column... own) {
        if (sheet.lines().isEmpty()) {
            throw new InputException(sheet.place(), Problem.of("containers.emptyFile"));
        }
        var columns = new ArrayList<>(List.of(Schema.STAGE, Schema.BLOCK, Schema.SCENARIO));
        columns.addAll(List.of(own));
        var spec = new TableSpec(name, false, false, null, columns);
        requireColumns(spec, sheet);
        var problems = new Problems();
        // Results are written with no thousands separators, so 1,234 has decimals unless its table shows otherwise.
        InputTable table = InputTable.checked(
                spec, sheet, (separator, mark) -> new DecimalMarkJudge.Verdict(mark, false), problems);
        problems.stopOnErrors();
        return table.rows().stream().map(Entry::new).toList();
    }

    /** Refuses a file that is some other table with one error, rather than one for each of its rows. */
    private static void requireColumns(TableSpec spec, Sheet sheet) {
        Sheet.Line header = sheet.lines().get(Header.find(spec, sheet));
        List<String> keys = header.cells().stream().map(Headings::key).toList();
        for (Column column : spec.columns()) {
            if ((column.required() || column.equals(PRICE) || column.equals(WATER_PRICE))
                    && !keys.contains(column.key())) {
                throw new InputException(
                        sheet.place().atRow(header.number()).inColumn(column.name(), -1),
                        Problem.of("containers.notResults", "table", spec.name()));
            }
        }
    }
}
