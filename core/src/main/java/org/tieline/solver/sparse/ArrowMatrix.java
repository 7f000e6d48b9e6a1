package org.tieline.solver.sparse;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The entries of a matrix [P B; Bᵀ C] of an {@link ArrowShape}, and products with its parts. */
final class ArrowMatrix {
    private final ArrowShape shape;

    /** The lower triangle of P: for each series its neighbours, and where their entries start in {@link #all}. */
    private final int[][] pSeries;

    private final int[] firstP;

    /** B, [spanning place][period]. */
    private final double[][] b;

    /** The lower triangle of C, by row. */
    private final int[][] cColumns;

    private final double[][] c;

    /** The arrays of B, of C and of P, in that order. */
    private final double[][] all;

    ArrowMatrix(ArrowShape shape) {
        this.shape = shape;
        int size = shape.spanning().length;
        b = new double[size][shape.periods()];
        cColumns = IntStream.range(0, size).mapToObj(shape::spanningUpTo).toArray(int[][]::new);
        c = Arrays.stream(cColumns).map(row -> new double[row.length]).toArray(double[][]::new);
        pSeries = IntStream.range(0, shape.seriesCount())
                .mapToObj(shape::seriesUpTo)
                .toArray(int[][]::new);
        firstP = new int[pSeries.length + 1];
        firstP[0] = 2 * size;
        for (int s = 0; s < pSeries.length; s++) {
            firstP[s + 1] = firstP[s] + pSeries[s].length;
        }
        all = Stream.of(b, c, new double[firstP[pSeries.length] - firstP[0]][shape.periods()])
                .flatMap(Arrays::stream)
                .toArray(double[][]::new);
    }

    /** The handle of the entry between two nodes, for {@link #add}. */
    long entry(int node, int other) {
        int high = Math.max(shape.seriesOf(node), shape.seriesOf(other));
        int low = Math.min(shape.seriesOf(node), shape.seriesOf(other));
        if (low != ArrowShape.NONE) {
            return handle(firstP[high] + Arrays.binarySearch(pSeries[high], low), shape.place(node));
        }
        if (high != ArrowShape.NONE) {
            return shape.seriesOf(node) == high ? handle(shape.place(other), shape.place(node)) : entry(other, node);
        }
        int row = Math.max(shape.place(node), shape.place(other));
        int column = Math.min(shape.place(node), shape.place(other));
        return handle(b.length + row, Arrays.binarySearch(cColumns[row], column));
    }

    private static long handle(int array, int index) {
        return (long) array << Integer.SIZE | index;
    }

    void clear() {
        for (double[] entries : all) {
            Arrays.fill(entries, 0);
        }
    }

    void add(long entry, double value) {
        all[(int) (entry >>> Integer.SIZE)][(int) entry] += value;
    }

    /** The series with an index up to s that P joins series s to. */
    int[] neighbours(int s) {
        return pSeries[s];
    }

    /** P between a series and its k-th neighbour, by period. */
    double[] p(int s, int k) {
        return all[firstP[s] + k];
    }

    /** B between a spanning place and its series, by period. */
    double[] b(int k) {
        return b[k];
    }

    /** Adds C to a matrix over the spanning places. */
    void addC(SymmetricMatrix into) {
        for (int k = 0; k < c.length; k++) {
            for (int e = 0; e < c[k].length; e++) {
                into.add(into.entry(k, cColumns[k][e]), c[k][e]);
            }
        }
    }

    /** C w. */
    double[] timesC(double[] w) {
        double[] product = new double[w.length];
        for (int k = 0; k < c.length; k++) {
            int last = c[k].length - 1;
            product[k] += c[k][last] * w[k];
            for (int e = 0; e < last; e++) {
                product[k] += c[k][e] * w[cColumns[k][e]];
                product[cColumns[k][e]] += c[k][e] * w[k];
            }
        }
        return product;
    }

    /** series += sign · B w. */
    void addB(double[][] series, double sign, double[] w) {
        for (int k = 0; k < b.length; k++) {
            if (shape.joinedTo(k) != ArrowShape.NONE) {
                Vectors.add(series[shape.joinedTo(k)], sign * w[k], b[k]);
            }
        }
    }

    /** w −= Bᵀ series. */
    void subtractBTransposed(double[] w, double[][] series) {
        for (int s = 0; s < series.length; s++) {
            subtractDots(w, 0, shape.firstJoined(s), shape.endJoined(s), series[s]);
        }
    }

    /** into[k − offset] −= B[k]·u for some spanning places. Java keeps a sum in order, so four go side by side. */
    void subtractDots(double[] into, int offset, int from, int to, double[] u) {
        int k = from;
        for (; k + 4 <= to; k += 4) {
            double[] b0 = b[k];
            double[] b1 = b[k + 1];
            double[] b2 = b[k + 2];
            double[] b3 = b[k + 3];
            double sum0 = 0;
            double sum1 = 0;
            double sum2 = 0;
            double sum3 = 0;
            for (int t = 0; t < u.length; t++) {
                sum0 += b0[t] * u[t];
                sum1 += b1[t] * u[t];
                sum2 += b2[t] * u[t];
                sum3 += b3[t] * u[t];
            }
            into[k - offset] -= sum0;
            into[k - offset + 1] -= sum1;
            into[k - offset + 2] -= sum2;
            into[k - offset + 3] -= sum3;
        }
        for (; k < to; k++) {
            into[k - offset] -= Vectors.dot(b[k], u);
        }
    }
}
