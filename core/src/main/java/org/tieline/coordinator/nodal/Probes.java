package org.tieline.coordinator.nodal;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.coordinator.bundle.Bundle;
import org.tieline.coordinator.bundle.Network;
import org.tieline.coordinator.bundle.Vertex;
import org.tieline.protocol.Border;
import org.tieline.protocol.Signal;

/**
 * An operator's answers to two curves very near the middle one. They show how its coupled slots behave around that answer.
 *
 * <p>A slot that seems to be at a limit is pushed a sliver each way by a steep curve. Its marginal costs are then the two
 * ends of its riser. The other coupled slots get slightly different targets, and their imports show which sums stay the same.
 */
final class Probes {
    static final int COUNT = 2;

    /** The prices between which a slot keeps its import. */
    record Riser(double lowest, double highest) {}

    private final Border border;
    private final IntToDoubleFunction reach;
    private final Signal.Curve middle;
    private final double[] answered;
    private final List<Signal.Curve> sent;
    private final List<double[]> imports;

    private Probes(Border border, IntToDoubleFunction reach, List<Signal.Curve> curves, List<Vertex> answers) {
        this.border = border;
        this.reach = reach;
        middle = curves.get(curves.size() - 1);
        answered = answers.get(answers.size() - 1).point().imports();
        sent = curves.subList(0, COUNT);
        imports = answers.stream().limit(COUNT).map(v -> v.point().imports()).toList();
    }

    /** The probes to send before the round's other curves: first towards more import, then towards less. */
    static List<Signal.Curve> around(Network network, Bundle bundle, Exchanges exchanges, int o, Signal.Curve middle) {
        Border border = network.border(o);
        double[] last = bundle.last(o).imports();
        boolean[] coupled = border.marks(i -> exchanges.coupled()[network.exchange(o, i)]);
        List<Vertex> recent = recent(bundle, o);
        boolean[] held = border.marks(i -> coupled[i] && isAtLimit(recent, i));
        IntToDoubleFunction reach = i -> exchanges.reach()[network.exchange(o, i)];
        double[] slope = border.series(i -> middle.slope()[i]
                * (held[i] ? NodalTuning.RISER_SPAN * reach.applyAsDouble(i) / NodalTuning.SLIVER_MW : 1));
        // Seeded by the round, so that a step can be taken again, and no chance likeness lasts.
        var random =
                new SplittableRandom(bundle.newest(o).findFirst().orElseThrow().round());
        return Stream.of(1, -1)
                .map(sign -> new Signal.Curve(
                        middle.price(),
                        border.series(i -> held[i]
                                ? last[i] + sign * NodalTuning.SLIVER_MW
                                : middle.target()[i]
                                        - (coupled[i] ? sign * random.nextDouble(2) * nudge(reach, i) : 0)),
                        slope,
                        middle.slack()))
                .toList();
    }

    /** The answers of the last two rounds, the newest first. Round 1 is too far from any optimum. */
    private static List<Vertex> recent(Bundle bundle, int o) {
        int round = bundle.newest(o).findFirst().orElseThrow().round();
        return bundle.newest(o)
                .takeWhile(vertex -> vertex.round() >= Math.max(2, round - 1))
                .toList();
    }

    /** Whether the middle curve, the flat one and some bare price have all had the same answer. */
    private static boolean isAtLimit(List<Vertex> recent, int i) {
        return !recent.isEmpty()
                && same(recent.get(0), recent.get(NodalSignals.CURVES.size() - 1), i)
                && recent.stream().anyMatch(one -> one.origin() == Vertex.Origin.PRICE && same(one, recent.get(0), i));
    }

    private static boolean same(Vertex one, Vertex other, int i) {
        return Math.abs(one.point().imports()[i] - other.point().imports()[i]) < NodalTuning.NO_MISS_MW;
    }

    private static double nudge(IntToDoubleFunction reach, int i) {
        return NodalTuning.NUDGE * reach.applyAsDouble(i);
    }

    /** Empty if this round had no probes, or the operator could not vouch for its answers. */
    static Optional<Probes> answered(Network network, Bundle all, Exchanges known, int o, List<Signal> signals) {
        List<Signal.Curve> curves = signals.stream()
                .filter(Signal.Curve.class::isInstance)
                .map(Signal.Curve.class::cast)
                .toList();
        List<Vertex> own = all.vertices().get(o);
        List<Vertex> answers = own.subList(own.size() - curves.size(), own.size());
        return isProbe(answers, 0) && answers.stream().allMatch(vertex -> vertex.cut() != null)
                ? Optional.of(
                        new Probes(network.border(o), i -> known.reach()[network.exchange(o, i)], curves, answers))
                : Optional.empty();
    }

    /** The other answers. Those to probes are so like the middle one's that they would only crowd out older ones. */
    static Bundle leftOut(Bundle all) {
        return new Bundle(all.vertices().stream()
                .map(own -> IntStream.range(0, own.size())
                        .filter(k -> !isProbe(own, k))
                        .mapToObj(own::get)
                        .toList())
                .toList());
    }

    /** After round 1, a probe is a curve that all the usual ones follow in its round. */
    private static boolean isProbe(List<Vertex> own, int k) {
        Vertex vertex = own.get(k);
        int later = k + NodalSignals.CURVES.size();
        return vertex.round() > 1
                && vertex.origin() == Vertex.Origin.CURVE
                && later < own.size()
                && own.get(later).round() == vertex.round();
    }

    /** Present if the slot was probed at a limit, and its answer to the middle curve is still there. */
    Optional<Riser> riser(int i) {
        double limit = (sent.get(0).target()[i] + sent.get(1).target()[i]) / 2;
        if (sent.get(0).slope()[i] == middle.slope()[i] || Math.abs(answered[i] - limit) >= NodalTuning.NO_MISS_MW) {
            return Optional.empty();
        }
        double price = middle.priceAt(answered[i], i);
        return Optional.of(new Riser(Math.min(price, priceIn(0, i)), Math.max(price, priceIn(1, i))));
    }

    /** Whether the slot's marginal cost stood still, as where a thermal plant is marginal. Its changes then use no water. */
    boolean isOnTread(int i) {
        double price = Math.max(border.lowestPrice(i), middle.priceAt(answered[i], i));
        return IntStream.range(0, COUNT)
                .allMatch(k -> Math.abs(Math.max(border.lowestPrice(i), priceIn(k, i)) - price)
                        <= NodalTuning.STILL_PRICE * middle.slope()[i] * nudge(reach, i));
    }

    /** For each probe, by how many nudges it changed the mean import of some slots, apart from those on a tread. */
    double[] change(int from, int to) {
        double[] sums = new double[COUNT];
        double weight = 0;
        for (int i = from; i < to; i++) {
            weight += border.weights()[i];
            for (int k = 0; k < COUNT && !isOnTread(i); k++) {
                sums[k] += border.weights()[i] * (imports.get(k)[i] - answered[i]);
            }
        }
        for (int k = 0; k < COUNT; k++) {
            sums[k] /= weight * nudge(reach, from);
        }
        return sums;
    }

    private double priceIn(int probe, int i) {
        return sent.get(probe).priceAt(imports.get(probe)[i], i);
    }
}
