package org.tieline.results.own;

import java.util.ArrayList;
import java.util.List;
import org.tieline.area.Dispatch;
import org.tieline.model.assets.AreaData;
import org.tieline.model.assets.Reservoir;
import org.tieline.model.study.Grid;
import org.tieline.model.study.Link;
import org.tieline.model.study.Series;
import org.tieline.model.study.Timeline;
import org.tieline.protocol.Outcome;

/**
 * What an area should do now: the part of its plan that is carried out before the study is solved again.
 *
 * @param shared whether all scenarios are one in this stage. If not, the figures are means over them, and no decision
 * @param releases of its reservoirs, the largest first
 */
public record FirstStage(String stage, boolean shared, List<Release> releases, List<Exchange> exchanges) {
    public record Release(
            String reservoir,
            double startHm3,
            double turbinedHm3,
            double spilledHm3,
            double endHm3,
            double waterValuePerHm3) {}

    /** The mean net import over one link, at the area's end of it; negative is export. */
    public record Exchange(String link, String neighbour, double importMw) {}

    static FirstStage of(Grid grid, Outcome outcome, AreaData data, Dispatch dispatch) {
        Timeline timeline = grid.timeline();
        var roots = new ArrayList<Timeline.Node>();
        for (Timeline.Node node : timeline.nodes()) {
            if (node.stage() == 0) {
                roots.add(node);
            }
        }
        return new FirstStage(
                timeline.stages().get(0).label(),
                roots.size() == 1,
                releases(timeline, roots, data, dispatch),
                exchanges(grid, outcome, roots, grid.indexOf(data.name())));
    }

    /** The area's mean net import over all its links. */
    public double importMw() {
        return exchanges.stream().mapToDouble(Exchange::importMw).sum();
    }

    private static List<Release> releases(
            Timeline timeline, List<Timeline.Node> roots, AreaData data, Dispatch dispatch) {
        var releases = new ArrayList<Release>();
        for (int h = 0; h < data.hydro().size(); h++) {
            Reservoir reservoir = data.hydro().get(h).reservoir();
            Dispatch.Water water = dispatch.water().get(h);
            if (reservoir != null) {
                releases.add(new Release(
                        water.name(),
                        reservoir.initialHm3(),
                        expected(timeline, roots, water.turbinedHm3()),
                        expected(timeline, roots, water.spilledHm3()),
                        expected(timeline, roots, water.volumeHm3()),
                        expected(timeline, roots, water.valuePerHm3())));
            }
        }
        releases.sort((a, b) -> Double.compare(b.turbinedHm3 + b.spilledHm3, a.turbinedHm3 + a.spilledHm3));
        return releases;
    }

    private static List<Exchange> exchanges(Grid grid, Outcome outcome, List<Timeline.Node> roots, int area) {
        var exchanges = new ArrayList<Exchange>();
        for (int k = 0; k < grid.links().size(); k++) {
            Link link = grid.links().get(k);
            if (link.from() == area || link.to() == area) {
                boolean starts = link.from() == area;
                double[] out = outcome.flows()[starts ? 2 * k : 2 * k + 1];
                double[] in = outcome.flows()[starts ? 2 * k + 1 : 2 * k];
                exchanges.add(new Exchange(
                        link.name(),
                        grid.areas().get(starts ? link.to() : link.from()).name(),
                        mean(
                                grid.timeline(),
                                roots,
                                t -> in[t] * (1 - link.loss().at(t)) - out[t])));
            }
        }
        return exchanges;
    }

    private static double expected(Timeline timeline, List<Timeline.Node> roots, double[] byNode) {
        double sum = 0;
        for (Timeline.Node root : roots) {
            sum += root.probability() * byNode[timeline.nodeAt(root.scenario(), 0)];
        }
        return sum;
    }

    private static double mean(Timeline timeline, List<Timeline.Node> roots, Series mw) {
        double mwh = 0;
        for (Timeline.Node root : roots) {
            for (int t = root.first(); t < root.end(); t++) {
                mwh += root.probability() * timeline.period(t).hours() * mw.at(t);
            }
        }
        return mwh / timeline.stages().get(0).hours();
    }
}
