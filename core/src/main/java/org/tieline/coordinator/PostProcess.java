package org.tieline.coordinator;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tieline.api.Options;
import org.tieline.api.Status;
import org.tieline.network.Ties;
import org.tieline.protocol.Answer;
import org.tieline.protocol.Gap;
import org.tieline.protocol.PriceBand;
import org.tieline.protocol.Signal;

/**
 * Turns the last round into the prices and flows to publish. The coordinator cannot see what the areas do with their
 * power, so this takes a few more exchanges, which are not rounds. In order, and only where they are needed:
 *
 * <ol>
 *   <li>areas quote their prices for the periods in which their border is closed;
 *   <li>the flows are repaired until they agree with the settled prices ({@link Repair});
 *   <li>ties between areas are broken ({@link Ties});
 *   <li>power that would only be burnt or dumped is offered to the areas ({@link Routing#withoutWaste}).
 * </ol>
 */
final class PostProcess {
    /** Costs that differ by less than this share are the same. */
    private static final double SAME_COST = Options.MIN_TOLERANCE / 10;

    /** A best plan this near the lower bound is taken to be exact, and so better than the last step's flows. */
    private static final double EXACT_GAP = 1e-7;

    // The most checks of every plant, for a small study and for a large one, and then of shedding alone.
    private static final int FULL_CHECKS = Integer.getInteger("full", 12);
    private static final int FULL_CHECKS_IF_LARGE = Integer.getInteger("fullL", 0);
    private static final int SHEDDING_CHECKS = 8;

    /** An area that is short gets this share more than it asks for, so that what it passes on to others dies out. */
    private static final double SPARE = 0.25;

    /** Breaking one tie can open another, through the reservoirs. */
    private static final int TIE_PASSES = 3;

    /** The share of its band by which a price may rise to clear a negative congestion income. */
    private static final double PRICE_CORRECTION = 0.25;

    /** What the areas are being asked. */
    enum Phase {
        /** Their prices where their borders are closed. */
        QUOTE,
        /** Which imports nearest to theirs suit the prices. */
        CHECK,
        /** The same, for shedding alone. */
        CHECK_SHEDDING,
        /** What flows cost whose repair did not come to an end. */
        PARTLY_REPAIRED,
        /** How far their imports can move at no cost. */
        ROOM,
        /** What flows with the ties broken cost. */
        TIES_BROKEN,
        /** What flows without waste cost. */
        WITHOUT_WASTE,
        /** Only in states that the first release stored. Their runs go on without the answers. */
        SHEDDING,
        /** Likewise. */
        WITHOUT_SHEDDING
    }

    /**
     * Where the post-process stands.
     *
     * @param status why the rounds ended
     * @param trialLinkCost what the links would cost under the flows on trial
     * @param proposal null in states that the first release stored
     */
    record Ending(
            Status status,
            Phase phase,
            double trialLinkCost,
            @Nullable Proposal proposal) {}

    private final Network network;
    private final Options options;
    private final State state;
    private final Status status;
    private final Plan plan;
    private final Proposal proposal;
    private final PriceBand band;

    PostProcess(Network network, Options options, State state, Status status, @Nullable Proposal given) {
        this.network = network;
        this.options = options;
        this.state = state;
        this.status = status;
        plan = Objects.requireNonNull(state.bounds().plan());
        proposal = given != null ? given : Proposal.of(state.bounds().proof().prices(), null, null);
        band = PriceBand.of(options.priceTolerance().orElse(PriceBand.USUAL_SHARE), proposal.prices());
    }

    State begin() {
        if (!network.hasClosedBorder()) {
            return beginRepair();
        }
        return state.knowsEverySignal()
                ? ask(o -> List.of(new Signal.Quote(prices(o))), Phase.QUOTE, 0)
                : with(proposal.doubting(network::hasClosedBorder)).beginRepair();
    }

