package org.tieline.barrier;

/** Arithmetic on arrays. */
final class Vectors {
    private Vectors() {}

    /** The largest magnitude, or NaN if there is one. */
    static double largest(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    static void add(double[] into, double factor, double[] values) {
        for (int i = 0; i < into.length; i++) {
            into[i] += factor * values[i];
        }
    }
}
