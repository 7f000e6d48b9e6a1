package org.tieline.solver.barrier;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.solver.lp.SparseMatrix;
import org.tieline.solver.sparse.ArrowShape;
import org.tieline.solver.sparse.ArrowSolver;
import org.tieline.solver.sparse.BlockStructure;
import org.tieline.solver.sparse.FillPattern;
import org.tieline.solver.sparse.IntList;
import org.tieline.solver.sparse.Ldl;
import org.tieline.solver.sparse.SymmetricMatrix;
import org.tieline.solver.sparse.Vectors;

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
    private final boolean[] isLong;
    private final int[] longColumns;

    /** The rows that are solved only iteratively, and may so keep a residual. */
    private final BitSet loose;

    private final SymmetricMatrix matrix;
    private final long[] entries;
    private final double[] products;
    private final int[] firstProduct;
    private final long[] diagonal;
    private final double[] vector;
    private double[] theta = new double[0];

    /** The system of any matrix, solved by a sparse L D Lᵀ factorization. */
    static NewtonSystem sparse(SparseMatrix a) {
        return new NewtonSystem(
                a,
                j -> a.start()[j + 1] - a.start()[j] > LONG,
                new BitSet(),
                (graph, nodeOf) -> new Ldl(FillPattern.of(graph), node -> node >= a.rows()));
    }

    /**
     * The system of a matrix with a {@link BlockStructure}. A column counts as long if it is in a series, or has
     * entries both in a series of rows and outside one.
     */
    static NewtonSystem arrow(SparseMatrix a, List<BlockStructure.Series> rows, List<BlockStructure.Series> columns) {
        BitSet spanning = members(rows);
        spanning.flip(0, a.rows());
        BitSet inSeries = members(columns);
        IntPredicate joins = j -> {
            int count = 0;
            for (int e = a.start()[j]; e < a.start()[j + 1]; e++) {
                count += spanning.get(a.row()[e]) ? 1 : 0;
            }
            return count > 0 && count < a.start()[j + 1] - a.start()[j];
        };
        return new NewtonSystem(
                a,
                joins.or(inSeries::get),
                spanning,
                (graph, nodeOf) -> new ArrowSolver(new ArrowShape(
                        graph,
                        a.rows(),
                        Stream.concat(rows.stream(), columns.stream().map(series -> series.renumbered(nodeOf)))
                                .toList())));
    }

    private static BitSet members(List<BlockStructure.Series> series) {
        var members = new BitSet();
        series.forEach(one -> Arrays.stream(one.indices()).filter(k -> k >= 0).forEach(members::set));
        return members;
    }

    /**
     * Sets up the system, whose nodes are the rows and then the long columns. The last argument makes its matrix from
     * the graph of the nodes and the node of each long column.
     */
    private NewtonSystem(
            SparseMatrix a,
            IntPredicate staysNode,
            BitSet loose,
            BiFunction<int[][], int[], SymmetricMatrix> newMatrix) {
        this.a = a;
        this.loose = loose;
        longColumns = IntStream.range(0, a.columns()).filter(staysNode).toArray();
        isLong = new boolean[a.columns()];
        int[] nodeOf = new int[a.columns()];
        for (int k = 0; k < longColumns.length; k++) {
            isLong[longColumns[k]] = true;
            nodeOf[longColumns[k]] = a.rows() + k;
        }
        int size = a.rows() + longColumns.length;
        firstProduct = new int[a.columns() + 1];
        for (int j = 0; j < a.columns(); j++) {
            int length = a.start()[j + 1] - a.start()[j];
            firstProduct[j + 1] = firstProduct[j] + (isLong[j] ? length : length * (length + 1) / 2);
        }
        products = new double[firstProduct[a.columns()]];
        int[] from = new int[products.length];
        int[] to = new int[products.length];
        listProducts(from, to);
        matrix = newMatrix.apply(graph(size, from, to), nodeOf);
        entries = new long[products.length];
        Arrays.setAll(entries, k -> matrix.entry(from[k], to[k]));
        diagonal = IntStream.range(0, size)
                .mapToLong(node -> matrix.entry(node, node))
                .toArray();
        vector = new double[size];
    }

    private void listProducts(int[] from, int[] to) {
        int k = 0;
        int node = a.rows();
        for (int j = 0; j < a.columns(); j++) {
            for (int e = a.start()[j]; e < a.start()[j + 1]; e++) {
                for (int f = isLong[j] ? e : a.start()[j]; f <= e; f++) {
                    from[k] = a.row()[e];
                    to[k] = isLong[j] ? node : a.row()[f];
                    products[k++] = a.value()[e] * (isLong[j] ? 1 : a.value()[f]);
                }
            }
            node += isLong[j] ? 1 : 0;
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
        matrix.clear();
        for (int j = 0; j < theta.length; j++) {
            double factor = isLong[j] ? 1 : theta[j];
            for (int k = firstProduct[j]; k < firstProduct[j + 1]; k++) {
                matrix.add(entries[k], factor * products[k]);
            }
        }
        for (int k = 0; k < longColumns.length; k++) {
            matrix.add(diagonal[a.rows() + k], -1 / theta[longColumns[k]]);
        }
        matrix.factor();
    }

    /** The largest residual, after setting those of the iteratively solved rows to 0. */
    double largestMiss(double[] residuals) {
        loose.stream().forEach(row -> residuals[row] = 0);
        return Vectors.largest(residuals);
    }

    /** Corrects a direction until it misses the rows by at most the tolerance, or stops improving. Returns its last known miss. */
    double refine(double[] r, double[] dx, double[] dy, double tolerance, double error) {
        double last = Double.POSITIVE_INFINITY;
        for (int pass = 0; pass < MAX_REFINEMENTS; pass++) {
            double[] missed = r.clone();
            a.subtractProduct(dx, missed);
            double largest = largestMiss(missed);
            if (largest <= tolerance || largest > last / 2) {
                return largest;
            }
            last = largest;
            double[] moreX = new double[dx.length];
            double[] moreY = new double[dy.length];
            solve(new double[dx.length], missed, moreX, moreY, error);
            Vectors.add(dx, 1, moreX);
            Vectors.add(dy, 1, moreY);
        }
        return last;
    }

    /** Solves the system for dx and dy. {@code error} is as in {@link SymmetricMatrix#solve}. */
    void solve(double[] h, double[] r, double[] dx, double[] dy, double error) {
        System.arraycopy(r, 0, vector, 0, r.length);
        for (int j = 0; j < dx.length; j++) {
            dx[j] = theta[j] * h[j];
        }
        for (int k = 0; k < longColumns.length; k++) {
            dx[longColumns[k]] = 0;
            vector[r.length + k] = -h[longColumns[k]];
        }
        a.subtractProduct(dx, vector);
        matrix.solve(vector, error);
        System.arraycopy(vector, 0, dy, 0, dy.length);
        for (int j = 0; j < dx.length; j++) {
            dx[j] += theta[j] * a.dot(j, dy);
        }
        for (int k = 0; k < longColumns.length; k++) {
            dx[longColumns[k]] = vector[r.length + k];
        }
    }
}
