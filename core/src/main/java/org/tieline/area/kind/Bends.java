package org.tieline.area.kind;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tieline.model.study.Timeline;
import org.tieline.solver.lp.Label;
import org.tieline.solver.lp.LinearProgram;

/**
 * The columns by which a policy may pass an area's hard limits, where the inflows drawn leave no way to keep them. Each
 * has a price so high that keeping the limit is otherwise always cheaper.
 */
public final class Bends {
    /**
     * One such column.
     *
     * @param limit its name in the study's tables
     *
     */
    public record Bend(int column, String asset, String limit, Measure measure) {}

    /**
     * What a bend is counted in.
     *
     * @param amount how many of the unit one unit of the row or column is
     * @param price of each of the unit, not discounted
     */
    public record Measure(String unit, double amount, double price) {}

    private final LinearProgram lp;
    private final Timeline timeline;
    private final double pricePerMwh;
    private final double pricePerHm3;
    private final List<Bend> list = new ArrayList<>();

    public Bends(AreaProgram program, double pricePerMwh, double pricePerHm3) {
        lp = program.lp();
        timeline = program.timeline();
        this.pricePerMwh = pricePerMwh;
        this.pricePerHm3 = pricePerHm3;
    }

    public Measure water(double hm3) {
        return new Measure("hm3", hm3, pricePerHm3);
    }

    /** An amount of a unit, which stands for so many MWh. */
    public Measure energy(String unit, double amount, double mwh) {
        return new Measure(unit, amount, pricePerMwh * mwh / amount);
    }

    /** The rows of the LP that have a role, by index. */
    public Map<Integer, Label.At> rows(Label.Role role) {
        return find(lp.rows(), lp::rowLabel, role);
    }

    /** The columns of a role whose lower bound is above 0. */
    public Map<Integer, Label.At> minimums(Label.Role role) {
        Map<Integer, Label.At> found = find(lp.columns(), lp::columnLabel, role);
        found.keySet().removeIf(column -> lp.lower(column) <= 0);
        return found;
    }

    private static Map<Integer, Label.At> find(int count, IntFunction<Label.At> labels, Label.Role role) {
        var found = new LinkedHashMap<Integer, Label.At>();
        IntStream.range(0, count)
                .filter(k -> labels.apply(k).label().role().equals(role))
                .forEach(k -> found.put(k, labels.apply(k)));
        return found;
    }

    /** Adds a column, from 0 to {@code most}, which the caller puts into its rows. */
    public int add(String asset, int period, String limit, Measure measure, double most) {
        double cost = timeline.nodeOf(period).weight() * measure.price() * measure.amount();
        int column = lp.as(Label.NONE, period).addColumn(cost, 0, most);
        list.add(new Bend(column, asset, limit, measure));
        return column;
    }

    /** Lets a row be missed. The sign is 1 where its left side may fall short, and −1 where it may be too large. */
    public void ofRow(int row, int sign, String limit, Measure measure) {
        Label.At at = lp.rowLabel(row);
        lp.put(row, add(at.label().asset(), at.period(), limit, measure, LinearProgram.INFINITY), sign);
    }

    /** Turns a column's lower bound into a row: column + bend − surplus = bound. */
    public void ofMinimum(int column, String limit, Measure measure) {
        Label.At at = lp.columnLabel(column);
        int row = lp.as(Label.NONE, at.period()).addRow(lp.lower(column));
        lp.setLower(column, 0);
        lp.put(row, column, 1);
        lp.addColumn(0, 0, LinearProgram.INFINITY, row, -1);
        lp.put(row, add(at.label().asset(), at.period(), limit, measure, LinearProgram.INFINITY), 1);
    }

    public double least(int column) {
        return lp.lower(column);
    }

    public List<Bend> list() {
        return List.copyOf(list);
    }
}
