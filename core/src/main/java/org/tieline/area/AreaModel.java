package org.tieline.area;

import java.util.List;
import java.util.stream.IntStream;
import org.tieline.area.kind.LinearSeries;
import org.tieline.input.own.OwnModel;
import org.tieline.model.assets.AreaData;
import org.tieline.model.study.Grid;
import org.tieline.protocol.PriceBand;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.solver.lp.Solution;
import org.tieline.solver.lp.Units;

/**
 * One area's rows and columns in an LP, from its tables or from its own model. The subproblem, the post-process and the
 * central LP all use it.
 */
public abstract sealed class AreaModel permits TableModel, FileModel {
    private final int periods;

    AreaModel(Grid grid) {
        periods = grid.timeline().size();
    }

    /** Adds the area to a program. Its net import is left for the caller to put into {@link #balanceRow}. */
    public static AreaModel of(LinearProgram lp, Grid grid, AreaData area) {
        return OwnModel.of(area)
                .<AreaModel>map(own -> new FileModel(lp, grid, area.name(), own))
                .orElseGet(() -> new TableModel(lp, grid, area));
    }

    /**
     * The units in which to solve a program made of these areas, from their typical demand and cost. The solvers'
     * tolerances are absolute, so values must be near 1 in any currency.
     */
    public static Units units(Grid grid, List<AreaData> areas) {
        double meanWeight = grid.timeline().meanWeight();
        double dearest = grid.settings().referencePrice();
        double[] costs = areas.stream()
                .flatMapToDouble(area -> OwnModel.of(area)
                        .map(own -> FileModel.typicalCosts(own, meanWeight))
                        .orElseGet(() -> TableModel.typicalCosts(area)))
                .map(Math::abs)
                .filter(cost -> cost > 0)
                .sorted()
                .toArray();
        // The floor keeps the deficit cost within the solver's range, however cheap the plants are.
        double price = costs.length == 0 ? dearest / 10 : Math.max(costs[costs.length / 2], dearest / 1e5);
        double demand = areas.stream()
                .mapToDouble(area ->
                        OwnModel.of(area).map(FileModel::typicalDemand).orElseGet(() -> TableModel.typicalDemand(area)))
                .average()
                .orElse(0);
        return Units.around(demand, price * meanWeight);
    }

    /** How many columns an area adds, for the estimate of memory. It may count too few, never too many. */
    public static long variables(Grid grid, AreaData area) {
        return OwnModel.of(area)
                .map(own -> (long) own.program().columns().size())
                .orElseGet(() -> AssetKinds.ALL.stream()
                        .mapToLong(kind -> kind.variables(grid.timeline(), area))
                        .sum());
    }

    /**
     * Whether the area has many hydro rows. HiGHS's interior point method is then about twice as quick as its simplex,
     * unless that starts from a near basis.
     */
    public abstract boolean hasLongCascades();

    /** Whether it may sum outputs from stage to stage, which the interior point method must be told. */
    public abstract boolean hasRunningTotals();

    /** The row that takes the net import in a slot of the area's {@link org.tieline.protocol.Border}. */
    public abstract int balanceRow(int slot);

    /** The same rows by period, for one of the area's exchanges. */
    public int[] balanceRows(int exchange) {
        return IntStream.range(0, periods)
                .map(t -> balanceRow(exchange * periods + t))
                .toArray();
    }

    /** No plan imports less in the slot. */
    abstract double leastImport(int slot);

    /** Any import beyond this is dumped, or cannot be taken. */
    abstract double mostUsefulImport(int slot);

    /** Whether it takes any surplus of power, at the study's excess cost at most. */
    abstract boolean canDump();

    /** What it is known to dump, by slot. */
    abstract LinearSeries excess();

    /**
     * Whether it may have columns that can grow together at no cost, as the two parts of a free one can. The interior
     * point method can then prove nothing of its plans.
     */
    abstract boolean mayDrift();

    /**
     * By how many MW the imports can rise, or fall, by shedding less or more where the price is that deficit's cost.
     */
    public abstract double[] deficitRoom(Solution plan, double[] prices, PriceBand band, boolean more);

    /** Adds, to amounts by row of the LP, the extra units that published values are to price, such as one hm³. */
    public void addMarginalUnits(double[] byRow) {}

    public abstract double grossCost(Solution solution);

    /**
     * Adds the costs, by column, that choose among plans of the same cost, such as storing water rather than spilling
     * it.
     */
    public void addTieCosts(double[] costs) {}

    /** See {@link org.tieline.area.kind.AssetModel#discourageFlaws}. */
    double discourageFlaws(Solution plan, double[] costs) {
        return 0;
    }

    /**
     * Reads the area's plan.
     *
     * @param priced the solution whose duals value the water, and price quotas and reserve
     */
    public abstract Dispatch dispatch(Solution plan, double[] imports, Solution priced);
}
