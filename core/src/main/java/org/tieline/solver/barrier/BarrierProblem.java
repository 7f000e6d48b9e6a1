package org.tieline.solver.barrier;

import org.tieline.solver.lp.SparseMatrix;

/**
 * A program in the solver's units, with lower &lt; upper in every column and a finite lower bound.
 *
 * @param importance how much each column counts, where one of a mean period counts 1
 * @param size how large each column is expected to be, where one of a single period is 1
 */
record BarrierProblem(
        SparseMatrix a,
        double[] rhs,
        double[] cost,
        double[] square,
        double[] lower,
        double[] upper,
        double[] importance,
        double[] size) {}
