package org.tieline.coordinator.settling;

import java.util.Arrays;
import org.tieline.coordinator.bundle.Network;
import org.tieline.coordinator.bundle.OperatorSeries;
import org.tieline.coordinator.stabilized.Tuning;

/**
 * A second question in an exchange of a {@link PriceCheck}: whether each area would make up for what the others last wished
 * for. The flows can offer that to only one area at a time, so a wish would otherwise take an exchange for each that refuses.
 *
 * @param mw by period, the change that each area is asked to take
 */
public record Probe(double[] mw) {
    static Probe none(Network network) {
        return new Probe(new double[network.periods()]);
    }

    /** The probe that follows some wishes. */
    static Probe after(Network network, OperatorSeries planned, OperatorSeries wished) {
        OperatorSeries declined = network.table(o -> i -> planned.at(o, i) - wished.at(o, i));
        return new Probe(network.byPeriod(
                t -> Tuning.PROBE_SIZE * network.inPeriod(declined, t).sum()));
    }

    boolean asksAnything() {
        return Arrays.stream(mw).anyMatch(change -> change != 0);
    }

    /** The imports to ask about. No area is asked to pass a limit that it has named. */
    OperatorSeries imports(Network network, OperatorSeries planned, ImportLimits limits) {
        return network.table(o -> i -> {
            double change = mw[network.border(o).period(i)];
            double room = limits.within(planned.at(o, i) + change, o, i) - planned.at(o, i);
            return network.border(o).clip(planned.at(o, i) + (room * change > 0 ? room : 0), i);
        });
    }
}
