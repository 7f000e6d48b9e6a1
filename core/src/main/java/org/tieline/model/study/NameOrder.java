package org.tieline.model.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A grid with its areas and links sorted by name, and the mapping back to the study's order. Which of several equal
 * plans a solver finds depends on the order of its columns, so a study is always solved in this order, whatever that of
 * its rows.
 */
public final class NameOrder {
    private final Grid sorted;

    // For each area, link and operator of the study, its place in the sorted grid.
    private final int[] areaPlaces;
    private final int[] linkPlaces;
    private final int[] operatorPlaces;

    private NameOrder(Grid grid, Comparator<String> order) {
        areaPlaces = places(grid.areas(), Comparator.comparing(Area::name, order));
        linkPlaces = places(grid.links(), Comparator.comparing(Link::name, order));
        operatorPlaces = places(
                grid.areas().stream().filter(area -> !area.transit()).toList(),
                Comparator.comparing(Area::name, order));
        List<Link> links = grid.links().stream()
                .map(link -> new Link(
                        link.name(),
                        areaPlaces[link.from()],
                        areaPlaces[link.to()],
                        link.maxMw(),
                        link.maxReverseMw(),
                        link.loss(),
                        link.cost()))
                .toList();
        sorted = new Grid(grid.settings(), grid.timeline(), sort(grid.areas(), areaPlaces), sort(links, linkPlaces));
    }

    public static NameOrder of(Grid grid) {
        return new NameOrder(grid, Comparator.naturalOrder());
    }

    /** Leaves everything where the study has it. */
    public static NameOrder unchanged(Grid grid) {
        return new NameOrder(grid, Comparator.comparingInt(name -> 0));
    }

    /** For each item, its place once they are sorted. Equal items keep their order. */
    public static <T> int[] places(List<T> items, Comparator<T> order) {
        List<Integer> indices = IntStream.range(0, items.size())
                .boxed()
                .sorted(Comparator.comparing(items::get, order))
                .toList();
        int[] places = new int[items.size()];
        for (int place = 0; place < places.length; place++) {
            places[indices.get(place)] = place;
        }
        return places;
    }

    /** Puts each item at its place. */
    public static <T> List<T> sort(List<T> items, int[] places) {
        var sorted = new ArrayList<>(items);
        for (int k = 0; k < places.length; k++) {
            sorted.set(places[k], items.get(k));
        }
        return sorted;
    }

    public Grid grid() {
        return sorted;
    }

    /** A list by operator, from the study's order to the sorted one. An empty list stays so. */
    public <T> List<T> sortOperators(List<T> byOperator) {
        return byOperator.isEmpty() ? byOperator : sort(byOperator, operatorPlaces);
    }

    /** A list by operator, from the sorted order back to the study's. */
    public <T> List<T> restoreOperators(List<T> byOperator) {
        return byOperator.isEmpty()
                ? byOperator
                : Arrays.stream(operatorPlaces).mapToObj(byOperator::get).toList();
    }

    public double[][] sortAreas(double[][] byArea) {
        return sort(List.of(byArea), areaPlaces).toArray(double[][]::new);
    }

    public double[][] sortArcs(double[][] byArc) {
        return sort(List.of(byArc), arcPlaces()).toArray(double[][]::new);
    }

    public double[][] restoreAreas(double[][] byArea) {
        return Arrays.stream(areaPlaces).mapToObj(a -> byArea[a]).toArray(double[][]::new);
    }

    public double[][] restoreArcs(double[][] byArc) {
        return Arrays.stream(arcPlaces()).mapToObj(k -> byArc[k]).toArray(double[][]::new);
    }

    /** The places of the study's areas in the sorted grid, in the study's order. */
    public IntStream areaPlaces() {
        return Arrays.stream(areaPlaces);
    }

    /** The same for its links. */
    public IntStream linkPlaces() {
        return Arrays.stream(linkPlaces);
    }

    private int[] arcPlaces() {
        return linkPlaces().flatMap(k -> IntStream.of(2 * k, 2 * k + 1)).toArray();
    }
}
