package org.tieline.solver.sparse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The shape of an arrow matrix [P B; Bᵀ C]. A node is a row and its column. P holds the nodes of the series, and joins
 * them only within a period. The other nodes are called spanning, since they span the periods: B joins each to at most
 * one series, and C joins them only within an area. A spanning node's place is its index in C.
 */
public final class ArrowShape {
    static final int NONE = -1;

    private final int[][] graph;
    private final int firstNegative;
    private final List<BlockStructure.Series> series;
    private final int[] seriesOf;

    /** By node: its period if it is in a series, and otherwise its place among the spanning nodes. */
    private final int[] place;

    /** The spanning nodes, by area and then by the series that they are joined to. */
    private final int[] spanning;

    private final int[] joinedTo;
    private final int[] firstJoined;
    private final int[] joinedCount;
    private final int[] areaStarts;

    /** Works out the shape from the matrix's graph. The nodes from {@code firstNegative} on have negative pivots. */
    public ArrowShape(int[][] graph, int firstNegative, List<BlockStructure.Series> series) {
        this.graph = graph;
        this.firstNegative = firstNegative;
        this.series = series;
        seriesOf = new int[graph.length];
        place = new int[graph.length];
        Arrays.fill(seriesOf, NONE);
        for (int s = 0; s < series.size(); s++) {
            int[] nodes = series.get(s).indices();
            for (int t = 0; t < nodes.length; t++) {
                if (nodes[t] != NONE) {
                    seriesOf[nodes[t]] = s;
                    place[nodes[t]] = t;
                }
            }
        }
        int[] joined = new int[graph.length];
        Arrays.setAll(joined, node -> seriesOf[node] == NONE ? joinedSeries(node) : NONE);
        int[] area = new int[graph.length];
        Arrays.fill(area, NONE);
        for (int node = 0; node < graph.length; node++) {
            if (joined[node] != NONE) {
                spread(area, node, series.get(joined[node]).area());
            }
        }
        spanning = IntStream.range(0, graph.length)
                .filter(node -> seriesOf[node] == NONE)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(node -> area[node]).thenComparingInt(node -> -joined[node]))
                .mapToInt(Integer::intValue)
                .toArray();
        joinedTo = Arrays.stream(spanning).map(node -> joined[node]).toArray();
        firstJoined = new int[series.size()];
        joinedCount = new int[series.size()];
        for (int k = spanning.length - 1; k >= 0; k--) {
            place[spanning[k]] = k;
            if (joinedTo[k] != NONE) {
                firstJoined[joinedTo[k]] = k;
                joinedCount[joinedTo[k]]++;
            }
        }
        areaStarts = IntStream.rangeClosed(0, spanning.length)
                .filter(k -> k == 0 || k == spanning.length || area[spanning[k]] != area[spanning[k - 1]])
                .toArray();
    }

    private int joinedSeries(int node) {
        int found = NONE;
        for (int other : graph[node]) {
            if (found != NONE && seriesOf[other] != NONE && seriesOf[other] != found) {
                throw new IllegalArgumentException("a row or a column spans more than one series");
            }
            found = Math.max(found, seriesOf[other]);
        }
        return found;
    }

    /** Gives an area to a spanning node, and to all that C joins it to. */
    private void spread(int[] area, int start, int value) {
        var reached = new IntList();
        if (area[start] == NONE) {
            area[start] = value;
            reached.add(start);
        }
        for (int k = 0; k < reached.size(); k++) {
            for (int other : graph[reached.get(k)]) {
                if (seriesOf[other] == NONE && area[other] == NONE) {
                    area[other] = value;
                    reached.add(other);
                }
            }
        }
    }

    int periods() {
        return nodes(0).length;
    }

    int seriesCount() {
        return series.size();
    }

    /** A series' nodes by period, with {@link #NONE} where it has none. */
    int[] nodes(int s) {
        return series.get(s).indices();
    }

    int seriesOf(int node) {
        return seriesOf[node];
    }

    int place(int node) {
        return place[node];
    }

    int[] spanning() {
        return spanning;
    }

    boolean isNegative(int node) {
        return node >= firstNegative;
    }

    /** The series that B joins a spanning place to, or {@link #NONE}. */
    int joinedTo(int k) {
        return joinedTo[k];
    }

    /** The spanning places that B joins to a series run from this one up to {@link #endJoined}. */
    int firstJoined(int s) {
        return firstJoined[s];
    }

    int endJoined(int s) {
        return firstJoined[s] + joinedCount[s];
    }

    /** The first spanning place of each area, followed by the number of spanning places. */
    int[] areaStarts() {
        return areaStarts;
    }

    /** A series, and those before it that P joins it to in any period, in rising order. */
    int[] seriesUpTo(int s) {
        var found = new BitSet();
        found.set(s);
        for (int node : nodes(s)) {
            for (int k = 0; node != NONE && k < graph[node].length; k++) {
                if (seriesOf[graph[node][k]] != NONE) {
                    found.set(seriesOf[graph[node][k]]);
                }
            }
        }
        return found.get(0, s + 1).stream().toArray();
    }

    /** A spanning place, and those before it that C joins it to, in rising order. */
    int[] spanningUpTo(int k) {
        return IntStream.concat(IntStream.of(spanning[k]), Arrays.stream(graph[spanning[k]]))
                .filter(node -> seriesOf[node] == NONE && place[node] <= k)
                .map(node -> place[node])
                .sorted()
                .toArray();
    }
}
