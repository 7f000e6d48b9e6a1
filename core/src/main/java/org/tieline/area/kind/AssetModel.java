package org.tieline.area.kind;

import java.util.Optional;
import org.tieline.solver.lp.Solution;

/** The rows and columns that one kind of asset has added to one area's LP. */
public interface AssetModel {
    /** For a kind whose terms in the power balance are all that there is to know of it. */
    AssetModel POWER_ONLY = new AssetModel() {};

    /** Adds costs, by column of the LP, that choose among plans of the same cost. One hm³ kept for a stage earns 1. */
    default void addTieCosts(double[] costs) {}

    /**
     * Adds tie costs against what is untidy in a plan and no fixed cost can rule out, such as a battery that charges and
     * discharges at once. Returns how much of that there is, in MWh.
     */
    default double discourageFlaws(Solution plan, double[] costs) {
        return 0;
    }

    /**
     * Adds, to amounts by row of the LP, one more unit of each resource whose value it publishes. Where the duals are
     * not unique, those are then chosen that tell what this extra unit would save.
     */
    default void addMarginalUnits(double[] byRow) {}

    /** For a policy, lets each hard limit be passed that the inflows or an earlier stage could put out of reach. */
    default void addBends(Bends bends) {}

    /**
     * Reads its results beyond the power balance, if it has any.
     *
     * @param priced the solution whose duals give its values and prices
     */
    default Optional<AssetResults> results(Solution plan, Solution priced) {
        return Optional.empty();
    }

    /** Whether it sums outputs from stage to stage, as a quota does. */
    default boolean hasRunningTotals() {
        return false;
    }
}
