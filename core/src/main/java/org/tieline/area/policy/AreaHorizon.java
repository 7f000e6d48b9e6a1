package org.tieline.area.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tieline.area.AssetKinds;
import org.tieline.area.TableModel;
import org.tieline.area.deficit.DeficitTier;
import org.tieline.area.deficit.DeficitTiers;
import org.tieline.area.hydro.Hydro;
import org.tieline.area.hydro.HydroModel;
import org.tieline.area.hydro.Reservoir;
import org.tieline.area.hydro.Rivers;
import org.tieline.area.kind.AreaProgram;
import org.tieline.area.kind.Bends;
import org.tieline.area.kind.PowerBalance;
import org.tieline.area.kind.PowerKind;
import org.tieline.model.assets.AreaData;
import org.tieline.model.study.Grid;
import org.tieline.model.study.Timeline;
import org.tieline.protocol.policy.BentLimit;
import org.tieline.solver.lp.Label;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.solver.stage.Given;
import org.tieline.solver.stage.StagePart;
import org.tieline.solver.stage.StageSlices;

/**
 * An area's model of the whole horizon, as {@code solve} has it, with what a policy adds: a column for each inflow that is
 * drawn, and the columns that bend hard limits. It is made only to be cut into {@link AreaStage}s.
 */
final class AreaHorizon {
    /** Water that a negative inflow takes and a river does not have is dearer than any other bend, so those come first. */
    private static final double MISSING_WATER = 2;

    /** A max_hm3 of so many times the ample volume only stands for no limit, and is no level to value water at. */
    private static final double NO_LIMIT = 1000;

    private static final double HOURS_PER_YEAR = 8760;

    /** A river whose inflow is drawn, and its column in each stage. */
    private record Drawn(int hydro, RiverModel model, int[] columns) {}

    private final LinearProgram lp = new LinearProgram();
    private final Timeline timeline;
    private final List<Hydro> rows;
    private final TableModel model;
    private final HydroModel hydro;
    private final int exchanges;
    private final int years;

    /** [hydro row][stage]. */
    private final double[][] mwhPerHm3;

    private final double dearestPerMwh;
    private final Bends bends;
    private final List<Drawn> drawn = new ArrayList<>();
    private final StageSlices slices;

    AreaHorizon(Grid grid, AreaData data, AreaHistory history, boolean persistent) {
        timeline = grid.timeline();
        rows = data.get(Rivers.class).list();
        years = history.years();
        exchanges = grid.topology().exchanges(grid.indexOf(data.name())).length;
        model = new TableModel(lp, grid, data);
        hydro = model.program().model(HydroModel.class);
        mwhPerHm3 = hydro.water().ways().mwhPerHm3();
        dearestPerMwh = BentLimit.PRICE_FACTOR
                * data.get(DeficitTiers.class).list().stream()
                        .mapToDouble(DeficitTier::cost)
                        .reduce(grid.settings().referencePrice(), Math::max);
        double mostMwhPerHm3 = IntStream.range(0, rows.size())
                .mapToDouble(this::mostMwhPerHm3)
                .reduce(1 / Hydro.HM3_PER_M3S_HOUR, Math::max);
        bends = new Bends(model.program(), dearestPerMwh, dearestPerMwh * mostMwhPerHm3);
        model.program().models().forEach(kind -> kind.addBends(bends));
        for (int h : AreaProgram.inNameOrder(rows, Hydro::name)) {
            addInflow(h, history.inflows().get(h), persistent);
        }
        slices = new StageSlices(
                lp, timeline.stages().size(), t -> timeline.period(t).node());
    }

    private double mostMwhPerHm3(int h) {
        return Arrays.stream(mwhPerHm3[h]).max().orElseThrow();
    }

    private void addInflow(int h, double @Nullable [][] history, boolean persistent) {
        IntToDoubleFunction forecast =
                stage -> rows.get(h).inflowM3s().at(timeline.nodes().get(stage).first());
        IntToDoubleFunction driest = forecast;
        if (history != null) {
            var river = new RiverModel(history, forecast, persistent);
            int[] columns = new int[history.length];
            for (Timeline.Node node : timeline.nodes()) {
                columns[node.stage()] = lp.as(Label.NONE, node.first()).addColumn(0, 0, 0);
                hydro.water().withhold(h, node, forecast.applyAsDouble(node.stage()));
                hydro.water().bring(h, node, columns[node.stage()]);
            }
            drawn.add(new Drawn(h, river, columns));
            driest = river::driest;
        }
        for (Timeline.Node node : timeline.nodes()) {
            double mostMissing = -driest.applyAsDouble(node.stage());
            if (mostMissing > 0) {
                Bends.Measure water = bends.water(Hydro.HM3_PER_M3S_HOUR
                        * timeline.stages().get(node.stage()).hours());
                var dearer = new Bends.Measure(water.unit(), water.amount(), MISSING_WATER * water.price());
                hydro.water()
                        .bring(h, node, bends.add(rows.get(h).name(), node.first(), "inflow", dearer, mostMissing));
            }
        }
    }

    /** A price, for 1 MW or 1 m³/s over an hour, above that of any bend. */
    double prohibitivePrice() {
        return 2 * MISSING_WATER * bends.water(1).price() * Hydro.HM3_PER_M3S_HOUR;
    }

    /** The indices of the hydro rows that have a reservoir. */
    int[] reservoirs() {
        return IntStream.range(0, rows.size())
                .filter(h -> rows.get(h).reservoir() != null)
                .toArray();
    }

    double[] mwhPerHm3(int h) {
        return mwhPerHm3[h];
    }

