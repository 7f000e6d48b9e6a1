package org.tieline.run.memory;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.tieline.model.assets.AreaData;
import org.tieline.model.assets.Channel;
import org.tieline.model.assets.Generator;
import org.tieline.model.assets.Hydro;
import org.tieline.model.study.Grid;

/**
 * The bytes that some work takes. The floors are below any measured run, so that a refusal is never wrong, and the
 * expected peak is a fit to the runs of docs/explanation/benchmarks.md.
 *
 * @param work in words, as the subject of a sentence
 * @param leastHeap a floor on Java's heap
 * @param leastNative a floor on what HiGHS takes beside it
 * @param expected the whole process at its peak
 */
public record MemoryNeed(String work, long leastHeap, long leastNative, long expected) {
    static final long JAVA_ITSELF = 150_000_000;

    // Each of these is for one variable.
    private static final long EXPECTED_TO_SOLVE = 1500;
    private static final long EXPECTED_FOR_MPS = 300;

    /** A linear program's own arrays: cost, bounds, label and entries, with their copy in the area's series. */
    private static final long HEAP_OF_PROGRAM = 64;

    private static final long HEAP_OF_NAME = 64;

    /** An idle HiGHS instance keeps its model and its basis. All areas' instances are there at once. */
    private static final long NATIVE_IDLE = 240;

    /** One that is solving has its presolved model and its work arrays too. */
    private static final long NATIVE_SOLVING = 450;

    /** To solve a study in one process, by any method. */
    public static MemoryNeed toSolve(Grid grid, List<AreaData> areas) {
        return solving("Solving this study", ofLinks(grid), ofAreas(grid, areas));
    }

    /** To answer for one area. */
    public static MemoryNeed ofArea(Grid grid, AreaData area) {
        return solving("Solving this area", 0, ofAreas(grid, List.of(area)));
    }

    /** To coordinate areas that run elsewhere. This follows from the public tables alone. */
    public static MemoryNeed ofCoordinator(Grid grid) {
        return solving("Coordinating this study", ofLinks(grid), new long[0]);
    }

    public static MemoryNeed forMps(Grid grid, List<AreaData> areas) {
        long variables = variables(grid, areas);
        return new MemoryNeed(
                "Writing this study as MPS",
                (HEAP_OF_PROGRAM + HEAP_OF_NAME) * variables,
                0,
                JAVA_ITSELF + EXPECTED_FOR_MPS * variables);
    }

    private static MemoryNeed solving(String work, long ofLinks, long[] byArea) {
        long ofAreas = LongStream.of(byArea).sum();
        long largest = LongStream.of(byArea).max().orElse(0);
        return new MemoryNeed(
                work,
                HEAP_OF_PROGRAM * (ofLinks + ofAreas),
                Math.max(NATIVE_IDLE * ofAreas, NATIVE_SOLVING * largest),
                JAVA_ITSELF + EXPECTED_TO_SOLVE * (ofLinks + ofAreas));
    }

    /** The central LP's variables, counted without building it. A few kinds of slack are left out, and none is added. */
    public static long variables(Grid grid, List<AreaData> areas) {
        return ofLinks(grid) + LongStream.of(ofAreas(grid, areas)).sum();
    }

    private static long ofLinks(Grid grid) {
        return grid.arcs().stream()
                .mapToLong(arc -> periods(grid, t -> arc.maxMw().at(t) > 0))
                .sum();
    }

    private static long[] ofAreas(Grid grid, List<AreaData> areas) {
        return areas.stream().mapToLong(area -> variables(grid, area)).toArray();
    }

    /** An asset has no variable in a period in which it is shut. */
    private static long variables(Grid grid, AreaData area) {
        long tiers = Math.max(
                1, area.deficitTiers().stream().filter(tier -> tier.share() > 0).count());
        long excess = grid.timeline().size();
        long count = excess + tiers * periods(grid, t -> area.demandMw().at(t) > 0);
        for (List<Generator> plants : List.of(area.thermal(), area.renewables())) {
            for (Generator plant : plants) {
                count += periods(grid, t -> plant.maxMw().at(t) > 0);
            }
        }
        for (Hydro row : area.hydro()) {
            count += periods(grid, t -> row.maxTurbinedM3s(t) > 0)
                    + periods(grid, t -> row.maxSpillM3s().at(t) > 0)
                    + (row.reservoir() == null ? 0 : grid.timeline().nodes().size());
        }
        for (Channel channel : area.channels()) {
            count += periods(grid, t -> channel.maxM3s().at(t) > 0);
        }
        return count;
    }

    private static long periods(Grid grid, IntPredicate open) {
        return IntStream.range(0, grid.timeline().size()).filter(open).count();
    }
}
