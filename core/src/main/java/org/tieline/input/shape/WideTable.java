package org.tieline.input.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tieline.api.InputException;
import org.tieline.input.loose.LooseTable;
import org.tieline.input.loose.StageHours;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.Headings;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.Numeral;
import org.tieline.input.table.Sheet;
import org.tieline.input.words.ColumnMatch;
import org.tieline.input.words.TypedHeading;
import org.tieline.input.words.Unit;
import org.tieline.text.Place;
import org.tieline.text.Problem;

/** A table whose stages or blocks run across the columns, with the part that each of its columns plays. */
final class WideTable {

    /** A column of values: its position, its stage or block, the block in a second line of headings, and its unit. */
    private record Across(int index, String label, String block, String unit) {}

    private final LooseTable table;
    private final AcrossColumns found;
    private final Map<Integer, Column> keys = new TreeMap<>();
    private final List<Across> across = new ArrayList<>();

    /** The columns that say whose values a row has: a reservoir, or a plant and one of its columns. */
    private final List<Integer> names = new ArrayList<>();

    private Sheet.Line headings;
    private List<Sheet.Line> rows;
    private Sheet.@Nullable Line blocks;
    private int units = -1;
    private @Nullable String firstUnit;

    private WideTable(LooseTable table, AcrossColumns found) {
        this.table = table;
        this.found = found;
        headings = table.lines().get(found.line());
        rows = table.lines().stream()
                .skip(found.line() + 1L)
                .filter(row -> !row.isComment())
                .toList();
    }

    /** Gives the table a row for each stage or block, if those run across its columns. */
    static void lengthen(LooseTable table) {
        AcrossColumns.find(table).ifPresent(found -> new WideTable(table, found).lengthen());
    }

    private void lengthen() {
        if (found.dimension().equals(Schema.STAGE) && !rows.isEmpty() && namesBlocks(rows.get(0))) {
            blocks = takeRow();
        }
        if (!rows.isEmpty() && UnitsRow.isUnits(table, headings, rows.get(0))) {
            headings = UnitsRow.merged(table, headings, takeRow());
        }
        sortColumns();
        if (across.isEmpty() || (table.spec.open() && names.isEmpty())) {
            return;
        }
        int[] labels = Stream.concat(keys.keySet().stream(), names.stream())
                .mapToInt(i -> i)
                .toArray();
        var repeated = new TreeMap<>(keys);
        if (table.spec.open()) {
            repeated.put(names.get(0), Column.required(Schema.SCENARIO.name(), Column.Type.TEXT, ""));
        }
        rows = new RepeatedLabels(table, headings, rows, labels).fill(repeated);
        rows = NamelessTotals.without(
                table, rows, names, across.stream().mapToInt(Across::index).toArray());
        table.problems.note(
                table.place(headings),
                Problem.of(
                        "shapes.across",
                        "dimension",
                        found.dimension().name(),
                        "first",
                        Spelling.quote(across.get(0).label()),
                        "last",
                        Spelling.quote(across.get(across.size() - 1).label())));
        turn();
    }

    private Sheet.Line takeRow() {
        Sheet.Line first = rows.get(0);
        rows = rows.subList(1, rows.size());
        return first;
    }

    /** Whether a line is a second one of headings, with a block under each stage. */
    private boolean namesBlocks(Sheet.Line line) {
        StageHours stages = table.study.stages().get();
        String last = line.cell(line.width() - 1);
        return table.columns.contains(Schema.BLOCK)
                && (ColumnMatch.of(line.cell(0), List.of(Schema.BLOCK)).isPresent()
                        || (stages.isBlock(last) && Numeral.parse(last) == null));
    }

    private void sortColumns() {
        List<Column> keyColumns = table.columns.stream()
                .filter(column -> !column.isNumber()
                        && (!column.name().endsWith("_stage") || table.hasStageRanges())
                        && !column.name().equals(found.dimension().name()))
                .toList();
        int width = rows.stream().mapToInt(Sheet.Line::width).reduce(headings.width(), Math::max);
        for (int i = 0; i < width; i++) {
            int index = i;
            String heading = headings.cell(i);
            Optional<Column> key = ColumnMatch.of(heading, keyColumns)
                    .map(ColumnMatch::column)
                    .filter(column -> !keys.containsValue(column));
            Across column = across(i);
            if (found.known().test(column.label())) {
                across.add(column);
            } else if (key.isPresent()) {
                keys.put(i, key.get());
            } else if (StatedUnits.isHeading(heading)) {
                units = i;
            } else if (rows.stream().anyMatch(row -> !row.cell(index).isEmpty())) {
                sortByCells(column);
            }
        }
    }

    /** Gives a column its part by what it holds, since its heading is no stage, block or key. */
    private void sortByCells(Across column) {
        int index = column.index();
        String heading = headings.cell(index);
        boolean first = keys.isEmpty() && names.isEmpty() && across.isEmpty();
        if (Headings.isRemark(heading)) {
            ignore(index);
        } else if (!first
                && !ColumnMatch.of(heading, List.of(Schema.NAME)).isPresent()
                && rows.stream().anyMatch(row -> Numeral.parse(row.cell(index)) != null)) {
            across.add(column);
        } else {
            addLabels(index);
        }
    }

    private Across across(int index) {
        String block = blocks == null ? "" : blocks.cell(index);
        String heading = headings.cell(index);
        if (heading.isEmpty() && !block.isEmpty() && !across.isEmpty()) {
            Across before = across.get(across.size() - 1);
            return new Across(index, before.label(), block, before.unit());
        }
        TypedHeading.Labelled parts = AcrossColumns.split(table, heading);
        return found.known().test(heading)
                ? new Across(index, heading, block, "")
                : new Across(index, parts.label(), block, parts.unit());
    }

