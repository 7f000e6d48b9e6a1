package org.tieline.area;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tieline.api.PeriodLabel;
import org.tieline.area.kind.SoftLimit;
import org.tieline.model.assets.AreaData;
import org.tieline.model.study.Arc;
import org.tieline.model.study.Grid;
import org.tieline.model.study.Timeline;
import org.tieline.model.study.Topology;
import org.tieline.network.LinkColumns;
import org.tieline.solver.highs.Solver;
import org.tieline.solver.lp.Label;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.solver.lp.Solution;
import org.tieline.solver.lp.SparseMatrix;
import org.tieline.solver.lp.Units;
import org.tieline.text.Text;

/**
 * Explains an infeasible program: it lets each {@link SoftLimit} be missed, as little as possible, and says which are.
 * The text quotes areas' data, so it must never reach the coordinator.
 */
public final class Shortfalls {
    private static final int MOST_SHOWN = 10;
    private static final double NOTHING = 1e-6;

    /**
     * The limits that are missed; none if the program is feasible.
     *
     * @param ofNetwork the names of those of rivers and corridors, which are public
     * @param sentences one for each, with the period and the amount
     */
    public record Explanation(List<Text> ofNetwork, List<Text> sentences) {}

    private record Miss(
            int column,
            int period,
            SoftLimit limit,
            @Nullable Text ofNetwork) {}

    private final LinearProgram original;
    private final LinearProgram lp = new LinearProgram();
    private final Timeline timeline;
    private final Map<String, AreaData> areas;
    private final List<Miss> misses = new ArrayList<>();

    /** Only these areas' own limits may be missed, besides the network's. */
    private Shortfalls(LinearProgram original, Timeline timeline, List<AreaData> areas) {
        this.original = original;
        this.timeline = timeline;
        this.areas = areas.stream().collect(Collectors.toMap(AreaData::name, area -> area));
        copyRows();
        copyColumns();
    }

    /** Explains a program made of these areas. If wider rivers or corridors would do, only they are blamed. */
    public static Explanation of(LinearProgram program, Grid grid, List<AreaData> areas) {
        boolean hasLimits = !grid.rivers().isEmpty() || !grid.corridors().isEmpty();
        return (hasLimits ? new Shortfalls(program, grid.timeline(), List.of()).solve() : Optional.<Explanation>empty())
                .or(() -> new Shortfalls(program, grid.timeline(), areas).solve())
                .orElse(new Explanation(List.of(), List.of()));
    }

    /** Explains one area, with all that its links could bring, and any flow that its rivers' limits allow. */
    static Explanation ofArea(Grid grid, AreaData data) {
        var lp = new LinearProgram();
        var model = AreaModel.of(lp, grid, data);
        Topology topology = grid.topology();
        int[] exchanges = topology.exchanges(grid.indexOf(data.name()));
        for (int e = 0; e < exchanges.length; e++) {
            int[] rows = model.balanceRows(e);
            if (topology.isWater(exchanges[e])) {
                Arc river = topology.arcsAt(exchanges[e]).get(0);
                var label = new Label("", topology.name(exchanges[e]), LinkColumns.RIVER);
                int sign = river.to() == exchanges[e] ? 1 : -1;
                for (int t = 0; t < rows.length; t++) {
                    lp.as(label, t)
                            .addColumn(0, river.least().at(t), river.most().at(t), rows[t], sign);
                }
            } else {
                double[] in = topology.importCapacity(exchanges[e]);
                double[] out = topology.exportCapacity(exchanges[e]);
                for (int t = 0; t < rows.length; t++) {
                    lp.as(Label.NONE, t).addColumn(0, -out[t], in[t], rows[t], 1);
                }
            }
        }
        return of(lp, grid, List.of(data));
    }

    private void copyRows() {
        for (int i = 0; i < original.rows(); i++) {
            lp.addRow(original.rhs(i));
            Label.At at = original.rowLabel(i);
            for (SoftLimit limit : softRow(at, original.rhs(i))) {
                miss(i, at, limit);
            }
        }
    }

