package org.tieline.coordinator.bundle;

import java.util.List;
import java.util.Optional;
import org.tieline.protocol.Signal;

/** How one method takes a round. An instance lives for one step: all that it needs later is in its {@link Memory}. */
public interface Strategy {
    /** What a method carries from one round to the next. */
    interface Memory {}

    /** The signals for the next round, by operator, and what to remember. */
    record Move(List<List<Signal>> signals, Memory memory) {}

    /** Improves the bounds with the latest answers. */
    Bounds tighten(Bounds bounds);

    /** The prices and flows of this round, whether or not they improved a bound. */
    PricesAndFlows position();

    /** Chooses the next signals, after {@link #tighten}; empty if the method has stalled. */
    Optional<Move> move(Bounds bounds);

    /** [balance][period]: where power seems to be lacking while there is no plan, if the method has its own way to tell. */
    default Optional<double[][]> urgencies() {
        return Optional.empty();
    }
}
