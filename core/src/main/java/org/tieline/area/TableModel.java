package org.tieline.area;

import java.util.List;
import java.util.stream.DoubleStream;
import org.tieline.area.deficit.DeficitModel;
import org.tieline.area.excess.ExcessModel;
import org.tieline.area.hydro.BorderWater;
import org.tieline.area.hydro.HydroModel;
import org.tieline.area.hydro.Rivers;
import org.tieline.area.kind.AreaProgram;
import org.tieline.area.kind.AssetModel;
import org.tieline.area.kind.LinearSeries;
import org.tieline.area.kind.PowerBalance;
import org.tieline.model.assets.AreaData;
import org.tieline.model.study.Grid;
import org.tieline.model.study.Timeline;
import org.tieline.protocol.PriceBand;
import org.tieline.solver.lp.Label;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.solver.lp.Solution;

/** An area that tables describe, in an LP: the sum of its kinds of asset. */
public final class TableModel extends AreaModel {
    /** The number of hydro rows above which an area counts as having long cascades. */
    private static final int LONG_CASCADES = 30;

    private final LinearProgram lp;
    private final AreaProgram program;
    private final Timeline timeline;
    private final AreaData data;
    private final PowerBalance power;
    private final List<AssetModel> models;
    private final DeficitModel deficit;
    private final LinearSeries excess;
    private final BorderWater rivers;
    private final int firstColumn;
    private final int endColumn;

    public TableModel(LinearProgram lp, Grid grid, AreaData area) {
        super(grid);
        this.lp = lp;
        data = area;
        timeline = grid.timeline();
        firstColumn = lp.columns();
        program = new AreaProgram(lp, grid, area);
        AssetKinds.IN_PROGRAM.forEach(program::add);
        power = program.power();
        models = program.models();
        deficit = program.model(DeficitModel.class);
        excess = program.model(ExcessModel.class).mw();
        rivers = program.model(HydroModel.class).border();
        endColumn = lp.columns();
        lp.as(Label.NONE, 0);
    }

    /** Its kinds' models, for a caller that adds to them. */
    public AreaProgram program() {
        return program;
    }

    static DoubleStream typicalCosts(AreaData area) {
        return AssetKinds.ALL.stream().flatMapToDouble(kind -> kind.typicalCosts(area));
    }

    static double typicalDemand(AreaData area) {
        return Math.abs(area.demandMw().at(0)) / area.siting().buses().size();
    }

    @Override
    public boolean hasLongCascades() {
        return data.get(Rivers.class).count() > LONG_CASCADES;
    }

    @Override
    public boolean hasRunningTotals() {
        return models.stream().anyMatch(AssetModel::hasRunningTotals);
    }

    @Override
    public int balanceRow(int slot) {
        return slot < power.slots() ? power.row(slot) : rivers.row(slot - power.slots());
    }

    @Override
    double leastImport(int slot) {
        return slot < power.slots() ? power.leastImport(slot) : rivers.leastImport(slot - power.slots());
    }

    @Override
    double mostUsefulImport(int slot) {
        return slot < power.slots() ? power.mostUsefulImport(slot) : rivers.mostImport(slot - power.slots());
    }

    @Override
    boolean canDump() {
        return true;
    }

    @Override
    boolean mayDrift() {
        return false;
    }

    @Override
    LinearSeries excess() {
        return excess;
    }

    @Override
    public double[] deficitRoom(Solution plan, double[] prices, PriceBand band, boolean more) {
        return deficit.room(plan, prices, band, more);
    }

    @Override
    public void addMarginalUnits(double[] byRow) {
        models.forEach(model -> model.addMarginalUnits(byRow));
    }

    @Override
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

    @Override
    public void addTieCosts(double[] costs) {
        models.forEach(model -> model.addTieCosts(costs));
    }

    @Override
    double discourageFlaws(Solution plan, double[] costs) {
        return models.stream()
                .mapToDouble(model -> model.discourageFlaws(plan, costs))
                .sum();
    }

    @Override
    public Dispatch dispatch(Solution plan, double[] imports, Solution priced) {
        return new Dispatch(
                data.name(),
                grossCost(plan),
                nodeCosts(plan),
                power.read(plan, imports),
                models.stream()
                        .flatMap(model -> model.results(plan, priced).stream())
                        .toList());
    }
}
