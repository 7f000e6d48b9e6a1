package org.tieline.solver.lp;

/**
 * The units in which the solver sees a program. Its tolerances are absolute, so they must not depend on the study's
 * currency or size.
 *
 * @param quantity of every variable and right-hand side
 * @param cost of every cost per unit of a variable
 */
public record Units(double quantity, double cost) {
    /** Units that bring a typical cost near 100, and a typical quantity to 1000 at most. */
    public static Units around(double typicalQuantity, double typicalCost) {
        return new Units(powerOfTwo(Math.max(1, typicalQuantity / 1000)), powerOfTwo(typicalCost / 100));
    }

    /** A power of two near the value. Scaling by one adds no rounding error. */
    private static double powerOfTwo(double value) {
        return Math.scalb(1.0, Math.getExponent(value));
    }
}
