package org.tieline.barrier;

import org.tieline.lp.SparseMatrix;

/** A program in the solver's units, with lower &lt; upper in every column and a finite lower bound. */
record Problem(
        SparseMatrix a,
        double[] rhs,
        double[] cost,
        double[] square,
        double[] lower,
        double[] upper,
        double[] importance) {}
