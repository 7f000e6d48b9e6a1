package org.tieline.input.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.tieline.input.schema.Limits;
import org.tieline.input.schema.Spelling;
import org.tieline.text.Place;
import org.tieline.text.Text;

/** Gathers the rows of a CSV file or a workbook's sheet, trimmed, and stops as soon as they pass a limit. */
public final class SheetBuilder {
    private final Place place;
    private final Limits.Size most;
    private final List<Sheet.Line> lines = new ArrayList<>();
    private long cells;
    private long characters;

    public SheetBuilder(Place place, Limits.Size most) {
        this.place = place;
        this.most = most;
    }

    public void add(int number, String[] row, BitSet numeric) {
        for (int i = 0; i < row.length; i++) {
            if (row[i].length() > Limits.CELL_CHARACTERS) {
                throw Limits.tooMany(
                        place.atRow(number).inColumn(String.valueOf(i + 1), i),
                        Limits.CELL_CHARACTERS,
                        Text.of("limits.characters"));
            }
            row[i] = Spelling.trim(row[i]);
            characters += row[i].length();
        }
        if (characters > most.bytes()) {
            throw Limits.tooMany(place, most.bytes(), Text.of("limits.characters"));
        }
        var packed = new PackedCells(List.of(row));
        if (packed.filled() == 0) {
            return;
        }
        cells += packed.filled();
        if (packed.filled() > Limits.COLUMNS) {
            throw Limits.tooMany(place.atRow(number), Limits.COLUMNS, Text.of("limits.columns"));
        }
        if (lines.size() == most.rows()) {
            throw Limits.tooMany(place, most.rows(), Text.of("limits.rows"));
        }
        if (cells > most.cells()) {
            throw Limits.tooMany(place, most.cells(), Text.of("limits.cells"));
        }
        lines.add(numeric.isEmpty() ? new Sheet.Line(number, packed) : new Sheet.Line(number, packed, numeric));
    }

    public Sheet build(char separator) {
        return new Sheet(place, lines, separator);
    }
}
