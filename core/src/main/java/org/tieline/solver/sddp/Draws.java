package org.tieline.solver.sddp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * An endless list of paths, each with an outcome in every stage. It is a Latin hypercube: in each stage, every run of as
 * many paths as there are outcomes draws each outcome once. The stages are independent.
 */
public record Draws(long seed, int outcomes) {
    /** Paths to learn on, which are independent of these. */
    public Draws forLearning() {
        return new Draws(mixed(seed, -1), outcomes);
    }

    /** The outcomes that some paths draw in a stage. The first stage has only one. */
    public int[] of(int stage, int firstPath, int count) {
        int[] drawn = new int[count];
        int[] order = {};
        for (int k = 0; stage > 0 && k < count; k++) {
            int path = firstPath + k;
            if (k == 0 || path % outcomes == 0) {
                order = shuffled(stage, path / outcomes);
            }
            drawn[k] = order[path % outcomes];
        }
        return drawn;
    }

    /** The same, where each outcome is as likely as its weight. */
    public int[] weighted(int stage, int firstPath, int count, double[] weights) {
        int[] drawn = of(stage, firstPath, count);
        var random = new SplittableRandom(mixed(mixed(seed, stage), -1 - firstPath));
        for (int k = 0; stage > 0 && k < count; k++) {
            double rest = (drawn[k] + random.nextDouble()) / outcomes - weights[0];
            drawn[k] = 0;
            while (rest >= 0 && drawn[k] < outcomes - 1) {
                rest -= weights[++drawn[k]];
            }
        }
        return drawn;
    }

    private int[] shuffled(int stage, int run) {
        double[] keys = new SplittableRandom(mixed(mixed(seed, stage), run))
                .doubles(outcomes)
                .toArray();
        return ascending(outcomes, o -> keys[o]);
    }

    private static long mixed(long seed, long with) {
        return new SplittableRandom(new SplittableRandom(seed).nextLong() + with).nextLong();
    }

    /** The indices below a count, in the order of a key. Equal keys keep their order. */
    public static int[] ascending(int count, IntToDoubleFunction key) {
        double[] keys = new double[count];
        Arrays.setAll(keys, key);
        return IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> keys[k]))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
