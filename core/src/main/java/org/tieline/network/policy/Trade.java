package org.tieline.network.policy;

/**
 * What the network does in a stage.
 *
 * @param prices [balance][block]
 * @param flows [arc][block]
 * @param cost of the links, and of any treaty flow that is bent; discounted
 */
public record Trade(double[][] prices, double[][] flows, double cost) {}
