package org.tieline.area.kind;

/** One term of a solved power balance, in MW by period. Only demand and net import can be negative. */
public record PowerSeries(String name, PowerKind kind, double[] mw) {}
