package org.tieline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.tieline.api.Method;
import org.tieline.api.Options;
import org.tieline.testing.SyntheticSystem;

class ConcurrentRunsTest {
    @TempDir
    Path scratch;

    /** The runs take every thread of the common pool, so any work of theirs that went to it would wait for ever. */
    @Test
    @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void studiesCanBeSolvedInAParallelStream() {
        Study study = Study.read(new SyntheticSystem(3, 8, 2, 2, 1).tables().write(scratch));
        double optimum = study.solve(Options.defaults().withMethod(Method.CENTRAL))
                .summary()
                .totalCost();
        List<Double> costs = IntStream.range(0, 4 * (ForkJoinPool.getCommonPoolParallelism() + 1))
                .parallel()
                .mapToObj(k ->
                        study.solve(Options.defaults().withThreads(2)).summary().totalCost())
                .toList();
        assertThat(costs).containsOnly(costs.get(0));
        assertThat(costs.get(0)).isCloseTo(optimum, withinPercentage(0.1));
    }
}
