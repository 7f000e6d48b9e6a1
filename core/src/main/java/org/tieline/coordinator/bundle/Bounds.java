package org.tieline.coordinator.bundle;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tieline.protocol.Gap;

/**
 * The best that is known.
 *
 * @param plan null until a feasible one is found
 */
public record Bounds(ProvenBound proof, @Nullable Plan plan) {
    /** The share of the costs in play that the solvers' rounding can put between two equal bounds. */
    private static final double ROUNDING = 1e-9;

    /** A total is near 0 if it is below the cost of this many MW of deficit over the horizon. */
    private static final double NO_POWER_MW = 1e-10;

    public Bounds with(ProvenBound other) {
        return other.bound() > proof.bound() ? new Bounds(other, plan) : this;
    }

    public Bounds with(Optional<Plan> other) {
        return other.isPresent() && other.get().cost() < upper() ? new Bounds(proof, other.get()) : this;
    }

    /** Whether the lower bound proves a plan's cost to within a tolerance. It need not be the best plan. */
    public boolean proves(Plan some, Network network, double tolerance) {
        return Gap.of(Gap.lowerBound(proof.bound(), some.cost(), rounding(network)), some.cost()) <= tolerance;
    }

    public double upper() {
        return plan == null ? Double.POSITIVE_INFINITY : plan.cost();
    }

    /** Upper less lower bound, in currency. */
    public double distance() {
        return upper() - proof.bound();
    }

    /** The sizes of the terms that make the bounds: the areas' costs, and the worth of their exchanges. */
    public double costsInPlay(Network network) {
        List<MasterColumn> points = Objects.requireNonNull(plan).points();
        OperatorSeries prices = network.ofOperators(proof.prices());
        return points.stream().mapToDouble(point -> Math.abs(point.cost())).sum()
                + network.sumOfAll(
                        o -> i -> Math.abs(prices.at(o, i) * points.get(o).imports()[i]));
    }

    /** Bounds that are closer than this, in currency, count as equal. It matters only where the total is near 0. */
    public double rounding(Network network) {
        double nothing = NO_POWER_MW * network.referencePrice() * network.totalWeight();
        return Math.max(ROUNDING * costsInPlay(network), Math.abs(upper()) <= nothing ? 2 * nothing : 0);
    }
}
