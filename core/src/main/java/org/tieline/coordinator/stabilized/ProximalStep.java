package org.tieline.coordinator.stabilized;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tieline.coordinator.bundle.Cut;
import org.tieline.coordinator.bundle.MasterColumn;
import org.tieline.coordinator.bundle.Network;
import org.tieline.coordinator.bundle.OperatorSeries;
import org.tieline.coordinator.bundle.PricesAndFlows;
import org.tieline.coordinator.master.Envelope;
import org.tieline.coordinator.master.FlowProgram;
import org.tieline.coordinator.master.Mix;
import org.tieline.protocol.Border;
import org.tieline.solver.barrier.Barrier;
import org.tieline.solver.lp.Label;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.solver.lp.Units;

/**
 * Where the stabilized method looks next. It proves nothing, so it need not be exact.
 *
 * <p>Each area imports y = z + d, where z is a mix of its points. The step minimises the links' cost + (1 − β) × the
 * mix's cost + β × the highest cut at u = z + d/β + Σ w·ρ·d²/2.
 *
 * @param targets y
 * @param prices the duals of the border balances
 * @param position the same prices for all areas, and the flows that carry the targets
 */
public record ProximalStep(OperatorSeries targets, OperatorSeries prices, PricesAndFlows position) {
    /** What is known of one area's cost. The first point and the first cut are the bases of their differences. */
    public record Model(List<MasterColumn> points, List<Cut> cuts) {}

    /** Stands in for a step that failed. */
    public static ProximalStep at(Network network, PricesAndFlows position) {
        return new ProximalStep(network.imports(position.flows()), network.ofOperators(position.prices()), position);
    }

    /**
     * Solves the step; empty if the solver breaks down.
     *
     * @param slopes ρ
     */
    public static Optional<ProximalStep> solve(
            Network network, List<Model> models, OperatorSeries slopes, double beta, Units units, double slack) {
        var program = new FlowProgram(network);
        LinearProgram lp = program.lp();
        int[][] moves = new int[models.size()][network.periods()];
        var envelopes = new ArrayList<Envelope>();
        for (int o = 0; o < models.size(); o++) {
            Border border = network.border(o);
            MasterColumn base = models.get(o).points().get(0);
            Envelope envelope = program.addEnvelope(o, units, models.get(o).cuts(), base.imports(), beta);
            int[] mixRows = program.addRows(o);
            for (int t = 0; t < mixRows.length; t++) {
                // Counted from the base: y = u − (1/β − 1)·d, and u − d/β − z = 0.
                double range = border.hi()[t] - border.lo()[t];
                moves[o][t] = lp.as(Label.NONE, t).addColumn(0, -range, range, mixRows[t], -1 / beta);
                lp.put(mixRows[t], envelope.shift(t), 1);

                lp.put(program.row(o, t), moves[o][t], 1 / beta - 1);
            }
            var mix = new Mix(lp, units, List.of(new Mix.Member(base, mixRows)), 1 - beta);
            models.get(o).points().stream().skip(1).forEach(point -> mix.add(List.of(point)));
            envelopes.add(envelope);
        }
        Barrier barrier = program.barrier(units);
        for (int o = 0; o < moves.length; o++) {
            for (int t = 0; t < network.periods(); t++) {
                barrier.set(
                        moves[o][t],
                        0,
                        network.weight(t) * slopes.at(o, t),
                        lp.lower(moves[o][t]),
                        lp.upper(moves[o][t]));
            }
        }
        return program.solveRoughly(barrier, slack).map(solution -> {
            var position = new PricesAndFlows(program.prices(solution), program.flows(solution.values()));
            return new ProximalStep(
                    network.table(o -> t -> models.get(o).points().get(0).imports()[t]
                            + solution.value(envelopes.get(o).shift(t))
                            - (1 / beta - 1) * solution.value(moves[o][t])),
                    network.ofOperators(position.prices()),
                    position);
        });
    }
}
