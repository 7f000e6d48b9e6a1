package org.tieline.solver.stage;

import java.util.List;

/** The cost of the later stages as the highest of some cuts. It is immutable, and laid out to be searched quickly. */
public final class StageCuts {
    /** No later cost. */
    public static final StageCuts NONE = new StageCuts(List.of());

    private final List<StageCut> list;
    private final double[] constants;

    /** [state][cut]. */
    private final double[][] slopes;

    public StageCuts(List<StageCut> cuts) {
        list = List.copyOf(cuts);
        constants = cuts.stream().mapToDouble(StageCut::constant).toArray();
        slopes = new double[cuts.isEmpty() ? 0 : cuts.get(0).slopes().length][cuts.size()];
        for (int c = 0; c < constants.length; c++) {
            for (int k = 0; k < slopes.length; k++) {
                slopes[k][c] = cuts.get(c).slopes()[k];
            }
        }
    }

    public List<StageCut> list() {
        return list;
    }

    public int size() {
        return constants.length;
    }

    /** The cut that holds at a state. There must be one. */
    public StageCut highest(double[] state) {
        return highest(state, new double[size()]);
    }

    /** @param costs room for a number for each cut */
    StageCut highest(double[] state, double[] costs) {
        int size = constants.length;
        System.arraycopy(constants, 0, costs, 0, size);
        for (int k = 0; k < slopes.length; k++) {
            double[] own = slopes[k];
            double at = state[k];
            for (int c = 0; c < size; c++) {
                costs[c] += own[c] * at;
            }
        }
        int best = 0;
        double most = costs[0];
        for (int c = 1; c < size; c++) {
            if (costs[c] > most) {
                most = costs[c];
                best = c;
            }
        }
        return list.get(best);
    }
}
