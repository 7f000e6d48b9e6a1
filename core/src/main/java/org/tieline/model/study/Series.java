package org.tieline.model.study;

/** A value for each period. One that never changes takes no memory. */
@FunctionalInterface
public interface Series {
    double at(int period);

    static Series constant(double value) {
        return period -> value;
    }

    /** A series over an array, which is not copied and must not be changed afterwards. */
    static Series of(double[] values) {
        return period -> values[period];
    }
}
