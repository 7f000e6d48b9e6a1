package org.tieline.report.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tieline.model.study.Scenario;
import org.tieline.model.study.Series;
import org.tieline.model.study.Stage;
import org.tieline.model.study.Timeline;
import org.tieline.text.Text;

class HorizonTest {
    private static final SeriesStyle PEN = SeriesStyle.line(SeriesStyle.BLUE);
    private static final List<Stage.Block> BLOCKS = List.of(new Stage.Block("peak", 1), new Stage.Block("base", 3));

    /**
     * Periods, and their values.
     *
     * <pre>
     * s1: 8, 4 --+-- s2, usual (75 %): 20, 0
     *            +-- s2, dry   (25 %): 40, 80
     * </pre>
     */
    private static final Timeline TREE = new Timeline(
            List.of(new Stage("s1", BLOCKS), new Stage("s2", BLOCKS)),
            List.of(new Scenario("usual", 3, Timeline.NONE, 0, null), new Scenario("dry", 1, 0, 1, null)),
            0.5);

    private static final Series VALUES = Series.of(new double[] {8, 4, 20, 0, 40, 80});

    @Test
    void stagesAreWeightedByHoursAndProbabilityButNotDiscounted() {
        Trace trace = Horizon.byStage(TREE, 1).spread(Text.EMPTY, PEN, VALUES);
        assertThat(trace.values()).containsExactly(5, 0.75 * 5 + 0.25 * 70);
        assertThat(trace.band().low()).containsExactly(5, 5);
        assertThat(trace.band().high()).containsExactly(5, 70);
    }

    @Test
    void blocksKeepTheirOwnBands() {
        Trace trace = Horizon.finest(TREE, 1).spread(Text.EMPTY, PEN, VALUES);
        assertThat(trace.values()).containsExactly(8, 4, 25, 20);
        assertThat(trace.band().high()).containsExactly(8, 4, 40, 80);
    }

    @Test
    void aBlankIsLeftOutOfTheMeanAndNotTakenForZero() {
        Series blanks = Series.of(new double[] {Double.NaN, Double.NaN, 20, Double.NaN, Double.NaN, Double.NaN});
        double[] means =
                Horizon.byStage(TREE, 1).spread(Text.EMPTY, PEN, blanks).values();
        assertThat(means[0]).isNaN();
        assertThat(means[1]).isEqualTo(20);
    }

    @Test
    void aLevelStartsFromItsInitialValue() {
        Horizon horizon = Horizon.byStage(TREE, 1);
        Trace volume = horizon.atEnds(Text.EMPTY, PEN, 9, horizon.byNode(new double[] {6, 8, 0}));
        assertThat(volume.values()).containsExactly(9, 6, 6);
        assertThat(volume.band().low()).containsExactly(9, 6, 0);
    }

    @Test
    void aYearOfHoursIsAveragedUntilItFitsAChart() {
        List<Stage> hours = IntStream.range(0, 8760)
                .mapToObj(h -> new Stage("h" + h, List.of(new Stage.Block("", 1))))
                .toList();
        int series = 400;
        double[] means = Horizon.finest(new Timeline(hours, List.of(Scenario.CERTAIN), 0), series)
                .mean(Text.EMPTY, PEN, t -> t)
                .values();
        assertThat(means.length * series).isLessThanOrEqualTo(Chart.MOST_VALUES);
        // Runs of 44 hours, and 4 hours at the end.
        assertThat(means[0]).isCloseTo(21.5, within(1e-9));
        assertThat(means[means.length - 1]).isCloseTo(8757.5, within(1e-9));
    }
}
