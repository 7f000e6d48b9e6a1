package org.tieline.model.study;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The public part of a study. Areas, buses and links are known by their indices. */
public final class Grid {
    private final Settings settings;
    private final Timeline timeline;
    private final List<Area> areas;
    private final List<Bus> buses;
    private final List<Link> links;
    private final List<Corridor> corridors;
    private final List<BorderRiver> rivers;

    /** Made on first use, since a grid that was read with errors has none. */
    private volatile @Nullable Topology topology;

    /** Every area must own a bus, and the buses must be in the order of their areas. */
    public Grid(
            Settings settings,
            Timeline timeline,
            List<Area> areas,
            List<Bus> buses,
            List<Link> links,
            List<Corridor> corridors,
            List<BorderRiver> rivers) {
        this.settings = settings;
        this.timeline = timeline;
        this.areas = areas;
        this.buses = buses;
        this.links = links;
        this.corridors = corridors;
        this.rivers = rivers;
    }

    /** A grid in which each area is one bus, with nothing but links between them. */
    public Grid(Settings settings, Timeline timeline, List<Area> areas, List<Link> links) {
        this(
                settings,
                timeline,
                areas,
                IntStream.range(0, areas.size())
                        .mapToObj(a -> new Bus(areas.get(a).name(), a, false))
                        .toList(),
                links,
                List.of(),
                List.of());
    }

    /** The same areas, buses and corridors, with other values. */
    public Grid with(Settings other, UnaryOperator<Link> link, UnaryOperator<BorderRiver> river) {
        return new Grid(
                other,
                timeline,
                areas,
                buses,
                links.stream().map(link).toList(),
                corridors,
                rivers.stream().map(river).toList());
    }

    /** An area by itself: its own buses, in the order of its exchanges, and the links between them. */
    public Grid alone(int area) {
        List<Integer> own = Arrays.stream(topology().exchanges(area))
                .filter(bus -> bus < buses.size())
                .boxed()
                .toList();
        return new Grid(
                settings,
                timeline,
                List.of(areas.get(area)),
                own.stream()
                        .map(buses::get)
                        .map(bus -> new Bus(bus.name(), 0, bus.listed()))
                        .toList(),
                links.stream()
                        .filter(link -> ownerOf(link.from()) == area && ownerOf(link.to()) == area)
                        .sorted(Comparator.comparing(Link::name))
                        .map(link -> link.between(own.indexOf(link.from()), own.indexOf(link.to())))
                        .toList(),
                List.of(),
                List.of());
    }

    public Settings settings() {
        return settings;
    }

    public Timeline timeline() {
        return timeline;
    }

    public List<Area> areas() {
        return areas;
    }

    public List<Bus> buses() {
        return buses;
    }

    public List<Link> links() {
        return links;
    }

    public List<Corridor> corridors() {
        return corridors;
    }

    public List<BorderRiver> rivers() {
        return rivers;
    }

    public Topology topology() {
        Topology known = topology;
        if (known == null) {
            known = new Topology(this);
            topology = known;
        }
        return known;
    }

    /** The arcs of the links alone: link k runs forward as arc 2k, and in reverse as arc 2k + 1. */
    public List<Arc> arcs() {
        return topology().arcs().subList(0, 2 * links.size());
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

    /** Whether the study has a buses.csv with any row. */
    public boolean hasListedBuses() {
        return buses.stream().anyMatch(Bus::listed);
    }

    /** Whether any area has several buses. */
    public boolean hasSplitAreas() {
        return buses.size() > areas.size();
    }

    /** Whether a corridor or the load flow can hold power back from a link that has room. */
    public boolean isMeshed() {
        return !corridors.isEmpty() || links.stream().anyMatch(Link::obeysLoadFlow);
    }

    public int ownerOf(int bus) {
        return buses.get(bus).area();
    }

    public int[] busesOf(int area) {
        return IntStream.range(firstBusOf(area), firstBusOf(area + 1)).toArray();
    }

    private int firstBusOf(int area) {
        int low = 0;
        int high = buses.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (ownerOf(middle) < area) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** An area's buses in the order of their names, which is that of its exchanges. */
    public List<Bus> busesOf(String area) {
        int owner = indexOf(area);
        return buses.stream()
                .filter(bus -> bus.area() == owner)
                .sorted(Comparator.comparing(Bus::name))
                .toList();
    }

    /** The rivers that enter or leave an area, likewise. */
    public List<BorderRiver> riversOf(String area) {
        int owner = indexOf(area);
        return rivers.stream()
                .filter(river -> river.from() == owner || river.to() == owner)
                .sorted(Comparator.comparing(BorderRiver::name))
                .toList();
    }

    /** An area's price in each period, which is the plain mean of its buses'. Prices are [balance][period]. */
    public double[] areaPrices(int area, double[][] prices) {
        int[] own = busesOf(area);
        return IntStream.range(0, timeline.size())
                .mapToDouble(t ->
                        Arrays.stream(own).mapToDouble(bus -> prices[bus][t]).sum() / own.length)
                .toArray();
    }

    /** The same for every area: [area][period]. */
    public double[][] areaPrices(double[][] prices) {
        return IntStream.range(0, areas.size())
                .mapToObj(area -> areaPrices(area, prices))
                .toArray(double[][]::new);
    }

    /** The links' own part of the total cost, for flows [arc][period]. */
    public double linkCost(double[][] flows) {
        double cost = 0;
        for (int k = 0; k < 2 * links.size(); k++) {
            for (int t = 0; t < timeline.size(); t++) {
                cost += timeline.weight(t) * links.get(k / 2).cost().at(t) * flows[k][t];
            }
        }
        return cost;
    }
}
