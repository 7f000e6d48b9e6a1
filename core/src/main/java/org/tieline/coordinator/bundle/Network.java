package org.tieline.coordinator.bundle;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tieline.model.study.Arc;
import org.tieline.model.study.BorderRiver;
import org.tieline.model.study.Grid;
import org.tieline.model.study.Series;
import org.tieline.model.study.Settings;
import org.tieline.model.study.Topology;
import org.tieline.network.Bands;
import org.tieline.protocol.Border;
import org.tieline.solver.lp.Units;

/**
 * The grid as the coordinator works with it. Operators are counted apart from areas, which include transit areas. Tables
 * are either by balance and period, as in the {@link Topology}, or by operator and slot, as in a {@link Border}.
 */
public final class Network {
    /** No real link comes near this many MW. A limit above it is a way of typing "no limit". */
    public static final double UNLIMITED_MW = 1e6;

    /** A link gets a working limit only if its own is this many times larger. */
    private static final double FAR_ABOVE = 10;

    private final Grid grid;
    private final Topology topology;
    private final IntPredicate cannotDump;
    private final Network actual;
    private final int[] operators;
    private final List<Border> borders;

    /** For each operator, how many exchanges those before it have; and last, how many all have. */
    private final int[] exchangesBefore;

    private final double dearestPrice;

    public Network(Grid grid) {
        this(grid, o -> false);
    }

    /** {@code cannotDump} tells the operators that may be unable to take surplus power. */
    public Network(Grid grid, IntPredicate cannotDump) {
        this(grid, cannotDump, null);
    }

    private Network(Grid grid, IntPredicate cannotDump, @Nullable Network actual) {
        this.grid = grid;
        this.cannotDump = cannotDump;
        this.actual = actual == null ? this : actual;
        topology = grid.topology();
        operators = grid.operators();
        borders = each(o -> {
            Border border = Border.of(grid, operators[o]);
            return cannotDump.test(o) ? border.withoutDumping() : border;
        });
        exchangesBefore = new int[operators.length + 1];
        for (int o = 0; o < operators.length; o++) {
            exchangesBefore[o + 1] = exchangesBefore[o] + borders.get(o).exchanges();
        }
        dearestPrice = grid.links().stream()
                .flatMapToDouble(
                        link -> IntStream.range(0, grid.timeline().size()).mapToDouble(link.cost()::at))
                .reduce(
                        Math.max(
                                grid.settings().referencePrice(),
                                grid.settings().excessCost()),
                        Math::max);
    }

    /** This network with working limits on the links and rivers whose own are far above them. */
    public Network limitedTo(double mw, double m3s) {
        if (arcs().subList(0, topology.corridorArc(0)).stream()
                .allMatch(arc -> IntStream.range(0, periods())
                        .allMatch(t -> arc.most().at(t) <= FAR_ABOVE * (topology.isWater(arc.to()) ? m3s : mw)))) {
            return this;
        }
        return new Network(
                grid.with(
                        grid.settings(),
                        link -> link.withLimits(max -> limited(max, mw)),
                        river -> new BorderRiver(
                                river.name(), river.from(), river.to(), river.minM3s(), limited(river.maxM3s(), m3s))),
                cannotDump,
                this);
    }

    private static Series limited(Series max, double working) {
        return t -> max.at(t) > FAR_ABOVE * working ? working : max.at(t);
    }

