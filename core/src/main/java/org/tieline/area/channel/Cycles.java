package org.tieline.area.channel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Cycles in a directed graph whose edge e runs from node {@code from[e]} to node {@code to[e]}. */
record Cycles(int nodes, int[] from, int[] to) {
    /** A gain below this is rounding. */
    private static final double NOTHING = 1e-9;

    /**
     * Whether there is any cycle. It removes nodes that no edge enters until there are no more, and any node that is
     * left is on or after a cycle.
     */
    boolean exist() {
        int[] entering = new int[nodes];
        int[] firstEdge = new int[nodes];
        int[] nextEdge = new int[from.length];
        Arrays.fill(firstEdge, -1);
        for (int e = 0; e < from.length; e++) {
            entering[to[e]]++;
            nextEdge[e] = firstEdge[from[e]];
            firstEdge[from[e]] = e;
        }
        var free = new ArrayDeque<Integer>();
        for (int node = 0; node < nodes; node++) {
            if (entering[node] == 0) {
                free.add(node);
            }
        }
        int left = nodes;
        for (; !free.isEmpty(); left--) {
            for (int e = firstEdge[free.remove()]; e >= 0; e = nextEdge[e]) {
                if (--entering[to[e]] == 0) {
                    free.add(to[e]);
                }
            }
        }
        return left > 0;
    }

    /**
     * The edges of a cycle whose gains add up to more than 0, in order; empty if there is none. This is Bellman-Ford:
     * such a cycle exists just when the edges that last raised each node close one.
     *
     * @param gain by edge; NaN leaves the edge out
     */
    List<Integer> gaining(double[] gain) {
        double[] best = new double[nodes];
        int[] raisedBy = new int[nodes];
        Arrays.fill(raisedBy, -1);
        List<Integer> cycle = List.of();
        for (boolean raised = true; raised && cycle.isEmpty(); ) {
            raised = false;
            for (int e = 0; e < from.length; e++) {
                if (best[from[e]] + gain[e] > best[to[e]] + NOTHING * Math.max(1, best[to[e]])) {
                    best[to[e]] = best[from[e]] + gain[e];
                    raisedBy[to[e]] = e;
                    raised = true;
                }
            }
            cycle = closedBy(raisedBy);
        }
        return cycle;
    }

    private List<Integer> closedBy(int[] raisedBy) {
        int[] walk = new int[nodes];
        for (int start = 0; start < nodes; start++) {
            int at = start;
            while (walk[at] == 0 && raisedBy[at] >= 0) {
                walk[at] = start + 1;
                at = from[raisedBy[at]];
            }
            if (walk[at] == start + 1) {
                var cycle = new ArrayList<Integer>();
                int node = at;
                do {
                    cycle.add(raisedBy[node]);
                    node = from[raisedBy[node]];
                } while (node != at);
                Collections.reverse(cycle);
                return cycle;
            }
        }
        return List.of();
    }
}
