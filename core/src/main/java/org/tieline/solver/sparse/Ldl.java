package org.tieline.solver.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** Factors a sparse symmetric matrix as L D Lᵀ, where the sign of each pivot is known beforehand. */
public final class Ldl implements SymmetricMatrix {
    /**
     * The share of its diagonal entry below which a pivot counts as 0. Its row then depends on others, and is left out.
     */
    private static final double LOST = 1e-15;

    /** The share by which each diagonal entry is enlarged, so that rounding cannot turn a pivot's sign. */
    static final double SHIFT = 1e-14;

    private final FillPattern pattern;
    private final boolean[] negative;

    /**
     * The entries by column, over the rows of its panel. A panel's columns share their row indices, so loops over them
     * vectorise.
     */
    private final double[][] columns;

    /** For each panel, and each later panel that it updates: where its rows are among that one's. */
    private final int[][][] places;

    private final double[] pivots;
    private final double[] inversePivots;
    private final double[] scratch;
    private final double[] permuted;

    public Ldl(FillPattern pattern, IntPredicate isNegative) {
        this.pattern = pattern;
        int size = pattern.position().length;
        negative = new boolean[size];
        for (int node = 0; node < size; node++) {
            negative[pattern.position()[node]] = isNegative.test(node);
        }
        columns = new double[size][];
        Arrays.setAll(columns, j -> new double[pattern.rows()[pattern.panelOf()[j]].length]);
        places = new int[pattern.rows().length][][];
        Arrays.setAll(places, this::places);
        pivots = new double[size];
        inversePivots = new double[size];
        permuted = new double[size];
        scratch = new double
                [Arrays.stream(pattern.rows())
                        .mapToInt(rows -> rows.length)
                        .max()
                        .orElse(0)];
    }

    private int[][] places(int panel) {
        int[] rows = pattern.rows()[panel];
        var found = new ArrayList<int[]>();
        for (int i = pattern.width(panel); i < rows.length; i++) {
            if (pattern.panelOf()[rows[i]] != pattern.panelOf()[rows[i - 1]]) {
                int[] target = pattern.rows()[pattern.panelOf()[rows[i]]];
                int[] place = new int[rows.length];
                for (int k = i; k < rows.length; k++) {
                    place[k] = Arrays.binarySearch(target, rows[k]);
                }
                found.add(place);
            }
        }
        return found.toArray(int[][]::new);
    }

    /** A column of L's pattern over the rows of its panel, to be filled from the diagonal down before {@link #factor}. */
    double[] column(int j) {
        return columns[j];
    }

    @Override
    public long entry(int node, int other) {
        int column = Math.min(pattern.position()[node], pattern.position()[other]);
        int row = Math.max(pattern.position()[node], pattern.position()[other]);
        return (long) column << Integer.SIZE | Arrays.binarySearch(pattern.rows()[pattern.panelOf()[column]], row);
    }

    @Override
    public void clear() {
        for (double[] column : columns) {
            Arrays.fill(column, 0);
        }
    }

    @Override
    public void add(long entry, double value) {
        columns[(int) (entry >>> Integer.SIZE)][(int) entry] += value;
    }

    @Override
    public void factor() {
        for (int j = 0; j < columns.length; j++) {
            int k = j - pattern.first()[pattern.panelOf()[j]];
            columns[j][k] *= 1 + SHIFT;
            pivots[j] = columns[j][k];
        }
        for (int p = 0; p < places.length; p++) {
            factorPanel(p);
            updateLaterPanels(p);
        }
    }

    /** Factors one panel, and leaves L·D in its columns. */
    private void factorPanel(int panel) {
        int first = pattern.first()[panel];
        for (int k = 0; k < pattern.width(panel); k++) {
            int j = first + k;
            subtractProducts(first, j, k, columns[j]);
            inversePivots[j] = inverse(columns[j][k], pivots[j], negative[j]);
        }
    }

    /** 1 / pivot, or 0 if elimination has left too little of the diagonal entry. */
    static double inverse(double pivot, double diagonal, boolean negative) {
        return (negative ? -pivot : pivot) > LOST * Math.abs(diagonal) ? 1 / pivot : 0;
    }

    private void updateLaterPanels(int panel) {
        int[] rows = pattern.rows()[panel];
        int first = pattern.first()[panel];
        int width = pattern.width(panel);
        int target = -1;
        for (int i = width; i < rows.length; i++) {
            if (pattern.panelOf()[rows[i]] != pattern.panelOf()[rows[i - 1]]) {
                target++;
            }
            int[] place = places[panel][target];
            double[] into = columns[rows[i]];
            double[] update = columns[first];
            double factor = -update[i] * inversePivots[first];
            if (width > 1) {
                Arrays.fill(scratch, i, rows.length, 0);
                subtractProducts(first, first + width, i, scratch);
                update = scratch;
                factor = 1;
            }
            for (int k = i; k < rows.length; k++) {
                into[place[k]] += factor * update[k];
            }
        }
    }

    /** into[i] −= Σ L[i][j]·D[j]·L[row][j] for i ≥ row, over a panel's columns {@code from..to}, four at a time. */
    private void subtractProducts(int from, int to, int row, double[] into) {
        int height = columns[from].length;
        int j = from;
        for (; j + 4 <= to; j += 4) {
            double[] a = columns[j];
            double[] b = columns[j + 1];
            double[] c = columns[j + 2];
            double[] d = columns[j + 3];
            double fa = a[row] * inversePivots[j];
            double fb = b[row] * inversePivots[j + 1];
            double fc = c[row] * inversePivots[j + 2];
            double fd = d[row] * inversePivots[j + 3];
            for (int i = row; i < height; i++) {
                into[i] -= (fa * a[i] + fb * b[i]) + (fc * c[i] + fd * d[i]);
            }
        }
        for (; j < to; j++) {
            double[] a = columns[j];
            double fa = a[row] * inversePivots[j];
            for (int i = row; i < height; i++) {
                into[i] -= fa * a[i];
            }
        }
    }

    @Override
    public void solve(double[] vector, double error) {
        int[] position = pattern.position();
        for (int node = 0; node < position.length; node++) {
            permuted[position[node]] = vector[node];
        }
        for (int j = 0; j < columns.length; j++) {
            int[] rows = pattern.rows()[pattern.panelOf()[j]];
            double[] column = columns[j];
            double value = permuted[j] * inversePivots[j];
            for (int i = j - rows[0] + 1; i < rows.length; i++) {
                permuted[rows[i]] -= column[i] * value;
            }
        }
        for (int j = columns.length - 1; j >= 0; j--) {
            int[] rows = pattern.rows()[pattern.panelOf()[j]];
            double[] column = columns[j];
            double sum = permuted[j];
            for (int i = j - rows[0] + 1; i < rows.length; i++) {
                sum -= column[i] * permuted[rows[i]];
            }
            permuted[j] = sum * inversePivots[j];
        }
        for (int node = 0; node < position.length; node++) {
            vector[node] = permuted[position[node]];
        }
    }
}
