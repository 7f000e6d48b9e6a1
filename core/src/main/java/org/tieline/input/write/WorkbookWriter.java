package org.tieline.input.write;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Worksheet;
import org.tieline.input.container.MultiAreaSheet;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.Header;
import org.tieline.input.table.Sheet;
import org.tieline.input.write.CleanTables.Clean;
import org.tieline.text.Language;

/** Writes tables as the sheets of a workbook. */
final class WorkbookWriter {
    private static final Pattern SHEET_NAME = Pattern.compile("(?!')[^\\[\\]:*?/\\\\]{1,31}");
    private static final int WIDEST = 40;

    /** More frozen rows would leave a small screen no room to scroll. */
    private static final int MOST_FROZEN_ROWS = 10;

    private WorkbookWriter() {}

    /** A sheet's name. An area whose name does not fit into it is named in a column instead. */
    record SheetName(String text, boolean needsAreaColumn) {}

    /** Writes a study. It has the format's own names throughout if some area's name does not suit translated ones. */
    static void write(List<Clean> tables, Language wanted, OutputStream out) throws IOException {
        Language language = TranslatedSheets.suit(tables, wanted) ? wanted : Language.EN;
        write(
                tables.stream()
                        .map(table -> TranslatedSheets.of(table, language))
                        .toList(),
                language,
                (sheet, table) -> {},
                out);
    }

    /** {@code finishing} may add to each sheet, once its table is there. */
    static void write(List<Clean> tables, Language language, BiConsumer<Worksheet, Clean> finishing, OutputStream out)
            throws IOException {
        var book = new org.dhatim.fastexcel.Workbook(out, "tieline", "1.0");
        var taken = new HashSet<String>();
        for (Clean table : tables) {
            SheetName name = sheetName(table.area(), TranslatedSheets.name(table.spec(), language), taken);
            Worksheet sheet = book.newWorksheet(name.text());
            write(sheet, table, name.needsAreaColumn() ? 1 : 0);
            finishing.accept(sheet, table);
            sheet.finish();
        }
        book.finish();
    }

    /** Names a table's sheet, and adds the name to those that are taken. */
    static SheetName sheetName(String area, String table, Set<String> taken) {
        String name = (area + " " + table).strip();
        if (SHEET_NAME.matcher(name).matches()
                && !area.endsWith("-")
                && !area.endsWith("–")
                && taken.add(Spelling.loose(name))) {
            return new SheetName(name, false);
        }
        int number = taken.size();
        while (!taken.add(table + " #" + number)) {
            number++;
        }
        return new SheetName(table + " #" + number, true);
    }

    private static void write(Worksheet sheet, Clean table, int offset) {
        List<Sheet.Line> lines = table.sheet().lines();
        int header = Header.find(table.spec(), table.sheet());
        int columns = lines.get(header).width();
        for (int r = 0; r < lines.size(); r++) {
            Sheet.Line line = lines.get(r);
            if (offset > 0 && r >= header && !line.isComment()) {
                sheet.value(r, 0, r == header ? MultiAreaSheet.HEADING : table.area());
            }
            for (int c = 0; c < line.width(); c++) {
                int column = r < header ? c : c + offset;
                if (line.numeric().get(c)) {
                    sheet.value(r, column, new BigDecimal(line.cell(c)));
                } else if (!line.cell(c).isEmpty()) {
                    sheet.value(r, column, line.cell(c));
                    // As text, 2027-01 stays a label even when it is typed again.
                    sheet.style(r, column).format("@").set();
                }
            }
        }
        sheet.range(header, 0, header, columns - 1 + offset).style().bold().set();
        if (header < MOST_FROZEN_ROWS) {
            sheet.freezePane(0, header + 1);
        }
        for (int c = 0; c < columns; c++) {
            int column = c;
            int longest = lines.stream()
                    .skip(table.sheet().isTitled(table.spec()) ? Math.max(1, header - 1) : header)
                    .filter(line -> !line.isComment())
                    .mapToInt(line -> line.cell(column).length())
                    .reduce(8, Math::max);
            sheet.width(c + offset, Math.min(WIDEST, longest + 2));
        }
    }
}
