package org.tieline.protocol;

/**
 * An area's reply to one signal. Nothing else leaves the area.
 *
 * @param imports its net import in each period
 * @param cost its gross cost over the whole horizon
 */
public record Answer(Kind kind, double[] imports, double cost) {
    /** How far the signal was met. */
    public enum Kind {
        /** As asked. */
        MET,
        /** The imports are feasible at that cost, but not within a curve's slack. */
        LOOSE,
        /** The area has no plan for this signal; imports and cost mean nothing. */
        INFEASIBLE
    }

    public static Answer infeasible() {
        return new Answer(Kind.INFEASIBLE, new double[0], 0);
    }
}
