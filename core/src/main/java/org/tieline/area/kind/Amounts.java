package org.tieline.area.kind;

/** Arithmetic on the series of a solved plan. */
public final class Amounts {
    /** Less than this, in MW or hm³, is the solver's rounding. */
    public static final double NOTHING = 1e-5;

    private Amounts() {}

    /** Whether a series is ever more than rounding, either way. */
    public static boolean isAny(double[] values) {
        for (double value : values) {
            if (Math.abs(value) > NOTHING) {
                return true;
            }
        }
        return false;
    }

    public static void add(double[] total, double[] part) {
        for (int i = 0; i < total.length; i++) {
            total[i] += part[i];
        }
    }
}
