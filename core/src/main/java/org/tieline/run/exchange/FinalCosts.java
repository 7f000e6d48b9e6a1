package org.tieline.run.exchange;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.api.TielineException;
import org.tieline.coordinator.bundle.MasterColumn;
import org.tieline.coordinator.bundle.Plan;
import org.tieline.coordinator.bundle.Vertex;
import org.tieline.model.study.Grid;
import org.tieline.protocol.Border;
import org.tieline.protocol.DispatchOrder;
import org.tieline.protocol.Outcome;
import org.tieline.text.Text;

/**
 * Checks the areas' final costs against their earlier answers. The published gap is a proof only if the total lies
 * between the bounds.
 *
 * @param costs by operator
 */
public record FinalCosts(Grid grid, Outcome outcome, Plan plan, double[] costs) {
    /**
     * How far the total may lie outside the bounds by rounding, as a share of the sum of the bounds and the isolated
     * costs.
     */
    private static final double ROUNDING = 1e-5;

    /** How far, in MW, the final imports may fall short of an area's offer and still count as delivering it. */
    private static final double ROUNDING_MW = 1e-6;

    /**
     * Fails the run if the total is outside the bounds. The vertices, by operator, are read only to find the area at
     * fault.
     */
    public void requireWithinBounds(Supplier<List<List<Vertex>>> vertices) {
        double total = grid.linkCost(outcome.flows()) + Arrays.stream(costs).sum();
        double upper = plan.cost();
        double inPlay = Stream.concat(Stream.of(outcome.lowerBound(), upper), outcome.isolatedCosts().stream())
                .mapToDouble(cost -> cost == null ? 0 : Math.abs(cost))
                .sum();
        double rounding = ROUNDING * (inPlay + grid.settings().referencePrice());
        if (total < outcome.lowerBound() - rounding || total > upper + rounding) {
            throw blame(vertices.get(), rounding / costs.length, total);
        }
    }

    /**
     * Names the area whose final cost lies furthest outside its own bounds. The run's bounds are sums of the areas', so
     * a total outside them points to such an area.
     */
    private TielineException blame(List<List<Vertex>> vertices, double rounding, double total) {
        List<DispatchOrder> orders = outcome.orders(grid);
        int[] areas = grid.operators();
        double[] misses = new double[costs.length];
        Arrays.setAll(misses, o -> {
            Border border = Border.of(grid, areas[o]);
            double[] imports = orders.get(o).imports();
            return Math.max(
                    least(vertices.get(o), imports, border) - costs[o],
                    costs[o] - most(plan.points().get(o), imports, border));
        });
        return IntStream.range(0, costs.length)
                .filter(o -> misses[o] > rounding)
                .boxed()
                .max(Comparator.comparingDouble(o -> misses[o]))
                .map(o -> new TielineException(Text.of(
                        "exchange.finalCostContradicts",
                        "area",
                        grid.areas().get(areas[o]).name())))
                .orElseGet(() -> new TielineException(Text.of("exchange.finalCostsOutside", "total", total)));
    }

    /** The least that an area's answers say these imports can cost it: its highest cut there. */
    private static double least(List<Vertex> vertices, double[] imports, Border border) {
        return vertices.stream()
                .flatMap(vertex -> Stream.ofNullable(vertex.cut()))
                .mapToDouble(cut -> cut.level() - border.value(cut.price(), imports))
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }

    /**
     * The most that these imports can cost an area: the cost of its offer, plus that of dumping any extra power. There
     * is no limit if it gets less than it offered to take, or other water, which it may be unable to dump.
     */
    private static double most(MasterColumn offered, double[] imports, Border border) {
        double cost = offered.cost();
        for (int i = 0; i < imports.length; i++) {
            double surplus = imports[i] - offered.imports()[i];
            if (surplus < -ROUNDING_MW || (border.isWater(i) && surplus > ROUNDING_MW)) {
                return Double.POSITIVE_INFINITY;
            }
            cost += border.weights()[i] * border.excessCost() * Math.max(0, surplus);
        }
        return cost;
    }
}
