package org.tieline.coordinator.bundle;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * One number for each operator and period, such as prices, imports or slopes. Operators are not areas: a transit area
 * has none, so {@link Network#ofOperators} is the way from a table by area. It is stored as an array of arrays.
 */
public final class OperatorSeries {
    private final double[][] values;

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    OperatorSeries(double[][] values) {
        this.values = values;
    }

    @JsonValue
    public double[][] toArray() {
        return values;
    }

    public double at(int operator, int t) {
        return values[operator][t];
    }

    /** One operator's series, which must not be changed. */
    public double[] of(int operator) {
        return values[operator];
    }

    /** The operators' values in one period. */
    public DoubleStream inPeriod(int t) {
        return Arrays.stream(values).mapToDouble(own -> own[t]);
    }

    public DoubleStream all() {
        return Arrays.stream(values).flatMapToDouble(Arrays::stream);
    }

    public OperatorSeries times(double factor) {
        return new OperatorSeries(Arrays.stream(values)
                .map(own -> Arrays.stream(own).map(value -> factor * value).toArray())
                .toArray(double[][]::new));
    }
}
