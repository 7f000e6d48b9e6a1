package org.tieline.solver.lp;

import java.util.Arrays;
import org.tieline.solver.highs.Solver;

/**
 * Minimise cost · x, subject to A x = rhs and lower ≤ x ≤ upper.
 *
 * <p>Every row is an equation, and an inequality has a slack column of its own. So the reduced costs alone describe the
 * set of optimal solutions, which is what {@link Solver#breakTies} needs.
 */
public final class LinearProgram {
    public static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Labelling rowLabels = new Labelling();
    private final Labelling columnLabels = new Labelling();
    private Label label = Label.NONE;
    private int period = Label.NO_PERIOD;
    private int rows;
    private int columns;
    private int entries;
    private double[] rhs = new double[64];
    private double[] cost = new double[64];
    private double[] lower = new double[64];
    private double[] upper = new double[64];
    private int[] entryRow = new int[64];
    private int[] entryColumn = new int[64];
    private double[] entryValue = new double[64];

    /** Labels the rows and columns that are added from now on. */
    public LinearProgram as(Label meaning, int inPeriod) {
        label = meaning;
        period = inPeriod;
        return this;
    }

    /** Adds an equation, and returns its index. */
    public int addRow(double value) {
        if (rows == rhs.length) {
            rhs = Arrays.copyOf(rhs, 2 * rows);
        }
        rhs[rows] = value;
        rowLabels.set(rows, label, period);
        return rows++;
    }

    /** Adds a variable, and returns its index. */
    public int addColumn(double unitCost, double least, double most) {
        if (columns == cost.length) {
            cost = Arrays.copyOf(cost, 2 * columns);
            lower = Arrays.copyOf(lower, 2 * columns);
            upper = Arrays.copyOf(upper, 2 * columns);
        }
        cost[columns] = unitCost;
        lower[columns] = least;
        upper[columns] = most;
        columnLabels.set(columns, label, period);
        return columns++;
    }

    /** Adds a variable that stands in one row, and returns its index. */
    public int addColumn(double unitCost, double least, double most, int row, double coefficient) {
        int column = addColumn(unitCost, least, most);
        put(row, column, coefficient);
        return column;
    }

    /** Sets a coefficient of A. Each may be set only once. */
    public void put(int row, int column, double coefficient) {
        if (coefficient == 0) {
            return;
        }
        if (entries == entryRow.length) {
            entryRow = Arrays.copyOf(entryRow, 2 * entries);
            entryColumn = Arrays.copyOf(entryColumn, 2 * entries);
            entryValue = Arrays.copyOf(entryValue, 2 * entries);
        }
        entryRow[entries] = row;
        entryColumn[entries] = column;
        entryValue[entries++] = coefficient;
    }

    public void addToRhs(int row, double value) {
        rhs[row] += value;
    }

    public void addToCost(int column, double value) {
        cost[column] += value;
    }

    public void setLower(int column, double least) {
        lower[column] = least;
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    public Label.At rowLabel(int row) {
        return rowLabels.get(row);
    }

    public Label.At columnLabel(int column) {
        return columnLabels.get(column);
    }

    public double rhs(int row) {
        return rhs[row];
    }

    public double cost(int column) {
        return cost[column];
    }

    public double lower(int column) {
        return lower[column];
    }

    public double upper(int column) {
        return upper[column];
    }

    /** A, column by column. */
    public SparseMatrix matrix() {
        return SparseMatrix.of(rows, columns, entries, entryRow, entryColumn, entryValue);
    }

    public double[] costs() {
        return Arrays.copyOf(cost, columns);
    }

    public double[] lowers() {
        return Arrays.copyOf(lower, columns);
    }

    public double[] uppers() {
        return Arrays.copyOf(upper, columns);
    }

    public double[] rightHandSides() {
        return Arrays.copyOf(rhs, rows);
    }
}
