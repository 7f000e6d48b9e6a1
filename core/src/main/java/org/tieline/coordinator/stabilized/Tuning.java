package org.tieline.coordinator.stabilized;

import org.tieline.coordinator.bundle.Network;
import org.tieline.protocol.PriceBand;

/**
 * The constants of the stabilized method, in the order of a run. One set serves all studies, because each is a share of
 * a study's own prices and flows. They were chosen on the benchmark's studies, and checked on variants of those and on
 * random ones. A <em>band</em> is a price's {@link PriceBand}, and the <em>distance</em> is that between the bounds.
 */
public final class Tuning {
    private Tuning() {}

    // Round 1 sounds out each area.

    /** The ladder's prices fall from the deficit cost by this ratio, so that five rungs span the costs of most plants. */
    static final double RUNG_RATIO = 6;

    static final int RUNGS = 5;

    /** A discreet opening stops after this many. On the lower ones an area may import all its demand, and so show it. */
    static final int DISCREET_RUNGS = 3;

    /**
     * In their place comes a curve through 0 with this slope, in deficit costs over the area's size. An area whose
     * marginal cost is a twentieth of the deficit cost then imports a quarter of its size.
     */
    static final double GENTLE_STEEPNESS = 0.2;

    /** Its one pure price, in deficit costs: above most plants' costs, so that areas export, and too low to shed load for. */
    static final double DISCREET_PRICE = 0.5;

    /** The steep curve's slope, in deficit costs over the area's size. It holds the area near no exchange at all. */
    static final double OPENING_STEEPNESS = 10;

    /**
     * How exactly an area must solve a round-1 curve, as a share of the cost of {@link #MODEST_MW} at that curve's price.
     * Later rounds use a share of the distance, which does not exist yet.
     */
    static final double OPENING_SLACK = 1e-4;

    static final double MODEST_MW = 100;

    /** Links with no limit tell nothing of an area's size. The first curves then take it for a large grid. */
    static final double UNKNOWN_SIZE_MW = 1e4;

    /** Every warm start gets a price signal. Curves take longer, so only this many of the last get those too. */
    static final int FULL_WARM_STARTS = 3;

    // The slopes ρ follow each area's answers.

    /** A first slope moves the price by this multiple of itself over the area's whole reach. */
    static final double FIRST_SLOPE = 1.5;

    /** This share of the mean price is added for that, so that a period with a price of 0 gets a slope too. */
    static final double FIRST_SLOPE_FLOOR = 0.1;

    /** A river whose water seems worthless gets the slopes of a plant with this many MW for each m³/s. */
    static final double LEAST_WATER_LEVEL = 0.01;

    /** The most by which a slope is multiplied or divided in one round. One round's answers can mislead. */
    static final double MOST_SLOPE_CHANGE = 7;

    /** The weight that the differences between earlier answers keep from one round to the next. */
    static final double FADE = 0.2;

    /** Where answers differ by less than this share of the mean, the difference is noise, and the slope stays. */
    static final double NOISE_FLOOR = 0.003;

    /** The limits of a slope, in deficit costs over the area's reach. Beyond them the solver loses its precision. */
    static final double STEEPEST = 100;

    static final double FLATTEST = 1e-7;

    /** Once in this many rounds the slopes start afresh, unless the distance has halved. At a kink they only steepen. */
    static final int RESTART = 4;

    /** Two areas are one market if the margin of an open link between them is within this share of a band. */
    static final double SAME_MARKET = 0.1;

    /** An area with no neighbour in its market is sent this multiple of its own slope: its flows cannot give way. */
    static final double ALONE_IN_MARKET = 100;

    // The rounds that prove the cost.

    /** The steep and the flat curve have this multiple and this fraction of ρ. One finds prices, the other imports. */
    static final double SLOPE_RATIO = 30;

    /** The stiff and the soft step have this multiple and this fraction of ρ. */
    static final double STEP_RATIO = 4;

    /** The cuts' share in a step's model of an area's cost. The columns, which overestimate it, have the rest. */
    static final double CUT_SHARE = 0.5;

    /** A fix's penalty, in multiples of the dearest price, so that an area misses its target only if it must. */
    static final double FIX_PENALTY = 30;

    /** The slack of the areas' answers, as a share of the distance. It weakens the cuts by as much. */
    static final double ANSWER_SLACK = 0.005;

