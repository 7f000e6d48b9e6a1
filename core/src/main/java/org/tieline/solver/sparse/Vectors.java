package org.tieline.solver.sparse;

/** Arithmetic on arrays. */
public final class Vectors {
    private Vectors() {}

    /** The largest magnitude, or NaN if any value is NaN. */
    public static double largest(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    static void multiply(double[] into, double[] by) {
        for (int i = 0; i < into.length; i++) {
            into[i] *= by[i];
        }
    }

    static void subtractProduct(double[] from, double[] a, double[] b) {
        for (int i = 0; i < from.length; i++) {
            from[i] -= a[i] * b[i];
        }
    }

    public static void add(double[] into, double factor, double[] values) {
        for (int i = 0; i < into.length; i++) {
            into[i] += factor * values[i];
        }
    }
}
