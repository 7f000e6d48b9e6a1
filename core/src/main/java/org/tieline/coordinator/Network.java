package org.tieline.coordinator;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tieline.lp.Units;
import org.tieline.protocol.Border;
import org.tieline.study.Arc;
import org.tieline.study.Grid;

/** The grid as the coordinator works with it. Operators are counted apart from areas, which include transit areas. */
final class Network {
    private final Grid grid;
    private final int[] operators;
    private final List<Border> borders;
    private final List<Arc> arcs;
    private final double dearestPrice;

    Network(Grid grid) {
        this.grid = grid;
        operators = grid.operators();
        borders =
                Arrays.stream(operators).mapToObj(area -> Border.of(grid, area)).toList();
        arcs = grid.arcs();
        dearestPrice = arcs.stream()
                .flatMapToDouble(
                        arc -> IntStream.range(0, grid.timeline().size()).mapToDouble(arc.cost()::at))
                .reduce(
                        Math.max(
                                grid.settings().referencePrice(),
                                grid.settings().excessCost()),
                        Math::max);
    }

    Grid grid() {
        return grid;
    }

    int operators() {
        return operators.length;
    }

    /** One value for each operator. */
    <T> List<T> each(IntFunction<T> value) {
        return IntStream.range(0, operators.length).mapToObj(value).toList();
    }

    /** The index of an operator's area. */
    int area(int operator) {
        return operators[operator];
    }

    String name(int operator) {
        return grid.areas().get(operators[operator]).name();
    }

    Border border(int operator) {
        return borders.get(operator);
    }

    List<Arc> arcs() {
        return arcs;
    }

    int periods() {
        return grid.timeline().size();
    }

    /** One value for each period. */
    double[] series(IntToDoubleFunction value) {
        double[] series = new double[periods()];
        Arrays.setAll(series, value);
        return series;
    }

    /** One value for each operator and period. */
    double[][] table(IntFunction<IntToDoubleFunction> value) {
        return IntStream.range(0, operators.length)
                .mapToObj(o -> series(value.apply(o)))
                .toArray(double[][]::new);
    }

    /** The operators' rows of a table by area. */
    double[][] ofOperators(double[][] byArea) {
        return Arrays.stream(operators).mapToObj(area -> byArea[area]).toArray(double[][]::new);
    }

    double totalWeight() {
        return periods() * grid.timeline().meanWeight();
    }

    /** The power which, lacking or dumped at every border in every period, would cost this much at most. */
    double powerWorth(double cost) {
        return cost / (dearestPrice() * operators.length * totalWeight());
    }

    /** The highest public price: that of deficit, of excess or of a link. */
    double dearestPrice() {
        return dearestPrice;
    }

    double weight(int t) {
        return grid.timeline().weight(t);
    }

    /** The weighted mean over the periods. */
    double mean(IntToDoubleFunction value) {
        double sum = 0;
        for (int t = 0; t < periods(); t++) {
            sum += weight(t) * value.applyAsDouble(t);
        }
        return sum / totalWeight();
    }

    /** The weighted mean over the operators and periods. */
    double meanOfAll(IntFunction<IntToDoubleFunction> value) {
        return IntStream.range(0, operators.length)
                        .mapToDouble(o -> mean(value.apply(o)))
                        .sum()
                / operators.length;
    }

    double referencePrice() {
        return grid.settings().referencePrice();
    }

    double[][] zeroPrices() {
        return new double[grid.areas().size()][periods()];
    }

    /** The units for an LP over these points, where prices are about these. */
    Units units(List<Point> points, double[][] prices) {
        double mw = meanOfAll(o -> t -> Math.abs(points.get(o).imports()[t]));
        double price = meanOfAll(o -> t -> Math.abs(prices[operators[o]][t]));
        double typical = price == 0 ? referencePrice() / 10 : Math.max(price, referencePrice() / 1e5);
        return Units.around(mw, typical * grid.timeline().meanWeight());
    }
}
