package org.tieline.input.table;

import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.words.TypedHeading;
import org.tieline.input.words.Unit;
import org.tieline.text.Problem;

/**
 * Finds text such as 2.139 that is read with decimals, while thousands would fit its row or its column better.
 *
 * <p>Among a workbook's number cells, such text was pasted from elsewhere, and is refused. In a CSV file all numbers are
 * text and three decimals are common, so only one that stands far apart from all its neighbours is in doubt.
 */
final class PastedThousands {
    /** In a CSV file, the decimal reading must be this many times below every neighbour. */
    private static final double FAR = 100;

    /** And the other reading must be within this factor of their range. */
    private static final double NEAR = 3;

    private final InputTable table;
    private final boolean hasNumberCells;

    private PastedThousands(InputTable table) {
        this.table = table;
        hasNumberCells =
                table.rows().stream().anyMatch(row -> !row.line().numeric().isEmpty());
    }

    /** Checks the columns in which some text could be two numbers. */
    static void check(InputTable table, BitSet columns) {
        if (!columns.isEmpty() && !table.spec().equals(Schema.STUDY)) {
            columns.stream().forEach(new PastedThousands(table)::check);
        }
    }

    private void check(int index) {
        double[] inColumn = sizes(table.rows().stream().mapToDouble(row -> certain(row, index)));
        int[] alike = alike(index);
        for (Row row : table.rows()) {
            Numeral numeral = ambiguous(row, index);
            if (numeral == null) {
                continue;
            }
            double small = value(row, index);
            double large = 1000 * small;
            boolean readAsDecimals =
                    Math.abs(table.readAsTyped(row, index, Objects.requireNonNull(table.rulesAt(row, index)))
                                    .value())
                            < numeral.asThousands();
            if (!readAsDecimals || Double.isNaN(small) || isAboveItsMaximum(row, index, alike, large)) {
                continue;
            }
            double[] inRow = sizes(IntStream.of(alike).mapToDouble(i -> certain(row, i)));
            if (hasNumberCells && (fitsBetter(small, large, inColumn) || fitsBetter(small, large, inRow))) {
                table.error(row, table.headingAt(index), () -> doubt("cells.textAmongNumbers", row, index, numeral));
            } else if (isOneQuantityInWholeNumbers() && standsApart(small, large, inColumn, inRow)) {
                table.error(row, table.headingAt(index), () -> doubt("cells.amongWholeNumbers", row, index, numeral));
            } else if (standsApart(small, large, inColumn, inRow)) {
                table.problems()
                        .warning(
                                row.place(table.headingAt(index)),
                                doubt("cells.readWithDecimals", row, index, numeral));
                return;
            }
        }
    }

    /** One plant may be a thousandth of the others. One stage's demand, and the only one with decimals, hardly is. */
    private boolean isOneQuantityInWholeNumbers() {
        return table.indexOf(Schema.STAGE) >= 0 && !table.provesDecimalMark();
    }

    private static Problem doubt(String key, Row row, int index, Numeral numeral) {
        String text = row.line().cell(index);
        String large = CellText.show(numeral.asThousands()).toString();
        return Problem.of(key, "value", Spelling.quote(text), "large", large)
                .advising(NumberReader.remedy(text, large));
    }

    /** The table's other columns in the same unit. */
    private int[] alike(int index) {
        Unit unit = unitAt(index);
        return table.spec().open() || unit == null
                ? new int[0]
                : table.columns().stream()
                        .mapToInt(table::indexOf)
                        .filter(i -> i >= 0 && i != index && unit.equals(unitAt(i)))
                        .toArray();
    }

    private @Nullable Unit unitAt(int index) {
        Column column = table.rulesAt(table.rows().get(0), index);
        return column == null ? null : TypedHeading.of(column).unit();
    }

    private boolean isAboveItsMaximum(Row row, int index, int[] alike, double value) {
        return !table.headingAt(index).startsWith("max_")
                && IntStream.of(alike)
                        .anyMatch(i -> table.headingAt(i).matches("max_[^_]+") && value > certain(row, i));
    }

    private @Nullable Numeral ambiguous(Row row, int index) {
        Numeral numeral = row.line().numeric().get(index)
                ? null
                : Numeral.parse(row.line().cell(index));
        Column column = table.rulesAt(row, index);
        return numeral != null
                        && column != null
                        && numeral.isAmbiguous()
                        && numeral.asThousands() <= column.ceiling()
                        && !numeral.unit().equals("%")
                ? numeral
                : null;
    }

    /** The size of a number that can be read in only one way; else NaN. */
    private double certain(Row row, int index) {
        return ambiguous(row, index) == null ? value(row, index) : Double.NaN;
    }

    private double value(Row row, int index) {
        Column column = table.rulesAt(row, index);
        return column == null || row.line().cell(index).isEmpty()
                ? Double.NaN
                : Math.abs(table.read(row, index, column).value());
    }

    private static double[] sizes(DoubleStream values) {
        return values.filter(value -> value > 0 && Double.isFinite(value))
                .sorted()
                .toArray();
    }

    /** Whether the median neighbour is nearer to the large reading, by ratio. */
    private static boolean fitsBetter(double small, double large, double[] sorted) {
        return sorted.length > 0 && sorted[(sorted.length - 1) / 2] * sorted[sorted.length / 2] > small * large;
    }

    private static boolean standsApart(double small, double large, double[] inColumn, double[] inRow) {
        DoubleSummaryStatistics range = Stream.of(inColumn, inRow)
                .filter(sorted -> sorted.length > 0)
                .flatMapToDouble(sorted -> DoubleStream.of(sorted[0], sorted[sorted.length - 1]))
                .summaryStatistics();
        return inColumn.length + inRow.length >= 2
                && small * FAR < range.getMin()
                && large * NEAR >= range.getMin()
                && large <= NEAR * range.getMax();
    }
}
