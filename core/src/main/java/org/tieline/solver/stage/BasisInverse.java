package org.tieline.solver.stage;

import java.util.Arrays;

/** The inverse of a small basis, written out. Its row p belongs to the basis's column p, and its columns to the LP's rows. */
final class BasisInverse {
    /** A pivot below this means that the basis is singular. */
    private static final double SINGULAR = 1e-11;

    private final double[][] entries;
    private int size;

    /** The identity, with room to grow. */
    BasisInverse(int size, int capacity) {
        this.size = size;
        entries = new double[capacity][capacity];
        for (int i = 0; i < capacity; i++) {
            entries[i][i] = 1;
        }
    }

    double[] row(int p) {
        return entries[p];
    }

    /** Adds a row and a column of the identity. */
    void grow() {
        size++;
    }

    double dot(int p, double[] vector) {
        double[] row = entries[p];
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += row[i] * vector[i];
        }
        return sum;
    }

    /** into += times × row p. */
    void addRow(int p, double times, double[] into) {
        double[] row = entries[p];
        for (int i = 0; i < size; i++) {
            into[i] += times * row[i];
        }
    }

    /** Replaces the basis's column p by one whose product with the inverse is {@code solved}. */
    void pivot(int p, double[] solved) {
        double[] row = entries[p];
        double factor = 1 / solved[p];
        for (int i = 0; i < size; i++) {
            row[i] *= factor;
        }
        for (int k = 0; k < size; k++) {
            if (k != p && solved[k] != 0) {
                addRow(p, -solved[k], entries[k]);
            }
        }
    }

    /**
     * Inverts a basis afresh, by Gauss-Jordan elimination with partial pivoting.
     *
     * @param columns [p][row of the LP]
     * @return false if it is singular
     */
    boolean invert(double[][] columns) {
        for (int i = 0; i < size; i++) {
            Arrays.fill(entries[i], 0);
            entries[i][i] = 1;
        }
        double[] solved = new double[size];
        for (int p = 0; p < size; p++) {
            int best = p;
            for (int k = 0; k < size; k++) {
                solved[k] = dot(k, columns[p]);
                best = k > p && Math.abs(solved[k]) > Math.abs(solved[best]) ? k : best;
            }
            double pivot = solved[best];
            if (Math.abs(pivot) < SINGULAR) {
                return false;
            }
            double[] row = entries[best];
            entries[best] = entries[p];
            entries[p] = row;
            solved[best] = solved[p];
            solved[p] = pivot;
            pivot(p, solved);
        }
        return true;
    }
}
