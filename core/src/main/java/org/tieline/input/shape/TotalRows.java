package org.tieline.input.shape;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tieline.input.loose.LooseTable;
import org.tieline.input.loose.StageHours;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.Headings;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.Numeral;
import org.tieline.input.table.Sheet;
import org.tieline.input.words.ColumnMatch;
import org.tieline.input.words.Unit;
import org.tieline.text.Place;
import org.tieline.text.Problem;

/**
 * Passes over rows of totals and subtotals: those whose label says so, and whose quantities add up. A row may sum the
 * rows since the last total, those up to the next, those that share its other labels, or all.
 */
final class TotalRows {
    private static final Set<String> LABELS = Set.of("name", "stage", "block", "year", "area");

    /** Some rows, as the sum of each quantity. */
    private final class Group {
        private final Sums[] sums =
                Stream.generate(Sums::new).limit(quantities.length).toArray(Sums[]::new);

        private Sheet.@Nullable Line first;
        private int count;

        Group add(Sheet.Line row) {
            first = count++ == 0 ? row : first;
            for (int q = 0; q < quantities.length; q++) {
                sums[q].add(row, quantities[q]);
            }
            return this;
        }

        /** A sum of one row repeats its rates too. With a cost of its own, it is a second plant of the same size. */
        private boolean isTwinOfOne(Sheet.Line row) {
            Sheet.Line only = count == 1 ? first : null;
            return only != null
                    && IntStream.of(rates)
                            .anyMatch(i -> Sums.isAmount(row, i)
                                    && !new Sums().add(only, i).isIn(row, i));
        }

        boolean isSummedBy(Sheet.Line row) {
            return !isTwinOfOne(row)
                    && IntStream.of(quantities).anyMatch(i -> Sums.isAmount(row, i))
                    && IntStream.range(0, quantities.length)
                            .allMatch(q ->
                                    Numeral.parse(row.cell(quantities[q])) == null || sums[q].isIn(row, quantities[q]));
        }
    }

    private final LooseTable table;
    private final List<Sheet.Line> rows;
    private final int[] labels;
    private final int[] keys;
    private final int[] quantities;
    private final int[] rates;

    /** The position of each row's label that says "total"; -1 in an ordinary row. */
    private final int[] totalAt;

    private final Map<List<Integer>, Map<List<String>, Group>> groupsByColumns = new HashMap<>();

    private TotalRows(LooseTable table) {
        this.table = table;
        rows = table.rows();
        labels = positions(column -> LABELS.contains(column.name()));
        keys = positions(column -> LABELS.contains(column.name()) || column.equals(Schema.SCENARIO));
        quantities = IntStream.concat(
                        IntStream.of(positions(Sums::isQuantity)), IntStream.of(TotalColumns.quantities(table)))
                .filter(i -> !isOfFullVolume(i))
                .toArray();
        rates = positions(column -> column.isNumber() && !Sums.isQuantity(column));
        totalAt = rows.stream().mapToInt(this::totalAt).toArray();
    }

    /** {@code warn} says whether to warn of the rows that are called totals and are kept. */
    static void drop(LooseTable table, boolean warn) {
        if (table.spec.further() != null && !table.isByStage() && !table.spec.equals(Schema.CORRIDORS)) {
            // Cuts have no labels.
            return;
        }
        var totals = new TotalRows(table);
        if (totals.quantities.length > 0 && IntStream.of(totals.totalAt).anyMatch(at -> at >= 0)) {
            totals.drop(warn);
        }
    }

    private int[] positions(Predicate<Column> chosen) {
        return table.columns.stream()
                .filter(chosen)
                .mapToInt(table::indexOf)
                .filter(i -> i >= 0)
                .toArray();
    }

