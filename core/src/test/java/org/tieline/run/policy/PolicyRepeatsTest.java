package org.tieline.run.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tieline.api.InputException;
import org.tieline.area.policy.PolicyOperator;
import org.tieline.area.policy.StagedArea;
import org.tieline.coordinator.policy.PolicyCoordinator;
import org.tieline.coordinator.policy.PolicyState;
import org.tieline.input.read.StudyReader;
import org.tieline.model.study.Grid;
import org.tieline.protocol.Wire;
import org.tieline.protocol.policy.PolicyAnswer;
import org.tieline.protocol.policy.PolicyIteration;
import org.tieline.protocol.policy.PolicyOptions;
import org.tieline.protocol.policy.PolicyOutcome;
import org.tieline.solver.sddp.Workers;
import org.tieline.testing.RandomAssets;

/** A policy depends on its study, options and seed, and not on threads, on a pause, or on who keeps the coordinator. */
class PolicyRepeatsTest {
    private static final int SEED = 42;
    private static final String MARKED_NAME = "Zorzal";
    private static final double MARKED_COST = 87654.321;

    @TempDir
    Path folder;

    private PolicyStudy study(int seed) {
        return PolicyStudy.read(StudyReader.open(
                WholeTree.withoutScenarios(RandomAssets.of(seed)).write(folder.resolve("s" + seed))));
    }

    private static PolicyOptions options(PolicyOptions.Method method, int threads) {
        return new PolicyOptions(method, 0.3, 0.5, false, 100, 7, Double.POSITIVE_INFINITY, threads);
    }

    /** Interrupts the run after its second iteration. */
    private static FinishedPolicy begun(PolicyStudy study, PolicyOptions options) {
        return PolicyRun.run(study, options, PolicyRun.AFRESH, new PolicyWatcher() {
            private int done;

            @Override
            public void iterated(PolicyIteration iteration) {
                done = iteration.number();
            }

            @Override
            public boolean isInterrupted() {
                return done >= 2;
            }
        });
    }

    private static FinishedPolicy resumed(PolicyStudy study, PolicyOptions options, Map<String, byte[]> saved) {
        return PolicyRun.run(study, options, path -> Optional.ofNullable(saved.get(path)), PolicyWatcher.NONE);
    }

    @ParameterizedTest
    @EnumSource
    void aRunResumedOnOtherThreadsEndsAsAnUnbrokenOne(PolicyOptions.Method method) {
        PolicyStudy study = study(SEED);
        PolicyOutcome unbroken = PolicyRun.run(study, options(method, 1), PolicyRun.AFRESH, PolicyWatcher.NONE)
                .outcome();
        FinishedPolicy begun = begun(study, options(method, 2));
        PolicyOutcome ended = resumed(study, options(method, 3), begun.saved()).outcome();

        assertThat(begun.outcome().status()).isEqualTo(PolicyOutcome.Status.INTERRUPTED);
        assertThat(begun.outcome().iterations()).hasSize(2);
        assertThat(ended)
                .usingRecursiveComparison()
                .ignoringFields("iterations.seconds")
                .isEqualTo(unbroken);
    }

    @ParameterizedTest
    @EnumSource
    void savedFilesThatDoNotFitAreRefused(PolicyOptions.Method method) {
        PolicyStudy study = study(SEED);
        PolicyOptions options = options(method, 1);
        Map<String, byte[]> saved = begun(study, options).saved();

        assertThatThrownBy(() -> resumed(study(40), options, saved))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("another study");
        assertThatThrownBy(() -> resumed(study, Policies.options(method, 2), saved))
                .hasMessageContaining("another --risk-weight");
        assertThatThrownBy(() -> resumed(study, options, Map.of())).hasMessageContaining("is missing");
        saved.values().forEach(bytes -> bytes[bytes.length - 9] ^= 1);
        assertThatThrownBy(() -> resumed(study, options, saved)).hasMessageContaining("is damaged");
    }

    /** Passes a message as bytes, in which a plant's planted name and cost must not be. */
    private static <T extends Record> T carried(T message, Class<T> type) {
        byte[] bytes = Wire.encode(message);
        String cost = new String(
                ByteBuffer.allocate(Double.BYTES).putDouble(MARKED_COST).array(), StandardCharsets.ISO_8859_1);
        assertThat(new String(bytes, StandardCharsets.ISO_8859_1)).doesNotContain(MARKED_NAME, cost);
        return Wire.decode(bytes, type);
    }

    /** Each step is taken by a new coordinator, and its state, the signals and the answers all pass as bytes. */
    @Test
    void theCoordinatorKeepsNothingAndHearsOnlyAnswers() {
        PolicyStudy study = PolicyStudy.read(StudyReader.open(WholeTree.withoutScenarios(RandomAssets.of(40))
                .row("areas/A0/thermal", "name", MARKED_NAME, "max_mw", 1, "cost_per_mwh", MARKED_COST)
                .write(folder)));
        Grid grid = study.contents().grid();
        PolicyOptions options = Policies.options(PolicyOptions.Method.CONFIDENTIAL, 6);
        try (var workers = new Workers(1)) {
            List<PolicyOperator> operators = IntStream.range(
                            0, study.histories().size())
                    .mapToObj(o -> new PolicyOperator(
                            new StagedArea(
                                    grid,
                                    study.contents().areas().get(o),
                                    study.histories().get(o),
                                    false),
                            options,
                            2,
                            workers))
                    .toList();
            Supplier<PolicyCoordinator> coordinator = () -> new PolicyCoordinator(grid, options, 2, workers);
            PolicyState state = coordinator.get().start();
            while (!state.isFinished()) {
                PolicyState stored = carried(state, PolicyState.class);
                List<PolicyAnswer> answers = IntStream.range(0, operators.size())
                        .mapToObj(o ->
                                carried(operators.get(o).answer(stored.signals().get(o)), PolicyAnswer.class))
                        .toList();
                state = coordinator
                        .get()
                        .step(
                                stored,
                                answers,
                                stored.learnt().iterations().isEmpty() ? null : PolicyOutcome.Status.TIME_LIMIT,
                                0);
            }
            var limited = new PolicyOptions(options.method(), 0, 0.05, false, 6, 1, 0, 1);

            assertThat(coordinator.get().outcome(state, study.years()))
                    .usingRecursiveComparison()
                    .ignoringFields("iterations.seconds")
                    .isEqualTo(PolicyRun.run(study, limited, PolicyRun.AFRESH, PolicyWatcher.NONE)
                            .outcome());
        }
        assertThat(PolicyAnswer.class.getRecordComponents())
                .extracting(RecordComponent::getName)
                .containsExactly("imports", "costs", "storedGwh");
    }
}
