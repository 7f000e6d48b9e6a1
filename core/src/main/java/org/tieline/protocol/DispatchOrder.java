package org.tieline.protocol;

/**
 * The post-process for one area: dispatch with these net imports, and value water at these prices.
 *
 * @param settled whether the imports are known to suit the prices
 */
public record DispatchOrder(double[] imports, double[] prices, boolean settled) {}
