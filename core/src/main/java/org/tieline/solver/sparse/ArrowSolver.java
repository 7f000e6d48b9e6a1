package org.tieline.solver.sparse;

/**
 * Solves a system with an {@link ArrowMatrix}, in time that grows only linearly with the number of areas. The periods'
 * part is solved exactly, and the spanning nodes by conjugate gradients, with each area's own block of the
 * {@link SchurComplement} as the preconditioner.
 *
 * <p>Whatever error is left is in the equations of the spanning nodes that B joins to a series. All others hold exactly.
 */
public final class ArrowSolver implements SymmetricMatrix {
    /**
     * How much cheaper a multiplication is in factoring the whole complement than in conjugate gradients. One factoring
     * serves two solves, and a dense multiplication takes about half the time: together a factor of 4.
     */
    private static final double WORTH = 4;

    /** The most nodes for which the complement is formed whole. A larger one would take over 200 MB. */
    private static final int MOST_WHOLE = 5000;

    private final ArrowShape shape;
    private final ArrowMatrix matrix;
    private SchurComplement complement;

    public ArrowSolver(ArrowShape shape) {
        this.shape = shape;
        matrix = new ArrowMatrix(shape);
        complement = new SchurComplement(shape, matrix, shape.areaStarts());
    }

    @Override
    public long entry(int node, int other) {
        return matrix.entry(node, other);
    }

    @Override
    public void clear() {
        matrix.clear();
    }

    @Override
    public void add(long entry, double value) {
        matrix.add(entry, value);
    }

    @Override
    public void factor() {
        complement.factor();
    }

    /**
     * Solves by conjugate gradients, and switches to factoring the whole complement once that is cheaper. The switch is
     * for good, since the coupling between areas only grows as the interior point method converges.
     */
    @Override
    public void solve(double[] vector, double error) {
        double[] rhs = complement.reduce(vector);
        double[] w = complement.solveBlocks(rhs);
        if (!complement.isWhole()) {
            int affordable = (int) Math.min(complement.productsForWhole() / WORTH, MOST_WHOLE);
            if (!improve(w, rhs, error, affordable) && w.length <= MOST_WHOLE) {
                complement = new SchurComplement(shape, matrix, new int[] {0, w.length});
                complement.factor();
                w = complement.solveBlocks(complement.reduce(vector));
            }
        }
        complement.expand(vector, w);
    }

    /** Conjugate gradients; returns whether they came within the error. */
    private boolean improve(double[] w, double[] rhs, double error, int products) {
        double[] residual = rhs.clone();
        Vectors.add(residual, -1, complement.times(w));
        double[] direction = new double[w.length];
        double last = 1;
        for (int k = 0; k < products; k++) {
            double[] correction = complement.solveBlocks(residual);
            if (meanSquare(residual, correction) <= error) {
                return true;
            }
            double size = Vectors.dot(residual, correction);
            Vectors.add(correction, size / last, direction);
            direction = correction;
            last = size;
            double[] product = complement.times(direction);
            double length = size / Vectors.dot(direction, product);
            if (!Double.isFinite(length)) {
                return false;
            }
            Vectors.add(w, length, direction);
            Vectors.add(residual, -length, product);
        }
        return false;
    }

    /**
     * The mean square of a correction in the preconditioner's norm. Each term takes its pivot's sign, so that they do
     * not cancel.
     */
    private double meanSquare(double[] residual, double[] correction) {
        double sum = 0;
        for (int k = 0; k < residual.length; k++) {
            sum += (shape.isNegative(shape.spanning()[k]) ? -1 : 1) * residual[k] * correction[k];
        }
        return Math.abs(sum) / residual.length;
    }
}
