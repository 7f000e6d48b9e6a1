package org.tieline.run.memory;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.tieline.area.AreaModel;
import org.tieline.model.assets.AreaData;
import org.tieline.model.study.BorderRiver;
import org.tieline.model.study.Grid;
import org.tieline.model.study.Link;
import org.tieline.text.Text;

/**
 * An estimate of the memory that some work takes, in bytes. The floors are below every measured run, so that no work is
 * refused wrongly. The expected peak is fitted to the benchmark's runs.
 *
 * @param work in words, as the subject of a sentence
 * @param leastHeap a floor on Java's heap
 * @param leastNative a floor on what HiGHS takes beside it
 * @param expected the whole process at its peak
 */
public record MemoryNeed(Text work, long leastHeap, long leastNative, long expected) {
    static final long JAVA_ITSELF = 150_000_000;

    // The following sizes are in bytes for each variable of the LP.
    private static final long EXPECTED_TO_SOLVE = 1500;
    /** On top of that for a link in the load flow, whose loops make the solvers' factors denser. */
    private static final long EXPECTED_IN_LOAD_FLOW = 3000;

    private static final long EXPECTED_FOR_MPS = 300;

    /** A linear program's own arrays: cost, bounds, label and entries, with their copy in the area's series. */
    private static final long HEAP_OF_PROGRAM = 64;

    private static final long HEAP_OF_NAME = 64;

    /** An idle HiGHS instance, which keeps its model and its basis. A run holds one for every area. */
    private static final long NATIVE_IDLE = 240;

    /** A HiGHS instance that is solving, which also has its presolved model and its work arrays. */
    private static final long NATIVE_SOLVING = 450;

    /** The need of solving a study in one process, by any method. */
    public static MemoryNeed toSolve(Grid grid, List<AreaData> areas) {
        return solving(Text.of("memory.solvingStudy"), ofNetwork(grid), ofLoadFlow(grid), ofAreas(grid, areas));
    }

    /** The need of answering signals for one area. */
    public static MemoryNeed ofArea(Grid grid, AreaData area) {
        return solving(Text.of("memory.solvingArea"), 0, 0, ofAreas(grid, List.of(area)));
    }

    /** The need of coordinating areas that run elsewhere. It follows from the public tables alone. */
    public static MemoryNeed ofCoordinator(Grid grid) {
        return solving(Text.of("memory.coordinating"), ofNetwork(grid), ofLoadFlow(grid), new long[0]);
    }

    public static MemoryNeed forMps(Grid grid, List<AreaData> areas) {
        long variables = variables(grid, areas);
        return new MemoryNeed(
                Text.of("memory.writingMps"),
                (HEAP_OF_PROGRAM + HEAP_OF_NAME) * variables,
                0,
                JAVA_ITSELF + EXPECTED_FOR_MPS * variables);
    }

    private static MemoryNeed solving(Text work, long ofNetwork, long ofLoadFlow, long[] byArea) {
        long ofAreas = LongStream.of(byArea).sum();
        long largest = LongStream.of(byArea).max().orElse(0);
        return new MemoryNeed(
                work,
                HEAP_OF_PROGRAM * (ofNetwork + ofAreas),
                Math.max(NATIVE_IDLE * ofAreas, NATIVE_SOLVING * largest),
                JAVA_ITSELF + EXPECTED_TO_SOLVE * (ofNetwork + ofAreas) + EXPECTED_IN_LOAD_FLOW * ofLoadFlow);
    }

    /**
     * The number of variables in the central LP, counted without building it. A few kinds of slack are left out, so it
     * is never too high.
     */
    public static long variables(Grid grid, List<AreaData> areas) {
        return ofNetwork(grid) + LongStream.of(ofAreas(grid, areas)).sum();
    }

    private static long ofNetwork(Grid grid) {
        return Stream.of(
                        grid.links().stream().flatMap(link -> Stream.of(link.maxMw(), link.maxReverseMw())),
                        grid.corridors().stream()
                                .flatMap(corridor -> Stream.of(corridor.maxMw(), corridor.maxReverseMw())),
                        grid.rivers().stream().map(BorderRiver::maxM3s))
                .flatMap(limits -> limits)
                .mapToLong(most -> grid.timeline().count(t -> most.at(t) > 0))
                .sum();
    }

    private static long ofLoadFlow(Grid grid) {
        return grid.links().stream()
                .filter(Link::obeysLoadFlow)
                .mapToLong(link -> 2 * grid.timeline().count(link::isInService))
                .sum();
    }

    private static long[] ofAreas(Grid grid, List<AreaData> areas) {
        return areas.stream().mapToLong(area -> AreaModel.variables(grid, area)).toArray();
    }
}
