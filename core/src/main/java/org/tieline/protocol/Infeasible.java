package org.tieline.protocol;

import org.tieline.api.InfeasibleException;

/** What may be said in public of an infeasible study. */
public final class Infeasible {
    private Infeasible() {}

    public static InfeasibleException area(String name) {
        return new InfeasibleException(
                "Area " + name + " is infeasible: it cannot meet its own limits, whatever its links bring.", name);
    }

    public static InfeasibleException together() {
        return new InfeasibleException(
                "The areas are infeasible together: the links cannot bring all the power that is needed, or no area can spare it.",
                null);
    }
}
