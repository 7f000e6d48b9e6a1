/**
 * An interior point method for programs with a separable square in their cost, which HiGHS's QP solver can hang on. It
 * stops as soon as an answer is provably good enough, and whoever calls it has a way on if it fails.
 */
package org.tieline.solver.barrier;
