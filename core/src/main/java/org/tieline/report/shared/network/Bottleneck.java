package org.tieline.report.shared.network;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tieline.model.study.Series;
import org.tieline.model.study.Timeline;
import org.tieline.report.page.ReportText;
import org.tieline.results.shared.NetworkPlan;
import org.tieline.text.Text;

/**
 * How the limit of a link or a corridor binds. It binds in the periods in which it has a price.
 *
 * @param index of the link or the corridor
 * @param hours in which it binds, expected over the scenarios
 * @param meanPrice over those hours
 * @param worth what one more MW in every period would save, discounted as the total cost is
 */
record Bottleneck(int index, String name, Series price, double hours, double meanPrice, double worth) {
    /** The links that ever bind, the one whose room is worth most first. */
    static List<Bottleneck> ofLinks(NetworkPlan plan) {
        return ranked(
                        plan.grid().links().size(),
                        k -> of(plan, k, plan.grid().links().get(k).name(), t -> plan.linkPrice(k, t)))
                .stream()
                .filter(Bottleneck::binds)
                .toList();
    }

    /** All the corridors, in the same order. */
    static List<Bottleneck> ofCorridors(NetworkPlan plan) {
        return ranked(
                plan.grid().corridors().size(),
                c -> of(plan, c, plan.grid().corridors().get(c).name(), t -> plan.corridorPrice(c, t)));
    }

    private static List<Bottleneck> ranked(int count, IntFunction<Bottleneck> each) {
        return IntStream.range(0, count)
                .mapToObj(each)
                .sorted(Comparator.comparingDouble(limit -> -limit.worth()))
                .toList();
    }

    private static Bottleneck of(NetworkPlan plan, int index, String name, Series price) {
        Timeline timeline = plan.grid().timeline();
        double hours = Spread.overHours(timeline, t -> price.at(t) > 0 ? 1 : 0);
        return new Bottleneck(
                index,
                name,
                price,
                hours,
                hours > 0 ? Spread.overHours(timeline, price) / hours : 0,
                IntStream.range(0, timeline.size())
                        .mapToDouble(t -> timeline.weight(t) * price.at(t))
                        .sum());
    }

    boolean binds() {
        return hours > 0;
    }

    /** The runs of stages in which it binds, as in "May to July and October". */
    Text stages(Timeline timeline) {
        var stages = new BitSet();
        Spread.possible(timeline)
                .filter(t -> price.at(t) > 0)
                .forEach(t -> stages.set(timeline.nodeOf(t).stage()));
        var runs = new ArrayList<Text>();
        for (int first = stages.nextSetBit(0); first >= 0; first = stages.nextSetBit(stages.nextClearBit(first))) {
            runs.add(ReportText.span(
                    timeline.stages().get(first).label(),
                    timeline.stages().get(stages.nextClearBit(first) - 1).label()));
        }
        return ReportText.names(runs);
    }
}
