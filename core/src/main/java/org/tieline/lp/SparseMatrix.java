package org.tieline.lp;

import java.util.Arrays;

/** A matrix in compressed columns: column j has the entries {@code start[j]} up to {@code start[j + 1]}. */
public record SparseMatrix(int rows, int[] start, int[] row, double[] value) {
    static SparseMatrix of(int rows, int columns, int entries, int[] rowOf, int[] columnOf, double[] valueOf) {
        int[] start = new int[columns + 1];
        for (int e = 0; e < entries; e++) {
            start[columnOf[e] + 1]++;
        }
        Arrays.parallelPrefix(start, Integer::sum);
        int[] next = start.clone();
        int[] row = new int[entries];
        double[] value = new double[entries];
        for (int e = 0; e < entries; e++) {
            int at = next[columnOf[e]]++;
            row[at] = rowOf[e];
            value[at] = valueOf[e];
        }
        return new SparseMatrix(rows, start, row, value);
    }

    public int columns() {
        return start.length - 1;
    }
}
