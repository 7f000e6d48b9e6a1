package org.tieline.solver.stage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.solver.lp.SparseMatrix;

/**
 * One stage's LP, or a party's part of it.
 *
 * @param incoming how many entries the state has that it starts from
 * @param outgoing the columns whose values are the state that it leaves
 */
public record StagePart(LinearProgram lp, int incoming, List<Given> given, int[] outgoing) {
    /** Several parts side by side, in a new LP to which more may be added. Their rows, columns and states follow one another. */
    public static StagePart join(List<StagePart> parts) {
        var lp = new LinearProgram();
        var given = new ArrayList<Given>();
        IntStream.Builder outgoing = IntStream.builder();
        int incoming = 0;
        for (StagePart part : parts) {
            int first = lp.columns();
            append(part.lp, lp);
            for (Given one : part.given) {
                int source = one.source() == Given.NO_SOURCE ? Given.NO_SOURCE : incoming + one.source();
                given.add(new Given(first + one.column(), source, one.base(), one.slope()));
            }
            Arrays.stream(part.outgoing).forEach(column -> outgoing.add(first + column));
            incoming += part.incoming;
        }
        return new StagePart(lp, incoming, given, outgoing.build().toArray());
    }

    private static void append(LinearProgram part, LinearProgram lp) {
        int firstRow = lp.rows();
        Arrays.stream(part.rightHandSides()).forEach(lp::addRow);
        SparseMatrix a = part.matrix();
        for (int j = 0; j < part.columns(); j++) {
            int column = lp.addColumn(part.cost(j), part.lower(j), part.upper(j));
            a.forEach(j, (row, value) -> lp.put(firstRow + row, column, value));
        }
    }
}
