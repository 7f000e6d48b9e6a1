package org.tieline.coordinator.master;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;
import org.tieline.coordinator.bundle.Bundle;
import org.tieline.coordinator.bundle.MasterColumn;
import org.tieline.coordinator.bundle.Network;
import org.tieline.coordinator.bundle.ProvenBound;
import org.tieline.coordinator.bundle.Vertex;
import org.tieline.model.study.Arc;
import org.tieline.model.study.Topology;
import org.tieline.protocol.Answer;
import org.tieline.protocol.Infeasible;
import org.tieline.text.Text;

/**
 * The search for a proof that the areas are infeasible together. High prices prove nothing, since an area may have
 * costs of its own that are higher still. So costs play no part here.
 *
 * <p>The coordinator gives each border and period an urgency, and each area answers with the least urgency-weighted import
 * that it can run on. If the links cannot carry the sum of those, no plan exists (Farkas's lemma). If they can, the
 * answers are columns that bring the master nearer to a plan.
 */
public final class Feasibility {
    /** Most studies have a plan by this round, and are spared the search. */
    public static final int FIRST_ROUND = 3;

    /** A shortfall below this share of the terms that make it is rounding. */
    private static final double ROUNDING = 1e-7;

    /** How many of the newest answers are mixed, besides all those to needs. */
    private static final int MEMORY = 32;

    private Feasibility() {}

    /** Urgencies, [balance][period], from the duals of a master that counts only the power that it lacks. */
    public static double[][] urgencies(Network network, Bundle bundle) {
        Network free = network.withoutCosts();
        List<List<MasterColumn>> columns = network.each(o -> Stream.concat(
                        bundle.newest(o).limit(MEMORY).map(Vertex::point),
                        bundle.points(o, vertex -> vertex.origin() == Vertex.Origin.NEED).stream())
                .map(point -> new MasterColumn(point.imports(), 0))
                .toList());
        double[][] ones = network.zeroPrices();
        Arrays.stream(ones).forEach(own -> Arrays.fill(own, 1));
        double[][] duals = new Master(free, columns, false, 1, free.units(network.each(bundle::last), ones))
                .solve(null)
                .position()
                .prices();
        return ArcPrices.withoutUnlimitedGain(free, duals);
    }

    /** Whether the answers to these urgencies, by operator, prove that no plan exists. */
    public static boolean isRefuted(Network network, double[][] urgencies, List<Answer> answers) {
        double shortfall = 0;
        double terms = 0;
        for (int o = 0; o < answers.size(); o++) {
            double[] urgency = network.of(o, urgencies);
            double[] imports = answers.get(o).imports();
            shortfall += network.border(o).value(urgency, imports);
            terms += network.border(o).sum(i -> Math.abs(urgency[i]) * (1 + Math.abs(imports[i])));
        }
        return shortfall - ProvenBound.linkGain(network.actual().withoutCosts(), urgencies) > ROUNDING * terms;
    }

    /** The limits of corridors and rivers on which such a proof rests: those whose arcs would gain by passing them. */
    public static List<Text> limitsAtFault(Network network, double[][] urgencies) {
        Topology topology = network.topology();
        double largest = Arrays.stream(urgencies)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElse(0);
        var limits = new LinkedHashSet<Text>();
        for (int k = topology.riverArc(0); k < topology.arcs().size(); k++) {
            Arc arc = topology.arcs().get(k);
            String name = topology.name(arc.end());
            for (int t = 0; t < network.periods(); t++) {
                double margin = arc.margin(urgencies, t) / largest;
                if (margin > ROUNDING) {
                    limits.add(topology.isWater(arc.end()) ? Infeasible.mostFlow(name) : Infeasible.corridor(name));
                } else if (margin < -ROUNDING && arc.least().at(t) > 0) {
                    limits.add(Infeasible.leastFlow(name));
                }
            }
        }
        return List.copyOf(limits);
    }
}
