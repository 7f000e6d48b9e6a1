package org.tieline.area;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tieline.api.PeriodLabel;
import org.tieline.model.assets.AreaData;
import org.tieline.model.assets.Hydro;
import org.tieline.model.study.Timeline;
import org.tieline.solver.highs.Solver;
import org.tieline.solver.lp.Label;
import org.tieline.solver.lp.Label.Role;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.solver.lp.Solution;
import org.tieline.solver.lp.SparseMatrix;
import org.tieline.solver.lp.Units;

/**
 * Explains an infeasible program: it lets the limits on water be missed, as little as possible, and says which are.
 * The text quotes areas' data, so it must never reach the coordinator.
 */
public final class Shortfalls {
    private static final int MOST_SHOWN = 10;
    private static final double NOTHING = 1e-6;

    // The cost of each hm³ missed. The limits that a planner chose are blamed before the river itself.
    private static final double VOLUME_COST = 1;
    private static final double FLOW_COST = 2;
    private static final double BALANCE_COST = 1000;

    private record Miss(int column, Label.At at, String cannot, String unit) {}

    private final LinearProgram original;
    private final LinearProgram lp = new LinearProgram();
    private final Timeline timeline;
    private final List<AreaData> areas;
    private final List<Miss> misses = new ArrayList<>();

    private Shortfalls(LinearProgram original, Timeline timeline, List<AreaData> areas) {
        this.original = original;
        this.timeline = timeline;
        this.areas = areas;
    }

    /** One sentence for each limit that is missed in a program made of these areas; none if it is feasible. */
    public static List<String> of(LinearProgram program, Timeline timeline, List<AreaData> areas) {
        var shortfalls = new Shortfalls(program, timeline, areas);
        shortfalls.copyRows();
        shortfalls.copyColumns();
        return shortfalls.solve();
    }

    private void copyRows() {
        for (int i = 0; i < original.rows(); i++) {
            lp.addRow(original.rhs(i));
            Label.At at = original.rowLabel(i);
            if (at.label().role() == Role.WATER_BALANCE) {
                miss(i, -1, BALANCE_COST, at, "cannot cover its negative inflow in", "hm³ short");
                miss(
                        i,
                        1,
                        BALANCE_COST,
                        at,
                        "cannot hold or release its water within max_hm3, max_spill_m3s and its other limits in",
                        "hm³ too much");
            } else if (at.label().role() == Role.MIN_OUTFLOW) {
                miss(
                        i,
                        1,
                        flowCost(at),
                        at,
                        "cannot keep min_outflow_m3s " + show(original.rhs(i)) + " in",
                        "m³/s short");
            }
        }
    }

    private void copyColumns() {
        SparseMatrix a = original.matrix();
        for (int j = 0; j < original.columns(); j++) {
            Label.At at = original.columnLabel(j);
            Role role = at.label().role();
            double least = original.lower(j);
            boolean soft = least > 0 && (role == Role.VOLUME || role == Role.FLOW);
            int column = lp.addColumn(0, soft ? 0 : least, original.upper(j));
            for (int e = a.start()[j]; e < a.start()[j + 1]; e++) {
                lp.put(a.row()[e], column, a.value()[e]);
            }
            if (soft) {
                int row = lp.addRow(least);
                lp.put(row, column, 1);
                lp.addColumn(0, 0, LinearProgram.INFINITY, row, -1);
                if (role == Role.FLOW) {
                    miss(row, 1, flowCost(at), at, "cannot carry min_m3s " + show(least) + " in", "m³/s short");
                } else {
                    miss(
                            row,
                            1,
                            VOLUME_COST,
                            at,
                            "cannot reach " + volumeLimit(at, least) + " " + show(least) + " after",
                            "hm³ short");
                }
            }
        }
    }

    private String volumeLimit(Label.At at, double least) {
        boolean isMinimum = areas.stream()
                .filter(area -> area.name().equals(at.label().owner()))
                .flatMap(area -> area.hydro().stream())
                .filter(row -> row.name().equals(at.label().asset()))
                .flatMap(row -> Stream.ofNullable(row.reservoir()))
                .anyMatch(reservoir -> reservoir.minHm3().at(at.period()) >= least);
        return isMinimum ? "min_hm3" : "final_hm3";
    }

    private double flowCost(Label.At at) {
        return FLOW_COST * Hydro.HM3_PER_M3S_HOUR * timeline.period(at.period()).hours();
    }

    private void miss(int row, double sign, double cost, Label.At at, String cannot, String unit) {
        misses.add(new Miss(lp.addColumn(cost, 0, LinearProgram.INFINITY, row, sign), at, cannot, unit));
    }

    private List<String> solve() {
        try (var solver = new Solver(lp, new Units(1, 1))) {
            Solution solution = solver.solveFeasible(Solver.Algorithm.PRESOLVED_SIMPLEX);
            List<Miss> missed = misses.stream()
                    .filter(miss -> solution.value(miss.column()) > NOTHING)
                    .toList();
            var lines = new ArrayList<String>();
            missed.stream().limit(MOST_SHOWN).forEach(miss -> lines.add(describe(miss, solution.value(miss.column()))));
            if (missed.size() > MOST_SHOWN) {
                lines.add("Limits are missed in " + (missed.size() - MOST_SHOWN) + " more places.");
            }
            return lines;
        }
    }

    private String describe(Miss miss, double amount) {
        Label label = miss.at().label();
        PeriodLabel period = timeline.label(miss.at().period());
        boolean inBlock = label.role() == Role.FLOW || label.role() == Role.MIN_OUTFLOW;
        return "In area " + label.owner() + ", " + label.asset() + " " + miss.cannot() + " " + period.stage()
                + (inBlock && !period.block().isEmpty() ? ", block " + period.block() : "")
                + (period.scenario().isEmpty() ? "" : ", scenario " + period.scenario())
                + ": "
                + (amount >= 100
                        ? Long.toString(Math.round(amount))
                        : show(new BigDecimal(amount, new MathContext(3)).doubleValue()))
                + " " + miss.unit() + ".";
    }

    private static String show(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