    /** Gives a column of text its part, which its heading does not tell. */
    private void addLabels(int index) {
        List<Column> values = table.columns.stream().filter(Column::isNumber).toList();
        boolean ofNames = table.spec.open()
                ? names.size() < (table.spec.equals(Schema.SERIES) ? 2 : 1)
                : names.isEmpty()
                        && rows.stream()
                                .allMatch(row ->
                                        ColumnMatch.of(row.cell(index), values).isPresent());
        if (ofNames) {
            names.add(index);
        } else if (!table.spec.open()
                && found.dimension().equals(Schema.STAGE)
                && blocks == null
                && !keys.containsValue(Schema.BLOCK)
                && !isTitleOfOnlyRow(index)) {
            keys.put(index, Schema.BLOCK);
        } else {
            ignore(index);
        }
    }

    /** Whether a column only says whose demand the one row is. */
    private boolean isTitleOfOnlyRow(int index) {
        return rows.size() == 1
                && table.spec.equals(Schema.DEMAND)
                && !table.study.stages().get().isBlock(rows.get(0).cell(index));
    }

    private void ignore(int index) {
        table.problems.warning(where(headings, index), Problem.of("cells.ignoredColumn"));
    }

    private void turn() {
        var labels = new ArrayList<>(List.of(found.dimension().name()));
        keys.values().forEach(column -> labels.add(column.name()));
        if (blocks != null) {
            labels.add(Schema.BLOCK.name());
        }
        var turned = new TurnedRows(table.sheet().place(), headings.number(), labels);
        String usualUnit = unitInTitles();
        List<Integer> keyIndices = List.copyOf(keys.keySet());
        for (Across column : across) {
            for (Sheet.Line row : rows) {
                if (row.cell(column.index()).isEmpty()) {
                    continue;
                }
                var key = new ArrayList<>(List.of(column.label()));
                keyIndices.forEach(i -> key.add(label(row, i).label()));
                if (blocks != null) {
                    key.add(column.block());
                }
                String unit = column.unit().isEmpty() ? unitOf(row) : column.unit();
                if (names.isEmpty()
                        && !Sums.isTotal(column.label())
                        && key.stream().noneMatch(Sums::isTotal)) {
                    requireOneUnit(unit.isEmpty() ? usualUnit : unit, row, column);
                }
                turned.put(
                        key,
                        i -> i == 0 || i > keyIndices.size()
                                ? where(headings, column.index())
                                : where(row, keyIndices.get(i - 1)),
                        new TurnedRows.Cell(
                                heading(row, names.isEmpty() && firstUnit != null ? firstUnit : unit, usualUnit),
                                row,
                                column.index(),
                                name(column.index())));
            }
        }
        table.replace(found.line(), turned.header(), turned.rows());
    }

    /** A row's label, apart from the unit that a block such as "peak (MW)" states. */
    private TypedHeading.Labelled label(Sheet.Line row, int index) {
        String label = row.cell(index);
        return Optional.of(label)
                .filter(text -> text.endsWith(")")
                        && Schema.BLOCK.equals(keys.get(index))
                        && !table.study.stages().get().isBlock(text))
                .flatMap(TypedHeading::labelled)
                .orElse(new TypedHeading.Labelled(label, ""));
    }

    private String unitOf(Sheet.Line row) {
        return keys.keySet().stream()
                .map(i -> label(row, i).unit())
                .filter(unit -> !unit.isEmpty())
                .findFirst()
                .orElse(row.cell(units));
    }

    /** The values of periods.csv and demand.csv all end up in one column, which has one unit. */
    private void requireOneUnit(String unit, Sheet.Line row, Across column) {
        if (firstUnit == null) {
            firstUnit = unit;
        } else if (!unit.equals(firstUnit) && !Unit.parse(unit).equals(Unit.parse(firstUnit))) {
            throw new InputException(where(row, column.index()), Problem.of("shapes.otherUnit"));
        }
    }

    /** The heading that a row's values get. */
    private String heading(Sheet.Line row, String unit, String usualUnit) {
        String name = names.stream().map(row::cell).collect(Collectors.joining("."));
        String stated = unit.isEmpty()
                        && (usualUnit.isEmpty() || TypedHeading.labelled(name).isEmpty())
                ? usualUnit
                : unit;
        if (names.isEmpty()) {
            Column value = AcrossColumns.valueColumn(table).orElseThrow();
            name = stated.isEmpty() ? value.name() : value.name().replaceFirst("_.*", "");
        }
        return stated.isEmpty() ? name : name + " (" + stated + ")";
    }

    /** The one unit that the titles or the corner state, since such a table has no heading to state it in; else empty. */
    private String unitInTitles() {
        List<String> stated = StatedUnits.namedIn(
                table,
                Stream.concat(
                        StatedUnits.titles(table, found.line()),
                        headings.cells().stream().limit(across.get(0).index())));
        if (stated.size() > 1 && units < 0 && across.get(0).unit().isEmpty()) {
            table.problems.error(table.place(headings), Problem.of("shapes.unitsInTitles"));
        }
        return stated.size() == 1 ? Unit.shown(stated.get(0)) : "";
    }

    private Place where(Sheet.Line line, int index) {
        return line.where(table.sheet().place(), index, name(index));
    }

    private String name(int index) {
        return headings.cell(index).isEmpty() ? String.valueOf(index + 1) : headings.cell(index);
    }
}
