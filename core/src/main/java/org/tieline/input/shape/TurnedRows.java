package org.tieline.input.shape;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.tieline.input.schema.Limits;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.PackedCells;
import org.tieline.input.table.Sheet;
import org.tieline.text.Place;
import org.tieline.text.Text;

/** Gathers the cells of a {@link WideTable} into rows. Each cell remembers where it was typed, for messages. */
final class TurnedRows {
    /** A value, with the heading that it gets, and the line, position and heading that it had. */
    record Cell(String heading, Sheet.Line line, int index, String typedUnder) {}

    private record Turned(List<String> labels, IntFunction<Place> labelPlaces, Map<Integer, Cell> cells) {}

    private final Place place;
    private final int headerNumber;
    private final List<String> headings;
    private final int labels;
    private final Map<String, Integer> positions = new HashMap<>();
    private final List<Integer> firstRows = new ArrayList<>();
    private final Map<List<String>, Turned> byLabels = new HashMap<>();
    private final List<Turned> rows = new ArrayList<>();

    TurnedRows(Place place, int headerNumber, List<String> labelHeadings) {
        this.place = place;
        this.headerNumber = headerNumber;
        headings = new ArrayList<>(labelHeadings);
        labels = headings.size();
    }

    /** Adds a value. A second one for the same cell starts another row, which is later reported as repeated. */
    void put(List<String> key, IntFunction<Place> labelPlaces, Cell cell) {
        int position = positions.computeIfAbsent(cell.heading(), heading -> {
            headings.add(heading);
            firstRows.add(cell.line().number());
            return headings.size() - 1;
        });
        Turned row = byLabels.get(key);
        if (row == null || row.cells().containsKey(position)) {
            row = new Turned(key, labelPlaces, new LinkedHashMap<>(2));
            byLabels.put(key, row);
            rows.add(row);
        }
        row.cells().put(position, cell);
        if (rows.size() > Limits.ROWS) {
            throw Limits.tooMany(place, Limits.ROWS, Text.of("limits.turnedRows"));
        }
        if ((long) rows.size() * headings.size() > Limits.CELLS) {
            throw Limits.tooMany(place, Limits.CELLS, Text.of("limits.turnedCells"));
        }
    }

    Sheet.Line header() {
        return new Sheet.Line(
                headerNumber,
                headings,
                new BitSet(0),
                i -> i < labels || i >= headings.size() ? null : place.atRow(firstRows.get(i - labels)));
    }

    List<Sheet.Line> rows() {
        return rows.stream().map(this::line).toList();
    }

    private Sheet.Line line(Turned row) {
        var cells = new ArrayList<>(row.labels());
        cells.addAll(Collections.nCopies(headings.size() - labels, ""));
        var numeric = new BitSet(0);
        row.cells().forEach((position, cell) -> {
            cells.set(position, cell.line().cell(cell.index()));
            numeric.set(position, cell.line().numeric().get(cell.index()));
        });
        Cell first = row.cells().values().iterator().next();
        return new Sheet.Line(first.line().number(), new PackedCells(cells), numeric, i -> {
            if (i < labels) {
                return row.labelPlaces().apply(i);
            }
            Cell cell = row.cells().get(i);
            int number = cell != null
                    ? cell.line().number()
                    : i < headings.size()
                            ? firstRows.get(i - labels)
                            : first.line().number();
            Cell under = cell == null ? first : cell;
            return place.atRow(number).inColumn(Spelling.shorten(under.typedUnder()), under.index());
        });
    }
}
