package org.tieline.coordinator;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.api.Method;
import org.tieline.api.Options;
import org.tieline.coordinator.bundle.Bounds;
import org.tieline.coordinator.bundle.Bundle;
import org.tieline.coordinator.bundle.Network;
import org.tieline.coordinator.bundle.Plan;
import org.tieline.coordinator.bundle.PricesAndFlows;
import org.tieline.coordinator.bundle.ProvenBound;
import org.tieline.coordinator.bundle.Strategy;
import org.tieline.coordinator.bundle.Vertex;
import org.tieline.coordinator.dantzigwolfe.DantzigWolfe;
import org.tieline.coordinator.master.Feasibility;
import org.tieline.coordinator.nodal.Nodal;
import org.tieline.coordinator.postprocess.PostProcess;
import org.tieline.coordinator.stabilized.Stabilized;
import org.tieline.model.study.Grid;
import org.tieline.model.study.NameOrder;
import org.tieline.protocol.Answer;
import org.tieline.protocol.Infeasible;
import org.tieline.protocol.WarmStart;

/**
 * Coordinates the areas, one step at a time: (state, vertices, answers) → (state, new vertices).
 *
 * <p>It keeps nothing between steps, and the same step always gives the same result. The command line calls it in a
 * loop; a host may as well store the state and call it from a new process each round.
 */
public final class Coordinator {
    /**
     * The result of a step.
     *
     * @param vertices by operator: to be added to those given to the next step
     */
    public record Step(State state, List<List<Vertex>> vertices) {}

    private final Grid grid;
    private final Options options;

    /** Operators are in the order of {@link Grid#operators()} in every list that goes in or out. */
    public Coordinator(Grid grid, Options options) {
        if (options.method() == Method.CENTRAL) {
            throw new IllegalArgumentException("the central method has no coordinator");
        }
        this.grid = grid;
        this.options = options;
    }

    /** The state that holds the signals of round 1, with those of the pre-process if there are warm starts. */
    public State start(List<WarmStart> warmStarts) {
        NameOrder order = NameOrder.of(grid);
        var network = new Network(order.grid());
        List<WarmStart> sorted =
                warmStarts.stream().map(start -> start.sorted(order)).toList();
        Strategy.Move move = options.method() == Method.STABILIZED
                ? Nodal.suits(network) ? Nodal.open(network, sorted) : Stabilized.open(network, sorted)
                : DantzigWolfe.open(network, sorted);
        var unknown = new Bounds(new ProvenBound(Double.NEGATIVE_INFINITY, network.zeroPrices()), null);
        return new State(
                        move.signals(),
                        move.memory(),
                        List.of(),
                        List.of(),
                        PricesAndFlows.zero(network),
                        0,
                        List.of(),
                        unknown,
                        null,
                        null,
                        true,
                        Answer.REVISION,
                        null,
                        null)
                .restored(order);
    }

    /**
     * Takes in the answers to the state's signals.
     *
     * @param earlier by operator: the vertices of all earlier steps, in order
     * @param seconds tells the time since the run began
     */
    public Step step(State state, List<List<Vertex>> earlier, List<List<Answer>> answers, DoubleSupplier seconds) {
        if (answers.size() != state.signals().size()) {
            throw new IllegalArgumentException(
                    "expected answers from " + state.signals().size() + " areas");
        }
        NameOrder order = order(state);
        List<List<Answer>> sorted = order.sortOperators(answers);
        Step step = step(
                new Network(order.grid(), o -> sorted.get(o).stream().anyMatch(Answer::cannotDump)),
                state.sorted(order),
                order.sortOperators(earlier),
                sorted,
                seconds);
        return new Step(step.state().restored(order), order.restoreOperators(step.vertices()));
    }

    /** The best plan that the areas have offered, which the outcome's flows carry. */
    public Plan bestPlan(State state) {
        Plan plan = Objects.requireNonNull(state.bounds().plan());
        return new Plan(order(state).restoreOperators(plan.points()), plan.cost());
    }

    private NameOrder order(State state) {
        return state.inNameOrder() ? NameOrder.of(grid) : NameOrder.unchanged(grid);
    }

    private Step step(
            Network network,
            State state,
            List<List<Vertex>> earlier,
            List<List<Answer>> answers,
            DoubleSupplier seconds) {
        AnswerValidator.check(network, state.signals(), answers);
        PostProcess.Ending ending = state.ending();
        if (ending != null) {
            return new Step(state.postProcess(network, options, ending, answers), network.each(o -> List.of()));
        }
        Verification.Attempt attempt = state.attempt();
        if (attempt != null) {
            return new Step(
                    new Verification(network, options, state, attempt).advance(answers, seconds.getAsDouble()),
                    network.each(o -> List.of()));
        }
        Optional<State> exact = Verification.ifExact(network, options, state, answers);
        if (exact.isPresent()) {
            return new Step(exact.get(), network.each(o -> List.of()));
        }
        double[][] urgencies = state.urgencies();
        if (urgencies != null
                && Feasibility.isRefuted(
                        network, urgencies, network.each(o -> answers.get(o).get(0)))) {
            throw Infeasible.together(Feasibility.limitsAtFault(network, urgencies));
        }
        List<List<Vertex>> added = network.each(o -> vertices(network, state, o, answers.get(o)));
        var bundle = new Bundle(network.each(o ->
                Stream.concat(earlier.get(o).stream(), added.get(o).stream()).toList()));
        int revision = answers.stream()
                .flatMap(List::stream)
                .mapToInt(Answer::revision)
                .min()
                .orElseThrow();
        return new Step(new RoundStep(network, options, state, bundle, revision).take(seconds), added);
    }

    private static List<Vertex> vertices(Network network, State state, int operator, List<Answer> answers) {
        return IntStream.range(0, answers.size())
                .filter(k -> answers.get(k).kind() != Answer.Kind.INFEASIBLE)
                .mapToObj(k -> Vertex.of(
                        state.rounds().size() + 1,
                        state.signals().get(operator).get(k),
                        answers.get(k),
                        network.border(operator)))
                .toList();
    }
}
