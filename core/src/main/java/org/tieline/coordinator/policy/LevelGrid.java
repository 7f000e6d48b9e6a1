package org.tieline.coordinator.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tieline.protocol.policy.PolicySignal;

/** Chooses the levels of stored energy at which a stage is studied. They lie closest where it is low, and dear. */
final class LevelGrid {
    /** How far toward empty and toward full the levels lie that are beyond those that any path reached. */
    private static final double[] BEYOND = {0.04, 0.12, 0.3, 0.6, 1};

    private LevelGrid() {}

    /** Groups the paths by their stored energy, into so many levels at most, and adds levels beyond both ends. */
    static List<PolicySignal.Level> around(double[] storedGwh, int count) {
        double least = Arrays.stream(storedGwh).min().orElseThrow();
        double range = Arrays.stream(storedGwh).max().orElseThrow() - least;
        Map<Integer, List<Integer>> groups = IntStream.range(0, storedGwh.length)
                .boxed()
                .collect(Collectors.groupingBy(
                        path -> range > 0
                                ? Math.min(count - 1, (int) (count
                                        * Math.pow((storedGwh[path] - least) / range, 1 / PolicyTuning.LEVEL_POWER)))
                                : 0,
                        TreeMap::new,
                        Collectors.toList()));
        List<int[]> members = groups.values().stream()
                .map(paths -> paths.stream().mapToInt(Integer::intValue).toArray())
                .toList();
        var levels = new ArrayList<PolicySignal.Level>();
        members.forEach(paths -> levels.add(new PolicySignal.Level(paths, 0)));
        for (int k = BEYOND.length - 1; k >= 0; k--) {
            levels.add(new PolicySignal.Level(members.get(0), -BEYOND[k]));
            levels.add(new PolicySignal.Level(members.get(members.size() - 1), BEYOND[k]));
        }
        return levels;
    }

    /** The indices of the levels to keep, in rising order. Of two that are too close to matter, the first listed stays. */
    static int[] spaced(double[] levelsGwh, int count) {
        double least = Arrays.stream(levelsGwh).min().orElseThrow();
        double range = Arrays.stream(levelsGwh).max().orElseThrow() - least;
        IntToDoubleFunction place =
                m -> range > 0 ? Math.pow((levelsGwh[m] - least) / range, 1 / PolicyTuning.LEVEL_POWER) : 0;
        var kept = new ArrayList<Integer>();
        for (int next = 0; next < levelsGwh.length; next++) {
            int m = next;
            if (kept.stream()
                    .allMatch(other -> Math.abs(place.applyAsDouble(m) - place.applyAsDouble(other))
                            > PolicyTuning.LEVEL_GAP / count)) {
                kept.add(m);
            }
        }
        return kept.stream()
                .sorted(Comparator.comparingDouble(m -> levelsGwh[m]))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
