package org.tieline.coordinator.master;

import java.util.Optional;
import java.util.stream.IntStream;
import org.tieline.coordinator.bundle.Network;
import org.tieline.coordinator.bundle.OperatorSeries;
import org.tieline.coordinator.bundle.Plan;
import org.tieline.solver.highs.Solver;
import org.tieline.solver.lp.Units;

/** Turns a plan into the flows to publish. */
public final class Routing {
    /** Flows closer than this many of the solver's units of power are the same. */
    private static final double SAME = 100 * Solver.TOLERANCE;

    /** The price of artificial power in a routing, in deficit costs. It is dearer than any way of bringing real power. */
    private static final double ROUNDING_PRICE = 1e4;

    private final Network network;
    private final Plan plan;
    private final double[][] prices;
    private final Units units;

    public Routing(Network network, Plan plan, double[][] prices) {
        this.network = network;
        this.plan = plan;
        this.prices = prices;
        units = network.units(plan.points(), prices);
    }

    /** The cheapest flows that carry the plan, and among those the smallest: none runs both ways for nothing. */
    public double[][] flows() {
        return route(new FlowProgram(network));
    }

    /**
     * Flows that may be better than the safe ones that carry the plan, which only the areas can tell.
     *
     * <p>A plan short of the optimum can hold a small surplus. The master burns it in the links' losses rather than pay
     * the excess cost, though an area whose price is above 0 would gladly take it. And where dumping is free, an area
     * may be importing power only to dump it.
     */
    public Optional<double[][]> withoutWaste(double[][] safe) {
        double excessCost = network.grid().settings().excessCost();
        if (excessCost > 0 && !mayHoldSurplus(safe)) {
            return Optional.empty();
        }
        OperatorSeries own = network.ofOperators(prices);
        double[][] offered = route(new FlowProgram(network, o -> i -> own.at(o, i) > 0 ? 0 : excessCost));

        boolean differs = IntStream.range(0, safe.length)
                .anyMatch(k -> IntStream.range(0, network.periods())
                        .anyMatch(t -> Math.abs(safe[k][t] - offered[k][t]) > SAME * units.quantity()));
        return differs || (excessCost == 0 && safe.length > 0) ? Optional.of(offered) : Optional.empty();
    }

    /** Where no power is lost on the way, any surplus shows in the imports. */
    private boolean mayHoldSurplus(double[][] flows) {
        OperatorSeries brought = network.ofOperators(network.topology().netImports(flows));
        return IntStream.range(0, flows.length)
                        .anyMatch(k -> IntStream.range(0, network.periods())
                                .anyMatch(t ->
                                        flows[k][t] > 0 && network.arcs().get(k).arrives(t) < 1))
                || network.table(o ->
                                i -> brought.at(o, i) - plan.points().get(o).imports()[i])
                        .all()
                        .anyMatch(mw -> mw > SAME * units.quantity());
    }

    private double[][] route(FlowProgram program) {
        // The plan is feasible, so this covers only its rounding.
        program.addArtificialPower(ROUNDING_PRICE * network.dearestPrice());
        for (int o = 0; o < network.operators(); o++) {
            program.deliver(o, plan.points().get(o).imports());
        }
        return program.routeWithLeastFlow(units);
    }
}
