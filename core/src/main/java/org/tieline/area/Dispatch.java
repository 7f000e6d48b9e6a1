package org.tieline.area;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tieline.api.EnergyBalance;
import org.tieline.model.assets.AreaData;
import org.tieline.model.assets.Channel;
import org.tieline.model.assets.Generator;
import org.tieline.model.assets.Hydro;
import org.tieline.model.study.Timeline;

/**
 * An area's final plan, which is private to it.
 *
 * @param grossCost the one figure here that goes to the coordinator
 * @param nodeCosts its part in each node of the timeline, discounted but not weighted by probability
 */
public record Dispatch(
        String area, double grossCost, double[] nodeCosts, List<Power> power, List<Flow> channels, List<Water> water) {
    /** The terms of the power balance. */
    public enum Kind {
        DEMAND,
        THERMAL,
        RENEWABLE,
        HYDRO,
        PUMP,
        DEFICIT,
        EXCESS,
        IMPORT;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** One term of the power balance, by period. Only demand and net import can be negative. */
    public record Power(String name, Kind kind, double[] mw) {}

    /** A channel's flow, by period. */
    public record Flow(String name, double[] m3s) {}

    /** A hydro row, by node of the timeline. Values are neither discounted nor weighted. */
    public record Water(
            String name, double[] volumeHm3, double[] turbinedHm3, double[] spilledHm3, double[] valuePerHm3) {}

    /** The same plan, with its plants and channels in the order of the area's tables. */
    Dispatch inOrderOf(AreaData data) {
        List<String> rivers = data.hydro().stream().map(Hydro::name).toList();
        List<String> waterways = data.channels().stream().map(Channel::name).toList();
        Map<Kind, List<String>> names = Map.of(
                Kind.THERMAL,
                data.thermal().stream().map(Generator::name).toList(),
                Kind.RENEWABLE,
                data.renewables().stream().map(Generator::name).toList(),
                Kind.HYDRO,
                rivers,
                Kind.PUMP,
                waterways);
        List<Power> terms = Stream.of(Kind.values())
                .flatMap(kind -> ordered(
                        power.stream().filter(term -> term.kind() == kind).toList(),
                        Power::name,
                        names.getOrDefault(kind, List.of()))
                        .stream())
                .toList();
        return new Dispatch(
                area,
                grossCost,
                nodeCosts,
                terms,
                ordered(channels, Flow::name, waterways),
                ordered(water, Water::name, rivers));
    }

    /** The items in the order of some names, or as they are if there are none. */
    private static <T> List<T> ordered(List<T> items, Function<T, String> name, List<String> names) {
        Map<String, T> byName = items.stream().collect(Collectors.toMap(name, item -> item));
        return names.isEmpty() ? items : names.stream().map(byName::get).toList();
    }

    public EnergyBalance energy(Timeline timeline) {
        ToDoubleFunction<Kind> gwh = kind -> power.stream()
                .filter(term -> term.kind() == kind)
                .mapToDouble(term -> timeline.gwh(term.mw()))
                .sum();
        return new EnergyBalance(
                gwh.applyAsDouble(Kind.DEMAND),
                gwh.applyAsDouble(Kind.THERMAL),
                gwh.applyAsDouble(Kind.RENEWABLE),
                gwh.applyAsDouble(Kind.HYDRO),
                gwh.applyAsDouble(Kind.PUMP),
                gwh.applyAsDouble(Kind.DEFICIT),
                gwh.applyAsDouble(Kind.EXCESS),
                gwh.applyAsDouble(Kind.IMPORT));
    }
}
