package org.tieline.lp;

/**
 * Linear pieces that stand in for a square, so that a problem stays an LP. They widen geometrically on each side of 0,
 * the last on each side reaches the limit, and each is priced at its midpoint.
 *
 * @param perSide the number of pieces on each side of 0
 * @param ratio of each piece's width to the one before
 */
public record Pieces(int perSide, double ratio) {
    /** Receives one piece: a variable between {@code lower} and {@code upper}, one of which is 0. */
    @FunctionalInterface
    public interface Sink {
        void accept(int index, double midpoint, double lower, double upper);
    }

    public int count() {
        return 2 * perSide;
    }

    /** Splits −down..up. */
    public void split(double firstWidth, double down, double up, Sink sink) {
        double start = 0;
        double width = firstWidth;
        for (int k = 0; k < perSide; k++) {
            double end = k == perSide - 1 ? Double.POSITIVE_INFINITY : start + width;
            double above = Math.max(0, Math.min(end, up) - start);
            double below = Math.max(0, Math.min(end, down) - start);
            sink.accept(k, start + Math.min(above, width) / 2, 0, above);
            sink.accept(perSide + k, -start - Math.min(below, width) / 2, -below, 0);
            start += width;
            width *= ratio;
        }
    }
}
