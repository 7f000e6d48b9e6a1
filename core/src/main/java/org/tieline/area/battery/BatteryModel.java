package org.tieline.area.battery;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.tieline.area.kind.AreaProgram;
import org.tieline.area.kind.AssetModel;
import org.tieline.area.kind.AssetResults;
import org.tieline.area.kind.Bends;
import org.tieline.area.kind.ByNode;
import org.tieline.area.kind.LinearSeries;
import org.tieline.area.kind.PowerBalance;
import org.tieline.model.study.Timeline;
import org.tieline.solver.lp.Label;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.solver.lp.Solution;

/**
 * Batteries in the LP. For each node:
 *
 * <pre>
 * stored at the end = stored before + Σ hours × (efficiency × charge − discharge)
 * Σ hours × discharge ≤ max_mwh × max(1, the stage's hours / cycle_hours)
 * </pre>
 */
final class BatteryModel implements AssetModel {
    private static final Label.Role DISCHARGE = new Label.Role("discharge");
    private static final Label.Role CHARGE = new Label.Role("charge");
    private static final Label.Role STORED = new Label.Role("stored", true);
    private static final Label.Role BALANCE = new Label.Role("energy_balance", true);
    private static final Label.Role CYCLES = new Label.Role("cycles", true);

    /** The tie cost of charging one MWh. It is above that of excess, so that no power is burnt to avoid free dumping. */
    private static final double CHARGE_TIE_COST = 2;

    /** The tie cost of one MWh that goes against the battery's net direction. It outweighs all others. */
    private static final double OVERLAP_TIE_COST = 100;

    private record Unit(Battery battery, PowerBalance.Term discharge, PowerBalance.Term charge, LinearSeries stored) {}

    private final Timeline timeline;
    private final List<Unit> units;

    BatteryModel(AreaProgram program, List<Battery> batteries) {
        timeline = program.timeline();
        units = batteries.stream()
                .map(battery -> new Unit(
                        battery,
                        program.power().term(BatteryKind.TABLE, battery.name(), BatteryKind.DISCHARGE),
                        program.power().term(BatteryKind.TABLE, battery.name(), BatteryKind.CHARGE),
                        new LinearSeries(timeline.nodes().size())))
                .toList();
        for (int b : AreaProgram.inNameOrder(batteries, Battery::name)) {
            int[] balances = addStorage(program, units.get(b));
            addPower(program, units.get(b), balances);
            addCycleLimits(program, units.get(b));
        }
    }

    /** Returns the row of each node's energy balance. */
    private int[] addStorage(AreaProgram program, Unit unit) {
        LinearProgram lp = program.lp();
        Battery battery = unit.battery();
        Label balance = program.label(battery.name(), BALANCE);
        Label stored = program.label(battery.name(), STORED);
        int[] rows = new int[timeline.nodes().size()];
        int[] columns = new int[rows.length];
        for (int n = 0; n < rows.length; n++) {
            Timeline.Node node = timeline.nodes().get(n);
            boolean first = node.before() == Timeline.NONE;
            rows[n] = lp.as(balance, node.first()).addRow(first ? battery.initialMwh() : 0);
            columns[n] = lp.as(stored, node.first())
                    .addColumn(0, timeline.isLast(node) ? battery.initialMwh() : 0, battery.maxMwh(), rows[n], 1);
            unit.stored().add(n, columns[n], 1);
            if (!first) {
                lp.put(rows[n], columns[node.before()], -1);
            }
        }
        return rows;
    }

    private void addPower(AreaProgram program, Unit unit, int[] balances) {
        LinearProgram lp = program.lp();
        Battery battery = unit.battery();
        Label discharge = program.label(battery.name(), DISCHARGE);
        Label charge = program.label(battery.name(), CHARGE);
        for (int t = 0; t < timeline.size(); t++) {
            int row = balances[timeline.period(t).node()];
            double mostOut = battery.mostDischargeMw(timeline, t);
            double mostIn = battery.mostChargeMw(timeline, t);
            if (mostOut > 0) {
                double cost = timeline.weight(t) * battery.cost().at(t);
                unit.discharge().put(t, lp.as(discharge, t).addColumn(cost, 0, mostOut, row, hours(t)), 1);
            }
            if (mostIn > 0) {
                unit.charge()
                        .put(t, lp.as(charge, t).addColumn(0, 0, mostIn, row, -battery.efficiency() * hours(t)), 1);
            }
        }
    }

    /** A node gets a row only where the battery's power would let it pass the limit. */
    private void addCycleLimits(AreaProgram program, Unit unit) {
        LinearProgram lp = program.lp();
        Battery battery = unit.battery();
        Label cycles = program.label(battery.name(), CYCLES);
        double[] unlimited = ByNode.total(timeline, t -> battery.mostDischargeMw(timeline, t));
        var rows = new HashMap<Integer, Integer>();
        for (int n = 0; n < unlimited.length; n++) {
            int first = timeline.nodes().get(n).first();
            double most = battery.mostMovedMwh(timeline, first);
            if (unlimited[n] > most) {
                int row = lp.as(cycles, first).addRow(0);
                lp.addColumn(0, 0, most, row, -1);
                rows.put(n, row);
            }
        }
        unit.discharge().mw().forEach((t, column, factor) -> {
            Integer row = rows.get(timeline.period(t).node());
            if (row != null) {
                lp.put(row, column, factor * hours(t));
            }
        });
    }

    private double hours(int t) {
        return timeline.period(t).hours();
    }

    /** A battery that is out of service at the end may be unable to get back to its first level. */
    @Override
    public void addBends(Bends bends) {
        bends.minimums(STORED)
                .keySet()
                .forEach(column -> bends.ofMinimum(column, "initial_mwh", bends.energy("mwh", 1, 1)));
    }

    /** Of plans that cost the same, prefers one that charges less. */
    @Override
    public void addTieCosts(double[] costs) {
        units.forEach(unit -> unit.charge().mw().charge(costs, t -> CHARGE_TIE_COST * hours(t)));
    }

    /** Where a battery charges and discharges at once, the smaller of the two becomes dear. */
    @Override
    public double discourageFlaws(Solution plan, double[] costs) {
        double mwh = 0;
        for (Unit unit : units) {
            BatteryResults.Use use = use(unit, plan);
            IntToDoubleFunction cost = t -> use.overlapMw(t) > 0 ? OVERLAP_TIE_COST * hours(t) : 0;
            IntPredicate charges = t -> use.chargeMw()[t] >= use.dischargeMw()[t];
            unit.discharge().mw().charge(costs, t -> charges.test(t) ? cost.applyAsDouble(t) : 0);
            unit.charge().mw().charge(costs, t -> charges.test(t) ? 0 : cost.applyAsDouble(t));
            mwh += Arrays.stream(ByNode.total(timeline, use::overlapMw)).sum();
        }
        return mwh;
    }

    private static BatteryResults.Use use(Unit unit, Solution plan) {
        return new BatteryResults.Use(
                unit.battery(),
                unit.charge().mw().in(plan),
                unit.discharge().mw().in(plan),
                unit.stored().in(plan));
    }

    @Override
    public Optional<AssetResults> results(Solution plan, Solution priced) {
        return units.isEmpty()
                ? Optional.empty()
                : Optional.of(new BatteryResults(
                        timeline, units.stream().map(unit -> use(unit, plan)).toList()));
    }
}
