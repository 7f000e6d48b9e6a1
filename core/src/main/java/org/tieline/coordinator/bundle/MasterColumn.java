package org.tieline.coordinator.bundle;

/** Imports that an area can take, and a gross cost at which it can: a column of the master. */
public record MasterColumn(double[] imports, double cost) {}
