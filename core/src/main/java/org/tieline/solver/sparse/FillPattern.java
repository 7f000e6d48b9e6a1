package org.tieline.solver.sparse;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Where the factor L of a symmetric matrix has entries. Columns with nearly the same rows below them form a panel, which is
 * stored and worked on as a dense block.
 *
 * @param position each node's column in L
 * @param panelOf each column's panel
 * @param first each panel's first column, and then the number of columns
 * @param rows each panel's rows in rising order, starting with its own columns
 */
public record FillPattern(int[] position, int[] panelOf, int[] first, int[][] rows) {
    /** The zeros that a panel may store, as a share of its entries. */
    private static final double ZEROS = 0.2;

    public static FillPattern of(int[][] graph) {
        int[] order = postOrder(graph, MinimumDegree.order(graph));
        int size = order.length;
        int[] position = inverse(order);
        int[] parent = eliminationTree(graph, order);
        // Row i has an entry in each column on the tree's paths from its own entries up to i.
        int[] count = new int[size];
        int[] mark = new int[size];
        for (int i = 0; i < size; i++) {
            mark[i] = i;
            for (int node : graph[order[i]]) {
                for (int j = position[node]; j < i && mark[j] != i; j = parent[j]) {
                    mark[j] = i;
                    count[j]++;
                }
            }
        }
        int[] first = panels(parent, count);
        int[] panelOf = new int[size];
        int[][] rows = new int[first.length - 1][];
        for (int p = 0; p < rows.length; p++) {
            Arrays.fill(panelOf, first[p], first[p + 1], p);
            rows[p] = new int[first[p + 1] - first[p] + count[first[p + 1] - 1]];
        }
        var pattern = new FillPattern(position, panelOf, first, rows);
        pattern.fillRows(graph, order, parent);
        return pattern;
    }

    /**
     * The pattern of a block-diagonal matrix, in the nodes' own order. Each dense block starts at one of these columns.
     */
    static FillPattern ofBlocks(int[] first) {
        int[] panelOf = new int[first[first.length - 1]];
        int[][] rows = new int[first.length - 1][];
        for (int p = 0; p < rows.length; p++) {
            Arrays.fill(panelOf, first[p], first[p + 1], p);
            rows[p] = IntStream.range(first[p], first[p + 1]).toArray();
        }
        return new FillPattern(IntStream.range(0, panelOf.length).toArray(), panelOf, first, rows);
    }

    /**
     * Groups the columns into panels. A column joins its parent's if that stores few zeros, since wide panels are much
     * quicker to work on.
     */
    private static int[] panels(int[] parent, int[] count) {
        var first = new IntList();
        long entries = 0;
        for (int j = 0; j < parent.length; j++) {
            long width = j == 0 ? 0 : j + 1 - first.get(first.size() - 1);
            long stored = width * count[j] + width * (width - 1) / 2;
            if (j == 0 || parent[j - 1] != j || stored > (1 + ZEROS) * (entries + count[j])) {
                first.add(j);
                entries = 0;
            }
            entries += count[j];
        }
        first.add(parent.length);
        return first.toArray();
    }

    private void fillRows(int[][] graph, int[] order, int[] parent) {
        int[] filled = new int[rows.length];
        for (int i = 0; i < order.length; i++) {
            rows[panelOf[i]][filled[panelOf[i]]++] = i;
            for (int node : graph[order[i]]) {
                for (int j = position[node]; j < i; j = parent[first[panelOf[j] + 1] - 1]) {
                    int p = panelOf[j];
                    if (rows[p][filled[p] - 1] == i) {
                        break;
                    }
                    rows[p][filled[p]++] = i;
                }
            }
        }
    }

    private static int[] eliminationTree(int[][] graph, int[] order) {
        int[] position = inverse(order);
        int[] parent = new int[order.length];
        int[] ancestor = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            parent[i] = order.length;
            ancestor[i] = order.length;
            for (int node : graph[order[i]]) {
                for (int j = position[node]; j < i; ) {
                    int above = ancestor[j];
                    ancestor[j] = i;
                    if (above == order.length) {
                        parent[j] = i;
                    }
                    j = above;
                }
            }
        }
        return parent;
    }

    /** An order with the same fill in which each subtree is contiguous, so that panels are as wide as they can be. */
    private static int[] postOrder(int[][] graph, int[] order) {
        int size = order.length;
        int[] parent = eliminationTree(graph, order);
        int[] below = new int[size + 1];
        for (int j = 0; j < size; j++) {
            below[parent[j]] += below[j] + 1;
        }
        int[] free = new int[size + 1];
        free[size] = size;
        int[] result = new int[size];
        for (int j = size - 1; j >= 0; j--) {
            free[j] = free[parent[j]] - 1;
            free[parent[j]] -= below[j] + 1;
            result[free[j]] = order[j];
        }
        return result;
    }

    static int[] inverse(int[] order) {
        int[] position = new int[order.length];
        for (int k = 0; k < order.length; k++) {
            position[order[k]] = k;
        }
        return position;
    }

    int width(int panel) {
        return first[panel + 1] - first[panel];
    }
}
