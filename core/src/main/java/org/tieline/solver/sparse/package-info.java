/**
 * Solves the sparse symmetric systems of the interior point method: by a general L D Lᵀ factorization, or by period and
 * by area where the matrix has that block structure.
 */
package org.tieline.solver.sparse;
