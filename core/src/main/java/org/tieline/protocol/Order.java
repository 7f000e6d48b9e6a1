package org.tieline.protocol;

/** The post-process for one area: dispatch with these net imports, and value water at these prices. */
public record Order(double[] imports, double[] prices) {}
