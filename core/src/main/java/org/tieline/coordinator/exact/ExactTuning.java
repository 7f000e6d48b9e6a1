package org.tieline.coordinator.exact;

import org.tieline.protocol.PriceBand;

/**
 * The constants of the exact rounds. They were chosen on random studies, and checked on other seeds. A <em>band</em> is a
 * price's {@link PriceBand}.
 */
final class ExactTuning {
    private ExactTuning() {}

    // When they begin and end.

    /** A study of up to this many slots needs no settling round first. A larger one needs prices that are nearly right. */
    static final int AT_ONCE_SLOTS = 100;

    /** With no network, so small a study gets them only after this many settling rounds, or a check that failed. */
    static final int SLOW_SETTLING = 6;

    /** Prices are nearly right if no residual is above this many bands. */
    static final double NEARLY_RIGHT = 1;

    /** A study waits for that no longer than this many settling rounds. */
    static final int LONGEST_WAIT = 25;

    /** Above this many slots, a fan is too small a sample of an area's moves. */
    static final int MOST_SLOTS = 600;

    /** After this many rounds the prices get an ordinary check, and are doubtful if they fail it. */
    static final int MOST_ROUNDS = 50;

    // The test.

    /** Its spread, in bands. The price of a river, a corridor or reserve can be a small difference of others. */
    static final double FIRST_SPREAD = 0.003;

    /** Prices that move by less than this many bands in a round are at the limit of the solvers' precision. */
    static final double STILL = 0.03;

    /** Each such round after the first few widens the spread by this factor, up to the widest. */
    static final double WIDENING = 2;

    static final int STILL_ROUNDS = 3;

    static final double WIDEST_SPREAD = 0.1;

    /** No spread weighs less than this in the solver's units of cost, or an area's solver could not tell it from 0. */
    static final double LEAST_SPREAD_COST = 1e-7;

    // The fan.

    /** It has this many signals for each slot of the largest area, and no more than the most. */
    static final int SIGNALS_PER_SLOT = 2;

    static final int MOST_SIGNALS = 100;

    /** Its radius, in bands, is at first this. Later it is a share of the prices' last move, within limits. */
    static final double FIRST_RADIUS = 3;

    static final double RADIUS_SHARE = 0.3;

    static final double LEAST_RADIUS = 0.02;

    static final double MOST_RADIUS = 30;

    /** A signal's spread lies between this share of the radius and all of it, since some prices are better than others. */
    static final double NARROWEST = 0.03;

    /** It shifts a price by this many spreads, which also pays for the moves in other slots that go with that one. */
    static final double SHIFT = 3;

    // The master.

    /** Its prices stay within this many bands of the anchor. That grows by the factor when the edge proves better. */
    static final double FIRST_BOX = 100;

    static final double BOX_GROWTH = 3;

    /** It has as many columns for each area as this many fans, and at least the fewest. */
    static final int FANS_KEPT = 3;

    static final int FEWEST_COLUMNS = 64;

    /** It may choose from this many answers of the rounds before the exact ones. */
    static final int EARLIER_ANSWERS = 16;

    /** Imports that differ by fewer MW are rounding, which would only fill its matrix. */
    static final double ROUNDING_MW = 5e-7;

    /** Columns that differ by fewer MW in every slot are one. */
    static final double SAME_COLUMN_MW = 1e-5;
}
