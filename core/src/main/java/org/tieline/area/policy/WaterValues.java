package org.tieline.area.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tieline.protocol.policy.Fan;
import org.tieline.solver.stage.StageCut;

/** Slices a policy's later cost along an area's reservoirs, at the simulated mean of all other state. */
final class WaterValues {
    /** A level is read this share of the reservoir further up, to get the value of one more hm³ where two cuts meet. */
    private static final double NUDGE = 1e-6;

    /** The steps, from the mean volumes to empty and to full, at which a cut is exported. */
    private static final int STEPS = 12;

    /** The steps are halved towards the mean, down to this share of the way to empty or to full. */
    private static final double NEAREST = 1e-4;

    /** An area with up to so many reservoirs also exports cuts for each of them alone. */
    private static final int FEW_RESERVOIRS = 4;

    private final StagedArea area;
    private final LaterCost later;
    private final List<double[]> meanStates;

    WaterValues(StagedArea area, LaterCost later, List<double[]> meanStates) {
        this.area = area;
        this.later = later;
        this.meanStates = meanStates;
    }

    /** The levels at which a reservoir's water is valued. */
    static DoubleStream levels(AreaStage.Store store) {
        return IntStream.range(0, AreaOutcome.LEVELS)
                .mapToDouble(level -> store.at(level / (AreaOutcome.LEVELS - 1.0)));
    }

    AreaOutcome.Lake lake(int reservoir, Fan volumes) {
        double[][] levels = new double[area.stages()][];
        double[][] values = new double[area.stages()][];
        for (int next = 0; next < levels.length; next++) {
            int stage = next;
            AreaStage.Store store = area.stage(stage).stores().get(reservoir);
            levels[stage] = levels(store).toArray();
            values[stage] = levels(store)
                    .map(hm3 -> isLast(stage) ? Double.NaN : value(stage, store, hm3))
                    .toArray();
        }
        StagedArea.Basin basin = area.basins().get(reservoir);
        return new AreaOutcome.Lake(basin.name(), basin.initialHm3(), volumes, levels, values, basin.mwhPerHm3());
    }

    private double value(int stage, AreaStage.Store store, double hm3) {
        double[] state =
                AreaStage.with(meanStates.get(stage), store, hm3 + NUDGE * (store.mostHm3() - store.leastHm3()));
        return -later.slopes(stage, state)[store.entry()] / discount(stage);
    }

    /** Cuts at the mean volumes, on the way from there to empty and to full, and at some simulated states' volumes. */
    List<AreaOutcome.FutureCut> future(int stage, List<double[]> simulated) {
        AreaStage own = area.stage(stage);
        if (isLast(stage) || own.stores().isEmpty()) {
            return List.of();
        }
        double[] mean = meanStates.get(stage);
        var places = new ArrayList<double[]>();
        IntStream.rangeClosed(-STEPS, STEPS).forEach(step -> places.add(own.shifted(mean, (double) step / STEPS)));
        // A policy stops where two cuts meet, so the mean is often at a corner, and needs the cuts on both its sides.
        for (double share = 0.5 / STEPS; share > NEAREST; share /= 2) {
            places.add(own.shifted(mean, share));
            places.add(own.shifted(mean, -share));
        }
        for (double[] state : simulated) {
            double[] volumesOnly = mean.clone();
            own.stores().forEach(store -> volumesOnly[store.entry()] = state[store.entry()]);
            places.add(volumesOnly);
        }
        if (own.stores().size() <= FEW_RESERVOIRS) {
            own.stores().forEach(store -> levels(store).forEach(hm3 -> places.add(AreaStage.with(mean, store, hm3))));
        }
        var bySlopes = new LinkedHashMap<List<Double>, StageCut>();
        for (double[] state : places) {
            double[] slopes = volumes(own, later.slopes(stage, state));
            bySlopes.computeIfAbsent(
                    Arrays.stream(slopes).boxed().toList(),
                    first -> StageCut.through(volumes(own, state), later.cost(stage, state), slopes));
        }
        double[] meanVolumes = volumes(own, mean);
        double atMean = bySlopes.values().stream()
                .mapToDouble(cut -> cut.at(meanVolumes))
                .max()
                .orElseThrow();
        return bySlopes.values().stream()
                .map(cut -> new AreaOutcome.FutureCut(
                        (cut.constant() - atMean) / discount(stage),
                        Arrays.stream(cut.slopes())
                                .map(slope -> -slope / discount(stage))
                                .toArray()))
                .sorted(Comparator.comparingDouble(cut -> -cut.cost()))
                .toList();
    }

    /** The reservoirs' entries of a state, or of its slopes. */
    private static double[] volumes(AreaStage stage, double[] state) {
        return stage.stores().stream()
                .mapToDouble(store -> state[store.entry()])
                .toArray();
    }

    private boolean isLast(int stage) {
        return stage == area.stages() - 1;
    }

    private double discount(int stage) {
        return area.grid().timeline().nodes().get(stage).discount();
    }
}
