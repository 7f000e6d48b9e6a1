package org.tieline.coordinator;

import java.util.List;
import org.tieline.api.NoPlanException;
import org.tieline.api.Options;
import org.tieline.api.Status;
import org.tieline.protocol.Answer;
import org.tieline.protocol.Signal;

/**
 * Turns the best plan into the flows to publish.
 *
 * <p>Some tie-breaks need the areas, since the coordinator cannot see what they do with their power. It then puts other
 * flows on trial, and keeps them only if they cost no more. Most runs need one such exchange, or none.
 */
final class PostProcess {
    /** Costs that differ by less than this share are the same. */
    private static final double SAME_COST = Options.MIN_TOLERANCE / 10;

    /** What the areas are being asked. */
    enum Phase {
        /** How much they would export, if not by shedding their own load. */
        SHEDDING,
        /** What flows without those exports cost. */
        WITHOUT_SHEDDING,
        /** What flows without waste cost. */
        WITHOUT_WASTE
    }

    /** Why the rounds ended, and what the links would cost under the flows on trial. */
    record Ending(Status status, Phase phase, double trialLinkCost) {}

    private final Network network;
    private final State state;
    private final Status status;
    private final Plan plan;
    private final Routing routing;

    PostProcess(Network network, State state, Status status) {
        this.network = network;
        this.state = state;
        this.status = status;
        Plan best = state.bounds().plan();
        if (best == null) {
            throw new NoPlanException(
                    "The run stopped (" + status + ") after round "
                            + state.rounds().size()
                            + ", before it had found a feasible plan: an area cannot run alone. Allow more rounds or more time.");
        }
        plan = best;
        routing = new Routing(network, plan, state.bounds().proof().prices());
    }

    State begin() {
        var shedding = new Shedding(network, plan, state.bounds().proof().prices(), routing.flows());
        return shedding.isPossible()
                ? state.asking(shedding.signals(), new Ending(status, Phase.SHEDDING, 0))
                : tryWithoutWaste();
    }

    State advance(Ending ending, List<List<Answer>> answers) {
        List<Answer> replies = answers.stream().map(own -> own.get(0)).toList();
        return switch (ending.phase()) {
            case SHEDDING ->
                trial(
                        new Shedding(network, plan, state.bounds().proof().prices(), routing.flows())
                                .flowsWithout(replies),
                        Phase.WITHOUT_SHEDDING);
            case WITHOUT_SHEDDING -> judge(replies, ending.trialLinkCost()).tryWithoutWaste();
            case WITHOUT_WASTE -> judge(replies, ending.trialLinkCost()).finish();
        };
    }

    private State tryWithoutWaste() {
        return routing.withoutWaste()
                .map(flows -> trial(flows, Phase.WITHOUT_WASTE))
                .orElseGet(this::finish);
    }

    private State trial(double[][] flows, Phase phase) {
        double[][] imports = network.ofOperators(network.grid().netImports(flows));
        return state.asking(
                network.each(o -> List.of(new Signal.Trial(imports[o]))),
                new Ending(status, phase, network.grid().linkCost(flows)));
    }

    /** Goes on with the plan on trial if it is feasible and no dearer, and otherwise with the one before. */
    private PostProcess judge(List<Answer> replies, double linkCost) {
        double cost = linkCost + replies.stream().mapToDouble(Answer::cost).sum();
        if (!replies.stream().allMatch(reply -> reply.kind() == Answer.Kind.MET)
                || cost > plan.cost() + SAME_COST * Math.abs(plan.cost())) {
            return this;
        }
        var tried = new Plan(
                replies.stream()
                        .map(reply -> new Point(reply.imports(), reply.cost()))
                        .toList(),
                cost);
        return new PostProcess(network, state.with(tried), status);
    }

    private State finish() {
        return state.finished(status, routing.flows());
    }
}
