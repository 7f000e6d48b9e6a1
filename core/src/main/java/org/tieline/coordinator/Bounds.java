package org.tieline.coordinator;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The best that is known.
 *
 * @param plan null until a feasible one is found
 */
public record Bounds(Proof proof, @Nullable Plan plan) {
    Bounds with(Proof other) {
        return other.bound() > proof.bound() ? new Bounds(other, plan) : this;
    }

    Bounds with(Optional<Plan> other) {
        return other.isPresent() && other.get().cost() < upper() ? new Bounds(proof, other.get()) : this;
    }

    double upper() {
        return plan == null ? Double.POSITIVE_INFINITY : plan.cost();
    }

    /** Upper less lower bound, in currency. */
    double distance() {
        return upper() - proof.bound();
    }
}