    /** The same links, where sending and dumping power are free. */
    public Network withoutCosts() {
        Settings settings = grid.settings();
        return new Network(
                grid.with(
                        new Settings(settings.name(), settings.currency(), settings.discountRate(), 1, 0),
                        link -> link.withCost(Series.constant(0)),
                        river -> river),
                cannotDump,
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
        double limit = actual.arcs().get(arc).most().at(t);
        return limit > (hasWorkingLimit() ? arcs().get(arc).most().at(t) : UNLIMITED_MW);
    }

    public boolean hasOpenBorder() {
        return borders.stream()
                .anyMatch(border -> IntStream.range(0, border.slots()).anyMatch(border::isOpen));
    }

    public boolean hasClosedBorder() {
        return IntStream.range(0, periods()).anyMatch(this::hasClosedBorder);
    }

    /** Whether some exchange can carry nothing in the period. */
    public boolean hasClosedBorder(int t) {
        return !borders.stream().allMatch(border -> border.slotsOf(t).allMatch(border::isOpen));
    }

    /** What flows, [arc][period], bring each operator, with any rounding beyond its border cut off. */
    public OperatorSeries imports(double[][] flows) {
        OperatorSeries brought = ofOperators(topology.netImports(flows));
        return table(o -> i -> border(o).clip(brought.at(o, i), i));
    }

    public Grid grid() {
        return grid;
    }

    public Topology topology() {
        return topology;
    }

    public int operators() {
        return operators.length;
    }

    /** How many exchanges all the operators have. */
    public int exchanges() {
        return exchangesBefore[operators.length];
    }

    /** How many slots they have, which is the measure of a study's size for the coordinator. */
    public long slots() {
        return (long) exchanges() * periods();
    }

    /** The index of a slot's exchange among those of all operators. */
    public int exchange(int operator, int i) {
        return exchangesBefore[operator] + border(operator).exchange(i);
    }

    /** The balance in which a slot's import stands. */
    public int balance(int operator, int i) {
        return topology.exchanges(operators[operator])[border(operator).exchange(i)];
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
        return topology.arcs();
    }

    public int periods() {
        return grid.timeline().size();
    }

    /** One value for each period. */
    public double[] byPeriod(IntToDoubleFunction value) {
        return IntStream.range(0, periods()).mapToDouble(value).toArray();
    }

    /** One mark for each period. */
    public boolean[] marks(IntPredicate marked) {
        boolean[] marks = new boolean[periods()];
        IntStream.range(0, marks.length).filter(marked).forEach(t -> marks[t] = true);
        return marks;
    }

    /** One value for each operator and slot. */
    public OperatorSeries table(IntFunction<IntToDoubleFunction> value) {
        return new OperatorSeries(each(o -> border(o).series(value.apply(o))).toArray(double[][]::new));
    }

    /** The values of all exchanges in one period. */
    public DoubleStream inPeriod(OperatorSeries table, int t) {
        return IntStream.range(0, operators.length)
                .boxed()
                .flatMapToDouble(o -> border(o).slotsOf(t).mapToDouble(i -> table.at(o, i)));
    }

    /** An operator's slots of a table by balance. */
    public double[] of(int operator, double[][] byBalance) {
        return topology.ofArea(operators[operator], byBalance);
    }

    public OperatorSeries ofOperators(double[][] byBalance) {
        return new OperatorSeries(each(o -> of(o, byBalance)).toArray(double[][]::new));
    }

    /** A table by balance from one by operator, with zeros where no operator has an exchange. */
    public double[][] byBalance(OperatorSeries byOperator) {
        double[][] table = zeroPrices();
        for (int o = 0; o < operators.length; o++) {
            for (int i = 0; i < border(o).slots(); i += periods()) {
                table[balance(o, i)] = Arrays.copyOfRange(byOperator.of(o), i, i + periods());
            }
        }
        return table;
    }

    public double totalWeight() {
        return periods() * grid.timeline().meanWeight();
    }

    /** The power which, lacking or dumped in every slot, would cost this much at most. */
    public double powerWorth(double cost) {
        return cost / (dearestPrice() * exchanges() * totalWeight());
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

    /** Σ w · value over all slots. */
    public double sumOfAll(IntFunction<IntToDoubleFunction> value) {
        return IntStream.range(0, operators.length)
                .mapToDouble(o -> border(o).sum(value.apply(o)))
                .sum();
    }

    /** The weighted mean over all slots. */
    public double meanOfAll(IntFunction<IntToDoubleFunction> value) {
        return sumOfAll(value) / (exchanges() * totalWeight());
    }

    /** The weighted mean size of the values in the slots of power. */
    public double meanSizeOfPower(OperatorSeries table) {
        return sumOfAll(o -> i -> border(o).isWater(i) ? 0 : Math.abs(table.at(o, i)))
                / ((exchanges() - 2 * grid.rivers().size()) * totalWeight());
    }

    public Bands bands(double share, double[][] prices) {
        return Bands.of(grid, share, prices);
    }

    /** The same from the operators' prices alone. */
    public Bands bands(double share, OperatorSeries prices) {
        Function<Boolean, DoubleStream> ofKind = water -> IntStream.range(0, operators.length)
                .boxed()
                .flatMapToDouble(o -> IntStream.range(0, border(o).slots())
                        .filter(i -> border(o).isWater(i) == water)
                        .mapToDouble(i -> prices.at(o, i)));
        return Bands.of(grid, share, ofKind.apply(false), ofKind.apply(true));
    }

    /** The width of each price's band. */
    public OperatorSeries widths(Bands bands, OperatorSeries prices) {
        return table(o -> i -> (border(o).isWater(i) ? bands.water() : bands.power()).around(prices.at(o, i)));
    }

    public double referencePrice() {
        return grid.settings().referencePrice();
    }

    public double[][] zeroPrices() {
        return new double[topology.balances()][periods()];
    }

    /** The units for an LP over these points, where prices are about these. */
    public Units units(List<MasterColumn> points, double[][] prices) {
        return unitsAt(points, ofOperators(prices));
    }

    /** The same, for prices by operator. */
    public Units unitsAt(List<MasterColumn> points, OperatorSeries prices) {
        double mw = meanOfAll(o -> i -> Math.abs(points.get(o).imports()[i]));
        return unitsAt(mw, prices);
    }

    /** Their unit of cost, which rests on the prices alone. */
    public double costUnit(OperatorSeries prices) {
        return unitsAt(0, prices).cost();
    }

    private Units unitsAt(double mw, OperatorSeries prices) {
        double price = meanSizeOfPower(prices);
        double typical = price == 0 ? referencePrice() / 10 : Math.max(price, referencePrice() / 1e5);
        return Units.around(mw, typical * grid.timeline().meanWeight());
    }
}
