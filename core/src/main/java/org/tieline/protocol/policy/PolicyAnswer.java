package org.tieline.protocol.policy;

/**
 * All that an area tells the coordinator while a confidential policy is made. Each array has an entry for each case or
 * level of the signal, and is empty where the signal does not ask for it.
 *
 * @param imports by slot
 * @param costs discounted, and without payments for imports
 * @param storedGwh the area's total stored energy
 */
public record PolicyAnswer(double[][] imports, double[] costs, double[] storedGwh) {
    public static final PolicyAnswer NOTHING = new PolicyAnswer(new double[0][], new double[0], new double[0]);
}