    /** Whether a column holds percentages of each reservoir's size, which do not add up. */
    private boolean isOfFullVolume(int index) {
        ColumnMatch match = table.matches().get(index);
        Unit unit = match == null ? null : match.unit();
        return match != null
                && match.column().name().endsWith(Unit.VOLUME)
                && ((unit != null && unit.isPercent())
                        || rows.stream().anyMatch(row -> row.cell(index).endsWith("%")));
    }

    private int totalAt(Sheet.Line row) {
        boolean labelled = false;
        for (int i : labels) {
            String label = row.cell(i);
            if (Sums.isTotal(label) && !isPeriod(label)) {
                return i;
            }
            labelled |= !label.isEmpty() && i != table.indexOf(LooseTable.AREA);
        }
        // A row with no label of its own may have the word in any column, such as the first of deficit.csv.
        for (int i = 0; !labelled && !row.isComment() && i < row.width(); i++) {
            if (Sums.isTotal(row.cell(i)) && !Headings.isRemark(table.header().cell(i))) {
                return i;
            }
        }
        return -1;
    }

    private boolean isPeriod(String label) {
        StageHours stages = table.isByStage() ? table.study.stages().get() : StageHours.UNKNOWN;
        return stages.isBlock(label) || stages.stagesAmong(List.of(label)).applyAsInt(label) >= 0;
    }

    private void drop(boolean warn) {
        var kept = new ArrayList<Sheet.Line>();
        var allAbove = new Group();
        var run = new Group();
        boolean anyOrdinary = IntStream.of(totalAt).anyMatch(at -> at < 0);
        for (int r = 0; r < rows.size() && anyOrdinary; r++) {
            Sheet.Line row = rows.get(r);
            if (totalAt[r] >= 0) {
                Place place = table.place(row, totalAt[r]);
                String label = Spelling.quote(row.cell(totalAt[r]));
                boolean isSum = run.isSummedBy(row)
                        || allAbove.isSummedBy(row)
                        || sumsThoseBelow(r)
                        || sumsItsLike(row, totalAt[r]);
                if (table.spec.equals(Schema.CORRIDORS)) {
                    // A corridor such as "Total export" is usual, and may well be the sum of two others.
                    if (isSum) {
                        table.problems.warning(place, Problem.of("shapes.totalCorridor", "label", label));
                    }
                } else if (isSum) {
                    table.problems.note(place, Problem.of("shapes.totalRow", "label", label));
                    run = new Group();
                    continue;
                } else if (warn) {
                    table.problems.warning(place, Problem.of("shapes.notATotal", "label", label));
                }
            }
            kept.add(row);
            run.add(row);
            allAbove.add(row);
        }
        if (anyOrdinary) {
            table.replace(table.header(), kept);
        }
    }

    private boolean sumsThoseBelow(int total) {
        var below = new Group();
        for (int r = total + 1; r < rows.size() && totalAt[r] < 0; r++) {
            below.add(rows.get(r));
        }
        return below.isSummedBy(rows.get(total));
    }

    /** Whether a row sums all ordinary rows that have its other labels; with no other label, that is all of them. */
    private boolean sumsItsLike(Sheet.Line total, int at) {
        List<Integer> shared = IntStream.of(keys)
                .filter(i -> i != at && !total.cell(i).isEmpty() && !Sums.isTotal(total.cell(i)))
                .boxed()
                .toList();
        Group group = groupsByColumns.computeIfAbsent(shared, this::groups).get(key(total, shared));
        return group != null && group.isSummedBy(total);
    }

    private Map<List<String>, Group> groups(List<Integer> columns) {
        var groups = new HashMap<List<String>, Group>();
        for (int r = 0; r < rows.size(); r++) {
            if (totalAt[r] < 0) {
                groups.computeIfAbsent(key(rows.get(r), columns), key -> new Group())
                        .add(rows.get(r));
            }
        }
        return groups;
    }

    private static List<String> key(Sheet.Line row, List<Integer> columns) {
        return columns.stream().map(row::cell).toList();
    }
}
