package org.tieline.input.write;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Worksheet;
import org.tieline.input.container.MultiAreaSheet;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.Header;
import org.tieline.input.table.Sheet;
import org.tieline.input.write.CleanTables.Clean;

/** Writes tables as the sheets of a workbook. */
final class WorkbookWriter {
    private static final Pattern SHEET_NAME = Pattern.compile("(?!')[^\\[\\]:*?/\\\\]{1,31}");
    private static final int WIDEST = 40;

    private WorkbookWriter() {}

    static void write(List<Clean> tables, OutputStream out) throws IOException {
        var book = new org.dhatim.fastexcel.Workbook(out, "tieline", "1.0");
        var taken = new HashSet<String>();
        for (Clean table : tables) {
            String name = (table.area() + " " + table.spec().name()).strip();
            // An area whose name does not fit into a sheet's is named in a column instead.
            boolean fits = SHEET_NAME.matcher(name).matches()
                    && !table.area().endsWith("-")
                    && !table.area().endsWith("–")
                    && taken.add(Spelling.loose(name));
            if (!fits) {
                name = table.spec().name() + " #" + taken.size();
                taken.add(name);
            }
            write(book.newWorksheet(name), table, fits ? 0 : 1);
        }
        book.finish();
    }

    private static void write(Worksheet sheet, Clean table, int offset) throws IOException {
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
        sheet.freezePane(0, header + 1);
        for (int c = 0; c < columns; c++) {
            int column = c;
            int longest = lines.stream()
                    .skip(header)
                    .filter(line -> !line.isComment())
                    .mapToInt(line -> line.cell(column).length())
                    .reduce(8, Math::max);
            sheet.width(c + offset, Math.min(WIDEST, longest + 2));
        }
        sheet.finish();
    }
}