    State advance(Ending ending, List<List<Answer>> answers) {
        List<Answer> replies = answers.stream().map(own -> own.get(0)).toList();
        return switch (ending.phase()) {
            case QUOTE -> with(proposal.quoted(network, replies)).beginRepair();
            case CHECK, CHECK_SHEDDING -> checked(replies, ending.phase());
            case PARTLY_REPAIRED -> repaired(replies);
            case ROOM -> breakTies(answers);
            case TIES_BROKEN ->
                planOf(replies, ending.trialLinkCost())
                        .filter(this::costsNoMore)
                        .map(tried -> accept(tried, proposal.trial()).askForRoom())
                        .orElseGet(this::tryWithoutWaste);
            case WITHOUT_WASTE ->
                planOf(replies, ending.trialLinkCost())
                        .filter(this::costsNoMore)
                        .map(tried -> accept(tried, null))
                        .orElse(this)
                        .finish();
            case SHEDDING, WITHOUT_SHEDDING -> tryWithoutWaste();
        };
    }

    private State beginRepair() {
        if (proposal.slopes() == null
                || !state.knowsEverySignal()
                || network.arcs().isEmpty()) {
            return askForRoom();
        }
        return repairFrom(state.bounds().distance() <= EXACT_GAP * Math.abs(plan.cost()));
    }

    private State repairFrom(boolean bestPlan) {
        Repair repair =
                Repair.of(setting(), bestPlan ? flows() : state.position().flows(), bestPlan);
        return check(repair, fullChecks() > 0 ? Phase.CHECK : Phase.CHECK_SHEDDING);
    }

    private int fullChecks() {
        return FlowProgram.isLarge(network) ? FULL_CHECKS_IF_LARGE : FULL_CHECKS;
    }

    private State check(Repair repair, Phase phase) {
        double[][] imports = network.imports(repair.flows());
        return with(proposal.repairing(repair))
                .ask(
                        o -> List.of(new Signal.Check(imports[o], prices(o), band, phase == Phase.CHECK_SHEDDING)),
                        phase,
                        0);
    }

    private State checked(List<Answer> replies, Phase phase) {
        Repair repair = Objects.requireNonNull(proposal.repair());
        if (Boolean.getBoolean("dbg")) System.out.println("   " + phase + " " + repair.miss(network, replies)); // DBG
        if (!allMet(replies) || repair.miss(network, replies) == 0) {
            return repaired(replies);
        }
        int checks = repair.misses().size() + 1;
        if (phase == Phase.CHECK) {
            Repair next = repair.after(setting(), replies, 0);
            return checks < fullChecks()
                    ? check(next, phase)
                    : check(next.againstSheddingOnly(network), Phase.CHECK_SHEDDING);
        }
        Repair next = repair.after(setting(), replies, SPARE);
        return checks < SHEDDING_CHECKS
                ? check(next, phase)
                : with(proposal.repairing(next)).trial(next.flows(), Phase.PARTLY_REPAIRED);
    }

    /** Repaired flows may cost a trace more than the best plan, but never so much that the cost is no longer proven. */
    private State repaired(List<Answer> replies) {
        Repair repair = Objects.requireNonNull(proposal.repair());
        Optional<Plan> tried = planOf(replies, network.grid().linkCost(repair.flows()));
        if (Boolean.getBoolean("dbg"))
            System.out.println("   repaired " + tried.map(Plan::cost) + " best " + plan.cost() + " "
                    + repair.fromBestPlan()); // DBG
        if (tried.filter(found -> costsNoMore(found) || (repair.fromBestPlan() && isProven(found)))
                .isPresent()) {
            return accept(tried.orElseThrow(), repair.flows()).askForRoom();
        }
        return repair.fromBestPlan() ? with(proposal.repairing(null)).askForRoom() : repairFrom(true);
    }

    private boolean isProven(Plan tried) {
        double lower = Gap.lowerBound(
                state.bounds().proof().bound(), tried.cost(), state.bounds().rounding(network));
        return Gap.of(lower, tried.cost()) <= options.tolerance();
    }

    private State askForRoom() {
        if (!state.knowsEverySignal() || proposal.tiePasses() == TIE_PASSES || !tiesAreWorthAsking()) {
            return tryWithoutWaste();
        }
        double[][] flows = flows();
        boolean[][] asked = new Ties(network.grid(), proposal.prices(), band, flows).possible();
        if (Arrays.stream(asked).allMatch(own -> Arrays.equals(own, new boolean[own.length]))) {
            return with(proposal.carrying(flows)).tryWithoutWaste();
        }
        double[][] imports = network.imports(flows);
        return with(proposal.carrying(flows).afterTiePass())
                .ask(
                        o -> Stream.of(false, true)
                                .<Signal>map(more ->
                                        new Signal.Room(imports[o], prices(o), band, asked[network.area(o)], more))
                                .toList(),
                        Phase.ROOM,
                        0);
    }

