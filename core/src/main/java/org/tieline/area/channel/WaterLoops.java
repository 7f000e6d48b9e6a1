package org.tieline.area.channel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.tieline.area.hydro.Hydro;
import org.tieline.area.hydro.HydroSchema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.CellText;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Row;
import org.tieline.input.time.TimelineLabels;
import org.tieline.model.study.Series;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/**
 * Refuses water that could make power from nothing by coming back to where it was: by gravity alone, or through pumps
 * that draw less than the turbines give. Channels that only join lakes both ways are fine.
 */
final class WaterLoops {
    /**
     * A way from one hydro row to another: a row's own outflow, or a channel.
     *
     * @param mwPerM3s what its turbine gives, or what its pump draws
     */
    private record Way(Row row, int from, int to, boolean isChannel, Series mwPerM3s, IntPredicate open) {}

    private static final int NAMES_SHOWN = 10;

    private final List<Hydro> hydro;
    private final List<Way> ways = new ArrayList<>();
    private final TimelineLabels labels;

    private WaterLoops(List<Hydro> hydro, TimelineLabels labels) {
        this.hydro = hydro;
        this.labels = labels;
    }

    static void reject(
            InputTable hydroTable,
            List<Hydro> hydro,
            InputTable channelTable,
            List<Channel> channels,
            TimelineLabels labels) {
        var loops = new WaterLoops(hydro, labels);
        for (int i = 0; i < hydro.size(); i++) {
            Hydro row = hydro.get(i);
            loops.ways.add(new Way(hydroTable.rows().get(i), i, row.downstream(), false, row.mwPerM3s(), t -> true));
        }
        for (int i = 0; i < channels.size() && channelTable.isUnderstood(); i++) {
            Channel channel = channels.get(i);
            IntPredicate open = t -> channel.maxM3s().at(t) > 0 || channel.aboveCostPerHm3() != null;
            loops.ways.add(new Way(
                    channelTable.rows().get(i), channel.from(), channel.to(), true, channel.pumpMwPerM3s(), open));
        }
        loops.ways.removeIf(way -> way.from() < 0 || way.to() < 0);
        loops.check();
    }

    private void check() {
        var graph = new Cycles(
                hydro.size(),
                ways.stream().mapToInt(Way::from).toArray(),
                ways.stream().mapToInt(Way::to).toArray());
        if (!graph.exist()) {
            return;
        }
        double[] before = {};
        for (int t = 0; t < labels.timeline().size(); t++) {
            double[] power = power(t);
            if (!Arrays.equals(power, before) && isWrong(graph, power, t)) {
                return;
            }
            before = power;
        }
    }

    /** What each way gives for 1 m³/s: above 0 for a turbine, below 0 for a pump, NaN where it is shut. */
    private double[] power(int t) {
        return ways.stream()
                .mapToDouble(way -> way.open().test(t)
                        ? (way.isChannel() ? -1 : 1) * way.mwPerM3s().at(t)
                        : Double.NaN)
                .toArray();
    }

    private boolean isWrong(Cycles graph, double[] power, int t) {
        Text period = labels.describe(t, true);
        double[] fall = new double[power.length];
        Arrays.setAll(fall, e -> !ways.get(e).isChannel() ? 1 : power[e] == 0 ? 0 : Double.NaN);
        List<Integer> circle = graph.gaining(fall);
        if (!circle.isEmpty()) {
            Way last = ways.get(Collections.max(circle));
            last.row()
                    .error(
                            last.isChannel() ? ChannelSchema.CHANNEL_TO : HydroSchema.DOWNSTREAM,
                            Problem.of(
                                    "waterInput.circle", "fromStart", t == 0, "period", period, "path", path(circle)));
            return true;
        }
        List<Integer> loop = graph.gaining(power);
        if (!loop.isEmpty()) {
            double given = loop.stream().mapToDouble(e -> Math.max(0, power[e])).sum();
            double drawn =
                    loop.stream().mapToDouble(e -> Math.max(0, -power[e])).sum();
            int pump = loop.stream().filter(e -> power[e] < 0).findFirst().orElseThrow();
            ways.get(pump)
                    .row()
                    .error(
                            ChannelSchema.PUMP,
                            Problem.of(
                                    "waterInput.pumpMakesEnergy",
                                    "fromStart",
                                    t == 0,
                                    "period",
                                    period,
                                    "path",
                                    path(loop),
                                    "drawn",
                                    CellText.show(drawn),
                                    "given",
                                    CellText.show(given)));
        }
        return !loop.isEmpty();
    }

    private String path(List<Integer> cycle) {
        return cycle.stream()
                        .limit(NAMES_SHOWN)
                        .map(e -> Spelling.shorten(hydro.get(ways.get(e).from()).name()) + " → ")
                        .collect(Collectors.joining())
                + (cycle.size() > NAMES_SHOWN ? "… → " : "")
                + Spelling.shorten(hydro.get(ways.get(cycle.get(0)).from()).name());
    }
}
