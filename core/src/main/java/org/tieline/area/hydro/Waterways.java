package org.tieline.area.hydro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.tieline.area.kind.LinearSeries;
import org.tieline.model.study.Timeline;
import org.tieline.solver.lp.Solution;

/** The ways by which water leaves each hydro row: its own turbine and spillway, and the channels that start there. */
public final class Waterways {
    /** A gain below this, in MW per m³/s, is rounding. */
    private static final double NO_GAIN = 1e-12;

    /**
     * A channel between two hydro rows, or from one to the sea.
     *
     * @param falls whether water can run down it in a period, with no pump
     * @param m3s its flow by period
     */
    public record Reach(int from, int to, IntPredicate falls, LinearSeries m3s) {}

    /**
     * Where a hydro row's water goes, by node of the timeline.
     *
     * @param channelledHm3 what leaves it by channels
     * @param mwhPerHm3 the most energy that one hm³ can make from this row down, in the plants that can run in the stage
     */
    record Route(double[] channelledHm3, double[] mwhPerHm3) {}

    private final Timeline timeline;
    private final List<Hydro> rows;
    private final List<Reach> reaches = new ArrayList<>();

    Waterways(Timeline timeline, List<Hydro> rows) {
        this.timeline = timeline;
        this.rows = rows;
    }

    public void add(Reach reach) {
        reaches.add(reach);
    }

    /** Each hydro row's route in a plan. */
    List<Route> routes(Solution plan) {
        int nodes = timeline.nodes().size();
        List<Route> routes = Arrays.stream(mwhPerHm3())
                .map(mwh -> new Route(new double[nodes], mwh))
                .toList();
        for (Reach reach : reaches) {
            double[] m3s = reach.m3s().in(plan);
            double[] hm3 = routes.get(reach.from()).channelledHm3();
            for (int t = 0; t < m3s.length; t++) {
                hm3[timeline.period(t).node()] +=
                        m3s[t] * Hydro.HM3_PER_M3S_HOUR * timeline.period(t).hours();
            }
        }
        return routes;
    }

    /** The most energy that one hm³ can make from each hydro row down, as [row][node]. */
    public double[][] mwhPerHm3() {
        double[][] energy = new double[rows.size()][timeline.nodes().size()];
        double[] before = {};
        double[] cascade = new double[rows.size()];
        for (int t = 0; t < timeline.size(); t++) {
            double[] gains = gains(t);
            if (!Arrays.equals(gains, before)) {
                cascade = cascade(gains);
                before = gains;
            }
            int node = timeline.period(t).node();
            for (int h = 0; h < cascade.length; h++) {
                energy[h][node] = Math.max(energy[h][node], cascade[h] / Hydro.HM3_PER_M3S_HOUR);
            }
        }
        return energy;
    }

    /** The MW that 1 m³/s gives on each way in a period, or NaN where it is shut: the rows first, then the channels. */
    private double[] gains(int t) {
        return DoubleStream.concat(
                        rows.stream().mapToDouble(row -> gain(row, t)),
                        reaches.stream().mapToDouble(reach -> reach.falls().test(t) ? 0 : Double.NaN))
                .toArray();
    }

    private static double gain(Hydro row, int t) {
        if (row.maxTurbinedM3s(t) > 0) {
            return row.mwPerM3s().at(t);
        }
        return row.maxSpillM3s().at(t) > 0 ? 0 : Double.NaN;
    }

    /**
     * The gain of the best path from each row, by the Bellman-Ford method. Channels may join lakes both ways, but no
     * valid study has a circle that gains.
     */
    private double[] cascade(double[] gains) {
        double[] best = new double[rows.size()];
        boolean improved = true;
        for (int pass = 0; improved && pass < best.length; pass++) {
            improved = false;
            for (int way = 0; way < gains.length; way++) {
                boolean own = way < best.length;
                int from = own ? way : reaches.get(way - best.length).from();
                int to = own
                        ? rows.get(way).downstream()
                        : reaches.get(way - best.length).to();
                double gain = gains[way] + (to < 0 ? 0 : best[to]);
                if (gain > best[from] + NO_GAIN) {
                    best[from] = gain;
                    improved = true;
                }
            }
        }
        return best;
    }
}