    List<AreaStage> stages() {
        List<List<ColumnSum>> energy = energies();
        Map<Integer, List<Bends.Bend>> bent = bends.list().stream()
                .collect(Collectors.groupingBy(
                        bend -> timeline.period(lp.columnLabel(bend.column()).period())
                                .node(),
                        Collectors.mapping(
                                bend -> new Bends.Bend(
                                        slices.column(bend.column()), bend.asset(), bend.limit(), bend.measure()),
                                Collectors.toList())));
        List<List<AreaStage.Store>> stores =
                Arrays.stream(reservoirs()).mapToObj(this::store).toList();
        return timeline.nodes().stream()
                .map(node -> {
                    List<AreaStage.Store> own = stores.stream()
                            .map(store -> store.get(node.stage()))
                            .toList();
                    return new AreaStage(
                            part(node.stage()),
                            exchangeRows(node),
                            own,
                            storedEnergy(node.stage(), own),
                            energy.get(node.stage()),
                            bent.getOrDefault(node.stage(), List.of()));
                })
                .toList();
    }

    /** The state is what the model carries over, and then the inflows that persist. */
    private StagePart part(int stage) {
        var given = new ArrayList<Given>();
        slices.incoming(stage).forEach(column -> given.add(Given.carried(column, given.size(), years)));
        int incoming = given.size();
        var outgoing = new ArrayList<>(slices.outgoing(stage));
        for (Drawn river : drawn) {
            int column = slices.column(river.columns()[stage]);
            given.add(river.model()
                    .given(
                            stage,
                            column,
                            stage > 0 && river.model().persistsAfter(stage - 1) ? incoming++ : Given.NO_SOURCE));
            if (river.model().persistsAfter(stage)) {
                outgoing.add(column);
            }
        }
        return new StagePart(
                slices.program(stage),
                incoming,
                given,
                outgoing.stream().mapToInt(Integer::intValue).toArray());
    }

    private int[] exchangeRows(Timeline.Node node) {
        return IntStream.range(0, exchanges)
                .flatMap(e -> IntStream.range(node.first(), node.end())
                        .map(t -> slices.row(model.balanceRow(e * timeline.size() + t))))
                .toArray();
    }

    /** The most that a reservoir with no limit is taken to hold: twice its first volume, and a year of the area's inflows. */
    private double ampleHm3(Reservoir reservoir) {
        double m3s = rows.stream()
                .mapToDouble(row -> IntStream.range(0, timeline.size())
                                .mapToDouble(row.inflowM3s()::at)
                                .map(Math::abs)
                                .sum()
                        / timeline.size())
                .sum();
        return 2 * reservoir.initialHm3() + Hydro.HM3_PER_M3S_HOUR * HOURS_PER_YEAR * m3s;
    }

    /** A reservoir in each stage. */
    private List<AreaStage.Store> store(int h) {
        Reservoir reservoir = Objects.requireNonNull(rows.get(h).reservoir());
        double ample = ampleHm3(reservoir);
        var stores = new ArrayList<AreaStage.Store>();
        hydro.volumes(h).forEach((stage, whole, factor) -> {
            int t = timeline.nodes().get(stage).first();
            int column = slices.column(whole);
            double least = reservoir.minHm3().at(t);
            double limit = reservoir.maxHm3().at(t);
            double most = limit > least + NO_LIMIT * Math.max(1, ample) ? least + ample : limit;
            stores.add(new AreaStage.Store(
                    column, slices.outgoing(stage).indexOf(column), least, most, mostMwhPerHm3(h) / 1000));
        });
        return stores;
    }

    private ColumnSum storedEnergy(int stage, List<AreaStage.Store> stores) {
        var gwh = new ColumnSum();
        for (AreaStage.Store store : stores) {
            gwh.add(store.column(), store.gwhPerHm3());
            gwh.add(-store.gwhPerHm3() * store.leastHm3());
        }
        for (Drawn river : drawn) {
            double promised = river.model().promisedHm3(stage, timeline.stages()) * mostMwhPerHm3(river.hydro()) / 1000;
            gwh.add(slices.column(river.columns()[stage]), promised);
            gwh.add(-promised * river.model().mean(stage));
        }
        return gwh;
    }

    /** [stage][kind of power]. The net import is what the other kinds leave of the demand. */
    private List<List<ColumnSum>> energies() {
        List<PowerKind> kinds = AssetKinds.POWER;
        List<List<ColumnSum>> sums = timeline.nodes().stream()
                .map(node -> kinds.stream().map(kind -> new ColumnSum()).toList())
                .toList();
        PowerBalance power = model.program().power();
        int imported = kinds.indexOf(PowerKind.IMPORT);
        for (int slot = 0; slot < power.slots(); slot++) {
            Timeline.Period period = timeline.period(slot % timeline.size());
            for (int kind : new int[] {kinds.indexOf(PowerKind.DEMAND), imported}) {
                sums.get(period.node()).get(kind).add(power.demand(slot) * period.hours() / 1000);
            }
        }
        for (PowerKind kind : kinds) {
            int sign = kind.role() == PowerKind.Role.LOAD || kind.role() == PowerKind.Role.DUMP ? 1 : -1;
            power.terms(kind)
                    .forEach(term -> term.mw().forEach((t, column, mw) -> {
                        List<ColumnSum> own = sums.get(timeline.period(t).node());
                        double gwh = mw * timeline.period(t).hours() / 1000;
                        own.get(kinds.indexOf(kind)).add(slices.column(column), gwh);
                        own.get(imported).add(slices.column(column), sign * gwh);
                    }));
        }
        return sums;
    }
}
