package org.tieline.solver.sparse;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Orders a symmetric matrix so that its factor stays sparse, by approximate minimum degree (Amestoy, Davis and Duff).
 *
 * <p>An eliminated node becomes an element: it stands for the clique of its neighbours, which is never written out.
 */
final class MinimumDegree {
    private final int size;
    private final IntList[] neighbours;
    private final IntList[] elements;
    private final int[][] members;
    private final boolean[] gone;
    private final boolean[] absorbed;
    private final int[] mark;
    private final int[] outside;
    private final int[] degree;

    // The nodes of each degree, as doubly linked lists.
    private final int[] head;
    private final int[] next;
    private final int[] previous;
    private int lowest;

    private MinimumDegree(int size) {
        this.size = size;
        neighbours = new IntList[size];
        elements = new IntList[size];
        members = new int[size][];
        gone = new boolean[size];
        absorbed = new boolean[size];
        mark = new int[size];
        outside = new int[size];
        degree = new int[size];
        head = new int[size + 1];
        next = new int[size];
        previous = new int[size];
        Arrays.fill(head, -1);
    }

    /** The nodes of a graph in the order in which to eliminate them. */
    static int[] order(int[][] graph) {
        var search = new MinimumDegree(graph.length);
        // Nodes with very many neighbours would come last anyway, and keeping their degrees takes quadratic time.
        int crowded = 50 + 3 * (int) Math.sqrt(graph.length);
        int[] last = IntStream.range(0, graph.length)
                .filter(i -> graph[i].length > crowded)
                .toArray();
        for (int node : last) {
            search.gone[node] = true;
        }
        search.load(graph);
        int[] order = new int[graph.length];
        for (int k = 0; k < order.length - last.length; k++) {
            order[k] = search.eliminateLowest(k + 1);
        }
        System.arraycopy(last, 0, order, order.length - last.length, last.length);
        return order;
    }

    private void load(int[][] graph) {
        for (int node = size - 1; node >= 0; node--) {
            if (!gone[node]) {
                neighbours[node] = new IntList();
                elements[node] = new IntList();
                for (int other : graph[node]) {
                    if (!gone[other]) {
                        neighbours[node].add(other);
                    }
                }
                link(node, neighbours[node].size());
            }
        }
    }

    private int eliminateLowest(int stamp) {
        while (head[lowest] < 0) {
            lowest++;
        }
        int pivot = head[lowest];
        unlink(pivot);
        gone[pivot] = true;
        int[] clique = clique(pivot, stamp);
        members[pivot] = clique;
        // How many members of each element that touches the clique lie outside it.
        for (int node : clique) {
            for (int k = 0; k < elements[node].size(); k++) {
                int element = elements[node].get(k);
                if (mark[element] != -stamp) {
                    mark[element] = -stamp;
                    outside[element] = members[element].length;
                }
                outside[element]--;
            }
        }
        for (int node : clique) {
            unlink(node);
            int bound = clique.length - 1 + prune(node, stamp);
            elements[node].add(pivot);
            link(node, Math.min(Math.min(bound, degree[node] + clique.length - 1), size - stamp));
        }
        return pivot;
    }

    /** The pivot's neighbours, direct or through its elements, which it absorbs. */
    private int[] clique(int pivot, int stamp) {
        var clique = new IntList();
        gather(neighbours[pivot].toArray(), stamp, clique);
        for (int element : elements[pivot].toArray()) {
            if (!absorbed[element]) {
                absorbed[element] = true;
                gather(members[element], stamp, clique);
            }
        }
        return clique.toArray();
    }

    private void gather(int[] nodes, int stamp, IntList clique) {
        for (int node : nodes) {
            if (!gone[node] && mark[node] != stamp) {
                mark[node] = stamp;
                clique.add(node);
            }
        }
    }

    /** Drops what the new clique covers from a node's lists, and returns a bound on its neighbours outside it. */
    private int prune(int node, int stamp) {
        int count = 0;
        int kept = 0;
        for (int k = 0; k < elements[node].size(); k++) {
            int element = elements[node].get(k);
            absorbed[element] |= outside[element] == 0;
            if (!absorbed[element]) {
                count += outside[element];
                elements[node].set(kept++, element);
            }
        }
        elements[node].truncate(kept);
        kept = 0;
        for (int k = 0; k < neighbours[node].size(); k++) {
            int other = neighbours[node].get(k);
            if (!gone[other] && mark[other] != stamp) {
                neighbours[node].set(kept++, other);
            }
        }
        neighbours[node].truncate(kept);
        return count + kept;
    }

    private void link(int node, int newDegree) {
        degree[node] = newDegree;
        previous[node] = -1;
        next[node] = head[newDegree];
        if (next[node] >= 0) {
            previous[next[node]] = node;
        }
        head[newDegree] = node;
        lowest = Math.min(lowest, newDegree);
    }

    private void unlink(int node) {
        if (previous[node] >= 0) {
            next[previous[node]] = next[node];
        } else {
            head[degree[node]] = next[node];
        }
        if (next[node] >= 0) {
            previous[next[node]] = previous[node];
        }
    }
}
