package org.tieline.area;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.input.read.StudyReader;
import org.tieline.protocol.Answer;
import org.tieline.protocol.Border;
import org.tieline.protocol.Signal;
import org.tieline.testing.RandomStudy;
import org.tieline.testing.Solved;

class TableOperatorTest {
    @TempDir
    Path scratch;

    /** The coordinator's cuts rest on this promise, which an exact answer to the implied prices checks. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void aCurvesAnswerIsWithinItsSlackOfTheBestAtThePricesItImplies(int seed) {
        StudyReader.Contents study =
                StudyReader.readAll(StudyReader.open(RandomStudy.of(seed).write(scratch)));
        Border border = Border.of(study.grid(), 0);
        var random = new Random(seed);
        int periods = border.periods();
        try (var operator = new TableOperator(study.grid(), study.areas().get(0))) {
            for (double slack : new double[] {1e5, 1}) {
                var curve = new Signal.Curve(
                        random.doubles(periods, -200, 300).toArray(),
                        random.doubles(periods, -300, 300).toArray(),
                        random.doubles(periods, -3, 2)
                                .map(exponent -> Math.pow(10, exponent))
                                .toArray(),
                        slack);
                Answer answer = operator.answer(curve);
                double[] prices = curve.pricesAt(answer.imports(), border);
                Answer best = operator.answer(new Signal.Price(prices));
                assertThat(answer.kind()).isEqualTo(Answer.Kind.MET);
                assertThat(answer.cost()
                                + border.value(prices, answer.imports())
                                - best.cost()
                                - border.value(prices, best.imports()))
                        .isBetween(-0.01, slack);
            }
        }
    }

    @Test
    void aTargetIsMetExactlyOrAsNearlyAsTheAreaCan() {
        // A has 70 MW at 20 for a demand of 50, and deficit at 50,000.
        StudyReader.Contents study = StudyReader.readAll(StudyReader.open(Solved.CASES.resolve("dear-deficit")));
        try (var operator = new TableOperator(study.grid(), study.areas().get(0))) {
            Answer met = operator.answer(new Signal.Fix(new double[] {-15}, 1e6, 1e-3));
            assertThat(met.imports()).containsExactly(-15);
            assertThat(met.cost()).isCloseTo(65 * 20, within(1e-3));
            assertThat(operator.answer(new Signal.Fix(new double[] {-90}, 1e6, 1e-3))
                            .imports()[0])
                    .isCloseTo(-70, within(1e-6));
        }
    }

    @Test
    void aTargetThatIsNotOneFiniteNumberForEachPeriodIsRefused() {
        StudyReader.Contents study = StudyReader.readAll(StudyReader.open(Solved.CASES.resolve("dear-deficit")));
        try (var operator = new TableOperator(study.grid(), study.areas().get(0))) {
            for (Signal signal : List.of(
                    new Signal.Fix(new double[] {Double.NaN}, 1, 1),
                    new Signal.Fix(new double[2], 1, 1),
                    new Signal.Trial(new double[0]),
                    new Signal.Trial(new double[] {1e7}))) {
                assertThatThrownBy(() -> operator.answer(signal))
                        .hasMessageStartingWith("The coordinator sent a bad signal");
            }
        }
    }

    /** With no slack, the interior point method cannot end, and HiGHS takes over. */
    @Test
    void aFixThatTheInteriorPointMethodDeclinesIsLeftToHighs() {
        StudyReader.Contents study = StudyReader.readAll(StudyReader.open(Solved.CASES.resolve("dear-deficit")));
        var fix = new Signal.Fix(new double[] {-15}, 1e6, 0);
        try (var operator = new TableOperator(study.grid(), study.areas().get(0))) {
            assertThat(operator.answerAside(fix)).isEmpty();
            assertThat(operator.answer(fix).cost()).isCloseTo(65 * 20, within(1e-6));
        }
    }
}
