package org.tieline.protocol;

/**
 * Where a round left the prices and the flows, to show how they settle. Means are weighted by the periods' weights.
 *
 * @param meanPrices by area, per MWh
 * @param meanFlows by link, in MW: forward less reverse
 * @param priceChange the root mean square change of all prices since the round before, or from 0
 * @param flowChange the same for the net flows
 */
public record RoundChange(double[] meanPrices, double[] meanFlows, double priceChange, double flowChange) {}
