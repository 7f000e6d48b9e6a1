package org.tieline.input.shape;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tieline.input.loose.LooseTable;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Sheet;
import org.tieline.input.words.TypedHeading;
import org.tieline.text.Problem;

/** Passes over a column of totals or subtotals among inflows or series, if it adds up in every row. */
final class TotalColumns {
    /** Each candidate is compared with all other columns, so a sheet of nothing but totals would take too long. */
    private static final int MOST_TRIED = 100;

    private TotalColumns() {}

    /** The positions of the further columns that hold quantities. */
    static int[] quantities(LooseTable table) {
        if (!table.spec.open() || !table.isByStage()) {
            return new int[0];
        }
        return IntStream.of(table.furtherColumns())
                .filter(i -> table.isOfInflows()
                        || UnitConversions.ofSeries(table.header().cell(i))
                                .map(match -> Sums.isQuantity(match.column()))
                                .orElse(true))
                .toArray();
    }

    static void drop(LooseTable table) {
        int[] quantities = quantities(table);
        Sheet.Line header = table.header();
        List<Integer> totals = IntStream.of(quantities)
                .filter(i -> Sums.isTotal(header.cell(i)))
                .limit(MOST_TRIED)
                .boxed()
                .toList();
        if (totals.isEmpty()) {
            return;
        }
        List<InputTable> owners = table.isOfInflows() ? List.of(table.study.reservoirs()) : table.study.assets();
        Predicate<String> isAsset =
                name -> owners.stream().anyMatch(owner -> owner.names().find(name) >= 0);
        var dropped = new BitSet();
        int last = -1;
        for (int total : totals) {
            String heading = header.cell(total);
            String name = table.isOfInflows()
                    ? TypedHeading.labelled(heading)
                            .map(TypedHeading.Labelled::label)
                            .orElse(heading)
                    : Spelling.trim(heading.substring(0, Math.max(0, heading.lastIndexOf('.'))));
            if ((table.isOfInflows() && isAsset.test(heading)) || isAsset.test(name)) {
                continue;
            }
            int start = last;
            int[] all = IntStream.of(quantities)
                    .filter(i -> i != total && !dropped.get(i) && (i < total || !totals.contains(i)))
                    .toArray();
            if (addsUp(table, total, all)
                    || addsUp(
                            table,
                            total,
                            IntStream.of(all)
                                    .filter(i -> i > start && i < total)
                                    .toArray())) {

                table.problems.note(table.place(header, total), Problem.of("shapes.totalColumn"));
                dropped.set(total);
                last = total;
            }
        }
        if (!dropped.isEmpty()) {
            table.drop(dropped::get);
        }
    }

    private static boolean addsUp(LooseTable table, int total, int[] parts) {
        return parts.length > 0
                && table.rows().stream()
                        .filter(row -> !row.cell(total).isEmpty())
                        .allMatch(row -> {
                            var sum = new Sums();
                            IntStream.of(parts).forEach(i -> sum.add(row, i));
                            return sum.isIn(row, total);
                        });
    }
}
