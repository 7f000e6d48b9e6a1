package org.tieline.solver.sparse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * Factors one small matrix for each period, all of the same pattern, as L D Lᵀ. Each entry is a series over the periods,
 * so every inner loop vectorises.
 */
final class SeriesLdl {
    private final int periods;
    private final int[] order;
    private final int[] position;
    private final boolean[] negative;

    /** For each column of L, its rows in rising order, starting with its own. */
    private final int[][] rows;

    /** [column][place among its rows][period]: the matrix, and after {@link #factor} 1/D and L. */
    private final double[][][] entries;

    /** The inverse's entries, in the same places. */
    private final double[][][] inverse;

    SeriesLdl(int[][] graph, IntPredicate isNegative, int periods) {
        this.periods = periods;
        order = MinimumDegree.order(graph);
        negative = new boolean[order.length];
        position = FillPattern.inverse(order);
        rows = new int[order.length][];
        BitSet[] filled = new BitSet[order.length];
        Arrays.setAll(filled, j -> new BitSet());
        for (int j = 0; j < order.length; j++) {
            negative[j] = isNegative.test(order[j]);
            BitSet column = filled[j];
            column.set(j);
            Arrays.stream(graph[order[j]]).forEach(node -> column.set(position[node]));
            column.clear(0, j);
            rows[j] = column.stream().toArray();
            if (rows[j].length > 1) {
                filled[rows[j][1]].or(column);
            }
        }
        entries =
                Arrays.stream(rows).map(own -> new double[own.length][periods]).toArray(double[][][]::new);
        inverse =
                Arrays.stream(rows).map(own -> new double[own.length][periods]).toArray(double[][][]::new);
    }

    /** The number of entries in each period's factor. */
    int size() {
        return Arrays.stream(rows).mapToInt(own -> own.length).sum();
    }

    /** The entry between two neighbours, to be filled before {@link #factor}. */
    double[] entry(int node, int other) {
        return at(entries, position[node], position[other]);
    }

    /** The inverse's entry between two neighbours, after {@link #factor}. */
    double[] inverse(int node, int other) {
        return at(inverse, position[node], position[other]);
    }

    private double[] at(double[][][] matrix, int i, int j) {
        int column = Math.min(i, j);
        return matrix[column][Arrays.binarySearch(rows[column], Math.max(i, j))];
    }

    void clear() {
        Arrays.stream(entries).flatMap(Arrays::stream).forEach(entry -> Arrays.fill(entry, 0));
    }

    void factor() {
        double[][] diagonal = new double[order.length][];
        for (int j = 0; j < order.length; j++) {
            diagonal[j] = entries[j][0].clone();
            Vectors.add(entries[j][0], Ldl.SHIFT, diagonal[j]);
        }
        double[] unscaled = new double[periods];
        for (int j = 0; j < order.length; j++) {
            double[][] column = entries[j];
            for (int t = 0; t < periods; t++) {
                column[0][t] = Ldl.inverse(column[0][t], diagonal[j][t], negative[j]);
            }
            for (int i = 1; i < column.length; i++) {
                System.arraycopy(column[i], 0, unscaled, 0, periods);
                Vectors.multiply(column[i], column[0]);
                for (int k = 1; k <= i; k++) {
                    Vectors.subtractProduct(at(entries, rows[j][i], rows[j][k]), unscaled, column[k]);
                }
            }
        }
        invert();
    }

    /**
     * Computes the inverse Z within the pattern of L, by Takahashi's equations Z = D⁻¹L⁻¹ + (I − Lᵀ) Z. They need no
     * entry outside that pattern.
     */
    private void invert() {
        for (int j = order.length - 1; j >= 0; j--) {
            System.arraycopy(entries[j][0], 0, inverse[j][0], 0, periods);
            for (int i = 1; i < rows[j].length; i++) {
                Arrays.fill(inverse[j][i], 0);
                for (int k = 1; k < rows[j].length; k++) {
                    Vectors.subtractProduct(inverse[j][i], entries[j][k], at(inverse, rows[j][i], rows[j][k]));
                }
                Vectors.subtractProduct(inverse[j][0], entries[j][i], inverse[j][i]);
            }
        }
    }

    /** Replaces right-hand sides, [node][period], with the solutions. */
    void solve(double[][] series) {
        for (int j = 0; j < order.length; j++) {
            for (int i = 1; i < rows[j].length; i++) {
                Vectors.subtractProduct(series[order[rows[j][i]]], entries[j][i], series[order[j]]);
            }
        }
        for (int j = order.length - 1; j >= 0; j--) {
            Vectors.multiply(series[order[j]], entries[j][0]);
            for (int i = 1; i < rows[j].length; i++) {
                Vectors.subtractProduct(series[order[j]], entries[j][i], series[order[rows[j][i]]]);
            }
        }
    }
}
