package org.tieline.coordinator.nodal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tieline.coordinator.bundle.Bundle;
import org.tieline.coordinator.bundle.Network;
import org.tieline.coordinator.bundle.Vertex;
import org.tieline.model.study.Timeline;
import org.tieline.protocol.Border;

/** One operator's coupled exchanges, with what its newest answers show of them. An exchange is known by its first slot. */
final class CoupledSlots {
    /** How an earlier answer differs from the newest, by slot. */
    record Difference(double[] mw, double[] price) {}

    final int operator;
    final Timeline timeline;
    final Responses responses;
    final Probes probes;

    /** The imports of the newest answer. */
    final double[] answered;

    /** The newest first. */
    final List<Difference> earlier;

    final int[] exchanges;

    private final Border border;

    CoupledSlots(Network network, int operator, Bundle bundle, Responses responses, Probes probes) {
        this.operator = operator;
        this.responses = responses;
        this.probes = probes;
        timeline = network.grid().timeline();
        border = network.border(operator);
        exchanges = IntStream.range(0, border.exchanges())
                .map(e -> e * network.periods())
                .filter(first -> responses.isCoupled(operator, first))
                .toArray();
        List<Vertex> curves = bundle.newest(operator)
                .filter(vertex -> vertex.origin() == Vertex.Origin.CURVE && vertex.cut() != null && vertex.round() > 1)
                .limit(1 + NodalTuning.STAGE_MEMORY)
                .toList();
        answered = curves.get(0).point().imports();
        double[] marginal = Objects.requireNonNull(curves.get(0).cut()).price();
        earlier = curves.stream()
                .skip(1)
                .map(vertex -> new Difference(
                        border.series(i -> vertex.point().imports()[i] - answered[i]),
                        border.series(i -> Objects.requireNonNull(vertex.cut()).price()[i] - marginal[i])))
                .toList();
    }

    /** The open slots of some exchanges in a node. */
    IntStream in(Timeline.Node node, int... some) {
        return Arrays.stream(some)
                .flatMap(first -> IntStream.range(first + node.first(), first + node.end()))
                .filter(border::isOpen);
    }

    /** For each probe, the change in an exchange's mean import over a node, in nudges. */
    double[] change(int exchange, Timeline.Node node) {
        return probes.change(exchange + node.first(), exchange + node.end());
    }

    /** The exchanges in groups that move together, as the plants of a cascade do. */
    List<int[]> groups() {
        List<List<double[]>> changes = Arrays.stream(exchanges)
                .mapToObj(first -> timeline.nodes().stream()
                        .map(node -> change(first, node))
                        .toList())
                .toList();
        var groups = new ArrayList<List<Integer>>();
        for (int next = 0; next < exchanges.length; next++) {
            List<double[]> own = changes.get(next);
            var joins = groups.stream()
                    .collect(Collectors.partitioningBy(
                            group -> group.stream().anyMatch(e -> moveTogether(own, changes.get(e)))));
            var joined = new ArrayList<>(List.of(next));
            Objects.requireNonNull(joins.get(true)).forEach(joined::addAll);
            groups = new ArrayList<>(Objects.requireNonNull(joins.get(false)));
            groups.add(joined);
        }
        return groups.stream()
                .map(group -> group.stream().mapToInt(e -> exchanges[e]).toArray())
                .toList();
    }

    /** Whether, in enough of the nodes in which both changed, the two probes changed them in one proportion. */
    static boolean moveTogether(List<double[]> one, List<double[]> other) {
        int changed = 0;
        int alike = 0;
        for (int n = 0; n < one.size(); n++) {
            double[] u = one.get(n);
            double[] v = other.get(n);
            double sizeU = Math.hypot(u[0], u[1]);
            double sizeV = Math.hypot(v[0], v[1]);
            if (Math.min(sizeU, sizeV) > NodalTuning.CLEAR_CHANGE) {
                changed++;
                alike += Math.abs(u[0] * v[1] - u[1] * v[0]) < NodalTuning.SAME_PROPORTION * sizeU * sizeV ? 1 : 0;
            }
        }
        return alike >= Math.max(Math.min(2, one.size()), NodalTuning.SHARE_TOGETHER * changed);
    }
}
