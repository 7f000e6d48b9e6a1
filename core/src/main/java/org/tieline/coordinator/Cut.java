package org.tieline.coordinator;

import org.tieline.protocol.Border;

/** A plane below an area's cost: cost(x) ≥ level − Σ w·price·x, for every x at its border. */
public record Cut(double[] price, double level) {
    double at(double[] imports, Border border) {
        return level - border.value(price, imports);
    }
}
