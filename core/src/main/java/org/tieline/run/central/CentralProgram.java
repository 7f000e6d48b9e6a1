package org.tieline.run.central;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tieline.area.AreaModel;
import org.tieline.area.Dispatch;
import org.tieline.area.Shortfalls;
import org.tieline.area.TieBreaker;
import org.tieline.model.assets.AreaData;
import org.tieline.model.study.Grid;
import org.tieline.model.study.NameOrder;
import org.tieline.model.study.Topology;
import org.tieline.network.LinkColumns;
import org.tieline.network.Ties;
import org.tieline.protocol.PriceBand;
import org.tieline.solver.highs.OneSidedDuals;
import org.tieline.solver.highs.Solver;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.solver.lp.Solution;
import org.tieline.solver.lp.Units;

/** Every area's model and the links in one LP, equations (1) to (10) of the paper. */
public final class CentralProgram {

    /**
     * The second cost of a flow, which chooses among equally cheap plans. It is tiny beside that of keeping one hm³ for
     * one stage, so storing water comes first and the least flow second.
     */
    private static final double FLOW_TIE_COST = 1e-6;

    /**
     * How often shortages are shared out among areas of equal price. Sharing them in one period can create a tie in
     * another, through the reservoirs.
     */
    private static final int TIE_PASSES = 3;

    /**
     * The relative difference within which two prices count as tied. The central prices are exact, so it covers only
     * rounding.
     */
    private static final double TIE_SHARE = 1e-6;

    /** With more loops of the load flow, over all periods, each step of the simplex method is too dense. */
    private static final int MANY_LOOPS = 500;

    /** The rounding of a large mesh's duals would pass the solver's tolerance, so its unit of cost is this much larger. */
    private static final int COARSER_IN_MESH = 64;

    /** The optimal plan: prices [balance][period], flows [arc][period], a dispatch for each operator, and the loop margins of an {@link org.tieline.protocol.Outcome}. */
    public record Optimum(
            double cost,
            double[][] prices,
            double[][] flows,
            List<Dispatch> dispatches,
            double @Nullable [][] loopMargins) {}

    private final Grid grid;
    private final List<AreaData> areas;
    private final LinearProgram lp = new LinearProgram();
    private final List<AreaModel> models = new ArrayList<>();
    private final int[][] balance;
    private final int firstFlow;

    /** Builds the LP. The areas are in the order of {@link Grid#operators()}. */
    public CentralProgram(Grid grid, List<AreaData> areas) {
        this.grid = grid;
        this.areas = areas;
        Topology topology = grid.topology();
        balance = new int[topology.balances()][];
        for (int a = 0; a < grid.areas().size(); a++) {
            if (grid.areas().get(a).transit()) {
                Arrays.stream(grid.busesOf(a)).forEach(bus -> balance[bus] = LinkColumns.addRows(lp, grid, bus));
            } else {
                var model = AreaModel.of(lp, grid, areas.get(models.size()));
                int[] exchanges = topology.exchanges(a);
                IntStream.range(0, exchanges.length).forEach(e -> balance[exchanges[e]] = model.balanceRows(e));
                models.add(model);
            }
        }
        IntStream.range(topology.corridor(0), balance.length)
                .forEach(b -> balance[b] = LinkColumns.addRows(lp, grid, b));
        firstFlow = LinkColumns.add(lp, grid, balance);
    }

    /** The LP itself, for a caller that adds to it. */
    public LinearProgram program() {
        return lp;
    }

    public int row(int of, int t) {
        return balance[of][t];
    }

    /** Writes a study's LP in free MPS format, for any other solver. Its optimum is the study's total cost. */
    public static void writeMps(Grid grid, List<AreaData> areas, Writer out) throws IOException {
        new Mps(new CentralProgram(grid, areas).lp, grid.timeline(), out)
                .write(grid.settings().name());
    }

    /** Which limits cannot be met, even with the other areas' help. */
    public Shortfalls.Explanation explainInfeasibility() {
        return Shortfalls.of(lp, grid, areas);
    }

    /** The optimum of a study, whatever the order of its rows; empty if it is infeasible. */
    public static Optional<Optimum> solve(Grid grid, List<AreaData> areas) {
        NameOrder order = NameOrder.of(grid);
        return new CentralProgram(order.grid(), order.sortOperators(areas))
                .solve()
                .map(found -> new Optimum(
                        found.cost(),
                        order.restorePrices(found.prices()),
                        order.restoreArcs(found.flows()),
                        order.restoreOperators(found.dispatches()),
                        order.restoreLoopMargins(found.prices())));
    }

    /** The quickest way to solve the LP with no basis. */
    public Solver.Algorithm algorithm() {
        return hasManyLoops() || models.stream().anyMatch(AreaModel::hasLongCascades)
                ? Solver.Algorithm.INTERIOR_POINT
                : Solver.Algorithm.PRESOLVED_SIMPLEX;
    }

