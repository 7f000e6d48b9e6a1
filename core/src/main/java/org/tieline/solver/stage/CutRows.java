package org.tieline.solver.stage;

import java.util.Arrays;
import org.tieline.solver.lp.ScaledProgram;
import org.tieline.solver.lp.SparseMatrix;

/** A program's equations and the cuts that are in it now. Row i has a slack, column n + i, with the coefficient 1. */
final class CutRows {
    private final ScaledProgram program;
    private final int equations;
    private final double[] rhs;

    // By cut: the columns that stand in it, and its coefficient of every column.
    private final int[][] columns;
    private final double[][] values;

    private int size;

    CutRows(ScaledProgram program, int mostCuts) {
        this.program = program;
        equations = program.rows();
        size = equations;
        rhs = Arrays.copyOf(program.rhs(), equations + mostCuts);
        columns = new int[mostCuts][0];
        values = new double[mostCuts][program.columns()];
    }

    int size() {
        return size;
    }

    /** Makes a cut of the next row, or of one that held another cut. */
    void set(int row, int[] of, double[] coefficients, double least) {
        double[] dense = values[row - equations];
        for (int j : columns[row - equations]) {
            dense[j] = 0;
        }
        for (int k = 0; k < of.length; k++) {
            dense[of[k]] = coefficients[k];
        }
        columns[row - equations] = of;
        rhs[row] = least;
        size = Math.max(size, row + 1);
    }

    /** byColumn += times × the row. */
    void addRow(int row, double times, double[] byColumn) {
        byColumn[program.columns() + row] += times;
        if (row < equations) {
            SparseMatrix a = program.byRow();
            for (int e = a.start()[row], end = a.start()[row + 1]; e < end; e++) {
                byColumn[a.row()[e]] += times * a.value()[e];
            }
        } else {
            double[] dense = values[row - equations];
            for (int j : columns[row - equations]) {
                byColumn[j] += times * dense[j];
            }
        }
    }

    /** byRow += times × the column. */
    void addColumn(int column, double times, double[] byRow) {
        if (column >= program.columns()) {
            byRow[column - program.columns()] += times;
            return;
        }
        SparseMatrix a = program.byColumn();
        for (int e = a.start()[column], end = a.start()[column + 1]; e < end; e++) {
            byRow[a.row()[e]] += times * a.value()[e];
        }
        for (int row = equations; row < size; row++) {
            byRow[row] += times * values[row - equations][column];
        }
    }

    /** By row, its right-hand side less its terms at these values. */
    void residuals(double[] x, double[] into) {
        for (int row = 0; row < size; row++) {
            double sum = x[program.columns() + row];
            if (row < equations) {
                sum += program.byRow().dot(row, x);
            } else {
                double[] dense = values[row - equations];
                for (int j : columns[row - equations]) {
                    sum += dense[j] * x[j];
                }
            }
            into[row] = rhs[row] - sum;
        }
    }
}
