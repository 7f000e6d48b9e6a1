package org.tieline.input.container;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.tieline.api.InputException;
import org.tieline.input.schema.Limits;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.CellText;
import org.tieline.input.table.Sheet;
import org.tieline.input.table.SheetBuilder;
import org.tieline.text.Place;
import org.tieline.text.Problem;

/** Reads the sheets of an .xlsx workbook. */
public final class WorkbookReader {
    /** A sheet, which is read when it is first asked for. */
    public record Tab(String name, Place place, Supplier<Sheet> sheet) {}

    private final ZipArchive zip;
    private final ReadableWorkbook book;
    private final Map<String, String> partsById;

    private WorkbookReader(ZipArchive zip, ReadableWorkbook book) throws IOException, XMLStreamException {
        this.zip = zip;
        this.book = book;
        partsById = SheetMarkup.partsById(zip);
        // Sheets that shared a part would unpack it again and again, past what the limits allow for.
        if (book.getSheets()
                        .map(sheet -> partsById.get(sheet.getId()))
                        .distinct()
                        .count()
                < book.getSheets().count()) {
            throw new IOException("two sheets have one part");
        }
    }

    public static List<Tab> tabs(String place, byte[] bytes, ZipArchive zip) {
        zip.verify();
        try {
            var options = new ReadingOptions(zip.open("/styles.xml").isPresent(), true);
            var workbook = new WorkbookReader(
                    zip,
                    new ReadableWorkbook(new ByteArrayInputStream(StrictWorkbook.transitional(bytes, zip)), options));
            var tabs = new ArrayList<Tab>();
            for (var sheet : workbook.book.getSheets().toList()) {
                Place sheetPlace = Place.of(place).inSheet(sheet.getName());
                var read = new ArrayList<Sheet>(1);
                tabs.add(new Tab(Spelling.trim(sheet.getName()), sheetPlace, () -> {
                    if (read.isEmpty()) {
                        read.add(workbook.read(sheetPlace, sheet));
                    }
                    return read.get(0);
                }));
            }
            return tabs;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw unreadable(Place.of(place));
        }
    }

    private Sheet read(Place place, org.dhatim.fastexcel.reader.Sheet source) {
        var sheet = new SheetBuilder(place, Limits.Size.STUDY);
        try (Stream<org.dhatim.fastexcel.reader.Row> rows = source.openStream()) {
            SheetMarkup markup = SheetMarkup.read(zip, Objects.requireNonNull(partsById.get(source.getId())), place);
            var values = new WorkbookCells(book.isDate1904());
            var merged = new ArrayList<SheetMarkup.Merged>();
            rows.forEach(row -> {
                int number = row.getRowNum();
                merged.removeIf(cell -> cell.lastRow() < number);
                int width = merged.stream().mapToInt(cell -> cell.column() + 1).reduce(row.getCellCount(), Math::max);
                String[] cells = new String[width];
                Arrays.fill(cells, "");
                var numeric = new BitSet(0);
                for (Cell cell : row) {
                    if (cell != null) {
                        int column = cell.getColumnIndex();
                        WorkbookCells.Value value = markup.isUncalculated(number, column)
                                ? new WorkbookCells.Value(CellText.UNCALCULATED, false)
                                : values.of(cell);
                        cells[column] = value.text();
                        numeric.set(column, value.numeric());
                        markup.mergedFrom(number, column, value).ifPresent(merged::add);
                    }
                }
                for (SheetMarkup.Merged cell : merged) {
                    cells[cell.column()] = cell.value().text();
                    numeric.set(cell.column(), cell.value().numeric());
                }
                sheet.add(number, cells, numeric);
            });
        } catch (InputException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw unreadable(place);
        }
        return sheet.build(Sheet.NO_SEPARATOR);
    }

    private static InputException unreadable(Place place) {
        return new InputException(place, Problem.of("containers.notAWorkbook"));
    }
}
