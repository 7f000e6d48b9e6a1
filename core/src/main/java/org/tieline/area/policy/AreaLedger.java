package org.tieline.area.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tieline.area.AssetKinds;
import org.tieline.area.deficit.DeficitKind;
import org.tieline.area.kind.Bends;
import org.tieline.protocol.policy.BentLimit;
import org.tieline.protocol.policy.Fan;
import org.tieline.solver.stage.States;

/** Sums up what an area does in a simulation, in which all paths pass a stage before any starts the next. */
final class AreaLedger {
    /** The paths whose volumes are kept, as places for the cuts that the area exports. */
    private static final int SAMPLES = 30;

    private final StagedArea area;
    private final Fan storedGwh;
    private final List<Fan> volumes;
    private final List<Fan> energies;
    private final double[][] deficitGwh;
    private final List<BentLimit> bent = new ArrayList<>();
    private final List<double[]> meanStates = new ArrayList<>();
    private final List<List<double[]>> sampledStates = new ArrayList<>();

    /** What a path did in the stage at hand. The arrays follow the lists of its {@link AreaStage}. */
    private record Entry(double[] state, double storedGwh, double[] volumes, double[] energies, double[] bends) {}

    private final Entry[] entries;
    private double bentCost;

    AreaLedger(StagedArea area, int paths) {
        this.area = area;
        storedGwh = Fan.ofLength(area.stages());
        volumes =
                area.basins().stream().map(basin -> Fan.ofLength(area.stages())).toList();
        energies = AssetKinds.POWER.stream()
                .map(kind -> Fan.ofLength(area.stages()))
                .toList();
        deficitGwh = new double[area.stages()][];
        entries = new Entry[paths];
    }

    /** Notes a path's stage, from the values of the area's columns. Several paths may be noted at once. */
    void note(int stage, int path, IntToDoubleFunction value) {
        AreaStage own = area.stage(stage);
        entries[path] = new Entry(
                Arrays.stream(own.part().outgoing()).mapToDouble(value).toArray(),
                own.storedGwh().of(value),
                own.stores().stream()
                        .mapToInt(AreaStage.Store::column)
                        .mapToDouble(value)
                        .toArray(),
                own.energyGwh().stream().mapToDouble(sum -> sum.of(value)).toArray(),
                own.bends().stream()
                        .mapToInt(Bends.Bend::column)
                        .mapToDouble(value)
                        .toArray());
    }

    /** Ends a stage that all paths have passed. */
    void close(int stage) {
        storedGwh.put(stage, all(Entry::storedGwh));
        IntStream.range(0, volumes.size()).forEach(r -> volumes.get(r).put(stage, all(entry -> entry.volumes()[r])));
        IntStream.range(0, energies.size()).forEach(k -> energies.get(k).put(stage, all(entry -> entry.energies()[k])));
        int deficit = AssetKinds.POWER.indexOf(DeficitKind.POWER);
        double rounding =
                BentLimit.ROUNDING * area.grid().timeline().stages().get(stage).hours() / 1000;
        deficitGwh[stage] = all(entry -> entry.energies()[deficit] > rounding ? entry.energies()[deficit] : 0);
        List<double[]> states = Arrays.stream(entries).map(Entry::state).toList();
        meanStates.add(States.mean(states));
        sampledStates.add(List.copyOf(states.subList(0, Math.min(SAMPLES, states.size()))));
        closeBends(stage);
    }

    /** A limit that holds in each block is reported for the stage. */
    private void closeBends(int stage) {
        List<Bends.Bend> bends = area.stage(stage).bends();
        var byLimit = new LinkedHashMap<List<String>, List<Integer>>();
        IntStream.range(0, bends.size())
                .forEach(b -> byLimit.computeIfAbsent(
                                List.of(bends.get(b).asset(), bends.get(b).limit()), limit -> new ArrayList<>())
                        .add(b));
        for (List<Integer> same : byLimit.values()) {
            double[] amounts = all(entry -> same.stream()
                    .mapToDouble(b -> entry.bends()[b] > BentLimit.ROUNDING
                            ? entry.bends()[b] * bends.get(b).measure().amount()
                            : 0)
                    .sum());
            Bends.Bend first = bends.get(same.get(0));
            BentLimit.of(
                            stage,
                            first.asset(),
                            first.limit(),
                            first.measure().unit(),
                            amounts,
                            first.measure().price())
                    .ifPresent(limit -> {
                        bent.add(limit);
                        bentCost += area.grid().timeline().nodes().get(stage).discount()
                                * limit.price()
                                * limit.meanAmount();
                    });
        }
    }

    private double[] all(ToDoubleFunction<Entry> figure) {
        return Arrays.stream(entries).mapToDouble(figure).toArray();
    }

    /** Each path's stored energy in the stage at hand. */
    double[] storedGwh() {
        return all(Entry::storedGwh);
    }

    double[] meanState(int stage) {
        return meanStates.get(stage);
    }

    AreaOutcome outcome(LaterCost later, AreaOutcome.@Nullable Disclosed disclosed) {
        var values = new WaterValues(area, later, meanStates);
        return new AreaOutcome(
                area.name(),
                storedGwh,
                IntStream.range(0, volumes.size())
                        .mapToObj(r -> values.lake(r, volumes.get(r)))
                        .toList(),
                IntStream.range(0, energies.size())
                        .mapToObj(k -> new AreaOutcome.Energy(AssetKinds.POWER.get(k), energies.get(k)))
                        .toList(),
                deficitGwh,
                bent,
                bentCost,
                IntStream.range(0, area.stages())
                        .mapToObj(stage -> values.future(stage, sampledStates.get(stage)))
                        .toList(),
                disclosed);
    }
}
