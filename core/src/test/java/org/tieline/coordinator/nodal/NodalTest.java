package org.tieline.coordinator.nodal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tieline.Study;
import org.tieline.api.InfeasibleException;
import org.tieline.api.Method;
import org.tieline.api.Options;
import org.tieline.api.Results;
import org.tieline.api.Round;
import org.tieline.api.Status;
import org.tieline.api.Summary;
import org.tieline.coordinator.Coordinator;
import org.tieline.coordinator.State;
import org.tieline.coordinator.bundle.Vertex;
import org.tieline.input.read.StudyReader;
import org.tieline.protocol.Wire;
import org.tieline.run.local.Operators;
import org.tieline.testing.Solved;
import org.tieline.testing.SyntheticGrid;
import org.tieline.testing.SyntheticSystem;
import org.tieline.testing.Tables;

/** Operators with many buses, against the central LP. The audit tests the plan, and the prices where they have settled. */
class NodalTest {
    @TempDir
    Path scratch;

    private static Tables grid(int areas, int stages, int blocks, int buses) {
        return new SyntheticGrid(new SyntheticSystem(areas, stages, blocks, 8, 1), buses).tables();
    }

    private static double optimum(Path study) {
        return Study.read(study)
                .solve(Solved.precisely(Method.CENTRAL))
                .summary()
                .totalCost();
    }

    @Test
    void aGridInOnePeriodIsSolvedExactlyInAFewRounds() {
        Path study = grid(3, 1, 1, 120).write(scratch.resolve("study"));

        Summary summary =
                Solved.of(study, Solved.precisely(Method.STABILIZED), scratch).summary();

        assertThat(summary.pricesSettled()).isTrue();
        assertThat(summary.rounds()).isLessThanOrEqualTo(12);
        assertThat(summary.totalCost()).isCloseTo(optimum(study), withinPercentage(1e-4));
    }

    @Test
    void theBoundsOfAGridWithReservoirsBracketTheOptimum() {
        Path study = grid(2, 4, 2, 40).write(scratch.resolve("study"));
        double optimum = optimum(study);

        Results results = Solved.of(study, Options.defaults().withoutPriceTolerance(), scratch)
                .results();

        assertThat(results.summary().status()).isEqualTo(Status.CONVERGED);
        assertThat(results.summary().rounds()).isLessThanOrEqualTo(13);
        assertThat(results.convergence()).allSatisfy(round -> {
            assertThat(round.lowerBound()).isLessThanOrEqualTo(optimum * (1 + 1e-8));
            assertThat(Objects.requireNonNullElse(round.upperBound(), optimum))
                    .isGreaterThanOrEqualTo(optimum * (1 - 1e-8));
        });
    }

    @Test
    void thePricesOfAMeshWithCascadesSettleWhereTheCentralLpHasThem() {
        Path study = grid(3, 8, 3, 48).write(scratch.resolve("study"));

        Summary summary = Solved.of(study, Options.defaults(), scratch).summary();

        assertThat(summary.pricesSettled()).isTrue();
        assertThat(summary.rounds()).isLessThanOrEqualTo(25);
    }

    @Test
    void aSmallMeshWithReservoirsEndsAtItsOptimum() {
        Path study = grid(2, 3, 2, 24).write(scratch.resolve("study"));

        Summary summary = Solved.of(study, Options.defaults(), scratch).summary();

        assertThat(summary.pricesSettled()).isTrue();
        assertThat(summary.totalCost()).isCloseTo(optimum(study), withinPercentage(1e-4));
    }

    @Test
    void aMeshWithReservoirsSettlesOnAScenarioTree() {
        Tables tables = new SyntheticGrid(new SyntheticSystem(2, 4, 2, 15, 2), 36)
                .tables()
                .row("scenarios", "name", "usual", "probability", 0.7)
                .row("scenarios", "name", "dry", "probability", 0.3, "parent", "usual", "from_stage", "w3");
        for (String inflows : List.of("areas/A01/inflows", "areas/A02/inflows")) {
            for (Map<String, String> usual : List.copyOf(tables.rows(inflows).subList(2, 4))) {
                var dry = new LinkedHashMap<>(usual);
                dry.replaceAll((column, cell) -> column.equals("stage") ? cell : "1");
                dry.put("scenario", "dry");
                tables.rows(inflows).add(dry);
            }
        }

        Summary summary = Solved.of(tables.write(scratch.resolve("study")), Options.defaults(), scratch)
                .summary();

        assertThat(summary.pricesSettled()).isTrue();
    }

    @Test
    void aRunRebuiltFromBytesAfterEveryRoundIsTheSameRun() {
        Path folder = grid(2, 4, 2, 40).write(scratch.resolve("study"));
        StudyReader.Contents study = StudyReader.readAll(StudyReader.open(folder));
        Options options = Options.defaults();
        var coordinator = new Coordinator(study.grid(), options);
        List<List<Vertex>> vertices = List.of(new ArrayList<>(), new ArrayList<>());
        State state = coordinator.start(List.of());
        assertThat(state.memory()).isInstanceOf(Nodal.Carried.class);

        try (var operators = new Operators(study.grid(), study.areas(), 1)) {
            while (state.outcome() == null) {
                Coordinator.Step step = coordinator.step(state, vertices, operators.answer(state.signals()), () -> 0);
                IntStream.range(0, vertices.size())
                        .forEach(o -> vertices.get(o).addAll(step.vertices().get(o)));
                state = Wire.decode(Wire.encode(step.state()), State.class);
            }
        }

        assertThat(state.rounds().stream().map(Round::lowerBound))
                .containsExactlyElementsOf(Study.read(folder).solve(options).convergence().stream()
                        .map(Round::lowerBound)
                        .toList());
    }

    /** B0001 has a pump that must draw 150 MW. Its corridor lets 20 MW in, and no plant stands there. */
    @Test
    void aLargeGridThatCannotServeAPumpIsProvenInfeasible() {
        Tables tables = grid(2, 4, 2, 40);
        Stream.of("thermal", "hydro")
                .flatMap(table -> tables.rows("areas/A01/" + table).stream())
                .forEach(plant -> plant.replace("bus", "B0001", "B0002"));
        tables.row(
                "areas/A01/channels",
                "name",
                "Pump",
                "from",
                "H1",
                "to",
                "H3",
                "min_m3s",
                3,
                "max_m3s",
                3,
                "pump_mw_per_m3s",
                50,
                "bus",
                "B0001");
        tables.row("corridors", "name", "Feeder", "max_mw", 20);
        tables.rows("links").stream()
                .filter(link -> link.get("from").equals("B0001"))
                .forEach(link -> tables.rows("corridors").get(0).put(link.get("name"), "1"));
        Study study = Study.read(tables.write(scratch.resolve("study")));

        assertThatThrownBy(() -> study.solve(Options.defaults()))
                .isInstanceOf(InfeasibleException.class)
                .hasMessageContaining("corridor Feeder");
    }
}
