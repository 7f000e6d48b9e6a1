package org.tieline.coordinator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tieline.api.Method;
import org.tieline.api.Options;
import org.tieline.api.Status;
import org.tieline.api.TielineException;
import org.tieline.coordinator.bundle.Vertex;
import org.tieline.input.read.StudyReader;
import org.tieline.protocol.Answer;
import org.tieline.protocol.Outcome;
import org.tieline.protocol.Signal;
import org.tieline.protocol.Wire;
import org.tieline.run.local.LocalRun;
import org.tieline.run.local.Operators;
import org.tieline.testing.RandomNetwork;
import org.tieline.testing.Solved;

class CoordinatorTest {
    private StudyReader.Contents study = StudyReader.readAll(StudyReader.open(Solved.CENTRAL_AMERICA));

    record Signals(List<Signal> signals) {}

    /** Runs as a host with no memory would: a new coordinator for each step, and everything through bytes. */
    private Outcome runFromBytes(
            Options options, boolean coldAreas, BiFunction<Integer, List<Answer>, List<Answer>> tamperWithSecondArea) {
        byte[] stored = Wire.encode(new Coordinator(study.grid(), options).start(List.of()));
        List<List<byte[]>> archive = study.areas().stream()
                .<List<byte[]>>map(area -> new ArrayList<>())
                .toList();
        try (var warm = new Operators(study.grid(), study.areas(), 1)) {
            while (true) {
                State state = Wire.decode(stored, State.class);
                if (state.outcome() != null) {
                    return state.outcome();
                }
                List<List<Signal>> signals = state.signals().stream()
                        .map(own -> Wire.decode(Wire.encode(new Signals(own)), Signals.class)
                                .signals())
                        .toList();
                var answers = new ArrayList<List<Answer>>();
                try (var cold = new Operators(study.grid(), study.areas(), 1)) {
                    (coldAreas ? cold : warm)
                            .answer(signals)
                            .forEach(own -> answers.add(own.stream()
                                    .map(answer -> Wire.decode(Wire.encode(answer), Answer.class))
                                    .toList()));
                }
                answers.set(1, tamperWithSecondArea.apply(state.rounds().size() + 1, answers.get(1)));
                List<List<Vertex>> vertices = archive.stream()
                        .map(own -> own.stream()
                                .map(bytes -> Wire.decode(bytes, Vertex.class))
                                .toList())
                        .toList();
                Coordinator.Step step = new Coordinator(study.grid(), options).step(state, vertices, answers, () -> 0);
                for (int o = 0; o < archive.size(); o++) {
                    archive.get(o)
                            .addAll(step.vertices().get(o).stream()
                                    .map(Wire::encode)
                                    .toList());
                }
                stored = Wire.encode(step.state());
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"STABILIZED", "MULTI_COLUMN", "MONO_COLUMN"})
    void aRunRebuiltFromBytesAfterEveryRoundIsTheSameRun(Method method) {
        Options options = Solved.precisely(method);
        Outcome rebuilt = runFromBytes(options, false, (round, answers) -> answers);
        assertThat(rebuilt.status()).isEqualTo(Status.CONVERGED);
        assertThat(rebuilt.rounds())
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("seconds")
                .isEqualTo(LocalRun.solve(study, options, round -> {}).convergence());
    }

    @Test
    void exactRoundsAreTheSameWhenRebuiltFromBytes(@TempDir Path scratch) {
        study = StudyReader.readAll(StudyReader.open(RandomNetwork.of(363).write(scratch)));
        var sizes = new IntSummaryStatistics();
        Outcome rebuilt = runFromBytes(Options.defaults(), false, (round, answers) -> {
            sizes.accept(answers.size());
            return answers;
        });
        assertThat(sizes.getMax()).as("the answers to a fan").isGreaterThan(12);
        assertThat(rebuilt.doubtful()).containsOnly(false);
        assertThat(rebuilt.rounds())
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("seconds")
                .isEqualTo(
                        LocalRun.solve(study, Options.defaults(), round -> {}).convergence());
    }

    @ParameterizedTest
    @EnumSource(names = {"STABILIZED", "MULTI_COLUMN", "MONO_COLUMN"})
    void losingTheAreasSolversCostsNoCorrectness(Method method) {
        Outcome outcome = runFromBytes(Solved.precisely(method), true, (round, answers) -> answers);
        assertThat(outcome.status()).isEqualTo(Status.CONVERGED);
        assertThat(outcome.lowerBound()).isCloseTo(Solved.CENTRAL_AMERICA_COST, withinPercentage(1e-4));
    }

    static Stream<Arguments> badAnswers() {
        return Stream.of(
                bad("not finite", answer -> new Answer(answer.kind(), answer.imports(), Double.NaN)),
                bad("one import for each period", answer -> new Answer(answer.kind(), new double[5], answer.cost())),
                bad(
                        "outside the limits",
                        answer -> new Answer(answer.kind(), new double[] {501, 0, 0, 0, 0, 0}, answer.cost())),
                bad(
                        "does not meet the target",
                        answer -> new Answer(
                                answer.kind(), new double[] {-499, -499, -499, -499, -499, -499}, answer.cost())),
                bad("contradict", answer -> new Answer(answer.kind(), answer.imports(), answer.cost() - 2e6)));
    }

    private static Arguments bad(String cause, UnaryOperator<Answer> change) {
        return Arguments.of(cause, change);
    }

    @ParameterizedTest
    @MethodSource("badAnswers")
    void aBadAnswerStopsTheRunAndNamesItsArea(String cause, UnaryOperator<Answer> change) {
        assertThatThrownBy(() -> runFromBytes(
                        Options.defaults(),
                        false,
                        (round, answers) ->
                                round == 2 ? answers.stream().map(change).toList() : answers))
                .isExactlyInstanceOf(TielineException.class)
                .hasMessageContainingAll("ES", cause);
    }
}