    /** The slack of a step, as a share of the distance. A step proves nothing, so it may be rough. */
    static final double STEP_SLACK = 0.1;

    /** The slack of a large study's bounds, as a share of the distance. */
    static final double BOUND_SLACK = 0.01;

    /** Below this gap the bounds are worked out exactly, and their prices and plan are often exact too. */
    public static final double EXACT_GAP = 1e-6;

    /** Progress is slow if the distance fell by less than this share in two rounds. A pure price then adds a column. */
    static final double SLOW = 0.3;

    /** The bounds have stalled if the distance fell by less than {@link #STALLED} in this many rounds. */
    public static final int PATIENCE = 30;

    public static final double STALLED = 0.001;

    /** The multiple of the penalty at which the master uses artificial power only if it must. */
    static final double PROHIBITIVE = 1000;

    /** Above this many slots an exact master can take minutes, so it waits until the bounds stand still. */
    static final int SLOW_IF_EXACT = 5000;

    /** The bounds stand still if the distance fell by less than this share in two rounds. */
    static final double STILL = 0.03;

    // How many of each area's newest answers are used. The work grows with the square of that number.

    public static final int BOUND_MEMORY = 64;

    static final int STEP_MEMORY = 32;

    /** Above this many slots, the shorter memories hold. */
    static final int VERY_LARGE = 1500;

    static final int SHORT_BOUND_MEMORY = 32;

    static final int SHORT_STEP_MEMORY = 9;

    /** Near the optimum, all areas' weights are factored together. So with many areas they share this many answers. */
    static final int ALL_AREAS_MEMORY = 1200;

    /** But each keeps those of three rounds. */
    static final int LEAST_BOUND_MEMORY = 12;

    // The rounds that settle the prices.

    /** The one step's multiple of ρ. Prices matter more than flows now, and a stiff step moves them further. */
    public static final double SETTLING_STIFFNESS = 3;

    /** The cuts' share in that step. Near the optimum the columns are the better model. */
    public static final double SETTLING_CUT_SHARE = 0.25;

    /**
     * The steep and the flat curve have this multiple and this fraction of the market's slope. On a flatter one an area
     * that runs on stored water strays from its target as far as its demand, and so shows it.
     */
    public static final double SETTLING_STEEP = 30;

    public static final double SETTLING_FLAT = 3;

    /**
     * The least slope, in about the price over the area's reach, rises from the first value to the second by the factor
     * each round. Flat slopes let flows drift along ties that are too close to matter, and keep a price from jumping a
     * gap between two plants.
     */
    public static final double FIRST_LEAST_SLOPE = 0.03;

    public static final double LAST_LEAST_SLOPE = 0.3;

    public static final double LEAST_SLOPE_GROWTH = 1.5;

    /** The steepest slope, in the same unit. An area's solver fails on curves that are much steeper. */
    public static final double SETTLING_STEEPEST = 1000;

    /** The slack of the answers and of the step, as shares of what the last step left to gain. */
    public static final double SETTLING_ANSWER_SLACK = 0.02;

    public static final double SETTLING_STEP_SLACK = 0.3;

    /** They grow by no more than this factor in one round. */
    public static final double MOST_SLACK_GROWTH = 10;

    /** No slack is below this share of what an area's reach is worth across a band, which the solvers can still reach. */
    public static final double LEAST_SLACK = 1e-6;

    /** That is less where the lightest period has under this share of the mean weight, by up to {@link #MOST_TIGHTENING}. */
    public static final double LIGHT_PERIOD = 0.1;

    public static final double MOST_TIGHTENING = 100;

    /** If the residual has not halved in this many rounds, other slopes are tried, each for {@link #REMEDY_ROUNDS}. */
    public static final int REMEDY_AFTER = 8;

    public static final int REMEDY_ROUNDS = 6;

    /** One of those tries divides the least slope by this. */
    public static final double FLATTENING = 100;

    /** A period whose residual is above this many bands is marked doubtful if the run ends before the prices settle. */
    public static final double MOVING = 0.1;

    /** The prices have stalled if their residual has not halved in this many rounds, or after this many failed checks. */
    public static final int SETTLING_PATIENCE = 25;

    public static final int MOST_CHECKS = 12;

    // The check of the prices.

    /** The lower bound tells nothing of the price in a period with less than this share of the mean weight. */
    public static final double WEIGHTLESS = 0.01;

