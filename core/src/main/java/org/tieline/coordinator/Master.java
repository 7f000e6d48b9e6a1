package org.tieline.coordinator;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tieline.lp.Basis;
import org.tieline.lp.LinearProgram;
import org.tieline.lp.Solution;
import org.tieline.lp.Solver;
import org.tieline.lp.Units;

/**
 * The restricted master, equations (19) to (23) of the paper: the cheapest mix of the areas' answers that the links can
 * carry.
 *
 * @param points each operator's mix
 * @param cost of the mixes, the links and the dumping
 * @param artificialCost the penalty on the border power that the links cannot deliver; 0 for a feasible plan
 * @param prices the duals of the border balances, [area][period]
 */
record Master(
        List<Point> points, double cost, double artificialCost, double[][] prices, double[][] flows, Basis basis) {
    /** Shortfalls below this many of the solver's units of power are its rounding. */
    private static final double ROUNDING = 100 * Solver.TOLERANCE;

    /** How to solve it. */
    record Setup(
            boolean mono,
            OptionalDouble penalty,
            Units units,
            @Nullable Basis basis) {}

    Optional<Plan> plan() {
        return artificialCost > 0 ? Optional.empty() : Optional.of(new Plan(points, cost));
    }

    /**
     * Solves the master. Without a penalty there is no artificial power, and the columns must hold a feasible plan.
     *
     * @param columns by operator. A basis stays valid while each list only grows at its end
     */
    static Master solve(Network network, List<List<Point>> columns, Setup setup) {
        var program = new FlowProgram(network);
        List<Mix.Member> members = network.each(o -> new Mix.Member(
                columns.get(o).get(0),
                IntStream.range(0, network.periods())
                        .map(t -> program.row(o, t))
                        .toArray()));
        for (int o = 0; o < members.size(); o++) {
            program.deliver(o, members.get(o).base().imports());
            for (int t = 0; setup.penalty().isPresent() && t < network.periods(); t++) {
                program.lp()
                        .addColumn(
                                network.weight(t) * setup.penalty().getAsDouble(),
                                0,
                                LinearProgram.INFINITY,
                                program.row(o, t),
                                1);
            }
        }
        List<Mix> mixes = setup.mono()
                ? List.of(new Mix(program.lp(), setup.units(), members, 1))
                : network.each(o -> new Mix(program.lp(), setup.units(), List.of(members.get(o)), 1));
        int longest = columns.stream().mapToInt(List::size).max().orElse(0);
        for (int next = 1; next < longest; next++) {
            int k = next;
            for (int m = 0; m < mixes.size(); m++) {
                if (k < columns.get(m).size()) {
                    mixes.get(m)
                            .add(
                                    setup.mono()
                                            ? network.each(o -> columns.get(o).get(k))
                                            : List.of(columns.get(m).get(k)));
                }
            }
        }
        try (var solver = new Solver(program.lp(), setup.units())) {
            Basis basis = setup.basis();
            if (basis != null) {
                solver.startFrom(basis);
            }
            Solution solution =
                    solver.solveFeasible(basis == null ? program.coldAlgorithm() : Solver.Algorithm.PRIMAL_SIMPLEX);
            List<Point> mixed =
                    mixes.stream().flatMap(mix -> mix.read(solution).stream()).toList();
            return price(network, mixed, program.flows(solution), program.prices(solution), setup, solver.basis());
        }
    }

    /** Works out the cost from the mixes and flows themselves, rather than trust the solver's objective. */
    private static Master price(
            Network network, List<Point> mixed, double[][] flows, double[][] prices, Setup setup, Basis basis) {
        double[][] delivered = network.grid().netImports(flows);
        double cost = network.grid().linkCost(flows);
        double artificialMwh = 0;
        for (int o = 0; o < mixed.size(); o++) {
            cost += mixed.get(o).cost();
            double[] imports = mixed.get(o).imports();
            for (int t = 0; t < imports.length; t++) {
                double surplus = delivered[network.area(o)][t] - imports[t];
                if (Math.abs(surplus) <= ROUNDING * setup.units().quantity()) {
                    imports[t] += surplus;
                } else if (surplus > 0) {
                    cost += network.weight(t) * network.border(o).excessCost() * surplus;
                } else {
                    artificialMwh -= network.weight(t) * surplus;
                }
            }
        }
        return new Master(
                mixed, cost, artificialMwh * setup.penalty().orElse(network.referencePrice()), prices, flows, basis);
    }
}
