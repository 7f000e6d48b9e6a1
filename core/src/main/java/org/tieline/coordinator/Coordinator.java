package org.tieline.coordinator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tieline.api.Method;
import org.tieline.api.Options;
import org.tieline.api.Round;
import org.tieline.api.Status;
import org.tieline.lp.Solver;
import org.tieline.protocol.Answer;
import org.tieline.protocol.Gap;
import org.tieline.protocol.WarmStart;
import org.tieline.study.Grid;

/**
 * Coordinates the areas, one step at a time: (state, vertices, answers) → (state, new vertices).
 *
 * <p>It keeps nothing between steps, and the same step always gives the same result. The command line calls it in a
 * loop; a host may as well store the state and call it from a new process each round.
 */
public final class Coordinator {
    /** The share of the largest cost in play that rounding can put between two equal bounds. */
    private static final double NOISE = 1e-13;

    /** Bounds that cross by more than this share of the largest cost are not the work of the solver's tolerances. */
    private static final double CROSSING = 1e-6;

    /**
     * The result of a step.
     *
     * @param vertices by operator: to be added to those given to the next step
     */
    public record Step(State state, List<List<Vertex>> vertices) {}

    private final Network network;
    private final Options options;

    /** Operators are in the order of {@link Grid#operators()} in every list that goes in or out. */
    public Coordinator(Grid grid, Options options) {
        if (options.method() == Method.CENTRAL) {
            throw new IllegalArgumentException("the central method has no coordinator");
        }
        this.network = new Network(grid);
        this.options = options;
    }

    /** The state that holds the signals of round 1, with those of the pre-process if there are warm starts. */
    public State start(List<WarmStart> warmStarts) {
        Strategy.Move move = options.method() == Method.STABILIZED
                ? Stabilized.open(network, warmStarts)
                : DantzigWolfe.open(network, warmStarts);
        var unknown = new Bounds(new Proof(Double.NEGATIVE_INFINITY, network.zeroPrices()), null);
        return new State(
                move.signals(),
                move.memory(),
                List.of(),
                List.of(),
                Position.zero(network),
                0,
                List.of(),
                unknown,
                null,
                null);
    }

    /**
     * Takes in the answers to the state's signals.
     *
     * @param earlier by operator: the vertices of all earlier steps, in order
     * @param seconds tells the time since the run began
     */
    public Step step(State state, List<List<Vertex>> earlier, List<List<Answer>> answers, DoubleSupplier seconds) {
        Inspection.check(network, state.signals(), answers);
        PostProcess.Ending ending = state.ending();
        if (ending != null) {
            return new Step(
                    new PostProcess(network, state, ending.status()).advance(ending, answers),
                    network.each(o -> List.of()));
        }
        List<List<Vertex>> added = network.each(o -> vertices(state, o, answers.get(o)));
        var bundle = new Bundle(network.each(o ->
                Stream.concat(earlier.get(o).stream(), added.get(o).stream()).toList()));
        return new Step(afterRound(state, bundle, seconds), added);
    }

    private List<Vertex> vertices(State state, int operator, List<Answer> answers) {
        return IntStream.range(0, answers.size())
                .filter(k -> answers.get(k).kind() != Answer.Kind.INFEASIBLE)
                .mapToObj(k -> Vertex.of(
                        state.rounds().size() + 1,
                        state.signals().get(operator).get(k),
                        answers.get(k),
                        network.border(operator)))
                .toList();
    }

    private State afterRound(State state, Bundle bundle, DoubleSupplier seconds) {
        List<@Nullable Double> isolatedCosts = isolatedCosts(bundle);
        Double isolated = Gap.isolatedTotal(isolatedCosts);
        Bounds bounds = state.bounds();
        if (isolated != null) {
            bounds = bounds.with(Optional.of(
                    new Plan(network.each(o -> bundle.vertices().get(o).get(0).point()), isolated)));
        }
        Strategy strategy = state.memory() instanceof Stabilized.Carried carried
                ? new Stabilized(network, bundle, bounds, state.signals(), carried, options.threads())
                : new DantzigWolfe(
                        network, bundle, bounds, options.method() == Method.MONO_COLUMN, (DantzigWolfe.Carried)
                                state.memory());
        bounds = strategy.tighten(bounds);

        Round round = report(state.rounds().size() + 1, bounds, bundle, isolated, seconds.getAsDouble());
        Optional<Status> stop = reasonToStop(round);
        Strategy.Move move = (stop.isPresent() ? Optional.<Strategy.Move>empty() : strategy.move(bounds)).orElse(null);
        var next = new State(
                move == null ? List.of() : move.signals(),
                move == null ? state.memory() : move.memory(),
                Stream.concat(state.rounds().stream(), Stream.of(round)).toList(),
                Stream.concat(
                                state.movements().stream(),
                                Stream.of(strategy.position().since(state.position(), network)))
                        .toList(),
                strategy.position(),
                state.answersPerArea() + state.signals().get(0).size(),
                isolatedCosts,
                bounds,
                null,
                null);
        return move == null ? new PostProcess(network, next, stop.orElse(Status.STALLED)).begin() : next;
    }

    private List<@Nullable Double> isolatedCosts(Bundle bundle) {
        List<@Nullable Double> costs =
                new ArrayList<>(Collections.nCopies(network.grid().areas().size(), 0.0));
        for (int o = 0; o < network.operators(); o++) {
            Vertex first = bundle.vertices().get(o).get(0);
            costs.set(
                    network.area(o),
                    first.origin() == Vertex.Origin.ALONE ? first.point().cost() : null);
        }
        return costs;
    }

    private Round report(int number, Bounds bounds, Bundle bundle, @Nullable Double isolated, double seconds) {
        double lower = bounds.proof().bound();
        if (bounds.plan() == null) {
            return new Round(number, lower, null, null, seconds);
        }
        double largestCost = bundle.vertices().stream()
                .mapToDouble(own -> own.stream()
                        .filter(vertex -> vertex.round() == 1)
                        .mapToDouble(vertex -> Math.abs(vertex.point().cost()))
                        .max()
                        .orElse(0))
                .sum();
        if (-bounds.distance()
                > CROSSING * Math.max(largestCost, Math.abs(bounds.upper()))
                        + Solver.TOLERANCE * network.referencePrice()) {
            throw Inspection.contradiction(network, bundle);
        }
        lower = bounds.distance() <= NOISE * largestCost ? bounds.upper() : lower;
        return new Round(number, lower, bounds.upper(), Gap.of(lower, bounds.upper(), isolated), seconds);
    }

    private Optional<Status> reasonToStop(Round round) {
        Double gap = round.gap();
        if (gap != null && gap <= options.tolerance()) {
            return Optional.of(Status.CONVERGED);
        }
        if (round.round() >= options.maxRounds()) {
            return Optional.of(Status.ROUND_LIMIT);
        }
        return options.timeLimit()
                .filter(limit -> round.seconds() >= limit.toMillis() / 1e3)
                .map(limit -> Status.TIME_LIMIT);
    }
}
