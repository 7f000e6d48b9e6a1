package org.tieline.solver.stage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Arithmetic on the states that stages leave. */
public final class States {
    private States() {}

    /** The mean of one or more. */
    public static double[] mean(List<double[]> states) {
        double[] mean = new double[states.get(0).length];
        for (double[] state : states) {
            for (int k = 0; k < mean.length; k++) {
                mean[k] += state[k] / states.size();
            }
        }
        return mean;
    }

    /** Whether two states differ by no more than a thousandth in any entry. */
    public static boolean areAlike(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .allMatch(k -> Math.abs(one[k] - other[k]) <= 1e-3 * Math.abs(one[k]) + 1e-6);
    }

    /** The states without repeats, in their order. */
    public static List<double[]> distinct(List<double[]> states) {
        var distinct = new ArrayList<double[]>();
        for (double[] state : states) {
            if (distinct.stream().noneMatch(known -> Arrays.equals(known, state))) {
                distinct.add(state);
            }
        }
        return distinct;
    }

    /** The state that is a share of the way from one to another. */
    public static double[] between(double[] from, double[] to, double share) {
        double[] state = new double[from.length];
        Arrays.setAll(state, k -> from[k] + share * (to[k] - from[k]));
        return state;
    }
}
