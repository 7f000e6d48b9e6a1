package org.tieline.coordinator;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tieline.protocol.PriceBand;
import org.tieline.protocol.Signal;

/**
 * How far the prices are from settled, by period, judged from the areas' answers alone.
 *
 * <p>A step's flows are the best for its prices. If each area's marginal costs at those flows are the same prices, they are
 * the central LP's. The steep curve tests that. An area's residual in a period is the largest of three misses: of its
 * marginal cost from the price sent, and of the next step's price from that one, both in bands; and of its import from the
 * flows, in traces. No period is weighted, since a planner reads the price of a short block as closely as any.
 */
final class PriceResiduals {
    /** A trace of power, as a share of how far the area's imports can range. */
    private static final double TRACE = Double.parseDouble(System.getProperty("trace", "3e-4"));

    /** Prices have settled when no residual is above this... */
    private static final double LARGEST = Double.parseDouble(System.getProperty("largest", "1"));

    /**
     * ...and their root mean square is below this. Among thousands, the largest residual is many times the typical one,
     * and the first rule is strict enough. Among a few it is not.
     */
    private static final double TYPICAL = Double.parseDouble(System.getProperty("typical", "0.1"));

    private final double[] byPeriod;
    private final double typical;

    private PriceResiduals(double[] byPeriod, double typical) {
        this.byPeriod = byPeriod;
        this.typical = typical;
    }

    static double trace(double reach) {
        return TRACE * reach;
    }

    /** Where no steep curve has been answered yet. */
    static PriceResiduals unknown(Network network) {
        return new PriceResiduals(network.series(t -> Double.MAX_VALUE), Double.MAX_VALUE);
    }

    /**
     * The residuals of this round's answers.
     *
     * @param next the prices of the step that they led to, [operator][period]
     */
    static PriceResiduals of(
            Network network, Bundle bundle, List<List<Signal>> sent, double[][] next, PriceBand band, double[] reach) {
        double[] byPeriod = new double[network.periods()];
        double squares = 0;
        int count = 0;
        for (int o = 0; o < network.operators(); o++) {
            List<Signal> signals = sent.get(o);
            int steep = IntStream.range(0, signals.size())
                    .filter(k -> signals.get(k) instanceof Signal.Curve)
                    .findFirst()
                    .orElseThrow();
            var curve = (Signal.Curve) signals.get(steep);
            Vertex answer = bundle.answers(o, signals.size()).get(steep);
            double[] imports = answer.point().imports();
            double[] marginal = curve.pricesAt(imports, network.border(o));
            for (int t = 0; t < byPeriod.length; t++) {
                if (network.border(o).isOpen(t)) {
                    double price = curve.price()[t];
                    double miss = Math.max(Math.abs(marginal[t] - price), Math.abs(next[o][t] - price))
                            / band.around(next[o][t]);
                    // An area that dumps power takes any more of it at the same price.
                    boolean dumps = marginal[t] <= -network.border(o).excessCost() && imports[t] < curve.target()[t];
                    miss = Math.max(miss, dumps ? 0 : Math.abs(imports[t] - curve.target()[t]) / trace(reach[o]));
                    // An answer without a cut does not vouch for its marginal costs.
                    miss = answer.cut() == null ? Math.max(miss, 2 * LARGEST) : miss;
                    byPeriod[t] = Math.max(byPeriod[t], miss);
                    squares += miss * miss;
                    count++;
                }
            }
        }
        var r = new PriceResiduals(byPeriod, Math.sqrt(squares / Math.max(1, count)));
        if (Boolean.getBoolean("dbg")) System.out.printf("   res %.3g %.3g%n", r.largest(), r.typical); // DBG
        return r;
    }

    double largest() {
        return Arrays.stream(byPeriod).max().orElse(0);
    }

    boolean areSettled() {
        return largest() <= LARGEST && typical <= TYPICAL;
    }

    /** By period. Periods lean on each other through the reservoirs, so unsettled prices are marked generously. */
    boolean[] doubtful() {
        boolean[] marks = new boolean[byPeriod.length];
        boolean settled = areSettled();
        for (int t = 0; t < marks.length; t++) {
            marks[t] = !settled && byPeriod[t] > TYPICAL;
        }
        return marks;
    }
}
