package org.tieline.area.policy;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tieline.area.hydro.Hydro;
import org.tieline.model.study.Stage;
import org.tieline.solver.stage.Given;

/**
 * A river's inflow in each stage, in m³/s: base + slope × the inflow of the stage before, by the year drawn.
 *
 * <p>With persistence this is a periodic autoregressive model of order 1, fitted stage by stage by least squares:
 *
 * <pre>
 * inflow = that year's inflow + slope × (the last stage's inflow − that year's inflow in the last stage)
 * </pre>
 *
 * which is the mean, plus the slope × the last stage's deviation, plus that year's residual. A year whose residual
 * could take the river below 0, after the driest stages that can be drawn, gets just so much less of the slope. The
 * model stays linear, as cuts need, and makes no negative inflows that history does not have.
 */
final class RiverModel {
    /** A history varies if its standard deviation is above this share of its mean. */
    private static final double VARIES = 1e-9;

    // [stage][year]. The first stage has one outcome.
    private final double[][] base;
    private final double[][] slope;

    // By stage, over all paths.
    private final double[] driest;
    private final double[] wettest;
    private final double[] mean;

    /**
     * @param history [stage][year]; NaN where it has none
     * @param forecast by stage, the inflow of inflows.csv. It holds in the first stage, and where history has none
     */
    RiverModel(double[][] history, IntToDoubleFunction forecast, boolean persistent) {
        int stages = history.length;
        base = new double[stages][];
        slope = new double[stages][];
        driest = new double[stages];
        wettest = new double[stages];
        mean = new double[stages];
        base[0] = new double[] {forecast.applyAsDouble(0)};
        slope[0] = new double[1];
        driest[0] = base[0][0];
        wettest[0] = base[0][0];
        mean[0] = base[0][0];
        double[] before = filled(history[0], forecast.applyAsDouble(0));
        for (int stage = 1; stage < stages; stage++) {
            double[] now = filled(history[stage], forecast.applyAsDouble(stage));
            fit(stage, before, now, persistent ? leastSquaresSlope(before, now) : 0);
            before = now;
        }
    }

    private static double[] filled(double[] years, double forecast) {
        return Arrays.stream(years)
                .map(m3s -> Double.isNaN(m3s) ? forecast : m3s)
                .toArray();
    }

    private static double leastSquaresSlope(double[] before, double[] now) {
        double meanBefore = average(before);
        double meanNow = average(now);
        double covariance = 0;
        double variance = 0;
        for (int year = 0; year < now.length; year++) {
            covariance += (before[year] - meanBefore) * (now[year] - meanNow);
            variance += (before[year] - meanBefore) * (before[year] - meanBefore);
        }
        return Math.sqrt(variance / now.length) > VARIES * Math.abs(meanBefore) ? covariance / variance : 0;
    }

    private void fit(int stage, double[] before, double[] now, double fitted) {
        double floor = Math.min(0, Arrays.stream(now).min().orElseThrow());
        double worst = fitted > 0 ? driest[stage - 1] : wettest[stage - 1];
        double best = fitted > 0 ? wettest[stage - 1] : driest[stage - 1];
        slope[stage] = new double[now.length];
        base[stage] = new double[now.length];
        for (int year = 0; year < now.length; year++) {
            double fall = fitted * (before[year] - worst);
            slope[stage][year] = fall > now[year] - floor ? fitted * (now[year] - floor) / fall : fitted;
            base[stage][year] = now[year] - slope[stage][year] * before[year];
        }
        driest[stage] = Math.max(floor, after(stage, worst).min().orElseThrow());
        wettest[stage] = after(stage, best).max().orElseThrow();
        mean[stage] = after(stage, mean[stage - 1]).average().orElseThrow();
    }

    private DoubleStream after(int stage, double last) {
        return IntStream.range(0, base[stage].length)
                .mapToDouble(year -> base[stage][year] + slope[stage][year] * last);
    }

    private static double average(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    /** Fixes a column at the stage's inflow, given the entry of the state that holds the last stage's. */
    Given given(int stage, int column, int source) {
        return new Given(column, source, base[stage], slope[stage]);
    }

    /** Whether a stage's inflow tells anything of the next one's, and so is state. */
    boolean persistsAfter(int stage) {
        return stage + 1 < slope.length && Arrays.stream(slope[stage + 1]).anyMatch(share -> share != 0);
    }

    double driest(int stage) {
        return driest[stage];
    }

    double mean(int stage) {
        return mean[stage];
    }

    /** How many more hm³ the later stages bring, on average, for each m³/s more in a stage. */
    double promisedHm3(int stage, List<Stage> stages) {
        double hm3 = 0;
        for (int later = slope.length - 1; later > stage; later--) {
            hm3 = average(slope[later])
                    * (hm3 + Hydro.HM3_PER_M3S_HOUR * stages.get(later).hours());
        }
        return hm3;
    }
}
