package org.tieline.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.tieline.area.AreaModel;
import org.tieline.area.hydro.Rivers;
import org.tieline.area.hydro.WaterBalance;
import org.tieline.area.quota.QuotaKind;
import org.tieline.area.quota.QuotaRows;
import org.tieline.area.reserve.ReserveModel;
import org.tieline.input.read.StudyReader;
import org.tieline.model.assets.AreaData;
import org.tieline.model.study.BorderRiver;
import org.tieline.model.study.Grid;
import org.tieline.model.study.Timeline;
import org.tieline.model.study.Topology;
import org.tieline.run.central.CentralProgram;
import org.tieline.solver.highs.Solver;
import org.tieline.solver.lp.Label;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.solver.lp.Solution;
import org.tieline.solver.lp.Units;

/**
 * Tests prices and water values against the central LP, whose duals need not be unique. Each figure has a band around
 * it. The LP is offered a trace of power or water at the top of each band, and may sell a trace at its bottom. It takes
 * no offer exactly if one set of its optimal duals lies within all the bands.
 */
public final class TraceOffers implements AutoCloseable {
    private static final double TRACE_MW = 0.01;
    private static final double TRACE_HM3 = 0.001;

    /** An offer that is taken for less than this share of its trace is the solver's rounding. */
    private static final double TAKEN = 0.05;

    /** One figure of the results: where it stands, and the weight of a unit of it in the cost. */
    private record Figure(String place, double weight, double trace, int column) {}

    private final LinearProgram lp;
    private final List<Figure> prices = new ArrayList<>();
    private final List<Figure> riverPrices = new ArrayList<>();
    private final List<Figure> corridorPrices = new ArrayList<>();
    private final List<Figure> waterValues = new ArrayList<>();
    private final Map<Label.At, Figure> reservePrices = new LinkedHashMap<>();
    private final Map<Label.At, Figure> quotaPrices = new LinkedHashMap<>();
    private final Solver solver;

    public TraceOffers(StudyReader.Contents study) {
        Grid grid = study.grid();
        Timeline timeline = grid.timeline();
        var central = new CentralProgram(grid, study.areas());
        lp = central.program();
        for (int bus = 0; bus < grid.buses().size(); bus++) {
            for (int t = 0; t < timeline.size(); t++) {
                String place = "price of " + grid.buses().get(bus).name() + " in " + timeline.label(t);
                prices.add(offer(place, timeline.weight(t), TRACE_MW, Map.of(central.row(bus, t), 1.0)));
            }
        }
        offerRiversAndCorridors(grid, central);
        offerWater(timeline, study.areas());
        offerReserve(timeline);
        offerQuotaRoom(timeline, study.areas());
        Units usual = AreaModel.units(grid, study.areas());
        // Costs a thousand times larger than usual keep the bands of light periods above the solver's tolerance.
        solver = new Solver(lp, new Units(usual.quantity(), usual.cost() / 1024));
        solver.solveFeasible(central.algorithm());
    }

    private void offerRiversAndCorridors(Grid grid, CentralProgram central) {
        Topology topology = grid.topology();
        Timeline timeline = grid.timeline();
        for (int r = 0; r < grid.rivers().size(); r++) {
            for (int t = 0; t < timeline.size(); t++) {
                riverPrices.add(offer(
                        "river " + grid.rivers().get(r).name() + " in " + timeline.label(t),
                        timeline.weight(t) * BorderRiver.HM3_PER_M3S_HOUR,
                        TRACE_MW,
                        Map.of(central.row(topology.downstream(r), t), 1.0)));
            }
        }
        for (int c = 0; c < grid.corridors().size(); c++) {
            for (int t = 0; t < timeline.size(); t++) {
                corridorPrices.add(offer(
                        "corridor " + grid.corridors().get(c).name() + " in " + timeline.label(t),
                        timeline.weight(t),
                        TRACE_MW,
                        Map.of(central.row(topology.corridor(c), t), -1.0)));
            }
        }
    }

    private void offerWater(Timeline timeline, List<AreaData> areas) {
        var rows = new HashMap<Label.At, Integer>();
        IntStream.range(0, lp.rows()).forEach(i -> rows.put(lp.rowLabel(i), i));
        for (AreaData area : areas) {
            area.get(Rivers.class).list().stream()
                    .filter(row -> row.reservoir() != null)
                    .forEach(lake -> {
                        var label = new Label(area.name(), lake.name(), WaterBalance.ROLE);
                        for (Timeline.Node node : timeline.nodes()) {
                            String place = "water of " + area.name() + "/" + lake.name() + " in "
                                    + timeline.label(node.first());
                            int row = rows.get(new Label.At(label, node.first()));
                            waterValues.add(offer(place, node.weight(), TRACE_HM3, Map.of(row, -1.0)));
                        }
                    });
        }
    }

    private void offerReserve(Timeline timeline) {
        for (int i = 0; i < lp.rows(); i++) {
            Label.At at = lp.rowLabel(i);
            if (at.label().role().equals(ReserveModel.NEED)) {
                String place = "reserve of " + at.label().owner() + " in " + timeline.label(at.period());
                reservePrices.put(at, offer(place, timeline.weight(at.period()), TRACE_MW, Map.of(i, 1.0)));
            }
        }
    }

