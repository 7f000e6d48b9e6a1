package org.tieline.input;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import org.dhatim.fastexcel.Worksheet;

/** A workbook for tests. */
public final class WorkbookBuilder {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0");

    /** The public tables of {@link StudyFiles#smallest}, with these areas. */
    public static WorkbookBuilder ofAreas(String... areas) {
        return new WorkbookBuilder()
                .with("periods", "stage,hours\nt1,1")
                .with("areas", "name\n" + String.join("\n", areas));
    }

    public WorkbookBuilder with(String name, String rows) {
        sheet(name, rows);
        return this;
    }

    /** Adds a sheet from rows of cells between commas, with numbers as numbers. */
    public Worksheet sheet(String name, String rows) {
        Worksheet sheet = book.newWorksheet(name);
        List<String> lines = rows.lines().toList();
        for (int r = 0; r < lines.size(); r++) {
            String[] cells = lines.get(r).split(",", -1);
            for (int c = 0; c < cells.length; c++) {
                if (cells[c].matches("[\\d.]+")) {
                    sheet.value(r, c, new BigDecimal(cells[c]));
                } else if (!cells[c].isEmpty()) {
                    sheet.value(r, c, cells[c]);
                }
            }
        }
        return sheet;
    }

    public byte[] bytes() {
        try {
            book.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
