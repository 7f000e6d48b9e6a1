package org.tieline.coordinator.nodal;

/** The constants of {@link Nodal}. They were chosen on synthetic grids of 100 to 300 buses, and checked on public ones. */
final class NodalTuning {
    private NodalTuning() {}

    /** The bundle method is better while no operator has more buses than this, and the study no more slots than the next. */
    static final int FEW_BUSES = 8;

    static final int SMALL = 1000;

    /** A turbine ties a river to a bus, which the bundle method's mixes follow and a response by slot does not. */
    static final int SMALL_WITH_RIVERS = 2500;

    /** A small study passes to the bundle method, which is slower and surer, after this many rounds without a proof... */
    static final int ROUNDS_IF_SMALL = 20;

    /** ...or this many without settled prices. */
    static final int SETTLING_ROUNDS_IF_SMALL = 40;

    /** How many of an area's newest answers make its staircases. */
    static final int MEMORY = 32;

    /** Samples whose prices are out of order by less than this share of the deficit cost are so by rounding. */
    static final double SAME_PRICE = 1e-8;

    // The signals.

    /** The middle curve's slope, as a share of the bundle method's first. */
    static final double SLOPE = 0.25;

    /** Where slots are coupled it is less, since risers, budgets and cuts then make the prices move. */
    static final double SLOPE_IF_COUPLED = 0.08;

    /** In a stage whose residual is below one band, it falls with that residual, down to this share. */
    static final double FLATTEST_AT_REST = 0.05;

    /** For its slope, a price counts as larger by this share of the mean. Else it would take many rounds to fall to 0. */
    static final double SLOPE_FLOOR = 0.25;

    /** The other curves have these multiples of it. The flat one finds the risers of a staircase, the steep one its treads. */
    static final double FLAT = 0.06;

    static final double STEEP = 30;

    /** The answers' slack, as a share of what all exchanges are worth. A larger one would blur the staircases. */
    static final double ANSWER_SLACK = 1e-8;

    /** Where no slot is coupled, finer answers cost next to nothing, and they tell treads near a price of 0 apart. */
    static final double FINER_IF_INDEPENDENT = 1e-3;

    // The markets.

    /** A period's slack, in MW at the typical price. */
    static final double MARKET_SLACK = 1e-4;

    /** How far a coupled slot's line moves from the target to the answer. At 1 prices swing for ever, and 0.5 is slower. */
    static final double RELAXATION = 0.7;

    /** Once the cost is proven, the signals go only this share of the way to the markets' result, which calms their swings. */
    static final double SETTLING_STEP = 0.6;

    /** Beyond the imports that have been seen, a line is this many times as steep. */
    static final double OUTER_SLOPE = 10;

    /** There a staircase rises by this many deficit costs over the exchange's reach. */
    static final double OUTER_STAIRS = 3;

    /** How many earlier answers to curves are cut up by stage. They are those of three rounds. */
    static final int STAGE_MEMORY = 8;

    /** A mix has this share of the lines' slope. With none, imports would swing between old answers for ever. */
    static final double MIX_SLOPE = 0.04;

    /** An energy budget is at most this many times as steep as its slots' lines are together. */
    static final double STEEPEST_BUDGET = 30;

    /** Above this many slots the periods are cleared apart, since one program would take too much memory. */
    static final int MOST_SLOTS_TOGETHER = 100_000;

    // The probes.

    /** Imports that differ by less are the same. */
    static final double NO_MISS_MW = 1e-3;

    /** How far a slot is pushed from its limit. */
    static final double SLIVER_MW = 10 * NO_MISS_MW;

    /** Over that sliver its price moves this many times as far as the middle curve's does over the whole reach. */
    static final double RISER_SPAN = 3;

    /** Another slot's target moves by about this share of its reach, which is a nudge. */
    static final double NUDGE = 0.002;

    /** Its marginal cost stands still if it moves by less than this share of what a nudge makes of the curve's price. */
    static final double STILL_PRICE = 0.01;

    /** A change in energy, in nudges over one stage, is none below the first of these, and clear above the second. */
    static final double NO_CHANGE = 0.02;

    static final double CLEAR_CHANGE = 0.05;

    /** Two exchanges move together if their changes have one proportion, to within this share... */
    static final double SAME_PROPORTION = 0.01;

    /** ...in this share of the stages in which both change. */
    static final double SHARE_TOGETHER = 0.3;

    // The plans.

    /** A repair that the areas cannot run is made again from their answers, as often as a river may cross borders. */
    static final int REPAIR_GENERATIONS = 3;

    /** Every round has a repair once the lower bound seems within this many tolerances of the optimum. */
    static final double NEAR_PROOF = 2;

    /** Before that, only if the best plan seems this many times as far from it. */
    static final double PLAN_BEHIND = 10;

    /** After the proof, one round in this many has one, in case no check gives a plan. */
    static final int ROUNDS_BETWEEN_REPAIRS = 10;

    /** A mesh seldom magnifies an error in the price of a plant's bus by more than this. */
    static final double LEVERAGE = 20;

    /** A large mesh with reservoirs ends after two rounds in a row in which no residual is above this many bands. */
    static final double AT_REST = 0.15;

    /** Its plan may use a plant that costs up to this multiple of the price, or of the typical one... */
    static final double CLOSING_CEILING = 2;

    /** ...and move an import by this share of the mean import. */
    static final double CLOSING_CHANGE = 0.05;

    /** After this many closings that need more, the run ends unsettled. */
    static final int MOST_CLOSINGS = 8;

    /** Other studies' prices are checked once no residual is above this many bands. */
    static final double READY = 0.1;
}
