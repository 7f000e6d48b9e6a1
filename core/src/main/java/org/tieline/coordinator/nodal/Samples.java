package org.tieline.coordinator.nodal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.coordinator.bundle.Bundle;
import org.tieline.coordinator.bundle.Cut;
import org.tieline.coordinator.bundle.MasterColumn;
import org.tieline.coordinator.bundle.Network;
import org.tieline.coordinator.bundle.Vertex;
import org.tieline.protocol.Border;

/** The answers that tell both imports and marginal costs: those of round 1, which span all prices, and the newest. */
final class Samples {
    /** The solvers' rounding, as a share of an area's cost. */
    private static final double ROUNDING = 1e-9;

    /** The prices of deficit and excess are within this share of where an area begins to shed load or dump power. */
    private static final double NEAR_PENALTY = 0.9;

    /** An import within this share of a limit, plus as many MW, is at that limit. */
    private static final double AT_LIMIT = 1e-5;

    /** The answers of round 1 have more slack. */
    private static final double AT_LIMIT_IN_ROUND_1 = 3e-3;

    private record Reply(int round, double[] mw, double[] prices, double slack, boolean exact) {}

    private final Network network;

    /** By operator, the newest first. */
    private final List<List<Reply>> replies;

    Samples(Network network, Bundle bundle) {
        this.network = network;
        replies = network.each(o -> {
            List<Vertex> priced =
                    bundle.newest(o).filter(vertex -> vertex.cut() != null).toList();
            return IntStream.range(0, priced.size())
                    .filter(k -> k < NodalTuning.MEMORY || priced.get(k).round() == 1)
                    .mapToObj(k -> reply(priced.get(k), network.actual().border(o)))
                    .toList();
        });
    }

    private static Reply reply(Vertex vertex, Border border) {
        Cut cut = Objects.requireNonNull(vertex.cut());
        MasterColumn point = vertex.point();
        double slack = point.cost() - cut.at(point.imports(), border);
        double rounding =
                ROUNDING * (Math.abs(point.cost()) + border.sum(i -> Math.abs(cut.price()[i] * point.imports()[i])));
        return new Reply(
                vertex.round(), point.imports(), cut.price(), slack + rounding, vertex.origin() == Vertex.Origin.PRICE);
    }

    /**
     * The answers to bare prices, which are exact, and then the others. An answer to a curve stops just short of a plant's limit.
     * Where one to a bare price shows that limit, it is put there.
     */
    List<SlotResponse.Sample> of(int operator, int i) {
        List<Reply> own = replies.get(operator);
        double[] limits = own.stream()
                .filter(Reply::exact)
                .mapToDouble(reply -> reply.mw()[i])
                .toArray();
        return Stream.concat(own.stream().filter(Reply::exact), own.stream().filter(reply -> !reply.exact()))
                .map(reply -> new SlotResponse.Sample(
                        onLimit(reply.mw()[i], limits, reply.round() == 1 ? AT_LIMIT_IN_ROUND_1 : AT_LIMIT),
                        reply.prices()[i]))
                .toList();
    }

    private static double onLimit(double mw, double[] limits, double share) {
        for (double limit : limits) {
            if (Math.abs(mw - limit) <= share * (1 + Math.abs(limit))) {
                return limit;
            }
        }
        return mw;
    }

    /** A slot's imports at ordinary prices. */
    DoubleSummaryStatistics ordinary(int operator, int i) {
        var imports = new DoubleSummaryStatistics();
        Border border = network.border(operator);
        for (Reply reply : replies.get(operator)) {
            double price = reply.prices()[i];
            if (border.isWater(i)
                    || (price < NEAR_PENALTY * network.referencePrice()
                            && price >= NEAR_PENALTY * border.lowestPrice(i))) {
                imports.accept(reply.mw()[i]);
            }
        }
        return imports;
    }

    /**
     * Whether the newest answers prove that an exchange's slots depend on others. An independent slot never imports more at
     * a higher price, beyond what the slacks of two answers allow.
     *
     * @param first the exchange's first slot
     */
    boolean showCoupling(int operator, int first) {
        List<Reply> own = replies.get(operator);
        double[] weights = network.border(operator).weights();
        for (int k = 0; k < own.size() && own.get(k).round() == own.get(0).round(); k++) {
            Reply newer = own.get(k);
            for (Reply older : own.subList(k + 1, own.size())) {
                double against = 0;
                for (int i = first; i < first + network.periods(); i++) {
                    double together = (newer.mw()[i] - older.mw()[i]) * (newer.prices()[i] - older.prices()[i]);
                    against += together > 0 ? weights[i] * together : 0;
                }
                if (against > 2 * (newer.slack() + older.slack())) {
                    return true;
                }
            }
        }
        return false;
    }
}
