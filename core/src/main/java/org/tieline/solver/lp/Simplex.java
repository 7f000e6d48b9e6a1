package org.tieline.solver.lp;

/**
 * An LP of equations that is solved again and again from its last basis, with other costs and bounds and with more cuts.
 * All numbers are in the solver's {@link Units}. It is for one thread at a time.
 */
public interface Simplex extends AutoCloseable {
    /** Adds the row Σ value × column ≥ least. Earlier cuts that do not bind may be dropped to make room. */
    void addCut(int[] columns, double[] values, double least);

    /** Returns false if no optimum was found. */
    boolean solve(double[] cost, double[] lower, double[] upper);

    /** The last optimum. Its arrays may be longer than the program, and the next solve overwrites them. */
    Solution solution();

    @Override
    void close();
}
