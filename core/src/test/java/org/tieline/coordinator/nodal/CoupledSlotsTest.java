package org.tieline.coordinator.nodal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CoupledSlotsTest {
    /** What the two probes changed in each of three stages. */
    private final List<double[]> lake = List.of(new double[] {1, 2}, new double[] {-3, 1}, new double[] {2, -3});

    @Test
    void aPlantDownstreamMovesWithItsLakeThoughItSpillsInOneStage() {
        List<double[]> downstream = List.of(new double[] {0.5, 1}, new double[] {0, 0}, new double[] {1, -1.5});

        assertThat(CoupledSlots.moveTogether(lake, downstream)).isTrue();
    }

    @Test
    void aLikenessInOneStageIsChance() {
        List<double[]> other = List.of(new double[] {2, 4}, new double[] {1, 1}, new double[] {-3, -5});

        assertThat(CoupledSlots.moveTogether(lake, other)).isFalse();
    }
}
