package org.tieline.area.policy;

import java.util.List;
import org.tieline.solver.stage.StageCut;

/**
 * What an area expects to pay after a stage: cuts on its own state, at each level of the system's stored energy.
 *
 * @param levelsGwh rising; empty where nothing is known, as after the last stage
 */
public record LevelCuts(double[] levelsGwh, List<List<StageCut>> cuts) {
    static final LevelCuts NONE = new LevelCuts(new double[0], List.of());
}
