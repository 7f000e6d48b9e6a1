package org.tieline.solver.highs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tieline.solver.highs.Solver.Algorithm.DUAL_SIMPLEX;

import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.solver.lp.Units;

class HighsLibraryTest {
    private static final Units UNITS = new Units(1, 1);

    /** Random routes between as many sources as sinks, which take many pivots to choose among. */
    private static LinearProgram transport(int size) {
        var random = new Random(1);
        var lp = new LinearProgram();
        for (int row = 0; row < 2 * size; row++) {
            lp.addRow(1);
        }
        for (int source = 0; source < size; source++) {
            for (int sink = 0; sink < size; sink++) {
                lp.put(size + sink, lp.addColumn(random.nextDouble(), 0, 1, source, 1), 1);
            }
        }
        return lp;
    }

    @Test
    void aClosedInstanceIsFreedAtOnceAndDoesNotDisturbAnotherThreadsSolve() {
        var done = new AtomicBoolean();
        try (var busy = new Solver(transport(80), UNITS)) {
            double[] optimum = busy.solveFeasible(DUAL_SIMPLEX).values();
            int open = HighsLibrary.instances();
            CompletableFuture<Void> solving = CompletableFuture.runAsync(() -> {
                do {
                    busy.forgetBasis();
                    assertThat(busy.solveFeasible(DUAL_SIMPLEX).values()).containsExactly(optimum, within(1e-9));
                } while (!done.get());
            });
            try {
                for (int k = 0; k < 500; k++) {
                    try (var brief = new Solver(transport(2), UNITS)) {
                        brief.solveFeasible(DUAL_SIMPLEX);
                        assertThat(HighsLibrary.instances()).isEqualTo(open + 1);
                    }
                    assertThat(HighsLibrary.instances()).isEqualTo(open);
                }
            } finally {
                done.set(true);
                solving.join();
            }
        }
    }
}
