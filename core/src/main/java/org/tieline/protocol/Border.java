package org.tieline.protocol;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tieline.model.study.Grid;
import org.tieline.model.study.Topology;
import org.tieline.text.Text;

/**
 * What an area and the coordinator both know of the area's border. It has one exchange for each of the area's buses, and
 * then one for each river that enters or leaves it. Every series that crosses the border holds the periods of the first
 * exchange, then those of the second, and so on. Its index, {@code i}, is called a slot.
 *
 * <p>The net import of an answer lies in {@code lo..hi}, a quarter beyond what the links can carry. At the links' own
 * limits the price of a congested area would be arbitrary, rather than its marginal cost.
 *
 * @param weights hours × discount × probability, by slot
 * @param excessCost what it costs the area, at most, to take one more MWh; infinite if it may be unable to
 * @param powerSlots the slots before this one are in MW, and the others in m³/s
 */
public record Border(double[] weights, double[] lo, double[] hi, double excessCost, int periods, int powerSlots) {
    /** The widest that a border is, in MW, even where its links have no limit. */
    public static final double WIDEST = 1e9;

    private static final double MARGIN = 0.25;

    public static Border of(Grid grid, int area) {
        Topology topology = grid.topology();
        int[] exchanges = topology.exchanges(area);
        int periods = grid.timeline().size();
        double[] weights = new double[exchanges.length * periods];
        double[] lo = new double[weights.length];
        double[] hi = new double[weights.length];
        for (int e = 0, i = 0; e < exchanges.length; e++) {
            double[] in = topology.importCapacity(exchanges[e]);
            double[] out = topology.exportCapacity(exchanges[e]);
            for (int t = 0; t < periods; t++, i++) {
                weights[i] = grid.timeline().weight(t);
                lo[i] = -Math.min(WIDEST, out[t] + MARGIN * (out[t] > 0 ? out[t] : in[t]));
                hi[i] = Math.min(WIDEST, in[t] + MARGIN * (in[t] > 0 ? in[t] : out[t]));
            }
        }
        return new Border(weights, lo, hi, grid.settings().excessCost(), periods, grid.busesOf(area).length * periods);
    }

    public int slots() {
        return weights.length;
    }

    public int exchanges() {
        return slots() / periods;
    }

    public int period(int i) {
        return i % periods;
    }

    /** The slots of one period. */
    public IntStream slotsOf(int t) {
        return IntStream.range(0, exchanges()).map(e -> e * periods + t);
    }

    public int exchange(int i) {
        return i / periods;
    }

    /** What a slot is called in a message to users. */
    public Text slotInWords() {
        return Text.of("exchange.slot", "exchanges", exchanges());
    }

    public boolean isWater(int i) {
        return i >= powerSlots;
    }

    public boolean hasWater() {
        return slots() > powerSlots;
    }

    /** This border, for an area that may be unable to take more power than it has answered with. */
    public Border withoutDumping() {
        return new Border(weights, lo, hi, Double.POSITIVE_INFINITY, periods, powerSlots);
    }

    /** Whether the area takes any surplus in the slot, at the excess cost at most. No area promises that of water. */
    public boolean canDump(int i) {
        return !isWater(i) && Double.isFinite(excessCost);
    }

    public boolean canDumpEverywhere() {
        return !hasWater() && Double.isFinite(excessCost);
    }

    /** No marginal cost of the area is lower. */
    public double lowestPrice(int i) {
        return canDump(i) ? -excessCost : Double.NEGATIVE_INFINITY;
    }

    /** Whether the network can bring or take anything in the slot. */
    public boolean isOpen(int i) {
        return hi[i] > lo[i];
    }

    /** One value for each slot. */
    public double[] series(IntToDoubleFunction value) {
        double[] series = new double[slots()];
        Arrays.setAll(series, value);
        return series;
    }

    /** One mark for each slot. */
    public boolean[] marks(IntPredicate marked) {
        boolean[] marks = new boolean[slots()];
        IntStream.range(0, marks.length).filter(marked).forEach(i -> marks[i] = true);
        return marks;
    }

    public double clip(double mw, int i) {
        return Math.max(lo[i], Math.min(hi[i], mw));
    }

    /** Σ w · value. */
    public double sum(IntToDoubleFunction value) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * value.applyAsDouble(i);
        }
        return sum;
    }

    /** Σ w · price · mw. */
    public double value(double[] price, double[] mw) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * price[i] * mw[i];
        }
        return sum;
    }
}
