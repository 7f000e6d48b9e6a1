package org.tieline.results.own;

import org.tieline.area.Dispatch;
import org.tieline.model.study.Timeline;

/** Sums over an area's plants. */
public final class Totals {
    /** Less than this, in MW or hm³, is the solver's rounding. */
    public static final double NOTHING = 1e-5;

    private Totals() {}

    /** Whether a series is ever more than rounding, either way. */
    public static boolean isAny(double[] values) {
        for (double value : values) {
            if (Math.abs(value) > NOTHING) {
                return true;
            }
        }
        return false;
    }

    /** All of one kind of power, by period. */
    public static double[] mw(Timeline timeline, Dispatch dispatch, Dispatch.Kind kind) {
        double[] total = new double[timeline.size()];
        for (Dispatch.Power term : dispatch.power()) {
            if (term.kind() == kind) {
                add(total, term.mw());
            }
        }
        return total;
    }

    public static void add(double[] total, double[] part) {
        for (int i = 0; i < total.length; i++) {
            total[i] += part[i];
        }
    }
}