    /**
     * An area's lower bound that may be missed becomes a row: column − surplus + miss = bound. A flow beyond the
     * network's limits is a second copy of its column.
     */
    private void copyColumns() {
        SparseMatrix a = original.matrix();
        for (int j = 0; j < original.columns(); j++) {
            Label.At at = original.columnLabel(j);
            double least = original.lower(j);
            Optional<SoftLimit> soft = least > 0 ? softMinimum(at, least) : Optional.empty();
            int column = lp.addColumn(0, soft.isPresent() ? 0 : least, original.upper(j));
            copyEntries(a, j, column, 1);
            if (soft.isPresent()) {
                int row = lp.addRow(least);
                lp.put(row, column, 1);
                lp.addColumn(0, 0, LinearProgram.INFINITY, row, -1);
                miss(row, at, soft.get());
            }
            for (NetworkLimits.Side side : NetworkLimits.of(timeline, at, least, original.upper(j))) {
                int beyond = lp.addColumn(side.soft().cost(), 0, side.most());
                copyEntries(a, j, beyond, side.soft().sign());
                misses.add(new Miss(beyond, at.period(), side.soft(), side.name()));
            }
        }
    }

    private void copyEntries(SparseMatrix a, int from, int to, double sign) {
        for (int e = a.start()[from]; e < a.start()[from + 1]; e++) {
            lp.put(a.row()[e], to, sign * a.value()[e]);
        }
    }

    private List<SoftLimit> softRow(Label.At at, double rhs) {
        return owner(at)
                .flatMap(
                        area -> AssetKinds.ALL.stream().flatMap(kind -> kind.softRow(timeline, area, at, rhs).stream()))
                .toList();
    }

    private Stream<AreaData> owner(Label.At at) {
        return Stream.ofNullable(areas.get(at.label().owner()));
    }

    private Optional<SoftLimit> softMinimum(Label.At at, double least) {
        return owner(at)
                .flatMap(area ->
                        AssetKinds.ALL.stream().flatMap(kind -> kind.softMinimum(timeline, area, at, least).stream()))
                .findFirst();
    }

    private void miss(int row, Label.At at, SoftLimit limit) {
        int column = lp.addColumn(limit.cost(), 0, LinearProgram.INFINITY, row, limit.sign());

        misses.add(new Miss(column, at.period(), limit, null));
    }

    /** Empty if missing these limits is not enough. */
    private Optional<Explanation> solve() {
        try (var solver = new Solver(lp, new Units(1, 1))) {
            return solver.solve(Solver.Algorithm.PRESOLVED_SIMPLEX).map(this::explain);
        }
    }

    private Explanation explain(Solution solution) {
        List<Miss> missed = misses.stream()
                .filter(miss -> solution.value(miss.column()) > NOTHING)
                .toList();
        var sentences = new ArrayList<Text>();
        missed.stream()
                .limit(MOST_SHOWN)
                .forEach(miss -> sentences.add(describe(miss, miss.limit().scale() * solution.value(miss.column()))));
        if (missed.size() > MOST_SHOWN) {
            sentences.add(Text.of("shortfall.more", "count", missed.size() - MOST_SHOWN));
        }
        return new Explanation(
                missed.stream()
                        .flatMap(miss -> Stream.ofNullable(miss.ofNetwork()))
                        .distinct()
                        .toList(),
                sentences);
    }

    private Text describe(Miss miss, double amount) {
        PeriodLabel period = timeline.label(miss.period());
        SoftLimit limit = miss.limit();
        Text when = Text.join(
                ", ",
                List.of(
                        period.stage(),
                        limit.inBlock() && !period.block().isEmpty()
                                ? Text.of("timeInput.block", "block", period.block())
                                : "",
                        period.scenario().isEmpty()
                                ? ""
                                : Text.of("timeInput.scenario", "scenario", period.scenario())));
        return limit.wording()
                .of(
                        when,
                        SoftLimit.show(
                                amount >= 100
                                        ? (double) Math.round(amount)
                                        : new BigDecimal(amount, new MathContext(3)).doubleValue()));
    }
}
