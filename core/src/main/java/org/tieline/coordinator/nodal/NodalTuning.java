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

    /** The other curves have these multiples of it. The flat one finds the risers of a staircase, the steep one its treads. */
    static final double FLAT = 0.1;

    static final double STEEP = 30;

    /** The answers' slack, as a share of what all exchanges are worth. A larger one would blur the staircases. */
    static final double ANSWER_SLACK = 1e-8;

    /** Where no slot is coupled, finer answers cost next to nothing, and they tell treads near a price of 0 apart. */
    static final double FINER_IF_INDEPENDENT = 1e-3;

    // The markets.

    /** A period's slack, in MW at the typical price. */
    static final double MARKET_SLACK = 1e-4;

    /** How far a coupled slot's line moves from the target to the answer. At 1 prices swing for ever, and 0.5 is slower. */
    static final double RELAXATION = 0.85;

    /** Beyond the imports that have been seen, a line is this many times as steep. */
    static final double OUTER_SLOPE = 10;

    /** There a staircase rises by this many deficit costs over the exchange's reach. */
    static final double OUTER_STAIRS = 3;

    /** An energy budget's slope comes from this many of the newest curves, which are those of two rounds... */
    static final int BUDGET_MEMORY = 6;

    /** ...and is at most this multiple of its slots' usual slope. */
    static final double STEEPEST_BUDGET = 30;

    /** Above this many slots the periods are cleared apart, with no budgets, since one program would take too much memory. */
    static final int MOST_SLOTS_TOGETHER = 100_000;

    // Stiffening.

    /** Imports that differ by less are the same. */
    static final double NO_MISS_MW = 1e-3;

    /** A miss stays if it changes by less than this share. */
    static final double SAME_MISS = 0.25;

    /** The import then stands if it moves by less than the first share of the miss, and drifts if by more than the second. */
    static final double STANDS = 0.2;

    static final double DRIFTS = 0.7;

    /** The slope is multiplied or divided by these, within the limits below. */
    static final double STIFFENING = 2;

    static final double SOFTENING = 1.5;
    static final double STIFFEST = 100;
    static final double SOFTEST = 0.1;

    /** Otherwise its factor returns to 1, by being raised to these powers. */
    static final double AFTER_OVERSHOOT = 0.5;

    static final double EASING = 0.9;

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

    /** The prices are checked once no residual is above this many bands. */
    static final double READY = 0.1;
}
