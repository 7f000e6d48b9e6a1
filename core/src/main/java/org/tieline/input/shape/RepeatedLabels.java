package org.tieline.input.shape;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tieline.input.calendar.MonthColumns;
import org.tieline.input.loose.LooseTable;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.Schema;
import org.tieline.input.table.Sheet;
import org.tieline.text.Place;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/** Fills in a label that is given only in the first of its rows, as in a pivot table, where a blank would be an error. */
final class RepeatedLabels {
    /** A blank here is more likely forgotten than repeated. */
    private static final Set<String> NEVER = Set.of("name", "setting", "to");

    /** The labels that tables are usually grouped by. Any other is filled in with a warning. */
    private static final Set<String> GROUPS = Set.of("stage", "block", "scenario", "year", "area");

    private final LooseTable table;
    private final Sheet.Line headings;
    private final int[] labels;
    private List<Sheet.Line> rows;

    /** {@code labels} are the positions of all columns that tell rows apart. */
    RepeatedLabels(LooseTable table, Sheet.Line headings, List<Sheet.Line> rows, int[] labels) {
        this.table = table;
        this.headings = headings;
        this.rows = rows;
        this.labels = labels;
    }

    static void fill(LooseTable table) {
        var columns = new TreeMap<Integer, Column>();
        table.columns.stream()
                .filter(column -> column.type() == Column.Type.TEXT && table.has(column))
                .forEach(column -> columns.put(table.indexOf(column), column));
        // The rows of hourly.csv may be told apart by further columns, of dates and hours.
        int[] times = table.spec.equals(Schema.HOURLY) ? table.furtherColumns() : new int[0];
        int[] labels = IntStream.concat(columns.keySet().stream().mapToInt(i -> i), IntStream.of(times))
                .toArray();
        List<Sheet.Line> rows = new RepeatedLabels(table, table.header(), table.rows(), labels).fill(columns);
        if (!rows.equals(table.rows())) {
            table.replace(table.header(), rows);
        }
    }

    /** The rows, with the labels of these columns filled in. */
    List<Sheet.Line> fill(Map<Integer, Column> columns) {
        var optional = new ArrayList<Integer>();
        columns.forEach((index, column) -> {
            boolean required = column.name().equals(Schema.STAGE.name()) ? !table.hasStageRanges() : column.required();
            // In series.csv, a blank area stands for the links.
            boolean ofLinks = column.equals(LooseTable.AREA) && table.spec.equals(Schema.SERIES);
            // In a history with a column for each month, a river's name heads its years.
            boolean ofYears = table.spec
                    .column(MonthColumns.YEAR)
                    .filter(Column::required)
                    .isPresent();
            if (required
                    && !ofLinks
                    && !column.equals(Schema.BUS_AREA)
                    && (ofYears || !NEVER.contains(column.name()))) {
                List<Sheet.Line> typed = rows;
                accept(filled(rows, index), index, GROUPS.contains(column.name()));
                dropGroupTitles(typed, index);
            } else if ((column.equals(Schema.BLOCK) || column.equals(Schema.SCENARIO)) && !table.hasStageRanges()) {
                optional.add(index);
            }
        });
        optional.removeIf(index -> !isGivenOnce(index));
        if (!optional.isEmpty() && hasTwins(rows)) {
            // A blank block or scenario means all of them, so it is filled in only if that alone tells the rows apart.
            List<Sheet.Line> tried = rows;
            for (int index : optional) {
                tried = filled(tried, index);
            }
            if (!hasTwins(tried)) {
                optional.forEach(index -> accept(filled(rows, index), index, true));
            }
        }
        return rows;
    }

    /** Drops each row that holds nothing but the label which the row below it has taken. */
    private void dropGroupTitles(List<Sheet.Line> typed, int index) {
        List<Sheet.Line> filled = rows;
        rows = IntStream.range(0, filled.size())
                .filter(r -> r + 1 == filled.size()
                        || typed.get(r + 1).equals(filled.get(r + 1))
                        || !holdsOnly(typed.get(r), index))
                .mapToObj(filled::get)
                .toList();
    }

    private static boolean holdsOnly(Sheet.Line line, int index) {
        return line.width() == index + 1
                && line.cells().subList(0, index).stream().allMatch(String::isEmpty);
    }

    /** Whether the first row has the label, some row lacks it, and none repeats the one above. */
    private boolean isGivenOnce(int index) {
        return !rows.isEmpty()
                && !rows.get(0).cell(index).isEmpty()
                && rows.stream().anyMatch(row -> row.cell(index).isEmpty())
                && IntStream.range(1, rows.size())
                        .noneMatch(r -> !rows.get(r).cell(index).isEmpty()
                                && rows.get(r)
                                        .cell(index)
                                        .equals(rows.get(r - 1).cell(index)));
    }

    private boolean hasTwins(List<Sheet.Line> lines) {
        var seen = new HashSet<List<String>>();
        return !lines.stream().filter(this::isData).allMatch(line -> seen.add(key(line)));
    }

    private List<Sheet.Line> filled(List<Sheet.Line> lines, int index) {
        var filled = new ArrayList<Sheet.Line>(lines.size());
        Sheet.Line above = null;
        for (Sheet.Line line : lines) {
            Sheet.Line next = line;
            if (!line.cell(index).isEmpty()) {
                above = line;
            } else if (above != null
                    && isData(line)
                    && !Sums.isTotal(above.cell(index))
                    && key(line).stream().anyMatch(label -> !label.isEmpty())) {
                Sheet.Line candidate = line.with(index, above.cell(index));
                if (!key(candidate).equals(key(above))) {
                    next = candidate;
                    above = candidate;
                }
            }
            filled.add(next);
        }
        return filled;
    }

    private boolean isData(Sheet.Line line) {
        return !line.isComment() && key(line).stream().noneMatch(Sums::isTotal);
    }

    private List<String> key(Sheet.Line line) {
        return IntStream.of(labels).mapToObj(line::cell).toList();
    }

    private void accept(List<Sheet.Line> filled, int index, boolean usual) {
        IntStream.range(0, rows.size())
                .filter(r -> !rows.get(r).equals(filled.get(r)))
                .findFirst()
                .ifPresent(r -> {
                    Place place = rows.get(r).where(table.sheet().place(), index, headings.cell(index));
                    Problem what = Problem.of("shapes.labelAbove");
                    if (usual) {
                        table.problems.note(place, what);
                    } else {
                        table.problems.warning(place, what.advising(Text.of("shapes.writeInEachRow")));
                    }
                });
        rows = filled;
    }
}
