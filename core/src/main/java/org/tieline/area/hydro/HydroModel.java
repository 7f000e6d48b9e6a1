package org.tieline.area.hydro;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tieline.area.kind.AreaProgram;
import org.tieline.area.kind.AssetModel;
import org.tieline.area.kind.AssetResults;
import org.tieline.area.kind.Bends;
import org.tieline.area.kind.LinearSeries;
import org.tieline.area.kind.PowerBalance;
import org.tieline.model.study.Grid;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.solver.lp.Solution;

/** An area's hydro rows in the LP: their water balance, their reservoirs and what they release. */
public final class HydroModel implements AssetModel {
    /**
     * The tie cost of spilling one hm³. It is small, so that keeping water for a stage counts for more than not
     * spilling it.
     */
    private static final double SPILL_TIE_COST = 0.01;

    private final Grid grid;
    private final List<Hydro> rows;
    private final WaterBalance water;
    private final LinearSeries[] volumes;
    private final Outflow[] outflows;

    HydroModel(AreaProgram program, List<Hydro> rows) {
        this.rows = rows;
        grid = program.grid();
        water = new WaterBalance(program, rows);
        volumes = new LinearSeries[rows.size()];
        outflows = new Outflow[rows.size()];
        List<PowerBalance.Term> outputs = rows.stream()
                .map(row -> program.power().term(HydroSchema.HYDRO, row.name(), HydroKind.POWER))
                .toList();
        for (int h : AreaProgram.inNameOrder(rows, Hydro::name)) {
            volumes[h] = Storage.add(program, water, h, rows.get(h));
            outflows[h] = Outflow.add(program, outputs.get(h), water, h, rows.get(h));
        }
    }

    public BorderWater border() {
        return water.border();
    }

    public WaterBalance water() {
        return water;
    }

    /** A reservoir's volume at the end of each node, by the index of its row. */
    public LinearSeries volumes(int hydro) {
        return volumes[hydro];
    }

    /** Of plans that cost the same, prefers one that stores water, and then one that does not spill it. */
    @Override
    public void addTieCosts(double[] costs) {
        for (int h = 0; h < rows.size(); h++) {
            volumes[h].charge(costs, node -> -1);
            outflows[h].spilled().charge(costs, node -> SPILL_TIE_COST);
        }
    }

    @Override
    public void addMarginalUnits(double[] byRow) {
        water.addMarginalUnits(byRow);
    }

    @Override
    public void addBends(Bends bends) {
        bends.minimums(Storage.VOLUME)
                .forEach((column, at) -> bends.ofMinimum(
                        column, WaterLimits.leastVolumeName(rows, at, bends.least(column)), bends.water(1)));
        bends.rows(Outflow.MIN_OUTFLOW)
                .forEach((row, at) ->
                        bends.ofRow(row, 1, HydroSchema.MIN_OUTFLOW.name(), bends.water(water.hm3PerM3s(at.period()))));
        for (int h : AreaProgram.inNameOrder(rows, Hydro::name)) {
            Hydro row = rows.get(h);
            for (int t = 0; t < grid.timeline().size(); t++) {
                if (Double.isFinite(row.maxSpillM3s().at(t))) {
                    int overflow = bends.add(
                            row.name(),
                            t,
                            HydroSchema.MAX_SPILL.name(),
                            bends.water(water.hm3PerM3s(t)),
                            LinearProgram.INFINITY);
                    water.move(h, row.downstream(), t, overflow, 1);
                }
            }
        }
    }

    @Override
    public Optional<AssetResults> results(Solution plan, Solution priced) {
        List<HydroResults.Water> solved = IntStream.range(0, rows.size())
                .mapToObj(h -> new HydroResults.Water(
                        rows.get(h).name(),
                        rows.get(h).reservoir(),
                        volumes[h].in(plan),
                        outflows[h].turbined().in(plan),
                        outflows[h].spilled().in(plan),
                        water.values(h, priced)))
                .toList();
        return Optional.of(new HydroResults(grid, solved, water.ways().routes(plan)));
    }
}
