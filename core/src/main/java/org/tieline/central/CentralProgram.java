package org.tieline.central;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tieline.area.AreaModel;
import org.tieline.area.Dispatch;
import org.tieline.area.Shortfalls;
import org.tieline.assets.AreaData;
import org.tieline.links.LinkColumns;
import org.tieline.lp.Label;
import org.tieline.lp.LinearProgram;
import org.tieline.lp.Solution;
import org.tieline.lp.Solver;
import org.tieline.study.Grid;

/** Every area's model and the links in one LP, equations (1) to (10) of the paper. */
public final class CentralProgram {

    /** In a tie, what one MWh on a link costs beside one hm³ kept for one stage. */
    private static final double FLOW_TIE_COST = 1e-6;

    /** The optimal plan: prices [area][period], flows [arc][period], and a dispatch for each operator. */
    public record Optimum(double cost, double[][] prices, double[][] flows, List<Dispatch> dispatches) {}

    private final Grid grid;
    private final List<AreaData> areas;
    private final LinearProgram lp = new LinearProgram();
    private final List<AreaModel> models = new ArrayList<>();
    private final int[][] balance;
    private final int firstFlow;

    /** The areas are in the order of {@link Grid#operators()}. */
    public CentralProgram(Grid grid, List<AreaData> areas) {
        this.grid = grid;
        this.areas = areas;
        balance = new int[grid.areas().size()][grid.timeline().size()];
        for (int a = 0; a < balance.length; a++) {
            if (grid.areas().get(a).transit()) {
                var label = new Label(grid.areas().get(a).name(), "", Label.Role.POWER_BALANCE);
                Arrays.setAll(balance[a], t -> lp.as(label, t).addRow(0));
            } else {
                var model = new AreaModel(lp, grid, areas.get(models.size()));
                Arrays.setAll(balance[a], model::balanceRow);
                models.add(model);
            }
        }
        firstFlow = LinkColumns.add(lp, grid, balance);
    }

    /** Writes a study's LP in free MPS format, for any other solver. Its optimum is the study's total cost. */
    public static void writeMps(Grid grid, List<AreaData> areas, Writer out) throws IOException {
        new Mps(new CentralProgram(grid, areas).lp, grid.timeline(), out)
                .write(grid.settings().name());
    }

    /** Which limits cannot be met, even with the other areas' help. */
    public List<String> explainInfeasibility() {
        return Shortfalls.of(lp, grid.timeline(), areas);
    }

    /** The optimum; empty if the study is infeasible. */
    public Optional<Optimum> solve() {
        try (var solver = new Solver(lp, AreaModel.units(grid, areas))) {
            return solver.solve(
                            models.stream().anyMatch(AreaModel::hasLongCascades)
                                    ? Solver.Algorithm.INTERIOR_POINT
                                    : Solver.Algorithm.PRESOLVED_SIMPLEX)
                    .map(solution -> read(solver.breakTies(solution, tieCosts())));
        }
    }

    private double[] tieCosts() {
        double[] costs = new double[lp.columns()];
        models.forEach(model -> model.addTieCosts(costs));
        Arrays.fill(costs, firstFlow, costs.length, FLOW_TIE_COST);
        return costs;
    }

    private Optimum read(Solution solution) {
        double[][] flows = LinkColumns.flows(grid, firstFlow, solution.values());
        double[][] imports = grid.netImports(flows);
        int[] operators = grid.operators();
        List<Dispatch> dispatches = IntStream.range(0, operators.length)
                .mapToObj(o -> models.get(o).dispatch(solution, imports[operators[o]], solution))
                .toList();
        double cost = grid.linkCost(flows)
                + dispatches.stream().mapToDouble(Dispatch::grossCost).sum();
        return new Optimum(cost, LinkColumns.prices(grid, balance, solution), flows, dispatches);
    }
}
