package org.tieline.solver.stage;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.solver.lp.ScaledProgram;
import org.tieline.solver.lp.Units;

/** A stage that is ready to be solved, by any number of {@link StageSolver}s at once. */
public final class StageProgram {
    /** The cost of a unit of a later cost's column, in the solver's units. It is typical, so a cut's slopes are near 1. */
    static final double LATER_COST = 100;

    private final ScaledProgram scaled;
    private final int incoming;
    private final List<Given> given;
    private final int[] outgoing;
    private final int firstLater;

    /**
     * Adds to the part's LP a column for each later cost, after which nothing more can be added to it.
     *
     * @param laterCosts how many sets of cuts a solve may blend
     */
    public StageProgram(StagePart part, int laterCosts, Units units) {
        firstLater = part.lp().columns();
        for (int k = 0; k < laterCosts; k++) {
            part.lp().addColumn(0, 0, 0);
        }
        scaled = ScaledProgram.of(part.lp(), units);
        incoming = part.incoming();
        given = part.given();
        outgoing = part.outgoing();
    }

    /** A program with no state. */
    public static StageProgram of(LinearProgram lp, Units units) {
        return new StageProgram(new StagePart(lp, 0, List.of(), new int[0]), 0, units);
    }

    /** How many outcomes it has. */
    public int outcomes() {
        return given.isEmpty() ? 1 : given.get(0).base().length;
    }

    /** The sum of what an outcome gives. Outcomes with near sums tend to have near optima. */
    public double drawnTotal(int outcome) {
        return given.stream().mapToDouble(one -> one.base()[outcome]).sum();
    }

    /** A hash of all its numbers, by which a saved policy knows its study. */
    public int fingerprint() {
        IntStream own = Stream.of(
                        scaled.rhs(),
                        scaled.cost(),
                        scaled.lower(),
                        scaled.upper(),
                        scaled.byColumn().value())
                .mapToInt(Arrays::hashCode);
        IntStream drawn = given.stream()
                .flatMap(one -> Stream.of(one.base(), one.slope()))
                .mapToInt(Arrays::hashCode);
        return Objects.hash(
                Arrays.hashCode(IntStream.concat(own, drawn).toArray()),
                Arrays.hashCode(scaled.byColumn().row()),
                scaled.units().cost(),
                scaled.units().quantity());
    }

    /** How many entries the state has that it starts from. */
    public int incoming() {
        return incoming;
    }

    ScaledProgram scaled() {
        return scaled;
    }

    List<Given> given() {
        return given;
    }

    int[] outgoing() {
        return outgoing;
    }

    int firstLater() {
        return firstLater;
    }
}
