package org.tieline.solver.sddp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.stream.DoubleStream;
import org.tieline.solver.stage.StageCut;
import org.tieline.solver.stage.StageCuts;
import org.tieline.solver.stage.States;

/**
 * One stage's cuts, of which only those are kept that are the highest at one of the states where cuts were made (the
 * level 1 rule of de Matos, Philpott and Finardi, 2015).
 */
public final class CutPool {
    /** A state where a cut was made, and the cut that is highest there. */
    public record Trial(double[] state, StageCut cut) {}

    private final List<Trial> trials = new ArrayList<>();
    private double[] heights = {};
    private StageCuts cuts = StageCuts.NONE;

    /** Takes in new cuts, each with the state where it was made. */
    void add(List<Trial> made) {
        for (Trial trial : made) {
            if (trials.stream().noneMatch(known -> Arrays.equals(known.state(), trial.state()))) {
                append(new Trial(trial.state(), cuts.size() == 0 ? trial.cut() : cuts.highest(trial.state())));
            }
        }
        for (Trial trial : made) {
            for (int k = 0; k < trials.size(); k++) {
                double height = trial.cut().at(trials.get(k).state());
                if (height > heights[k]) {
                    heights[k] = height;
                    trials.set(k, new Trial(trials.get(k).state(), trial.cut()));
                }
            }
        }
        select();
    }

    /** Takes back what {@link #trials} gave. */
    void restore(List<Trial> saved) {
        var same = new HashMap<List<Double>, StageCut>();
        for (Trial trial : saved) {
            List<Double> numbers = DoubleStream.concat(
                            DoubleStream.of(trial.cut().constant()),
                            Arrays.stream(trial.cut().slopes()))
                    .boxed()
                    .toList();
            append(new Trial(trial.state(), same.computeIfAbsent(numbers, first -> trial.cut())));
        }
        select();
    }

    private void append(Trial trial) {
        if (trials.size() == heights.length) {
            heights = Arrays.copyOf(heights, 2 * heights.length + 16);
        }
        heights[trials.size()] = trial.cut().at(trial.state());
        trials.add(trial);
    }

    private void select() {
        cuts = new StageCuts(trials.stream().map(Trial::cut).distinct().toList());
    }

    /** The mean of the later half of the states. */
    double[] typicalState() {
        return States.mean(trials.subList(trials.size() / 2, trials.size()).stream()
                .map(Trial::state)
                .toList());
    }

    List<Trial> trials() {
        return List.copyOf(trials);
    }

    StageCuts cuts() {
        return cuts;
    }
}
