package org.tieline.solver.highs;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.solver.lp.Solution;
import org.tieline.solver.lp.SparseMatrix;
import org.tieline.solver.lp.Units;

/**
 * Solves a feasible LP whose periods have nothing in common, a few periods at a time. The simplex method's time grows
 * faster than the number of rows, even where they are independent.
 */
public final class PeriodSlices {
    private static final int ROWS = 500;

    /** A period with more rows is a slice by itself. */
    public static final int ROWS_ALONE = ROWS / 2;

    /** With more rows in one period, the interior point method is quicker. */
    private static final int LARGE_PERIOD = 2000;

    /** The largest cost of a period that is a slice by itself, in the solver's units. */
    private static final double LARGEST_COST = 1 << 14;

    private PeriodSlices() {}

    /**
     * An optimal solution, without its reduced costs. Each row and column must be labelled with its period.
     *
     * @param tieCosts chooses among the optimal solutions, if given
     */
    public static Solution solve(LinearProgram lp, Units units, double @Nullable [] tieCosts) {
        long periods = IntStream.range(0, lp.rows())
                .map(i -> lp.rowLabel(i).period())
                .distinct()
                .count();
        int width = (int) Math.max(1, ROWS * periods / lp.rows());
        Collection<List<Integer>> slices = IntStream.range(0, lp.columns())
                .boxed()
                .collect(Collectors.groupingBy(
                        j -> lp.columnLabel(j).period() / width, TreeMap::new, Collectors.toList()))
                .values();
        Solver.Algorithm cold = lp.rows() / periods > LARGE_PERIOD
                ? Solver.Algorithm.INTERIOR_POINT
                : Solver.Algorithm.PRESOLVED_SIMPLEX;
        SparseMatrix a = lp.matrix();
        int[] newRow = new int[lp.rows()];
        Arrays.fill(newRow, -1);
        double[] values = new double[lp.columns()];
        double[] duals = new double[lp.rows()];
        for (List<Integer> columns : slices) {
            LinearProgram slice = slice(lp, a, columns, newRow);
            try (var solver = new Solver(slice, width == 1 ? unitsOfLarge(slice, units) : units)) {
                solver.breakTiesBy(cold);
                Solution solution = fromNoChange(slice, solver).orElseGet(() -> solver.solveFeasible(cold));
                for (int j : columns) {
                    for (int e = a.start()[j]; e < a.start()[j + 1]; e++) {
                        duals[a.row()[e]] = solution.dual(newRow[a.row()[e]]);
                    }
                }
                if (tieCosts != null) {
                    solution = solver.breakTies(
                            solution,
                            columns.stream().mapToDouble(j -> tieCosts[j]).toArray());
                }
                for (int k = 0; k < columns.size(); k++) {
                    values[columns.get(k)] = solution.value(k);
                }
            }
        }

        return new Solution(values, duals, new double[0]);
    }

    /**
     * A program of changes has columns that may move either way from 0, and most of those stay basic. From that guess, the
     * simplex method takes a step for each limit that binds, and not one for each row.
     */
    private static Optional<Solution> fromNoChange(LinearProgram slice, Solver solver) {
        IntPredicate eitherWay = j -> slice.lower(j) < 0 && slice.upper(j) > 0;
        return 2 * IntStream.range(0, slice.columns()).filter(eitherWay).count() > slice.rows()
                ? solver.solveFromGuess(eitherWay)
                : Optional.empty();
    }

    /**
     * In a large mesh, the rounding of duals that are as high as a penalty passes the solver's tolerance. The simplex method
     * would then chase that noise, for a hundred times as long as the solve needs.
     */
    static Units unitsOfLarge(LinearProgram slice, Units usual) {
        double largest = Arrays.stream(slice.costs()).map(Math::abs).max().orElse(0);
        return new Units(
                usual.quantity(), Math.max(usual.cost(), Math.scalb(2.0, Math.getExponent(largest / LARGEST_COST))));
    }

    private static LinearProgram slice(LinearProgram lp, SparseMatrix a, List<Integer> columns, int[] newRow) {
        var slice = new LinearProgram();
        for (int j : columns) {
            int column = slice.addColumn(lp.cost(j), lp.lower(j), lp.upper(j));
            for (int e = a.start()[j]; e < a.start()[j + 1]; e++) {
                int row = a.row()[e];
                if (lp.rowLabel(row).period() != lp.columnLabel(j).period()) {
                    throw new IllegalArgumentException("a column stands in a row of another period");
                }
                if (newRow[row] < 0) {
                    newRow[row] = slice.addRow(lp.rhs(row));
                }
                slice.put(newRow[row], column, a.value()[e]);
            }
        }
        return slice;
    }
}
