package org.tieline.coordinator.settling;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.tieline.coordinator.bundle.Network;
import org.tieline.coordinator.bundle.OperatorSeries;
import org.tieline.input.read.StudyReader;
import org.tieline.testing.Solved;

/** Three areas, of which the first has asked for 8 MW more in the first period. */
class ProbeTest {
    private final Network network = new Network(
            StudyReader.readAll(StudyReader.open(Solved.CENTRAL_AMERICA)).grid());
    private final OperatorSeries planned = network.table(o -> i -> 0);
    private final OperatorSeries wished = network.table(o -> i -> o == 0 && i == 0 ? 8 : 0);
    private final ImportLimits limits = ImportLimits.none(network).with(network, planned, wished);
    private final OperatorSeries probe = Probe.after(network, planned, wished).imports(network, planned, limits);

    @Test
    void onlyTheOtherAreasAreAskedToMakeUpForAWish() {
        assertThat(network.inPeriod(probe, 0).toArray()).containsExactly(0, -10, -10);
        assertThat(network.inPeriod(probe, 1).toArray()).containsOnly(0);
    }

    @Test
    void anAnswerThatStopsShortIsALimitAndAnAreaThatPassesTheChangeOnIsSpared() {
        double[][] answers = {{0, 0}, {-3, 0}, {-10, 10}};

        ImportLimits known =
                limits.probed(network, planned, planned, probe, network.table(o -> i -> i < 2 ? answers[o][i] : 0));

        assertThat(network.inPeriod(known.least(), 0).toArray()).containsExactly(8, -3, Double.NEGATIVE_INFINITY);
        assertThat(known.taken().at(1, 0)).isZero();
        assertThat(known.taken().at(2, 0)).isPositive();
    }
}
