package org.tieline.coordinator.policy;

import java.util.Arrays;
import org.tieline.protocol.policy.Bracket;

/**
 * What the coordinator has learnt of one stage, by the system's stored energy at its start. All of it is public.
 *
 * @param levelsGwh rising
 * @param nextGwh [level][year], the stored energy at the stage's end
 * @param prices [level][year][slot]
 * @param costs by level, the system's cost from this stage on, adjusted for risk
 */
public record StageTable(double[] levelsGwh, double[][] nextGwh, double[][][] prices, double[] costs) {
    static final StageTable UNKNOWN = new StageTable(new double[0], new double[0][], new double[0][][], new double[0]);

    /** The stored energy to expect at the stage's end. */
    double next(double storedGwh, int year) {
        return storedGwh
                + (levelsGwh.length == 0
                        ? 0
                        : Bracket.of(levelsGwh, storedGwh).of(m -> nextGwh[m][year] - levelsGwh[m]));
    }

    double[] prices(double storedGwh, int year, StageMarket market) {
        double[] guess = new double[market.slots()];
        if (levelsGwh.length == 0) {
            Arrays.fill(guess, market.typicalPrice());
        } else {
            Bracket bracket = Bracket.of(levelsGwh, storedGwh);
            Arrays.setAll(guess, slot -> bracket.of(m -> prices[m][year][slot]));
        }
        return guess;
    }

    double cost(double storedGwh) {
        return levelsGwh.length == 0 ? 0 : Bracket.of(levelsGwh, storedGwh).of(m -> costs[m]);
    }
}