    private boolean hasManyLoops() {
        Topology topology = grid.topology();
        return (long) (topology.balances() - topology.loop(0)) * grid.timeline().size() > MANY_LOOPS;
    }

    private Optional<Optimum> solve() {
        Units usual = AreaModel.units(grid, areas);
        Units units = new Units(usual.quantity(), (hasManyLoops() ? COARSER_IN_MESH : 1) * usual.cost());
        try (var solver = new Solver(lp, units)) {
            if (hasManyLoops()) {
                solver.breakTiesBy(Solver.Algorithm.INTERIOR_POINT);
            }
            return solver.solve(algorithm()).map(optimum -> {
                double[] water = new double[lp.rows()];
                models.forEach(model -> model.addMarginalUnits(water));
                Solution priced = OneSidedDuals.toward(lp, solver, optimum, water);
                double[][] prices = LinkColumns.prices(grid, balance, priced);
                return read(
                        shareShortages(solver, TieBreaker.choose(solver, optimum, tieCosts(), models), prices),
                        priced,
                        prices);
            });
        }
    }

    private Solution shareShortages(Solver solver, Solution first, double[][] prices) {
        var band = new PriceBand(TIE_SHARE, 0);
        Solution plan = first;
        for (int pass = 0; pass < TIE_PASSES; pass++) {
            Optional<Solution> shared = new Ties(grid, prices, band, flows(plan))
                    .broken(room(plan, prices, band, false), room(plan, prices, band, true))
                    .flatMap(flows -> {
                        double[] fixed = Arrays.stream(flows)
                                .flatMapToDouble(Arrays::stream)
                                .toArray();
                        solver.change(firstFlow, Arrays.copyOfRange(lp.costs(), firstFlow, lp.columns()), fixed, fixed);
                        if (hasManyLoops()) {
                            // With the flows fixed, presolve removes the grid. The old basis would let go of it line by
                            // line.
                            solver.forgetBasis();
                            return solver.solve(Solver.Algorithm.PRESOLVED_SIMPLEX);
                        }
                        return solver.solve(Solver.Algorithm.DUAL_SIMPLEX);
                    });
            if (shared.isEmpty()) {
                break;
            }
            plan = TieBreaker.choose(solver, shared.get(), tieCosts(), models);
        }
        return plan;
    }

    /**
     * How far each bus's import can move at no cost, by changing a deficit that costs just its price, as
     * [balance][period] in MW.
     */
    private double[][] room(Solution plan, double[][] prices, PriceBand band, boolean more) {
        double[][] room = new double[prices.length][grid.timeline().size()];
        int[] operators = grid.operators();
        for (int o = 0; o < operators.length; o++) {
            double[] own = models.get(o).deficitRoom(plan, grid.topology().ofArea(operators[o], prices), band, more);
            int[] exchanges = grid.topology().exchanges(operators[o]);
            for (int e = 0; e < exchanges.length; e++) {
                System.arraycopy(own, e * room[0].length, room[exchanges[e]], 0, room[0].length);
            }
        }
        return room;
    }

    private double[] tieCosts() {
        double[] costs = new double[lp.columns()];
        models.forEach(model -> model.addTieCosts(costs));
        Arrays.fill(costs, firstFlow, costs.length, FLOW_TIE_COST);
        int periods = grid.timeline().size();
        nettedLinks()
                .forEach(k -> Arrays.fill(costs, firstFlow + 2 * k * periods, firstFlow + 2 * (k + 1) * periods, 0));
        return costs;
    }

    /**
     * The links of a large mesh. The load flow leaves them no choice but to run both ways at once, which is quicker to net
     * than to price.
     */
    private IntStream nettedLinks() {
        return IntStream.range(0, hasManyLoops() ? grid.links().size() : 0)
                .filter(k -> grid.links().get(k).obeysLoadFlow());
    }

    private double[][] flows(Solution plan) {
        double[][] flows = LinkColumns.flows(grid, firstFlow, plan.values());
        nettedLinks().forEach(k -> {
            for (int t = 0; t < grid.timeline().size(); t++) {
                double both = Math.min(flows[2 * k][t], flows[2 * k + 1][t]);
                flows[2 * k][t] -= both;
                flows[2 * k + 1][t] -= both;
            }
        });
        return flows;
    }

    private Optimum read(Solution solution, Solution priced, double[][] prices) {
        double[][] flows = flows(solution);
        double[][] imports = grid.topology().netImports(flows);
        int[] operators = grid.operators();
        List<Dispatch> dispatches = IntStream.range(0, operators.length)
                .mapToObj(o -> models.get(o).dispatch(solution, grid.topology().ofArea(operators[o], imports), priced))
                .toList();
        double cost = grid.linkCost(flows)
                + dispatches.stream().mapToDouble(Dispatch::grossCost).sum();
        return new Optimum(cost, prices, flows, dispatches, null);
    }
}