    /** Prices are checked once no residual is above this many bands. A tree must get there twice in a row, since its
     * prices swing about their limit as they near it.
     */
    public static final double READY = 1;

    /** Checks are harder in a mesh or on a river, so those wait for this, and for less after each that fails. */
    public static final double READY_IN_MESH = 0.4;

    /** Rounds are cheap in a small study, so it waits for this. That grows by a factor each round after the first few. */
    public static final double READY_IF_SMALL = 0.15;

    public static final double READY_EASING = 1.1;

    public static final int READY_EASES_AFTER = 6;

    /** After a failed check there are at least this many rounds, or the next would fail for the same reason. */
    public static final int ROUNDS_BETWEEN_CHECKS = 2;

    /** After one, the slopes of its conflicting periods are multiplied by this, to make their prices jump. */
    public static final double CONFLICT_STEEPENING = 3;

    /**
     * The spread of a check, as parts of the band's share and of its floor. It is below the band, because errors in
     * periods that a reservoir joins can add up, and because water values have less of a floor.
     */
    public static final PriceBand SPREAD = new PriceBand(0.5, 0.25);

    /** A small study's first {@link #STRICT_CHECKS} checks have this spread, which it can reach in a round or two more. */
    public static final PriceBand STRICT_SPREAD = new PriceBand(0.15, 0.01);

    public static final int STRICT_CHECKS = 4;

    /** With corridors, a load flow or rivers, such a study's spread and the residual that it waits for are this much less. */
    public static final double MESH_STRICTNESS = 0.25;

    /** The spread in a period whose limits have conflicted is wider by this factor. */
    public static final double CONFLICT_SPREAD = 1.5;

    /** Before a branching, the spread is at most this multiple of a branch's spread × its chance... */
    public static final double BRANCH_SPREAD = 4;

    /** ...but no less than this share of its own. */
    public static final double LEAST_BRANCH_SPREAD = 0.2;

    /** A link may be used against a margin of up to this share of a band, where no area can give way instead. */
    public static final double MARGIN_SPREAD = 0.3;

    /** Where a period's conflict stays, its prices move by a spread, then by two, and so on, this many times at most. */
    public static final int MOST_NUDGES = 3;

    /** In a mesh or on a river, a wish below this share of the mean import is no reason to doubt the prices. */
    public static final double NEGLIGIBLE_WISH = 2e-4;

    /** The spread then grows by this factor in each exchange, up to this share of the price, until some plan suits it. */
    public static final double WIDENING = 8;

    public static final double WIDEST_SPREAD = 0.9;

    /** A check has failed if the areas' wishes have not halved in this many exchanges. */
    public static final int CHECK_PATIENCE = 8;

    /** It gets this many while every wish is met, since a sliver of power may pass many areas before one keeps it. */
    public static final int CHECK_PATIENCE_IF_MET = 16;

    /** The wishes that are left after this many exchanges get stronger remedies. */
    public static final int CHECK_DRAGS_AFTER = 3;

    /** In a large study, each exchange after this many has a probe too. Before, the wishes are too many to tell apart. */
    public static final int PROBES_AFTER = 2;

    /** A probe offers this multiple of what was wished for, to cover the losses on the way. */
    public static final double PROBE_SIZE = 1.25;

    /** After this many exchanges, all its periods get the spread of a conflict, so that more plants can take a wish. */
    public static final int WIDER_AFTER = 9;

    /** Such a check has this patience, which leaves the wider spread time to work. */
    public static final int CHECK_PATIENCE_IF_LARGE = 12;

    /** An area that has been refused in this many periods, and then in another, is taken to wish the same in all. */
    public static final int ROAMS_AFTER = 3;

    /** How many answers of each area a step uses. */
    public static int stepMemory(Network network) {
        return isVeryLarge(network) ? SHORT_STEP_MEMORY : STEP_MEMORY;
    }

    /** How many the bounds use. */
    static int boundMemory(Network network) {
        return isVeryLarge(network)
                ? Math.max(LEAST_BOUND_MEMORY, Math.min(SHORT_BOUND_MEMORY, ALL_AREAS_MEMORY / network.operators()))
                : BOUND_MEMORY;
    }

    private static boolean isVeryLarge(Network network) {
        return network.slots() > VERY_LARGE;
    }
}
