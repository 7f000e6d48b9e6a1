package org.tieline.coordinator.exact;

/**
 * The best prices that the exact rounds have tested, and how far the next may be from them.
 *
 * @param prices [balance][period]
 * @param value their dual value
 * @param box in bands
 * @param atEdge whether the prices now being tested are as far away as that
 */
public record Anchor(double[][] prices, double value, double box, boolean atEdge) {
    static Anchor first(double[][] prices) {
        return new Anchor(prices, Double.NEGATIVE_INFINITY, ExactTuning.FIRST_BOX, false);
    }

    Anchor trying(boolean edge) {
        return new Anchor(prices, value, box, edge);
    }

    /** Moves to the tested prices if they are better. */
    Anchor after(double[][] tested, double theirValue) {
        return theirValue > value
                ? new Anchor(tested, theirValue, atEdge ? ExactTuning.BOX_GROWTH * box : box, false)
                : this;
    }
}
