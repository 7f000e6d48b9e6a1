package org.tieline.model.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The public part of a study. Areas are known by their index in {@code areas}. */
public record Grid(Settings settings, Timeline timeline, List<Area> areas, List<Link> links) {
    /** Both directions of every link: link k runs forward as arc 2k, and in reverse as arc 2k + 1. */
    public List<Arc> arcs() {
        var arcs = new ArrayList<Arc>();
        for (Link link : links) {
            arcs.add(new Arc(link.from(), link.to(), link.maxMw(), link.loss(), link.cost()));
            arcs.add(new Arc(link.to(), link.from(), link.maxReverseMw(), link.loss(), link.cost()));
        }
        return arcs;
    }

    public int indexOf(String area) {
        return IntStream.range(0, areas.size())
                .filter(a -> areas.get(a).name().equals(area))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("the study has no area named " + area));
    }

    /** The indices of the areas that have an operator, and so a private part: all but the transit areas. */
    public int[] operators() {
        return IntStream.range(0, areas.size())
                .filter(a -> !areas.get(a).transit())
                .toArray();
    }

    /** What an area's links can deliver to it, in MW by period. */
    public double[] importCapacity(int area) {
        double[] mw = new double[timeline.size()];
        List<Arc> arcs = arcs();
        for (int k : arcsByName()) {
            Arc arc = arcs.get(k);
            for (int t = 0; arc.to() == area && t < mw.length; t++) {
                mw[t] += arc.maxMw().at(t) * arc.arrives(t);
            }
        }
        return mw;
    }

    /** What an area's links can take from it, in MW by period. */
    public double[] exportCapacity(int area) {
        double[] mw = new double[timeline.size()];
        List<Arc> arcs = arcs();
        for (int k : arcsByName()) {
            Arc arc = arcs.get(k);
            for (int t = 0; arc.from() == area && t < mw.length; t++) {
                mw[t] += arc.maxMw().at(t);
            }
        }
        return mw;
    }

    /** What flows, [arc][period] as sent, deliver to each area less what they take from it. */
    public double[][] netImports(double[][] flows) {
        double[][] imports = new double[areas.size()][timeline.size()];
        List<Arc> arcs = arcs();
        for (int k : arcsByName()) {
            Arc arc = arcs.get(k);
            for (int t = 0; t < timeline.size(); t++) {
                imports[arc.from()][t] -= flows[k][t];
                imports[arc.to()][t] += flows[k][t] * arc.arrives(t);
            }
        }
        return imports;
    }

    /** The links' own part of the total cost. */
    public double linkCost(double[][] flows) {
        double cost = 0;
        List<Arc> arcs = arcs();
        for (int k = 0; k < flows.length; k++) {
            for (int t = 0; t < timeline.size(); t++) {
                cost += timeline.weight(t) * arcs.get(k).cost().at(t) * flows[k][t];
            }
        }
        return cost;
    }

    /**
     * The arcs in the order of their links' names. Sums over arcs use it, so that not even their rounding depends on
     * the order of the study's rows.
     */
    private int[] arcsByName() {
        return IntStream.range(0, links.size())
                .boxed()
                .sorted(Comparator.comparing(k -> links.get(k).name()))
                .flatMapToInt(k -> IntStream.of(2 * k, 2 * k + 1))
                .toArray();
    }
}
