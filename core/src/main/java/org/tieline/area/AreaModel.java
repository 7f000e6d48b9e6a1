package org.tieline.area;

import java.util.ArrayList;
import java.util.List;
import org.tieline.model.assets.AreaData;
import org.tieline.model.assets.Channel;
import org.tieline.model.study.Grid;
import org.tieline.model.study.Timeline;
import org.tieline.protocol.PriceBand;
import org.tieline.solver.lp.Label;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.solver.lp.Solution;
import org.tieline.solver.lp.Units;

/** One area's rows and columns in an LP. The subproblem, the post-process and the central LP all use it. */
public final class AreaModel {
    /** In a tie, keeping one hm³ for one stage outweighs not spilling it. */
    private static final double SPILL_TIE_COST = 0.01;

    private static final int LONG_CASCADES = 30;

    private final LinearProgram lp;
    private final Timeline timeline;
    private final AreaData given;
    private final AreaData data;
    private final PowerBalance power;
    private final WaterBalance water;
    private final Deficit deficit;
    private final Sum excess;
    private final List<Sum> volumes = new ArrayList<>();
    private final List<Outflow> outflows = new ArrayList<>();
    private final List<Waterway> waterways = new ArrayList<>();
    private final int firstColumn;
    private final int endColumn;

    /** Adds the area to a program. Its net import is left for the caller to put into {@link #balanceRow}. */
    public AreaModel(LinearProgram lp, Grid grid, AreaData area) {
        this.lp = lp;
        given = area;
        data = area.inNameOrder();
        timeline = grid.timeline();
        firstColumn = lp.columns();

        power = new PowerBalance(lp, data.name(), timeline.size(), data.demandMw());
        water = new WaterBalance(lp, timeline, data);
        Generators.add(lp, timeline, power, data.thermal(), Dispatch.Kind.THERMAL);
        Generators.add(lp, timeline, power, data.renewables(), Dispatch.Kind.RENEWABLE);
        for (int h = 0; h < data.hydro().size(); h++) {
            volumes.add(Storage.add(
                    lp, timeline, water, h, data.name(), data.hydro().get(h)));
            outflows.add(Outflow.add(lp, timeline, power, water, h, data.hydro().get(h)));
        }
        for (Channel channel : data.channels()) {
            waterways.add(new Waterway(lp, timeline, power, water, channel));
        }
        deficit = new Deficit(lp, grid, power, data.deficitTiers());
        excess = Excess.add(lp, grid, power);
        endColumn = lp.columns();
        lp.as(Label.NONE, 0);
    }

    /** The units in which to solve a program made of these areas. */
    public static Units units(Grid grid, List<AreaData> areas) {
        Timeline timeline = grid.timeline();
        double dearest = grid.settings().referencePrice();
        double[] costs = areas.stream()
                .flatMap(area -> area.thermal().stream())
                .mapToDouble(plant -> Math.abs(plant.cost().at(0)))
                .filter(cost -> cost > 0)
                .sorted()
                .toArray();
        // The dearest costs must stay within the solver's range too.
        double price = costs.length == 0 ? dearest / 10 : Math.max(costs[costs.length / 2], dearest / 1e5);
        double demand = areas.stream()
                .mapToDouble(area -> Math.abs(area.demandMw().at(0)))
                .average()
                .orElse(0);
        return Units.around(demand, price * timeline.meanWeight());
    }

    /** With many hydro rows, HiGHS's interior point method is about twice as quick as its simplex from far away. */
    public boolean hasLongCascades() {
        return data.hydro().size() > LONG_CASCADES;
    }

    public int balanceRow(int t) {
        return power.row(t);
    }

    PowerBalance power() {
        return power;
    }

    Sum excess() {
        return excess;
    }

    

    /** By how many MW the imports can rise, or fall, by shedding less or more where the price is that deficit's cost. */
    public double[] deficitRoom(Solution plan, double[] prices, PriceBand band, boolean more) {
        return deficit.room(plan, prices, band, more);
    }

    /** Adds, to amounts by row of the LP, the extra water that the water values are to price. */
    public void addOneHm3(double[] byRow) {
        water.addOneHm3(byRow);
    }

    public double grossCost(Solution solution) {
        double cost = 0;
        for (int j = firstColumn; j < endColumn; j++) {
            cost += lp.cost(j) * solution.value(j);
        }
        return cost;
    }

    private double[] nodeCosts(Solution solution) {
        double[] costs = new double[timeline.nodes().size()];
        for (int j = firstColumn; j < endColumn; j++) {
            int t = lp.columnLabel(j).period();
            costs[timeline.period(t).node()] +=
                    lp.cost(j) * solution.value(j) / timeline.nodeOf(t).probability();
        }
        return costs;
    }

    /** Adds the costs, by column, that choose among plans of the same cost: store water, do not spill or dump it. */
    public void addTieCosts(double[] costs) {
        volumes.forEach(volume -> volume.charge(costs, node -> -1));
        outflows.forEach(outflow -> outflow.spilled().charge(costs, node -> SPILL_TIE_COST));
        excess.charge(costs, t -> timeline.period(t).hours());
    }

    /**
     * Reads the area's plan.
     *
     * @param priced the solution whose duals value the water
     */
    public Dispatch dispatch(Solution plan, double[] imports, Solution priced) {
        var rivers = new ArrayList<Dispatch.Water>();
        for (int h = 0; h < volumes.size(); h++) {
            rivers.add(new Dispatch.Water(
                    data.hydro().get(h).name(),
                    volumes.get(h).in(plan),
                    outflows.get(h).turbined().in(plan),
                    outflows.get(h).spilled().in(plan),
                    water.values(h, priced)));
        }
        return new Dispatch(
                        data.name(),
                        grossCost(plan),
                        nodeCosts(plan),
                        power.read(plan, imports),
                        waterways.stream().map(waterway -> waterway.read(plan)).toList(),
                        rivers)
                .inOrderOf(given);
    }
}