    /** An area's own tiers of deficit can tie at any price. A large study that is not to settle looks only for the public ones. */
    private boolean tiesAreWorthAsking() {
        double deficit = network.grid().settings().deficitCost();
        return proposal.slopes() != null
                || !FlowProgram.isLarge(network)
                || Arrays.stream(network.ofOperators(proposal.prices()))
                        .flatMapToDouble(Arrays::stream)
                        .anyMatch(price -> band.holdsZero(price) || Math.abs(price - deficit) <= band.around(price));
    }

    private State breakTies(List<List<Answer>> answers) {
        if (!answers.stream().allMatch(PostProcess::allMet)) {
            return tryWithoutWaste();
        }
        double[][] imports = network.imports(flows());
        IntFunction<double[][]> room = side ->
                network.byArea(network.table(o -> t -> answers.get(o).get(side).imports()[t] - imports[o][t]));
        return new Ties(network.grid(), proposal.prices(), band, flows())
                .broken(room.apply(0), room.apply(1))
                .map(flows -> trial(flows, Phase.TIES_BROKEN))
                .orElseGet(this::tryWithoutWaste);
    }

    /** Repaired flows leave no surplus to burn, so they waste power only where dumping it is free. */
    private State tryWithoutWaste() {
        if (proposal.repair() != null && network.grid().settings().excessCost() > 0) {
            return finish();
        }
        double[][] flows = flows();
        PostProcess routed = with(proposal.carrying(flows));
        return new Routing(network, plan, proposal.prices())
                .withoutWaste(flows)
                .map(offered -> routed.trial(offered, Phase.WITHOUT_WASTE))
                .orElseGet(routed::finish);
    }

    private State finish() {
        double[][] flows = flows();
        double[][] prices = proposal.slopes() == null
                ? proposal.prices()
                : ArcPrices.withoutLoss(network, proposal.prices(), flows, band, PRICE_CORRECTION);
        return state.finished(status, prices, flows, state.bounds().rounding(network), proposal.doubtful());
    }

    private State trial(double[][] flows, Phase phase) {
        if (Boolean.getBoolean("dbg")) System.out.println("   trial " + phase); // DBG
        double[][] imports = network.imports(flows);
        return with(proposal.trying(flows))
                .ask(
                        o -> List.of(new Signal.Trial(imports[o])),
                        phase,
                        network.grid().linkCost(flows));
    }

    private State ask(IntFunction<List<Signal>> signals, Phase phase, double linkCost) {
        return state.asking(network.each(signals), new Ending(status, phase, linkCost, proposal));
    }

    /** The plan that the areas' answers make; empty if one of them cannot run it. */
    private static Optional<Plan> planOf(List<Answer> replies, double linkCost) {
        return allMet(replies)
                ? Optional.of(new Plan(
                        replies.stream()
                                .map(reply -> new Point(reply.imports(), reply.cost()))
                                .toList(),
                        linkCost + replies.stream().mapToDouble(Answer::cost).sum()))
                : Optional.empty();
    }

    private static boolean allMet(List<Answer> replies) {
        return replies.stream().allMatch(reply -> reply.kind() == Answer.Kind.MET);
    }

    private boolean costsNoMore(Plan tried) {
        return tried.cost()
                <= plan.cost()
                        + Math.max(
                                SAME_COST * Math.abs(plan.cost()),
                                state.bounds().rounding(network) / 2);
    }

    /** Goes on with another plan, and its flows if they are known. */
    private PostProcess accept(Plan tried, double @Nullable [][] flows) {
        return new PostProcess(network, options, state.with(tried), status, proposal.carrying(flows));
    }

    private PostProcess with(Proposal changed) {
        return new PostProcess(network, options, state, status, changed);
    }

    private double[][] flows() {
        double[][] known = proposal.flows();
        return known != null ? known : new Routing(network, plan, proposal.prices()).flows();
    }

    private double[] prices(int operator) {
        return proposal.prices()[network.area(operator)];
    }

    private Repair.Setting setting() {
        return new Repair.Setting(network, proposal.prices(), band, Objects.requireNonNull(proposal.slopes()));
    }
}
