package org.tieline.area.policy;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A constant plus multiples of some columns of a stage. */
final class ColumnSum {
    private double constant;
    private int size;
    private int[] columns = new int[4];
    private double[] factors = new double[4];

    void add(double amount) {
        constant += amount;
    }

    void add(int column, double factor) {
        if (size == columns.length) {
            columns = Arrays.copyOf(columns, 2 * size);
            factors = Arrays.copyOf(factors, 2 * size);
        }
        columns[size] = column;
        factors[size++] = factor;
    }

    double of(IntToDoubleFunction value) {
        double sum = constant;
        for (int k = 0; k < size; k++) {
            sum += factors[k] * value.applyAsDouble(columns[k]);
        }
        return sum;
    }
}
