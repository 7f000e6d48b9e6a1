package org.tieline.coordinator;

import java.util.Arrays;
import java.util.List;
import org.tieline.lp.LinearProgram;
import org.tieline.lp.Pieces;
import org.tieline.lp.Solution;
import org.tieline.lp.Units;
import org.tieline.protocol.Border;

/**
 * Where the stabilized method looks next. It proves nothing, so it need not be exact.
 *
 * <p>Each area imports y = z + d, where z is a mix of its points. The step minimises the links' cost + (1 − β) × the
 * mix's cost + β × the highest cut at z + d/β + Σ w·ρ·d²/2.
 *
 * @param targets y, [operator][period]
 * @param prices the duals of the border balances, [area][period]
 */
record ProximalStep(double[][] targets, double[][] prices) {
    private static final double BETA = 0.2;
    private static final Pieces PIECES = new Pieces(8, 2);

    /**
     * What the step knows of one area.
     *
     * @param slope ρ, by period
     * @param firstWidth of the pieces of d, by period
     */
    record Model(List<Point> points, List<Cut> cuts, double[] slope, double[] firstWidth) {}

    static ProximalStep solve(Network network, List<Model> models, Units units) {
        var program = new FlowProgram(network);
        LinearProgram lp = program.lp();
        int[][] moves = new int[models.size()][network.periods()];
        for (int o = 0; o < models.size(); o++) {
            Model model = models.get(o);
            Border border = network.border(o);
            Point base = model.points().get(0);
            program.deliver(o, base.imports());
            var envelope = new Envelope(lp, units, border, model.cuts(), base.imports(), BETA, false);
            int[] mixRows = new int[network.periods()];
            for (int period = 0; period < mixRows.length; period++) {
                int t = period;
                // With y and z counted from the base: y − d − z = 0, and shift − y − (1/β − 1)·d = 0.
                int mixRow = lp.addRow(0);
                int cutRow = lp.addRow(0);
                mixRows[t] = mixRow;
                moves[o][t] = lp.addColumn(0, -LinearProgram.INFINITY, LinearProgram.INFINITY, program.row(o, t), -1);
                lp.put(mixRow, moves[o][t], 1);
                lp.put(cutRow, moves[o][t], -1);
                lp.put(cutRow, envelope.shift(t), 1);
                double range = border.hi()[t] - border.lo()[t];
                PIECES.split(model.firstWidth()[t], range, range, (k, midpoint, lower, upper) -> {
                    int piece = lp.addColumn(network.weight(t) * model.slope()[t] * midpoint, lower, upper, mixRow, -1);
                    lp.put(cutRow, piece, 1 - 1 / BETA);
                });
            }
            var mix = new Mix(lp, units, List.of(new Mix.Member(base, mixRows)), 1 - BETA);
            model.points().stream().skip(1).forEach(point -> mix.add(List.of(point)));
        }
        Solution solution = program.solve(units);
        double[][] targets = new double[models.size()][];
        Arrays.setAll(
                targets,
                o -> network.series(t -> models.get(o).points().get(0).imports()[t] + solution.value(moves[o][t])));
        return new ProximalStep(targets, program.prices(solution));
    }
}