    /** Room is offered in both limits of a window at once, and in the units of its rows, which are like MW. */
    private void offerQuotaRoom(Timeline timeline, List<AreaData> areas) {
        var rows = new LinkedHashMap<Label.At, Map<Integer, Double>>();
        for (int i = 0; i < lp.rows(); i++) {
            Label label = lp.rowLabel(i).label();
            if (label.role().equals(QuotaRows.MIN) || label.role().equals(QuotaRows.MAX)) {
                var window = new Label.At(
                        new Label(label.owner(), label.asset(), QuotaRows.MAX),
                        lp.rowLabel(i).period());
                rows.computeIfAbsent(window, at -> new TreeMap<>())
                        .put(i, label.role().equals(QuotaRows.MIN) ? 1.0 : -1.0);
            }
        }
        rows.forEach((at, room) -> {
            AreaData area = areas.stream()
                    .filter(one -> one.name().equals(at.label().owner()))
                    .findFirst()
                    .orElseThrow();
            Label.At row = lp.rowLabel(room.keySet().iterator().next());
            double scale =
                    new QuotaKind().softRow(timeline, area, row, 0).get(0).scale();
            String place = "quota " + area.name() + "/" + at.label().asset() + " up to " + timeline.label(at.period());
            quotaPrices.put(
                    at, offer(place, scale * timeline.nodeOf(at.period()).weight(), TRACE_MW, room));
        });
    }

    /** Adds a column that buys and one that sells. Both are shut until {@link #taken} prices them. */
    private Figure offer(String place, double weight, double trace, Map<Integer, Double> supply) {
        int first = lp.columns();
        for (double sign : new double[] {1, -1}) {
            int column = lp.addColumn(0, 0, 0);
            supply.forEach((row, amount) -> lp.put(row, column, sign * amount));
        }
        return new Figure(place, weight, trace, first);
    }

    /** The same for the prices of rivers per hm³, by river and then by period. */
    public List<String> wrongRiverPrices(double[] published, double share) {
        return taken(riverPrices, published, share);
    }

    /** The same for corridors. A price is given below 0 where the reverse limit binds. */
    public List<String> wrongCorridorPrices(double[] published, double share) {
        return taken(corridorPrices, published, share);
    }

    /** The prices, by bus and then by period, whose offers are taken. */
    public List<String> wrongPrices(double[] published, double share) {
        return taken(prices, published, share);
    }

    /** The same for water values, by area, then by reservoir and then by node, with twice the share. */
    public List<String> wrongWaterValues(double[] published, double share) {
        return taken(waterValues, published, 2 * share);
    }

    /** The same for the prices of reserve. The function gives the published one for a row of the LP. */
    public List<String> wrongReservePrices(ToDoubleFunction<Label.At> published, double share) {
        return taken(reservePrices, published, share);
    }

    /** The same for the prices of quotas. The row's period is the first of the window's last stage. */
    public List<String> wrongQuotaPrices(ToDoubleFunction<Label.At> published, double share) {
        return taken(quotaPrices, published, share);
    }

    private List<String> taken(Map<Label.At, Figure> figures, ToDoubleFunction<Label.At> published, double share) {
        return taken(
                List.copyOf(figures.values()),
                figures.keySet().stream().mapToDouble(published).toArray(),
                share);
    }

    /** The part of a band that is the same for all these figures, and keeps it from vanishing near 0. */
    static double floor(double[] figures) {
        return 0.001 * Arrays.stream(figures).map(Math::abs).average().orElseThrow() + 0.001;
    }

    private List<String> taken(List<Figure> figures, double[] published, double share) {
        if (published.length != figures.size()) {
            throw new IllegalArgumentException(published.length + " figures, where the study has " + figures.size());
        }
        if (figures.isEmpty()) {
            return List.of();
        }
        double floor = floor(published);
        double[] none = new double[2 * published.length];
        double[] cost = none.clone();
        double[] most = none.clone();
        for (int k = 0; k < published.length; k++) {
            double band = share * Math.abs(published[k]) + floor;
            cost[2 * k] = figures.get(k).weight() * (published[k] + band);
            cost[2 * k + 1] = -figures.get(k).weight() * (published[k] - band);
            Arrays.fill(most, 2 * k, 2 * k + 2, figures.get(k).trace());
        }
        solver.change(figures.get(0).column(), cost, none, most);
        Solution solution = solver.solveFeasible(Solver.Algorithm.DUAL_SIMPLEX);
        solver.change(figures.get(0).column(), none, none, none);
        var wrong = new ArrayList<String>();
        for (int k = 0; k < published.length; k++) {
            Figure figure = figures.get(k);
            double bought = solution.value(figure.column()) - solution.value(figure.column() + 1);
            if (Math.abs(bought) > TAKEN * figure.trace()) {
                wrong.add(figure.place() + ": " + published[k] + " is too " + (bought > 0 ? "low" : "high"));
            }
        }
        return wrong;
    }

    @Override
    public void close() {
        solver.close();
    }
}
