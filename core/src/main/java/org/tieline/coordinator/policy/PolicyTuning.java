package org.tieline.coordinator.policy;

/** The constants of the confidential method. None depends on a study's units or size. */
final class PolicyTuning {
    // Clearing a market.

    /** How far the first master's prices may lie from the guess, as a share of it. */
    static final double FIRST_REACH = 0.15;

    /** The first prices asked about lie this share of that reach on each side of the guess. */
    static final double FIRST_ASK = 0.5;

    /** A guess near 0 is given the reach of this share of a typical price. */
    static final double LEAST_REACH = 0.01;

    /** By how much the reach grows in a slot whose price wanted to go further. */
    static final double REACH_GROWTH = 3;

    /** No bend costs this many typical prices, so a market whose reach grows past it cannot be cleared. */
    static final double MOST_REACH = 1e12;

    /** The share of the trade's worth by which a cleared plan may cost too much, while the policy is learnt. */
    static final double LEARNING_TOLERANCE = 1e-4;

    /** The same in the simulation, whose prices are published. */
    static final double SIMULATION_TOLERANCE = 1e-6;

    /** By what share of its range the stored energy may miss what was expected, before the areas are asked again. */
    static final double ALLOWED_MISS = 0.01;

    /** The share of the miss by which the expectation first moves. */
    static final double RESTART_STEP = 0.75;

    static final int MOST_RESTARTS = 2;

    // Passes and levels.

    /** The paths of the first pass forward, which has no value of water yet and only finds states to start from. */
    static final int FIRST_PATHS = 8;

    /** Those of each later pass. They are always the same, so that their costs tell which policy is better. */
    static final int PATHS = 240;

    /** The most levels among the stored energies that the paths reach. */
    static final int LEVELS = 24;

    /** So many first iterations have half of the levels of the next. */
    static final int ROUGH_ITERATIONS = 2;

    /** Levels are evenly spaced in this root of the stored energy, so closest where water is scarce. */
    static final double LEVEL_POWER = 1.5;

    /** Two levels count as one within this share of that spacing. */
    static final double LEVEL_GAP = 0.35;

    // Ending.

    /** A change of the cost by less than this share is no improvement. */
    static final double STALLED = 0.002;

    /** Nor is one by less than the price of this many MWh of deficit, where the cost is near 0. */
    static final double NO_COST = 1e-3;

    /** How many iterations of the central method one of this is worth, in the early ones. */
    static final int CENTRAL_ITERATIONS_EACH = 8;

    private PolicyTuning() {}
}
