/** Solves linear programs with the bundled HiGHS. This is the only package that calls native code. */
package org.tieline.solver.highs;
