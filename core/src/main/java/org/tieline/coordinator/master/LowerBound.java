package org.tieline.coordinator.master;

import java.util.List;
import java.util.Optional;
import org.tieline.coordinator.bundle.Cut;
import org.tieline.coordinator.bundle.MasterColumn;
import org.tieline.coordinator.bundle.Network;
import org.tieline.coordinator.bundle.ProvenBound;
import org.tieline.solver.lp.Solution;
import org.tieline.solver.lp.Units;

/**
 * The least that the links and each area's highest cut can cost.
 *
 * @param cuts for each operator, the combination of its cuts that binds
 */
public record LowerBound(ProvenBound proof, List<Cut> cuts) {
    /**
     * Solves the LP, whose duals make the proof.
     *
     * @param centres imports near which the optimum is expected
     * @param slack how far the bound may fall short of the best; 0 for none
     */
    public static LowerBound solve(
            Network network, List<List<Cut>> cuts, List<MasterColumn> centres, Units units, double slack) {
        var program = new FlowProgram(network);
        List<Envelope> envelopes = network.each(
                o -> program.addEnvelope(o, units, cuts.get(o), centres.get(o).imports(), 1));
        Solution solution = (slack > 0 ? program.solveForBound(units, slack) : Optional.<Solution>empty())
                .orElseGet(() -> program.solveExactly(units));
        List<Cut> binding =
                envelopes.stream().map(envelope -> envelope.read(solution)).toList();
        return new LowerBound(ProvenBound.of(network, binding, program.prices(solution)), binding);
    }
}
