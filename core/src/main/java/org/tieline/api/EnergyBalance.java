package org.tieline.api;

/**
 * An area's expected energy over the horizon, which is private to it. Thermal + renewable + hydro − pump + deficit −
 * excess + import = demand.
 */
public record EnergyBalance(
        double demandGwh,
        double thermalGwh,
        double renewableGwh,
        double hydroGwh,
        double pumpGwh,
        double deficitGwh,
        double excessGwh,
        double importGwh) {}
