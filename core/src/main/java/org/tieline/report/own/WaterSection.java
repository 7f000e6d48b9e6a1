package org.tieline.report.own;

import java.util.ArrayList;
import java.util.List;
import org.tieline.area.Dispatch;
import org.tieline.model.assets.Reservoir;
import org.tieline.model.study.Series;
import org.tieline.model.study.Timeline;
import org.tieline.report.page.Axis;
import org.tieline.report.page.Block;
import org.tieline.report.page.Chart;
import org.tieline.report.page.Horizon;
import org.tieline.report.page.Page;
import org.tieline.report.page.SeriesStyle;
import org.tieline.report.page.Trace;
import org.tieline.results.own.AreaResults;
import org.tieline.results.own.Totals;

/** Reservoirs between their limits, water values and spill. */
final class WaterSection {
    private record Store(Dispatch.Water water, Reservoir limits) {}

    private final Timeline timeline;
    private final List<Dispatch.Water> rivers;

    /** The largest first. */
    private final List<Store> stores = new ArrayList<>();

    private WaterSection(AreaResults results) {
        timeline = results.grid().timeline();
        rivers = results.dispatch().water();
        for (int h = 0; h < rivers.size(); h++) {
            Reservoir reservoir = results.data().hydro().get(h).reservoir();
            if (reservoir != null) {
                stores.add(new Store(rivers.get(h), reservoir));
            }
        }
        stores.sort((a, b) ->
                Double.compare(b.limits().maxHm3().at(0), a.limits().maxHm3().at(0)));
    }

    static Page.Section of(AreaResults results) {
        var section = new WaterSection(results);
        var blocks = new ArrayList<Block>();
        if (!section.stores.isEmpty()) {
            blocks.add(section.volumes());
            blocks.add(section.values(results.grid().settings().currency()));
        }
        if (!section.rivers.isEmpty()) {
            blocks.add(section.spill());
        }
        return new Page.Section("water", "Water", blocks);
    }

    private Chart volumes() {
        Horizon horizon = Horizon.byStage(timeline, 3 * (stores.size() + 1));
        Axis axis = horizon.ends();
        var views = new ArrayList<Chart.View>();
        if (stores.size() > 1) {
            views.add(new Chart.View("All reservoirs", axis, volume(horizon, stores)));
        }
        for (Store store : stores) {
            views.add(new Chart.View(store.water().name(), axis, volume(horizon, List.of(store))));
        }
        return Chart.gallery(
                "Reservoirs between their limits",
                "The volume stored at the end of each stage." + Horizon.bandNote(timeline),
                "hm³",
                views);
    }

    private List<Trace> volume(Horizon horizon, List<Store> some) {
        double start = 0;
        double[] volume = new double[timeline.nodes().size()];
        double[] most = new double[volume.length];
        double[] least = new double[volume.length];
        for (Store store : some) {
            Reservoir limits = store.limits();
            start += limits.initialHm3();
            Totals.add(volume, store.water().volumeHm3());
            for (int n = 0; n < volume.length; n++) {
                Timeline.Node node = timeline.nodes().get(n);
                most[n] += limits.maxHm3().at(node.first());
                least[n] += limits.minHm3().at(node.first());
            }
        }
        return List.of(
                horizon.atEnds("Volume", SeriesStyle.line(SeriesStyle.BLUE), start, horizon.byNode(volume)),
                horizon.atEnds("Maximum", SeriesStyle.LIMIT, most[0], horizon.byNode(most)),
                horizon.atEnds("Minimum", SeriesStyle.LIMIT, least[0], horizon.byNode(least)));
    }

    private Chart values(String currency) {
        Horizon horizon = Horizon.byStage(timeline, stores.size());
        var views = new ArrayList<Chart.View>();
        for (Store store : stores) {
            Series value = horizon.byNode(store.water().valuePerHm3());
            views.add(horizon.view(
                    store.water().name(),
                    List.of(horizon.spread("Water value", SeriesStyle.line(SeriesStyle.BLUE), value))));
        }
        return Chart.gallery(
                "Water values",
                "What one more hm³ would save, at the final prices." + Horizon.bandNote(timeline),
                currency + "/hm³",
                views);
    }

    private Block spill() {
        List<Dispatch.Water> spilling = rivers.stream()
                .filter(row -> Totals.isAny(row.spilledHm3()))
                .sorted((a, b) -> Double.compare(expected(b.spilledHm3()), expected(a.spilledHm3())))
                .toList();
        if (spilling.isEmpty()) {
            return new Block.Text("No water is spilled.");
        }
        Horizon horizon = Horizon.byStage(timeline, spilling.size());
        var views = new ArrayList<Chart.View>();
        for (Dispatch.Water row : spilling) {
            views.add(horizon.view(
                    row.name(),
                    List.of(horizon.spread(
                            "Spill", SeriesStyle.line(SeriesStyle.SKY), horizon.byNode(row.spilledHm3())))));
        }
        return Chart.gallery(
                "Spill",
                "Water that goes downstream without passing a turbine, from the rows that spill, the largest first."
                        + Horizon.bandNote(timeline),
                "hm³ per stage",
                views);
    }

    private double expected(double[] byNode) {
        double sum = 0;
        for (int n = 0; n < byNode.length; n++) {
            sum += timeline.nodes().get(n).probability() * byNode[n];
        }
        return sum;
    }
}
