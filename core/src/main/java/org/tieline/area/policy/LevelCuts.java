package org.tieline.area.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tieline.solver.stage.StageCut;

/**
 * What an area expects to pay after a stage: cuts on its own state, at each level of the system's stored energy.
 *
 * @param levelsGwh rising; empty where nothing is known, as after the last stage
 * @param offsets by level, what has been taken from its cuts so that they are 0 at the level's own state. What is left
 *     tells only how much dearer a state is than that, and can be added up over areas and levels
 * @param places the states at which to make cuts again when the markets change, the latest last
 */
public record LevelCuts(double[] levelsGwh, double[] offsets, List<List<StageCut>> cuts, List<Place> places) {
    static final LevelCuts NONE = new LevelCuts(new double[0], new double[0], List.of(), List.of());

    /** A state that the stage has left, and the system's stored energy then. */
    public record Place(double[] state, double systemGwh) {}

    LevelCuts with(int level, StageCut cut) {
        var all = new ArrayList<>(cuts);
        all.set(level, Stream.concat(cuts.get(level).stream(), Stream.of(cut)).toList());
        return new LevelCuts(levelsGwh, offsets, all, places);
    }

    LevelCuts with(List<Place> more) {
        return new LevelCuts(
                levelsGwh,
                offsets,
                cuts,
                Stream.concat(places.stream(), more.stream()).toList());
    }
}
