package org.tieline.coordinator.nodal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tieline.coordinator.bundle.Bundle;
import org.tieline.coordinator.bundle.MasterColumn;
import org.tieline.coordinator.bundle.Network;
import org.tieline.coordinator.bundle.Plan;
import org.tieline.coordinator.bundle.Vertex;
import org.tieline.protocol.Signal;

/**
 * Repaired flows that the areas have been asked to run, by a fix.
 *
 * @param generation how many repairs before it they could not run, one after the other
 * @param closing null unless the run may end with these flows
 */
public record RepairTrial(
        double linkCost, int generation, @Nullable Closing closing) {
    /** An answer this close to its target, in MW, meets it. */
    private static final double MET = 1e-6;

    static List<MasterColumn> answers(Network network, Bundle bundle) {
        return network.each(o -> bundle.newest(o)
                .filter(vertex -> vertex.origin() == Vertex.Origin.FIX)
                .findFirst()
                .orElseThrow()
                .point());
    }

    /** Empty unless every area has met its target. */
    Optional<Plan> plan(Network network, Bundle bundle, List<List<Signal>> sent) {
        List<MasterColumn> points = answers(network, bundle);
        boolean met = IntStream.range(0, points.size())
                .allMatch(o -> sent.get(o).stream()
                        .filter(Signal.Fix.class::isInstance)
                        .map(fix -> ((Signal.Fix) fix).target())
                        .allMatch(target -> IntStream.range(0, target.length)
                                .allMatch(i -> Math.abs(points.get(o).imports()[i] - target[i]) <= MET)));
        return met
                ? Optional.of(new Plan(
                        points,
                        linkCost
                                + points.stream()
                                        .mapToDouble(MasterColumn::cost)
                                        .sum()))
                : Optional.empty();
    }
}
