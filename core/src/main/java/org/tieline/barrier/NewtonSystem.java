package org.tieline.barrier;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tieline.lp.SparseMatrix;

/**
 * Solves dx/θ − Aᵀ dy = h, A dx = r for a diagonal θ.
 *
 * <p>Short columns are eliminated, which gives the normal equations A θ Aᵀ. A long column would make those dense, so it
 * stays in the system as a node of its own.
 */
final class NewtonSystem {
    private static final int LONG = 12;
    private static final int MAX_REFINEMENTS = 4;

    private final SparseMatrix a;
    private final int[] longColumns;
    private final Ldl ldl;
    private final long[] entries;
    private final double[] products;
    private final int[] firstProduct;
    private final long[] diagonal;
    private final double[] vector;
    private double[] theta = new double[0];

    NewtonSystem(SparseMatrix a) {
        this.a = a;
        longColumns = IntStream.range(0, a.columns()).filter(this::isLong).toArray();
        int size = a.rows() + longColumns.length;
        firstProduct = new int[a.columns() + 1];
        for (int j = 0; j < a.columns(); j++) {
            int length = a.start()[j + 1] - a.start()[j];
            firstProduct[j + 1] = firstProduct[j] + (isLong(j) ? length : length * (length + 1) / 2);
        }
        products = new double[firstProduct[a.columns()]];
        int[] from = new int[products.length];
        int[] to = new int[products.length];
        listProducts(from, to);
        Fill pattern = Fill.of(graph(size, from, to));

        ldl = new Ldl(pattern, a.rows());
        entries = new long[products.length];
        Arrays.setAll(entries, k -> ldl.entry(from[k], to[k]));
        diagonal = IntStream.range(0, size)
                .mapToLong(node -> ldl.entry(node, node))
                .toArray();
        vector = new double[size];
    }

    private boolean isLong(int column) {
        return a.start()[column + 1] - a.start()[column] > LONG;
    }

    private void listProducts(int[] from, int[] to) {
        int k = 0;
        int node = a.rows();
        for (int j = 0; j < a.columns(); j++) {
            for (int e = a.start()[j]; e < a.start()[j + 1]; e++) {
                for (int f = isLong(j) ? e : a.start()[j]; f <= e; f++) {
                    from[k] = a.row()[e];
                    to[k] = isLong(j) ? node : a.row()[f];
                    products[k++] = a.value()[e] * (isLong(j) ? 1 : a.value()[f]);
                }
            }
            node += isLong(j) ? 1 : 0;
        }
    }

    private static int[][] graph(int size, int[] from, int[] to) {
        IntList[] lists = new IntList[size];
        Arrays.setAll(lists, node -> new IntList());
        for (int k = 0; k < from.length; k++) {
            if (from[k] != to[k]) {
                lists[from[k]].add(to[k]);
                lists[to[k]].add(from[k]);
            }
        }
        int[] seenBy = new int[size];
        int[][] graph = new int[size][];
        for (int node = 0; node < size; node++) {
            var distinct = new IntList();
            for (int other : lists[node].toArray()) {
                if (seenBy[other] != node + 1) {
                    seenBy[other] = node + 1;
                    distinct.add(other);
                }
            }
            graph[node] = distinct.toArray();
        }
        return graph;
    }

    void factor(double[] newTheta) {
        theta = newTheta;
        ldl.clear();
        for (int j = 0; j < theta.length; j++) {
            double factor = isLong(j) ? 1 : theta[j];
            for (int k = firstProduct[j]; k < firstProduct[j + 1]; k++) {
                ldl.add(entries[k], factor * products[k]);
            }
        }
        for (int k = 0; k < longColumns.length; k++) {
            ldl.add(diagonal[a.rows() + k], -1 / theta[longColumns[k]]);
        }
        ldl.factor();
    }

    /** Corrects a direction until it misses the rows by at most the tolerance, or stops improving. */
    void refine(double[] r, double[] dx, double[] dy, double tolerance) {
        double last = Double.POSITIVE_INFINITY;
        for (int pass = 0; pass < MAX_REFINEMENTS; pass++) {
            double[] missed = r.clone();
            a.subtractProduct(dx, missed);
            double largest = Vectors.largest(missed);
            if (largest <= tolerance || largest > last / 2) {
                return;
            }
            last = largest;
            double[] moreX = new double[dx.length];
            double[] moreY = new double[dy.length];
            solve(new double[dx.length], missed, moreX, moreY);
            Vectors.add(dx, 1, moreX);
            Vectors.add(dy, 1, moreY);
        }
    }

    void solve(double[] h, double[] r, double[] dx, double[] dy) {
        System.arraycopy(r, 0, vector, 0, r.length);
        for (int j = 0; j < dx.length; j++) {
            dx[j] = theta[j] * h[j];
        }
        for (int k = 0; k < longColumns.length; k++) {
            dx[longColumns[k]] = 0;
            vector[r.length + k] = -h[longColumns[k]];
        }
        a.subtractProduct(dx, vector);
        ldl.solve(vector);
        System.arraycopy(vector, 0, dy, 0, dy.length);
        for (int j = 0; j < dx.length; j++) {
            dx[j] += theta[j] * a.dot(j, dy);
        }
        for (int k = 0; k < longColumns.length; k++) {
            dx[longColumns[k]] = vector[r.length + k];
        }
    }
}
