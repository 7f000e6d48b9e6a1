package org.tieline.solver.lp;

/** A simplex basis: the solver's status code for each column and each row. */
public record Basis(int[] columns, int[] rows) {}
