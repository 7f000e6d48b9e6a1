package org.tieline.solver.stage;

import java.util.Arrays;
import java.util.List;
import org.tieline.api.TielineException;
import org.tieline.solver.highs.HighsSimplex;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.solver.lp.ScaledProgram;
import org.tieline.solver.lp.Simplex;
import org.tieline.solver.lp.Units;
import org.tieline.text.Text;

/**
 * Solves a stage from one state and outcome after another, each from the last basis. Only the cuts that an optimum
 * violates are put into the LP, so thousands of them cost little. What it finds depends only on the calls that it has
 * had. It is for one thread at a time.
 */
public final class StageSolver implements AutoCloseable {
    /** Above so many rows, HiGHS's sparse factors are quicker than an inverse that is written out. */
    private static final int MOST_DENSE_ROWS = 120;

    // A cut counts as violated by more than this, in the solver's units, plus this share of the later cost.
    private static final double VIOLATED = 1e-6;
    private static final double VIOLATED_SHARE = 1e-9;

    /** How many cuts one solve may add, for each that can bind, before it is taken to cycle. */
    private static final int MOST_CUTS_ADDED = 50;

    private final StageProgram program;
    private final Units units;
    private final List<StageCuts> later;
    private final int[][] cutColumns;
    private final double[] cost;
    private final double[] lower;
    private final double[] upper;
    private final double[] state;
    private final double[] scratch;
    private Simplex simplex;
    private int outcome;

    /** @param later the sets of cuts whose costs are added to the stage's own, each in full until {@link #weigh} says otherwise */
    public StageSolver(StageProgram program, List<StageCuts> later) {
        this.program = program;
        this.later = later.stream().filter(cuts -> cuts.size() > 0).toList();
        ScaledProgram scaled = program.scaled();
        units = scaled.units();
        cost = scaled.cost().clone();
        lower = scaled.lower().clone();
        upper = scaled.upper().clone();
        state = new double[program.outgoing().length];
        cutColumns = new int[this.later.size()][];
        int mostCuts = 0;
        for (int k = 0; k < cutColumns.length; k++) {
            int column = program.firstLater() + k;
            cutColumns[k] = Arrays.copyOf(program.outgoing(), state.length + 1);
            cutColumns[k][state.length] = column;
            lower[column] = -LinearProgram.INFINITY;
            upper[column] = LinearProgram.INFINITY;
            weigh(k, 1);
            mostCuts = Math.max(mostCuts, later.get(k).size());
        }
        scratch = new double[mostCuts];
        simplex = seeded(
                scaled.rows() + bindingCuts() > MOST_DENSE_ROWS
                        ? new HighsSimplex(scaled, bindingCuts())
                        : new DenseSimplex(scaled, bindingCuts()));
    }

    private int bindingCuts() {
        return later.isEmpty() ? 0 : state.length + later.size();
    }

    /** Gives a new solver the latest cut of each set, without which the later cost would have no lower bound. */
    private Simplex seeded(Simplex fresh) {
        for (int k = 0; k < later.size(); k++) {
            add(fresh, k, later.get(k).list().get(later.get(k).size() - 1));
        }
        return fresh;
    }

    private void add(Simplex to, int k, StageCut cut) {
        double[] values = new double[state.length + 1];
        for (int s = 0; s < state.length; s++) {
            values[s] = -cut.slopes()[s] * units.quantity() / laterUnit();
        }
        values[state.length] = 1;
        to.addCut(cutColumns[k], values, cut.constant() / laterUnit());
    }

    /** The money that one unit of a later cost's column stands for. */
    private double laterUnit() {
        return StageProgram.LATER_COST * units.cost() * units.quantity();
    }

    /** Sets the share, above 0, in which one of the later costs counts. */
    public void weigh(int k, double share) {
        cost[program.firstLater() + k] = share * StageProgram.LATER_COST;
    }

    public void set(int column, double unitCost, double least, double most) {
        cost[column] = unitCost / units.cost();
        lower[column] = least / units.quantity();
        upper[column] = most / units.quantity();
    }

    /** Solves the stage, which must have a solution, from the state that the one before has left. */
    public void solve(double[] incoming, int drawn) {
        outcome = drawn;
        for (Given given : program.given()) {
            double value = given.value(incoming, drawn) / units.quantity();
            lower[given.column()] = value;
            upper[given.column()] = value;
        }
        solve();
    }

    public void solve() {
        if (solveWithCuts()) {
            return;
        }

        simplex.close();
        simplex = seeded(new HighsSimplex(program.scaled(), bindingCuts()));
        if (!solveWithCuts()) {

            throw new TielineException(Text.of("stages.solverFailed"));
        }
    }

    private boolean solveWithCuts() {
        for (int added = 0; added <= MOST_CUTS_ADDED * bindingCuts() && simplex.solve(cost, lower, upper); added++) {
            for (int s = 0; s < state.length; s++) {
                state[s] = value(program.outgoing()[s]);
            }
            if (!addViolatedCuts()) {
                return true;
            }
        }
        return false;
    }

    private boolean addViolatedCuts() {
        boolean any = false;
        for (int k = 0; k < later.size(); k++) {
            StageCut cut = later.get(k).highest(state, scratch);
            double counted = simplex.solution().value(program.firstLater() + k);
            if (cut.at(state) / laterUnit() > counted + VIOLATED + VIOLATED_SHARE * Math.abs(counted)) {
                add(simplex, k, cut);
                any = true;
            }
        }
        return any;
    }

    public double value(int column) {
        return simplex.solution().value(column) * units.quantity();
    }

    /** How the cost changes with a row's right-hand side. */
    public double dual(int row) {
        return simplex.solution().dual(row) * units.cost();
    }

    /** The cost of the columns from one up to, but without, another. */
    public double cost(int first, int end) {
        double[] x = simplex.solution().values();
        double sum = 0;
        for (int j = first; j < end; j++) {
            sum += cost[j] * x[j];
        }
        return sum * units.cost() * units.quantity();
    }

    /** The stage's own cost. */
    public double stageCost() {
        return cost(0, program.firstLater());
    }

    public double laterCost() {
        return cost(program.firstLater(), cost.length);
    }

    /** The stage's own cost and the later ones. */
    public double totalCost() {
        return cost(0, cost.length);
    }

    /** The state that the stage leaves. */
    public double[] state() {
        return state.clone();
    }

    /** How the total cost changes with each entry of the incoming state. */
    public double[] slopes() {
        double[] slopes = new double[program.incoming()];
        for (Given given : program.given()) {
            if (given.source() != Given.NO_SOURCE) {
                slopes[given.source()] +=
                        given.slope()[outcome] * simplex.solution().reducedCosts()[given.column()] * units.cost();
            }
        }
        return slopes;
    }

    @Override
    public void close() {
        simplex.close();
    }
}
