package org.tieline.coordinator;

/** Imports that an area can take, and a gross cost at which it can: a column of the master. */
public record Point(double[] imports, double cost) {}
