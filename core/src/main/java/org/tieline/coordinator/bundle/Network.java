package org.tieline.coordinator.bundle;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tieline.model.study.Arc;
import org.tieline.model.study.Grid;
import org.tieline.model.study.Link;
import org.tieline.model.study.Series;
import org.tieline.model.study.Settings;
import org.tieline.protocol.Border;
import org.tieline.solver.lp.Units;

/** The grid as the coordinator works with it. Operators are counted apart from areas, which include transit areas. */
public final class Network {
    /** No real link comes near this many MW. A limit above it is a way of typing "no limit". */
    public static final double UNLIMITED_MW = 1e6;

    /** A link gets a working limit only if its own is this many times larger. */
    private static final double FAR_ABOVE = 10;

    private final Grid grid;
    private final Network actual;
    private final int[] operators;
    private final List<Border> borders;
    private final List<Arc> arcs;
    private final double dearestPrice;

    public Network(Grid grid) {
        this(grid, null);
    }

    private Network(Grid grid, @Nullable Network actual) {
        this.grid = grid;
        this.actual = actual == null ? this : actual;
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

    /** This network with a working limit on the links whose own is far above it. See {@link WorkingLimit}. */
    public Network limitedTo(double mw) {
        if (arcs.stream()
                .allMatch(arc ->
                        IntStream.range(0, periods()).allMatch(t -> arc.maxMw().at(t) <= FAR_ABOVE * mw))) {
            return this;
        }
        UnaryOperator<Series> limited = max -> t -> max.at(t) > FAR_ABOVE * mw ? mw : max.at(t);
        List<Link> links = grid.links().stream()
                .map(link -> new Link(
                        link.name(),
                        link.from(),
                        link.to(),
                        limited.apply(link.maxMw()),
                        limited.apply(link.maxReverseMw()),
                        link.loss(),
                        link.cost()))
                .toList();
        return new Network(new Grid(grid.settings(), grid.timeline(), grid.areas(), links), this);
    }

    /** The same links, where sending and dumping power are free. */
    public Network withoutCosts() {
        Settings settings = grid.settings();
        List<Link> links = grid.links().stream()
                .map(link -> new Link(
                        link.name(),
                        link.from(),
                        link.to(),
                        link.maxMw(),
                        link.maxReverseMw(),
                        link.loss(),
                        Series.constant(0)))
                .toList();
        return new Network(
                new Grid(
                        new Settings(settings.name(), settings.currency(), settings.discountRate(), 1, 0),
                        grid.timeline(),
                        grid.areas(),
                        links),
                hasWorkingLimit() ? actual.withoutCosts() : null);
    }

    /** The network with its links' real limits, on which every proof rests. */
    public Network actual() {
        return actual;
    }

    public boolean hasWorkingLimit() {
        return !actual.equals(this);
    }

    /** Whether an arc's real limit is beyond any flow that the run has in view. */
    public boolean isUnlimited(int arc, int t) {
        double limit = actual.arcs.get(arc).maxMw().at(t);
        return limit > (hasWorkingLimit() ? arcs.get(arc).maxMw().at(t) : UNLIMITED_MW);
    }

    public boolean hasOpenBorder() {
        return borders.stream().anyMatch(border -> IntStream.range(0, periods()).anyMatch(border::isOpen));
    }

    public boolean hasClosedBorder() {
        return IntStream.range(0, periods()).anyMatch(this::hasClosedBorder);
    }

    /** Whether some operator's links can carry nothing in the period. */
    public boolean hasClosedBorder(int t) {
        return !borders.stream().allMatch(border -> border.isOpen(t));
    }

    /** What flows, [arc][period], bring each operator, with any rounding beyond its border cut off. */
    public OperatorSeries imports(double[][] flows) {
        double[][] byArea = grid.netImports(flows);
        return table(o -> t -> border(o).clip(byArea[operators[o]][t], t));
    }

    public Grid grid() {
        return grid;
    }

    public int operators() {
        return operators.length;
    }

    /** One value for each operator. */
    public <T> List<T> each(IntFunction<T> value) {
        return IntStream.range(0, operators.length).mapToObj(value).toList();
    }

    /** The index of an operator's area. */
    public int area(int operator) {
        return operators[operator];
    }

    public String name(int operator) {
        return grid.areas().get(operators[operator]).name();
    }

    public Border border(int operator) {
        return borders.get(operator);
    }

    public List<Arc> arcs() {
        return arcs;
    }

    public int periods() {
        return grid.timeline().size();
    }

    /** One value for each period. */
    public double[] series(IntToDoubleFunction value) {
        double[] series = new double[periods()];
        Arrays.setAll(series, value);
        return series;
    }

    /** One mark for each period. */
    public boolean[] marks(IntPredicate marked) {
        boolean[] marks = new boolean[periods()];
        IntStream.range(0, marks.length).filter(marked).forEach(t -> marks[t] = true);
        return marks;
    }

    /** One value for each operator and period. */
    public OperatorSeries table(IntFunction<IntToDoubleFunction> value) {
        return new OperatorSeries(IntStream.range(0, operators.length)
                .mapToObj(o -> series(value.apply(o)))
                .toArray(double[][]::new));
    }

    /** The operators' rows of a table by area. */
    public OperatorSeries ofOperators(double[][] byArea) {
        return new OperatorSeries(
                Arrays.stream(operators).mapToObj(area -> byArea[area]).toArray(double[][]::new));
    }

    /** A table by area from one by operator, with zeros for the transit areas. */
    public double[][] byArea(OperatorSeries byOperator) {
        double[][] table = zeroPrices();
        for (int o = 0; o < operators.length; o++) {
            table[operators[o]] = byOperator.of(o);
        }
        return table;
    }

    public double totalWeight() {
        return periods() * grid.timeline().meanWeight();
    }

    /** The power which, lacking or dumped at every border in every period, would cost this much at most. */
    public double powerWorth(double cost) {
        return cost / (dearestPrice() * operators.length * totalWeight());
    }

    /** The highest public price: that of deficit, of excess or of a link. */
    public double dearestPrice() {
        return dearestPrice;
    }

    public double weight(int t) {
        return grid.timeline().weight(t);
    }

    /** The weighted mean over the periods. */
    public double mean(IntToDoubleFunction value) {
        double sum = 0;
        for (int t = 0; t < periods(); t++) {
            sum += weight(t) * value.applyAsDouble(t);
        }
        return sum / totalWeight();
    }

    /** The weighted mean over the operators and periods. */
    public double meanOfAll(IntFunction<IntToDoubleFunction> value) {
        return IntStream.range(0, operators.length)
                        .mapToDouble(o -> mean(value.apply(o)))
                        .sum()
                / operators.length;
    }

    public double referencePrice() {
        return grid.settings().referencePrice();
    }

    public double[][] zeroPrices() {
        return new double[grid.areas().size()][periods()];
    }

    /** The units for an LP over these points, where prices are about these. */
    public Units units(List<MasterColumn> points, double[][] prices) {
        return unitsAt(points, ofOperators(prices));
    }

    /** The same, for prices by operator. */
    public Units unitsAt(List<MasterColumn> points, OperatorSeries prices) {
        double mw = meanOfAll(o -> t -> Math.abs(points.get(o).imports()[t]));
        double price = meanOfAll(o -> t -> Math.abs(prices.at(o, t)));
        double typical = price == 0 ? referencePrice() / 10 : Math.max(price, referencePrice() / 1e5);
        return Units.around(mw, typical * grid.timeline().meanWeight());
    }
}
