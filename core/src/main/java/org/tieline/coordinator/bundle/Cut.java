package org.tieline.coordinator.bundle;

import org.tieline.protocol.Border;

/** A plane below an area's cost: cost(x) ≥ level − Σ w·price·x, for every x at its border. */
public record Cut(double[] price, double level) {
    public double at(double[] imports, Border border) {
        return level - border.value(price, imports);
    }
}
