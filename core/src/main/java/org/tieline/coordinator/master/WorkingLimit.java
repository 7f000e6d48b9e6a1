package org.tieline.coordinator.master;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tieline.coordinator.bundle.Bundle;
import org.tieline.coordinator.bundle.Network;
import org.tieline.coordinator.bundle.PricesAndFlows;
import org.tieline.model.study.Arc;
import org.tieline.protocol.Border;

/**
 * The limit that the coordinator's own programs put on links that have none to speak of. A limit of 1e12 MW would cost
 * those programs their precision, and send their solutions far from any that an area can run. It only steers the
 * search: the lower bound uses the real limits.
 */
public final class WorkingLimit {
    /** The limit is this multiple of all that the areas have been seen to import or export. */
    private static final double ROOM = 2;

    private WorkingLimit() {}

    /** In MW. It grows with the answers, so it cannot keep a run from the optimum. */
    public static double of(Network network, Bundle bundle, PricesAndFlows last) {
        double exchanges = IntStream.range(0, network.operators())
                .mapToDouble(o -> bundle.newest(o)
                        .flatMapToDouble(vertex -> Arrays.stream(vertex.point().imports()))
                        .map(Math::abs)
                        // An answer at the widest border comes from a plant with no limit, and tells no size.
                        .filter(mw -> mw < Border.WIDEST / 2)
                        .max()
                        .orElse(0))
                .sum();
        return ROOM * Math.max(1, Math.max(exchanges, 2 * burning(network, last)));
    }

    /** The largest flow that is sent to burn surplus in the losses, which can be many times any area's exchange. */
    private static double burning(Network network, PricesAndFlows last) {
        double largest = 0;
        for (int k = 0; k < last.flows().length; k++) {
            Arc arc = network.arcs().get(k);
            for (int t = 0; t < network.periods(); t++) {
                if (arc.arrives(t) < 1 && last.prices()[arc.to()][t] < -1e-6 * network.dearestPrice()) {
                    largest = Math.max(largest, last.flows()[k][t]);
                }
            }
        }
        return largest;
    }
}
