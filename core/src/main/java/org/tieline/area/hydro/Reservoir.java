package org.tieline.area.hydro;

import org.tieline.model.study.Series;

/**
 * A hydro row's storage. Its limits hold at the end of each stage.
 *
 * @param finalHm3 the least volume after the last stage; 0 where nothing is required
 * @param waterValuePerHm3 the cost of each hm³ by which the last volume is below the initial one
 */
public record Reservoir(Series minHm3, Series maxHm3, double initialHm3, double finalHm3, double waterValuePerHm3) {}
