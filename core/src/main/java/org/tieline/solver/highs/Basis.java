package org.tieline.solver.highs;

/** A simplex basis: the solver's status code for each column and each row. */
public record Basis(int[] columns, int[] rows) {}
