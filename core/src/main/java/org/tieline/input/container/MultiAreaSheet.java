package org.tieline.input.container;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.tieline.input.loose.Surroundings;
import org.tieline.input.schema.Headings;
import org.tieline.input.schema.TableSpec;
import org.tieline.input.shape.Shaping;
import org.tieline.input.table.Header;
import org.tieline.input.table.Problems;
import org.tieline.input.table.Sheet;
import org.tieline.text.Place;

/**
 * A sheet that holds one table for several areas.
 *
 * @param header the index of the header among the sheet's lines
 * @param column the index of the column that names each row's area
 */
public record MultiAreaSheet(TableSpec spec, Sheet sheet, int header, int column) {
    public static final String HEADING = "area";

    static Optional<MultiAreaSheet> of(TableSpec spec, Sheet sheet, StudyFrame frame, Problems problems) {
        return Shaping.share(spec, sheet, Surroundings.alone(frame.format(), frame::stages), problems)
                .map(shared -> new MultiAreaSheet(
                        spec.inFormat(frame.format()), shared.sheet(), shared.header(), shared.column()));
    }

    /**
     * Each area's rows, by its name. Titles, comments and columns that the area does not use are left out, since they
     * could reveal another area's data.
     */
    Map<String, Sheet> split(UnaryOperator<String> nameOf, Problems problems) {
        Header.rejectDataAbove(spec, sheet, header, problems);
        var rows = new LinkedHashMap<String, List<Sheet.Line>>();
        for (Sheet.Line line : sheet.lines().subList(header + 1, sheet.lines().size())) {
            if (!line.isComment()) {
                rows.computeIfAbsent(nameOf.apply(line.cell(column)), area -> new ArrayList<>())
                        .add(line);
            }
        }
        var sheets = new LinkedHashMap<String, Sheet>();
        rows.forEach((area, lines) -> sheets.put(area, rows.size() == 1 && !area.isEmpty() ? whole() : sheetOf(lines)));
        return sheets;
    }

    /**
     * The sheet with its titles and comments kept. This is for a sheet that names only one area, so nothing on it is
     * another's.
     */
    private Sheet whole() {
        Sheet rows = sheetOf(sheet.lines().subList(header + 1, sheet.lines().size()));
        var lines = new ArrayList<>(sheet.lines().subList(0, header));
        lines.addAll(rows.lines());
        return new Sheet(sheet.place(), lines, sheet.separator());
    }

    boolean hasExactHeading() {
        return Headings.key(sheet.lines().get(header).cell(column)).equals(HEADING);
    }

    /** The row in which an area's name first stands. */
    Place areaCell(Sheet rows) {
        Sheet.Line first = rows.lines().stream()
                .filter(line -> line.number() > sheet.lines().get(header).number() && !line.isComment())
                .findFirst()
                .orElse(sheet.lines().get(header));
        return sheet.place().atRow(first.number()).inColumn(HEADING, first.origins() == null ? column : -1);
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
        rows.forEach(row -> lines.add(row.isComment() ? row : only(kept, row)));
        return new Sheet(sheet.place(), lines, sheet.separator());
    }

    /**
     * A line with only the kept cells. The others are blanked rather than dropped, so that a message can give a
     * column's number.
     */
    private static Sheet.Line only(BitSet kept, Sheet.Line line) {
        List<String> cells = IntStream.range(0, line.width())
                .mapToObj(i -> kept.get(i) ? line.cell(i) : "")
                .toList();
        return line.with(cells);
    }
}
