package org.tieline.solver.sparse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * S = C − Bᵀ P⁻¹ B, which is what an {@link ArrowMatrix} leaves between its spanning nodes. It is dense, so only blocks
 * on its diagonal are formed and factored. Products with it go through P.
 */
final class SchurComplement {
    private final ArrowShape shape;
    private final ArrowMatrix matrix;
    private final int[] starts;

    /** For each block, the series that B joins it to. */
    private final int[][] joined;

    private final SeriesLdl periods;
    private final Ldl blocks;
    private final double[][] series;

    /** Prepares the blocks on the diagonal. Each runs from one of the starts to the next, and covers whole areas. */
    SchurComplement(ArrowShape shape, ArrowMatrix matrix, int[] starts) {
        this.shape = shape;
        this.matrix = matrix;
        this.starts = starts;
        joined = new int[starts.length - 1][];
        Arrays.setAll(
                joined,
                block -> IntStream.range(starts[block], starts[block + 1])
                        .map(shape::joinedTo)
                        .filter(s -> s != ArrowShape.NONE)
                        .distinct()
                        .toArray());
        periods =
                new SeriesLdl(graph(), s -> Arrays.stream(shape.nodes(s)).anyMatch(shape::isNegative), shape.periods());
        blocks = new Ldl(FillPattern.ofBlocks(starts), k -> shape.isNegative(shape.spanning()[k]));
        series = new double[shape.seriesCount()][shape.periods()];
    }

    /** The pattern of P, and the entries of P⁻¹ that the blocks need. */
    private int[][] graph() {
        BitSet[] neighbours = new BitSet[shape.seriesCount()];
        Arrays.setAll(neighbours, s -> new BitSet());
        for (int s = 0; s < neighbours.length; s++) {
            for (int other : matrix.neighbours(s)) {
                neighbours[s].set(other);
                neighbours[other].set(s);
            }
        }
        for (int[] own : joined) {
            Arrays.stream(own).forEach(s -> Arrays.stream(own).forEach(neighbours[s]::set));
        }
        return IntStream.range(0, neighbours.length)
                .mapToObj(
                        s -> neighbours[s].stream().filter(other -> other != s).toArray())
                .toArray(int[][]::new);
    }

    /** Whether one block holds all of S. */
    boolean isWhole() {
        return joined.length <= 1;
    }

    void factor() {
        periods.clear();
        for (int s = 0; s < shape.seriesCount(); s++) {
            for (int k = 0; k < matrix.neighbours(s).length; k++) {
                Vectors.add(periods.entry(s, matrix.neighbours(s)[k]), 1, matrix.p(s, k));
            }
        }
        periods.factor();
        blocks.clear();
        matrix.addC(blocks);
        IntStream.range(0, joined.length).forEach(this::form);
        blocks.factor();
    }

    /**
     * Forms one block of S. A spanning node has one entry of B in each period, so S[k][l] is a single sum over the
     * periods.
     */
    private void form(int block) {
        double[] scaled = new double[shape.periods()];
        for (int s : joined[block]) {
            for (int other : joined[block]) {
                for (int k = shape.firstJoined(s); k < Math.min(shape.endJoined(s), shape.endJoined(other)); k++) {
                    System.arraycopy(matrix.b(k), 0, scaled, 0, scaled.length);
                    Vectors.multiply(scaled, periods.inverse(s, other));
                    int from = Math.max(k, shape.firstJoined(other));
                    matrix.subtractDots(blocks.column(k), starts[block], from, shape.endJoined(other), scaled);
                }
            }
        }
    }

    /** S w. */
    double[] times(double[] w) {
        Arrays.stream(series).forEach(values -> Arrays.fill(values, 0));
        matrix.addB(series, 1, w);
        periods.solve(series);
        double[] product = matrix.timesC(w);
        matrix.subtractBTransposed(product, series);
        return product;
    }

    /** Solves with the diagonal blocks of S alone, which is the preconditioner. */
    double[] solveBlocks(double[] rhs) {
        double[] solution = rhs.clone();
        blocks.solve(solution, 0);
        return solution;
    }

    /** Eliminates the series from a right-hand side over all nodes, which gives the right-hand side for S. */
    double[] reduce(double[] vector) {
        load(vector);
        periods.solve(series);
        double[] rhs = Arrays.stream(shape.spanning())
                .mapToDouble(node -> vector[node])
                .toArray();
        matrix.subtractBTransposed(rhs, series);
        return rhs;
    }

    /** Replaces a right-hand side over all nodes with the solution, given its spanning part. */
    void expand(double[] vector, double[] w) {
        load(vector);
        matrix.addB(series, -1, w);
        periods.solve(series);
        for (int node = 0; node < vector.length; node++) {
            int s = shape.seriesOf(node);
            vector[node] = s == ArrowShape.NONE ? w[shape.place(node)] : series[s][shape.place(node)];
        }
    }

    private void load(double[] vector) {
        for (int s = 0; s < series.length; s++) {
            int[] nodes = shape.nodes(s);
            for (int t = 0; t < nodes.length; t++) {
                series[s][t] = nodes[t] == ArrowShape.NONE ? 0 : vector[nodes[t]];
            }
        }
    }

    /** How many products with S take as many multiplications as forming and factoring the whole of it. */
    double productsForWhole() {
        double size = shape.spanning().length;
        double dense = Arrays.stream(joined).mapToInt(own -> own.length).sum();
        double whole = shape.periods() * (size * size + Math.pow(dense, 3)) / 2 + Math.pow(size, 3) / 6;
        return whole / (2 * shape.periods() * (size + periods.size()));
    }
}
