package org.tieline.area.hydro;

import java.util.List;
import java.util.stream.Stream;
import org.tieline.area.kind.SoftLimit;
import org.tieline.model.study.Timeline;
import org.tieline.solver.lp.Label;

/** The limits on water that may be missed when an infeasible area is explained, and the words for each. */
public final class WaterLimits {
    // The cost of each hm³ missed. Limits that a planner chose are cheaper, so they are blamed before the river itself.
    private static final double VOLUME_COST = 1;
    private static final double FLOW_COST = 2;
    private static final double BALANCE_COST = 1000;

    private WaterLimits() {}

    static List<SoftLimit> ofRow(Timeline timeline, Label.At row, double rhs) {
        Label.Role role = row.label().role();
        if (role.equals(WaterBalance.ROLE)) {
            return List.of(
                    new SoftLimit(-1, BALANCE_COST, SoftLimit.ofAsset("shortfall.negativeInflow", row, rhs), false),
                    new SoftLimit(1, BALANCE_COST, SoftLimit.ofAsset("shortfall.overflow", row, rhs), false));
        }
        return role.equals(Outflow.MIN_OUTFLOW)
                ? List.of(leastFlow("shortfall.outflow", timeline, row, rhs))
                : List.of();
    }

    /** A least flow in m³/s, which costs by the volume that is short. */
    public static SoftLimit leastFlow(String key, Timeline timeline, Label.At at, double least) {
        double cost = FLOW_COST
                * Hydro.HM3_PER_M3S_HOUR
                * timeline.period(at.period()).hours();
        return new SoftLimit(1, cost, SoftLimit.ofAsset(key, at, least), true);
    }

    /** The column of hydro.csv that a least volume comes from. The last stage's is the larger of two. */
    static String leastVolumeName(List<Hydro> rows, Label.At at, double least) {
        boolean isMinimum = rows.stream()
                .filter(row -> row.name().equals(at.label().asset()))
                .flatMap(row -> Stream.ofNullable(row.reservoir()))
                .anyMatch(reservoir -> reservoir.minHm3().at(at.period()) >= least);
        return (isMinimum ? HydroSchema.MIN_VOLUME : HydroSchema.FINAL_VOLUME).name();
    }

    /** A least volume. The last stage's is the larger of min_hm3 and final_hm3, and the message names that one. */
    static SoftLimit leastVolume(List<Hydro> rows, Label.At at, double least) {
        boolean isMinimum = rows.stream()
                .filter(row -> row.name().equals(at.label().asset()))
                .flatMap(row -> Stream.ofNullable(row.reservoir()))
                .anyMatch(reservoir -> reservoir.minHm3().at(at.period()) >= least);
        String key = isMinimum ? "shortfall.leastVolume" : "shortfall.finalVolume";
        return new SoftLimit(1, VOLUME_COST, SoftLimit.ofAsset(key, at, least), false);
    }
}
