package org.tieline.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tieline.Study;
import org.tieline.api.Method;
import org.tieline.api.Options;
import org.tieline.api.Status;
import org.tieline.api.Summary;
import org.tieline.area.Dispatch;
import org.tieline.coordinator.Coordinator;
import org.tieline.coordinator.State;
import org.tieline.coordinator.bundle.Vertex;
import org.tieline.input.read.StudyReader;
import org.tieline.protocol.Answer;
import org.tieline.protocol.Signal;
import org.tieline.protocol.Wire;
import org.tieline.results.shared.PublicResults;
import org.tieline.run.local.Operators;

/**
 * Whole runs as the first release stored them. A deployment may be upgraded at any point of a run, and an operator's own
 * stack may never be.
 */
class FirstReleaseWireTest {
    private static final Path FIXTURES = Path.of("../tests/first-release");
    private static final Set<String> FIRST_SIGNALS = Set.of("alone", "price", "fix", "curve", "trial");

    record Exchange(State state, List<List<Answer>> answers, List<List<Vertex>> vertices) {}

    record Recording(List<Exchange> exchanges, State last) {}

    /** An answer with only the fields that the first release knew. */
    record FirstAnswer(Answer.Kind kind, double[] imports, double cost) {}

    /** The files are named STUDY.METHOD.cbor. */
    static Stream<Named<Path>> recordings() throws IOException {
        try (Stream<Path> files = Files.list(FIXTURES.resolve("wire"))) {
            return files.sorted().map(file -> Named.of(file.getFileName().toString(), file)).toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("recordings")
    void everyFieldKeepsItsNameAndValue(Path file) throws IOException {
        byte[] stored = Files.readAllBytes(file);
        byte[] again = Wire.encode(Wire.decode(stored, Recording.class));

        assertThat(again[0]).as("the format's version").isEqualTo(stored[0]);
        assertContains(tree(again), tree(stored), "");
    }

    @ParameterizedTest
    @MethodSource("recordings")
    void todaysAreasAndCoordinatorCarryOnFromEveryState(Path file) throws IOException {
        try (var run = new ResumedRun(file)) {
            for (int next = 0; next <= run.recording.exchanges().size(); next++) {
                run.finishFrom(next, state -> run.operators.answer(state.signals()));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("recordings")
    void todaysCoordinatorCarriesOnWithAreasOfTheFirstRelease(Path file) throws IOException {
        try (var run = new ResumedRun(file)) {
            for (int next = 0; next < run.recording.exchanges().size(); next++) {
                Exchange stored = run.recording.exchanges().get(next);
                var pending = new ArrayList<>(List.of(stored.answers()));
                run.finishFrom(
                        next, state -> pending.isEmpty() ? asFirstRelease(run.operators, state) : pending.remove(0));
            }
        }
    }

    /** Answers as an area of the first release: it knows five signals, and states no revision. */
    private static List<List<Answer>> asFirstRelease(Operators operators, State state) {
        assertThat(state.signals().stream().flatMap(List::stream).map(FirstReleaseWireTest::kind))
                .isSubsetOf(FIRST_SIGNALS);
        return operators.answer(state.signals()).stream()
                .map(answers -> answers.stream()
                        .map(answer -> new FirstAnswer(answer.kind(), answer.imports(), answer.cost()))
                        .map(answer -> Wire.decode(Wire.encode(answer), Answer.class))
                        .toList())
                .toList();
    }

    private static String kind(Signal signal) {
        return tree(Wire.encode((Record) signal)).get("kind").asText();
    }

    private static JsonNode tree(byte[] message) {
        try {
            return new CBORMapper().readTree(message, 1, message.length - 1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Objects may have gained fields. Nothing else may differ. */
    private static void assertContains(JsonNode today, JsonNode stored, String place) {
        if (stored.isObject()) {
            stored.properties()
                    .forEach(field ->
                            assertContains(today.path(field.getKey()), field.getValue(), place + "/" + field.getKey()));
        } else if (stored.isArray()) {
            assertThat(today.size()).as(place).isEqualTo(stored.size());
            for (int i = 0; i < stored.size(); i++) {
                assertContains(today.path(i), stored.get(i), place + "/" + i);
            }
        } else if (!today.equals(stored)) {
            throw new AssertionError(place + " was " + stored + ", and is now '" + today + "'");
        }
    }

    private static final class ResumedRun implements AutoCloseable {
        final Recording recording;
        final Operators operators;
        private final StudyReader.Contents study;
        private final Options options;
        private final double optimum;

        ResumedRun(Path file) throws IOException {
            String[] name = file.getFileName().toString().split("\\.", -1);
            Path tables = FIXTURES.resolve("studies/" + name[0] + ".zip");
            recording = Wire.decode(Files.readAllBytes(file), Recording.class);
            study = StudyReader.readAll(StudyReader.open(tables));
            options = Options.defaults().withMethod(Method.valueOf(name[1]));
            optimum = Study.read(tables)
                    .solve(options.withMethod(Method.CENTRAL))
                    .summary()
                    .totalCost();
            operators = new Operators(study.grid(), study.areas(), 1);
        }

        /** Goes on from the state stored before an exchange, and checks the result against the central optimum. */
        void finishFrom(int next, Function<State, List<List<Answer>>> areas) {
            List<Exchange> exchanges = recording.exchanges();
            List<List<Vertex>> vertices = study.areas().stream()
                    .<List<Vertex>>map(area -> new ArrayList<>())
                    .toList();
            exchanges.subList(0, next).forEach(earlier -> add(vertices, earlier.vertices()));
            State state = next < exchanges.size() ? exchanges.get(next).state() : recording.last();
            var coordinator = new Coordinator(study.grid(), options);
            while (state.outcome() == null) {
                Coordinator.Step step = coordinator.step(state, vertices, areas.apply(state), () -> 0);
                add(vertices, step.vertices());
                state = Wire.decode(Wire.encode(step.state()), State.class);
            }
            double[] grossCosts = operators.dispatch(state.outcome().orders(study.grid())).stream()
                    .mapToDouble(Dispatch::grossCost)
                    .toArray();
            Summary summary = PublicResults.of(study.grid(), options, state.outcome(), grossCosts, List.of(), 0)
                    .summary();

            String from = "from exchange " + (next + 1);
            double rounding = 1e-7 * Math.abs(optimum);
            assertThat(summary.status()).as(from).isEqualTo(Status.CONVERGED);
            assertThat(summary.lowerBound()).as(from).isLessThanOrEqualTo(optimum + rounding);
            assertThat(summary.totalCost())
                    .as(from)
                    .isBetween(optimum - rounding, optimum + options.tolerance() * Math.abs(summary.totalCost()));
        }

        private static void add(List<List<Vertex>> vertices, List<List<Vertex>> more) {
            for (int o = 0; o < vertices.size(); o++) {
                vertices.get(o).addAll(more.get(o));
            }
        }

        @Override
        public void close() {
            operators.close();
        }
    }
}
