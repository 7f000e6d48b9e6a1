package org.tieline.run.local;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tieline.api.InfeasibleException;
import org.tieline.api.Method;
import org.tieline.api.Options;
import org.tieline.api.Round;
import org.tieline.api.Status;
import org.tieline.area.AreaOperator;
import org.tieline.area.Dispatch;
import org.tieline.area.Shortfalls;
import org.tieline.area.TableOperator;
import org.tieline.area.disclosure.Eavesdropper;
import org.tieline.coordinator.Coordinator;
import org.tieline.coordinator.State;
import org.tieline.coordinator.bundle.Vertex;
import org.tieline.input.read.StudyReader;
import org.tieline.model.assets.AreaData;
import org.tieline.model.study.Grid;
import org.tieline.protocol.Answer;
import org.tieline.protocol.Border;
import org.tieline.protocol.DispatchOrder;
import org.tieline.protocol.Infeasible;
import org.tieline.protocol.Outcome;
import org.tieline.protocol.Signal;
import org.tieline.results.shared.PublicResults;
import org.tieline.run.central.CentralProgram;
import org.tieline.run.memory.MemoryCaps;
import org.tieline.run.memory.MemoryNeed;
import org.tieline.run.warmstart.WarmStarts;
import org.tieline.text.Text;

/** One run of a whole study on this machine. */
public final class LocalRun {
    private final StudyReader.Contents study;
    private final Grid grid;
    private final Options options;
    private final Consumer<Round> progress;
    private final List<Text> warnings;
    private final List<Eavesdropper> eavesdroppers;
    private final long began = System.nanoTime();

    private LocalRun(StudyReader.Contents study, Options options, Consumer<Round> progress) {
        this.study = study;
        this.grid = study.grid();
        this.options = options;
        this.progress = progress;
        warnings = new ArrayList<>(study.publicWarnings());
        eavesdroppers = study.areas().stream()
                .map(area -> new Eavesdropper(study.grid(), area))
                .toList();
    }

    public static LocalResults solve(StudyReader.Contents study, Options options, Consumer<Round> progress) {
        MemoryCaps.require(MemoryNeed.toSolve(study.grid(), study.areas()));
        var run = new LocalRun(study, options, progress);
        try (var operators = new Operators(study.grid(), study.areas(), options.threads())) {
            return options.method() == Method.CENTRAL ? run.central(operators) : run.decomposed(operators);
        } catch (InfeasibleException e) {
            throw run.explained(e);
        }
    }

    /**
     * Adds to an infeasibility which limits are missed. That reveals an area's data, which is allowed only here: on one
     * machine the user holds all of it.
     */
    private InfeasibleException explained(InfeasibleException failure) {
        Optional<AreaData> culprit = study.areas().stream()
                .filter(area -> failure.area().equals(Optional.of(area.name())))
                .findFirst();
        if (culprit.isPresent()) {
            try (AreaOperator operator = new TableOperator(grid, culprit.get())) {
                return withMisses(failure, operator.explainInfeasibility());
            }
        }
        // The coordinator's proof may also rest on limits that merely bind.
        Shortfalls.Explanation exact = new CentralProgram(grid, study.areas()).explainInfeasibility();
        return withMisses(
                exact.ofNetwork().isEmpty() ? failure : Infeasible.together(exact.ofNetwork()), exact.sentences());
    }

    private static InfeasibleException withMisses(InfeasibleException failure, List<Text> misses) {
        return new InfeasibleException(
                Text.join(
                        "\n",
                        Stream.concat(Stream.of(failure.text()), misses.stream())
                                .toList()),
                failure.area().orElse(null));
    }

    private LocalResults decomposed(Operators operators) {
        var coordinator = new Coordinator(grid, options);
        List<List<Vertex>> vertices = study.areas().stream()
                .<List<Vertex>>map(area -> new ArrayList<>())
                .toList();
        State state = coordinator.start(options.warmStarts().stream()
                .flatMap(results -> WarmStarts.read(results, grid, warnings::add).stream())
                .toList());
        while (state.outcome() == null) {
            List<List<Answer>> answers = operators.answer(state.signals());
            Coordinator.Step step = coordinator.step(state, vertices, answers, this::seconds);
            for (int o = 0; o < vertices.size(); o++) {
                vertices.get(o).addAll(step.vertices().get(o));
                eavesdroppers.get(o).hear(state.signals().get(o), answers.get(o));
            }
            step.state().rounds().stream().skip(state.rounds().size()).forEach(progress);
            state = step.state();
        }
        Outcome outcome = state.outcome();
        return settle(outcome, operators.dispatch(outcome.orders(grid)));
    }

    private LocalResults central(Operators operators) {
        List<@Nullable Double> isolatedCosts = isolatedCosts(operators);
        CentralProgram.Optimum optimum =
                CentralProgram.solve(grid, study.areas()).orElseThrow(() -> whyInfeasible(operators));
        var round = new Round(1, optimum.cost(), optimum.cost(), 0.0, seconds());
        progress.accept(round);
        return settle(
                new Outcome(
                        Status.CONVERGED,
                        List.of(round),
                        List.of(),
                        0,
                        optimum.cost(),
                        optimum.prices(),
                        optimum.flows(),
                        isolatedCosts,
                        0,
                        new boolean[grid.timeline().size()],
                        optimum.loopMargins()),
                optimum.dispatches());
    }

    private List<@Nullable Double> isolatedCosts(Operators operators) {
        List<@Nullable Double> costs = new ArrayList<>(
                Collections.nCopies(grid.areas().size(), grid.rivers().isEmpty() ? Double.valueOf(0) : null));
        List<Answer> alone = grid.rivers().isEmpty() ? askAll(operators, border -> new Signal.Alone()) : List.of();
        for (int o = 0; o < alone.size(); o++) {
            Answer answer = alone.get(o);
            costs.set(grid.operators()[o], answer.kind() == Answer.Kind.MET ? answer.cost() + answer.linkCost() : null);
        }
        return costs;
    }

    private InfeasibleException whyInfeasible(Operators operators) {
        List<Answer> free = askAll(operators, border -> new Signal.Price(new double[border.slots()]));
        return IntStream.range(0, free.size())
                .filter(o -> free.get(o).kind() == Answer.Kind.INFEASIBLE)
                .mapToObj(o -> Infeasible.area(grid, study.areas().get(o).name()))
                .findFirst()
                .orElseGet(() -> grid.topology().isTransport()
                        ? Infeasible.together()
                        : Infeasible.together(new CentralProgram(grid, study.areas())
                                .explainInfeasibility()
                                .ofNetwork()));
    }

    private List<Answer> askAll(Operators operators, Function<Border, Signal> signal) {
        return operators
                .answer(Arrays.stream(grid.operators())
                        .mapToObj(area -> List.of(signal.apply(Border.of(grid, area))))
                        .toList())
                .stream()
                .map(answers -> answers.get(0))
                .toList();
    }

    private LocalResults settle(Outcome outcome, List<Dispatch> dispatches) {
        double[] grossCosts =
                dispatches.stream().mapToDouble(Dispatch::grossCost).toArray();
        List<DispatchOrder> published = outcome.orders(grid);
        return new LocalResults(
                PublicResults.of(grid, options, outcome, grossCosts, warnings, seconds()),
                dispatches,
                IntStream.range(0, published.size())
                        .mapToObj(o -> eavesdroppers.get(o).disclosure(published.get(o)))
                        .toList(),
                study.areas(),
                options.threads());
    }

    private double seconds() {
        return Duration.ofNanos(System.nanoTime() - began).toMillis() / 1e3;
    }
}
