package org.tieline.input.shape;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.input.loose.LooseTable;
import org.tieline.input.table.Sheet;
import org.tieline.text.Problem;

/**
 * Passes over a total of a {@link WideTable} that has its label in another column than the names, as in that of the
 * areas. Turned, it would be a column with no heading. Other totals are found once the table has been turned.
 */
final class NamelessTotals {
    private NamelessTotals() {}

    /** {@code names} and {@code values} are the positions of those columns. */
    static List<Sheet.Line> without(LooseTable table, List<Sheet.Line> rows, List<Integer> names, int[] values) {
        Predicate<Sheet.Line> isCandidate = row -> !names.isEmpty()
                && names.stream().allMatch(i -> row.cell(i).isEmpty())
                && row.cells().stream().anyMatch(Sums::isTotal);
        if (rows.stream().noneMatch(isCandidate)) {
            return rows;
        }
        var kept = new ArrayList<Sheet.Line>();
        Map<Integer, Sums> all = new HashMap<>();
        Map<Integer, Sums> run = new HashMap<>();
        for (Sheet.Line row : rows) {
            if (isCandidate.test(row)
                    && Stream.of(all, run)
                            .anyMatch(sums -> IntStream.of(values)
                                    .allMatch(i ->
                                            sums.getOrDefault(i, new Sums()).isIn(row, i)))) {
                table.problems.note(table.place(row), Problem.of("shapes.namelessTotal"));
                run.clear();
                continue;
            }
            kept.add(row);
            for (int i : values) {
                all.computeIfAbsent(i, unused -> new Sums()).add(row, i);
                run.computeIfAbsent(i, unused -> new Sums()).add(row, i);
            }
        }
        return kept;
    }
}
