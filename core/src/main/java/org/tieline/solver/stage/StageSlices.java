package org.tieline.solver.stage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.solver.lp.SparseMatrix;

/**
 * Cuts the LP of a whole horizon into its stages. A column that stands in a row of a later stage is state: each stage
 * up to that one gets a fixed copy of it. So whatever a model carries over time is found without its being declared.
 */
public final class StageSlices {
    private final LinearProgram[] programs;
    private final int[] rowPlaces;
    private final int[] columnPlaces;

    // By stage, the columns that take over the state, and those that hand it on.
    private final List<List<Integer>> incoming = new ArrayList<>();
    private final List<List<Integer>> outgoing = new ArrayList<>();

    /** @param stageOf the stage of a period. Every row and column must be labelled with its period */
    public StageSlices(LinearProgram whole, int stages, IntUnaryOperator stageOf) {
        programs = new LinearProgram[stages];
        for (int stage = 0; stage < stages; stage++) {
            programs[stage] = new LinearProgram();
            incoming.add(new ArrayList<>());
            outgoing.add(new ArrayList<>());
        }
        int[] rowStages = IntStream.range(0, whole.rows())
                .map(i -> stageOf.applyAsInt(whole.rowLabel(i).period()))
                .toArray();
        rowPlaces = new int[whole.rows()];
        Arrays.setAll(rowPlaces, i -> programs[rowStages[i]].addRow(whole.rhs(i)));
        columnPlaces = new int[whole.columns()];
        SparseMatrix a = whole.matrix();
        for (int j = 0; j < columnPlaces.length; j++) {
            int own = stageOf.applyAsInt(whole.columnLabel(j).period());
            columnPlaces[j] = programs[own].addColumn(whole.cost(j), whole.lower(j), whole.upper(j));
            var copies = new ArrayList<>(List.of(columnPlaces[j]));
            a.forEach(j, (row, value) -> {
                carry(copies, own, rowStages[row]);
                programs[rowStages[row]].put(rowPlaces[row], copies.get(rowStages[row] - own), value);
            });
        }
    }

    /** Extends a column's copies, one for each stage from its own, as far as a later stage. */
    private void carry(List<Integer> copies, int own, int later) {
        for (int stage = own + copies.size(); stage <= later; stage++) {
            outgoing.get(stage - 1).add(copies.get(copies.size() - 1));
            copies.add(programs[stage].addColumn(0, 0, 0));
            incoming.get(stage).add(copies.get(copies.size() - 1));
        }
    }

    public LinearProgram program(int stage) {
        return programs[stage];
    }

    /** The columns of a stage that take over the state, in the order of the last stage's {@link #outgoing}. */
    public List<Integer> incoming(int stage) {
        return incoming.get(stage);
    }

    public List<Integer> outgoing(int stage) {
        return outgoing.get(stage);
    }

    /** A row of the whole LP, as its stage numbers it. */
    public int row(int whole) {
        return rowPlaces[whole];
    }

    public int column(int whole) {
        return columnPlaces[whole];
    }
}
