package org.tieline.coordinator.nodal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * What the coordinator expects of one slot: its import at each price, as a line through some corners. Beyond the outer
 * corners the line goes on with a slope.
 *
 * @param mw rising
 * @param price never rising
 */
record SlotResponse(double[] mw, double[] price, double outerSlope) {
    /** An import, and the marginal cost that an answer implies there. */
    record Sample(double mw, double price) {}

    /** Imports that differ by less than this share of their size, plus as many MW, differ by the solver's rounding. */
    private static final double SAME = 1e-6;

    /** The staircase through an independent slot's samples. Rounding may have put some slightly out of order. */
    static SlotResponse through(List<Sample> samples, double slope, double outerSlope) {
        List<Sample> sorted = samples.stream()
                .sorted(Comparator.comparingDouble(one -> slope * one.mw() - one.price()))
                .toList();
        double[] mw = new double[sorted.size()];
        double[] price = new double[mw.length];
        int count = 0;
        for (Sample next : sorted) {
            double x = count == 0 || next.mw() > mw[count - 1] + SAME * (1 + Math.abs(next.mw()))
                    ? next.mw()
                    : mw[count - 1];
            double p = count == 0 ? next.price() : Math.min(next.price(), price[count - 1]);
            boolean inLine = count > 1 && (x == mw[count - 2] || price[count - 2] - p <= SAME * Math.abs(p));
            count -= inLine ? 1 : 0;
            mw[count] = x;
            price[count++] = p;
        }
        return squared(Arrays.copyOf(mw, count), Arrays.copyOf(price, count), outerSlope);
    }

    /**
     * A corner that is on no riser is on a tread. Where a riser and a tread are neighbours, they most likely meet, so the
     * riser is drawn on to the tread's price. With a diagonal between them, the price would only creep towards it.
     */
    private static SlotResponse squared(double[] mw, double[] price, double outerSlope) {
        double[] x = new double[2 * mw.length];
        double[] p = new double[x.length];
        int count = 0;
        for (int k = 0; k < mw.length; k++) {
            boolean fromAbove = k > 0 && mw[k - 1] == mw[k];
            boolean toBelow = k + 1 < mw.length && mw[k + 1] == mw[k];
            x[count] = mw[k];
            p[count++] = fromAbove && isOnTread(mw, k + 1)
                    ? price[k + 1]
                    : toBelow && isOnTread(mw, k - 1) ? price[k - 1] : price[k];
        }
        return new SlotResponse(Arrays.copyOf(x, count), Arrays.copyOf(p, count), outerSlope);
    }

    private static boolean isOnTread(double[] mw, int k) {
        return k > 0 && k + 1 < mw.length && mw[k - 1] < mw[k] && mw[k] < mw[k + 1];
    }

    /**
     * Those of some samples, the surest first, that agree with the surer ones. An early answer has more slack, and can put a tread
     * at a wrong price.
     *
     * @param samePrice prices that differ by less agree
     */
    static List<Sample> agreeing(List<Sample> samples, double samePrice) {
        var kept = new ArrayList<Sample>();
        for (Sample older : samples) {
            boolean agrees = true;
            for (int k = 0; agrees && k < kept.size(); k++) {
                double more = older.mw() - kept.get(k).mw();
                agrees = Math.abs(more) <= SAME * (1 + Math.abs(older.mw()))
                        || Math.signum(more) * (older.price() - kept.get(k).price()) <= samePrice;
            }
            if (agrees) {
                kept.add(older);
            }
        }
        return kept;
    }

    /**
     * The slope at which a curve through an import spans all prices of its piece before it reaches the nearer corner. A piece
     * that is neither a tread nor a riser is only a guess, and such a curve finds the tread on which the import really lies.
     */
    double slopeAcross(double imported) {
        for (int k = 1; k < mw.length; k++) {
            double inside = Math.min(imported - mw[k - 1], mw[k] - imported);
            if (inside > NodalTuning.NO_MISS_MW) {
                return (price[k - 1] - price[k]) / inside;
            }
        }
        return 0;
    }

    /** A straight line through a sample, between two imports. */
    static SlotResponse line(Sample at, double slope, double least, double most, double outerSlope) {
        return new SlotResponse(
                new double[] {least, most},
                new double[] {at.price() + slope * (at.mw() - least), at.price() + slope * (at.mw() - most)},
                outerSlope);
    }

    /** This straight line, pulled apart at one of its points by a riser between two prices. */
    SlotResponse withRiser(Sample at, double lowest, double highest) {
        return new SlotResponse(
                new double[] {least(), at.mw(), at.mw(), most()},
                new double[] {price[0] + highest - at.price(), highest, lowest, price[1] + lowest - at.price()},
                outerSlope);
    }

    /** The price at an import on the piece that ends in corner k. */
    double priceOn(int k, double imported) {
        return mw[k] == mw[k - 1]
                ? price[k]
                : price[k] + (price[k - 1] - price[k]) * (mw[k] - imported) / (mw[k] - mw[k - 1]);
    }

    int corners() {
        return mw.length;
    }

    double least() {
        return mw[0];
    }

    double most() {
        return mw[mw.length - 1];
    }

    /** The import at a price, within the outer corners. */
    double at(double paid) {
        for (int k = 0; k < mw.length; k++) {
            if (price[k] <= paid) {
                return k == 0 ? mw[0] : mw[k] - (mw[k] - mw[k - 1]) * (paid - price[k]) / (price[k - 1] - price[k]);
            }
        }
        return most();
    }
}
