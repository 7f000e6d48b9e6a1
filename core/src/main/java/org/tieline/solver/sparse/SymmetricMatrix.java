package org.tieline.solver.sparse;

/** A symmetric matrix with a fixed pattern and known signs of its pivots, to be filled, factored and solved with. */
public interface SymmetricMatrix {
    /** The handle of the entry between two nodes, for {@link #add}. */
    long entry(int node, int other);

    void clear();

    void add(long entry, double value);

    void factor();

    /**
     * Replaces a right-hand side, by node, with the solution.
     *
     * @param error what an iterative method may leave: the mean square over its nodes, in the matrix's own norm
     */
    void solve(double[] vector, double error);
}
