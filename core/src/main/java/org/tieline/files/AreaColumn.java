package org.tieline.files;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A sheet that holds one table for several areas.
 *
 * @param header the index of the header among the sheet's lines
 * @param column the index of the column that names each row's area
 */
record AreaColumn(TableSpec spec, Sheet sheet, int header, int column) {
    static final String HEADING = "area";

    static Optional<AreaColumn> of(TableSpec spec, Sheet sheet) {
        if (sheet.lines().isEmpty()) {
            return Optional.empty();
        }
        int header = Header.find(spec, sheet);
        Sheet.Line headings = sheet.lines().get(header);
        return IntStream.range(0, headings.width())
                .filter(i -> Headings.key(headings.cell(i)).equals(HEADING))
                .mapToObj(i -> new AreaColumn(spec, sheet, header, i))
                .findFirst();
    }

    /** Each area's rows, by its name. They come without the titles and columns that may tell of another area. */
    Map<String, Sheet> split(UnaryOperator<String> nameOf, Problems problems) {
        Header.rejectDataAbove(spec, sheet, header, problems);
        var rows = new LinkedHashMap<String, List<Sheet.Line>>();
        for (Sheet.Line line : sheet.lines().subList(header + 1, sheet.lines().size())) {
            if (!line.isComment()) {
                rows.computeIfAbsent(nameOf.apply(line.cell(column)), area -> new ArrayList<>()).add(line);
            }
        }
        var sheets = new LinkedHashMap<String, Sheet>();
        rows.forEach((area, lines) -> sheets.put(area, sheetOf(lines)));
        return sheets;
    }

    private Sheet sheetOf(List<Sheet.Line> rows) {
        Sheet.Line headings = sheet.lines().get(header);
        var kept = new BitSet();
        for (int i = 0; i < headings.width(); i++) {
            kept.set(i, Headings.find(headings.cell(i), spec.columns()).isPresent());
        }
        for (Sheet.Line row : rows) {
            IntStream.range(0, row.width()).filter(i -> !row.cell(i).isEmpty()).forEach(kept::set);
        }
        kept.clear(column);
        var lines = new ArrayList<>(List.of(only(kept, headings)));
        rows.forEach(row -> lines.add(only(kept, row)));
        return new Sheet(sheet.place(), lines, sheet.separator());
    }

    /** The other cells are blanked rather than dropped, so that a message can give a column's number. */
    private static Sheet.Line only(BitSet kept, Sheet.Line line) {
        List<String> cells = IntStream.range(0, line.width())
                .mapToObj(i -> kept.get(i) ? line.cell(i) : "")
                .toList();
        return new Sheet.Line(line.number(), new PackedCells(cells), line.numeric());
    }
}
