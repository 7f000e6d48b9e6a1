package org.tieline.area.policy;

import java.util.List;
import org.tieline.area.kind.Bends;
import org.tieline.solver.stage.StagePart;
import org.tieline.solver.stage.States;

/**
 * An area in one stage: its LP, and how to read a solution of it. Columns are counted from the area's first.
 *
 * @param exchangeRows the rows that take its net import: exchange after exchange, each by block
 * @param stores its reservoirs, in the order of hydro.csv
 * @param storedGwh its total stored energy at the end
 * @param energyGwh each kind of term in its power balance, in the order of {@link org.tieline.area.AssetKinds#POWER}
 */
record AreaStage(
        StagePart part,
        int[] exchangeRows,
        List<Store> stores,
        ColumnSum storedGwh,
        List<ColumnSum> energyGwh,
        List<Bends.Bend> bends) {
    /**
     * A reservoir at the end of the stage.
     *
     * @param entry its place in the state; −1 in the last stage
     * @param mostHm3 finite even where it has no limit
     * @param gwhPerHm3 what its water counts for in the stored energy
     */
    record Store(int column, int entry, double leastHm3, double mostHm3, double gwhPerHm3) {
        /** The volume that is a share of the way from the least to the most. */
        double at(double share) {
            return leastHm3 + share * (mostHm3 - leastHm3);
        }
    }

    int columns() {
        return part.lp().columns();
    }

    /** The stored energy of a state that this stage, which is not the last, leaves. */
    double storedGwh(double[] state) {
        double[] values = new double[columns()];
        for (int k = 0; k < state.length; k++) {
            values[part.outgoing()[k]] = state[k];
        }
        return storedGwh.of(column -> values[column]);
    }

    /** A state with one reservoir at another volume. */
    static double[] with(double[] state, Store store, double hm3) {
        double[] other = state.clone();
        other[store.entry()] = hm3;
        return other;
    }

    /** A state in which every reservoir has moved a share of the way to full, or to empty for a share below 0. */
    double[] shifted(double[] state, double share) {
        double[] end = state.clone();
        stores.forEach(store -> end[store.entry()] = share < 0 ? store.leastHm3() : store.mostHm3());
        return States.between(state, end, Math.abs(share));
    }
}
