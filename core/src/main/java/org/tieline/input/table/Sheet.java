package org.tieline.input.table;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tieline.input.schema.Spelling;
import org.tieline.input.schema.TableSpec;
import org.tieline.text.Place;

/**
 * A table as text, before anything is understood.
 *
 * @param place how messages name it, such as {@code areas/GU/thermal.csv}
 * @param lines the rows that are not empty
 * @param separator that of its CSV file, or {@link #NO_SEPARATOR}
 */
public record Sheet(Place place, List<Line> lines, char separator) {
    /** The separator of a workbook's sheet, which has none. */
    public static final char NO_SEPARATOR = 0;

    public Sheet(Place place, List<Line> lines) {
        this(place, lines, ',');
    }

    /** Whether its first cell says that it holds this table. */
    public boolean isTitled(TableSpec spec) {
        return !lines.isEmpty() && lines.get(0).cell(0).startsWith(spec.title());
    }

    /**
     * A row, under the number that a spreadsheet shows for it.
     *
     * @param numeric the cells that are numbers rather than text; they are written with a decimal point
     * @param origins in a reshaped table, where each cell was typed
     */
    public record Line(
            int number,
            List<String> cells,
            BitSet numeric,
            @Nullable IntFunction<@Nullable Place> origins) {
        private static final BitSet ALL_TEXT = new BitSet(0);

        public Line(int number, List<String> cells) {
            this(number, cells, ALL_TEXT);
        }

        public Line(int number, List<String> cells, BitSet numeric) {
            this(number, cells, numeric, null);
        }

        /** The same line with other text in its cells. */
        public Line with(List<String> texts) {
            return new Line(number, new PackedCells(texts), numeric, origins);
        }

        public Line with(int index, String text) {
            return with(IntStream.range(0, Math.max(cells.size(), index + 1))
                    .mapToObj(i -> i == index ? text : cell(i))
                    .toList());
        }

        /** Where the user finds a cell. Its index is negative if its column is missing. */
        public Place where(Place sheet, int index, String heading) {
            Place origin = origins == null || index < 0 ? null : origins.apply(index);
            return origin != null
                    ? origin
                    : sheet.atRow(number).inColumn(Spelling.shorten(heading), origins == null ? index : -1);
        }

        /** A cell's text; empty past the row's end. */
        public String cell(int index) {
            return index >= 0 && index < cells.size() ? cells.get(index) : "";
        }

        /** Whether it is one cell such as "# from the 2026 plan". "#1" and "# 1" may be names. */
        public boolean isComment() {
            int last = width() - 1;
            return cell(last).startsWith("# ")
                    && !Character.isDigit(cell(last).charAt(2))
                    && cells.subList(0, last).stream().allMatch(String::isEmpty);
        }

        /** The number of cells up to the last that is not blank. */
        public int width() {
            return cells instanceof PackedCells packed ? packed.filled() : cells.size();
        }
    }
}
