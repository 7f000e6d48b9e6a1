package org.tieline.coordinator.nodal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.tieline.coordinator.nodal.SlotResponse.Sample;

class SlotResponseTest {
    /** A bus with 100 MW of load, and a plant of 60 MW at a cost of 50. */
    private final SlotResponse bus = SlotResponse.through(
            List.of(
                    new Sample(100, 10),
                    new Sample(70, 50),
                    new Sample(40, 90),
                    new Sample(100, 30),
                    new Sample(55, 50),
                    new Sample(100, 40),
                    new Sample(85, 50),
                    new Sample(40, 60)),
            1,
            1);

    @Test
    void aTreadMeetsTheRisersOnBothSides() {
        assertThat(DoubleStream.of(500, 51, 49, -5).map(bus::at)).containsExactly(40.0, 40.0, 100.0, 100.0);
    }

    @Test
    void betweenTwoRisersTheImportIsInterpolated() {
        SlotResponse unknown = SlotResponse.through(
                List.of(new Sample(100, 10), new Sample(100, 40), new Sample(40, 60), new Sample(40, 90)), 1, 1);

        assertThat(unknown.at(55)).isEqualTo(55);
        assertThat(unknown.slopeAcross(50))
                .as("20 in price over the 10 MW to the nearer corner")
                .isEqualTo(2);
    }

    @Test
    void aSurerSampleOverrulesOneThatImportsMoreAtAHigherPrice() {
        List<Sample> samples = List.of(new Sample(70, 50), new Sample(80, 50.3), new Sample(100, 30));

        assertThat(SlotResponse.agreeing(samples, 1e-6)).containsExactly(samples.get(0), samples.get(2));
    }

    @Test
    void aRiserPullsALineApart() {
        var answer = new Sample(-20, 50);
        SlotResponse plant = SlotResponse.line(answer, 0.5, -40, 0, 5).withRiser(answer, 44, 53);

        assertThat(DoubleStream.of(58, 53, 50, 44, 40).map(plant::at))
                .containsExactly(-30.0, -20.0, -20.0, -20.0, -12.0);
    }

    @Test
    void roundingNeverMakesTheImportRiseWithThePrice() {
        SlotResponse load = SlotResponse.through(
                List.of(new Sample(100, 20), new Sample(100 + 1e-7, 80), new Sample(100, 50)), 1, 1);

        assertThat(load.least()).isEqualTo(load.most());
    }
}
