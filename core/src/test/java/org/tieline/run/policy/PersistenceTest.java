package org.tieline.run.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tieline.protocol.policy.PolicyOptions;
import org.tieline.protocol.policy.PolicyOutcome;
import org.tieline.testing.Tables;

/**
 * Persistent inflows, against the whole tree with every inflow written out.
 *
 * <pre>
 *   Hills: Lake ── 60 MW ──► Coast: Gas, Oil
 * </pre>
 */
class PersistenceTest {
    private static final List<String> YEARS = List.of("1990", "1991", "1992");

    /** [stage][year] in m³/s. The means are 40, 50, 30 and 20. */
    private static final double[][] HISTORY = {{30, 40, 50}, {40, 54, 56}, {22, 38, 30}, {14, 22, 24}};

    private static final double[] MEANS = {40, 50, 30, 20};

    /** Σ deviation × the last stage's deviation ÷ Σ the last stage's deviation², by hand. */
    private static final double[] SLOPES = {0, 160 / 200.0, 112 / 152.0, 64 / 128.0};

    private static final double FIRST_INFLOW = 25;

    @TempDir
    Path folder;

    private static Tables study() {
        Tables study = new Tables()
                .table("study", "setting,value", "discount_rate,0.1")
                .table("periods", "stage,hours", "s0,700", "s1,700", "s2,700", "s3,700")
                .table("areas", "name", "Hills", "Coast")
                .table("links", "name,from,to,max_mw", "Line,Hills,Coast,60")
                .table("areas/Hills/demand", "stage,demand_mw", "s0,10", "s1,10", "s2,10", "s3,10")
                .table(
                        "areas/Hills/hydro",
                        "name,mw_per_m3s,max_mw,max_hm3,initial_hm3,final_hm3",
                        "Lake,1,80,150,40,0")
                .table("areas/Coast/demand", "stage,demand_mw", "s0,70", "s1,70", "s2,70", "s3,70")
                .table("areas/Coast/thermal", "name,max_mw,cost_per_mwh", "Gas,40,50", "Oil,10,300");
        IntStream.range(0, HISTORY.length)
                .forEach(stage ->
                        study.row("areas/Hills/inflows", "stage", "s" + stage, "scenario", null, "Lake", FIRST_INFLOW));
        return study;
    }

    private Path withHistory() {
        Tables study = study();
        for (int stage = 0; stage < HISTORY.length; stage++) {
            for (int year = 0; year < YEARS.size(); year++) {
                study.row(
                        "areas/Hills/history",
                        "year",
                        YEARS.get(year),
                        "stage",
                        "s" + stage,
                        "Lake",
                        HISTORY[stage][year]);
            }
        }
        return study.write(folder.resolve("study"));
    }

    /** Each inflow is the mean, plus the slope × the last inflow's deviation, plus the residual of the year drawn. */
    private double optimum() {
        Tables tree = study();
        for (String path : WholeTree.paths(YEARS.size(), HISTORY.length - 1)) {
            double inflow = FIRST_INFLOW;
            for (int stage = 1; stage < HISTORY.length; stage++) {
                int year = path.charAt(stage - 1) - '0';
                double residual = HISTORY[stage][year]
                        - MEANS[stage]
                        - SLOPES[stage] * (HISTORY[stage - 1][year] - MEANS[stage - 1]);
                inflow = MEANS[stage] + SLOPES[stage] * (inflow - MEANS[stage - 1]) + residual;
                if (WholeTree.owns(path, stage)) {
                    tree.row("areas/Hills/inflows", "stage", "s" + stage, "scenario", "p" + path, "Lake", inflow);
                }
            }
        }
        return WholeTree.optimum(WholeTree.branched(tree, YEARS).write(folder.resolve("tree")))
                .orElseThrow();
    }

    private static PolicyOptions persistent(PolicyOptions.Method method) {
        return new PolicyOptions(method, 0, 1, true, 270, 1, Double.POSITIVE_INFINITY, 1);
    }

    @Test
    void theBoundIsTheTreesOptimumAndBothPoliciesReachIt() {
        double optimum = optimum();
        PolicyOutcome central = Policies.run(withHistory(), persistent(PolicyOptions.Method.CENTRAL))
                .outcome();
        PolicyOutcome confidential = Policies.run(withHistory(), persistent(PolicyOptions.Method.CONFIDENTIAL))
                .outcome();

        assertThat(central.lowerBound()).isCloseTo(optimum, withinPercentage(1e-6));
        assertThat(Math.abs(central.expectedCost() - optimum)).isLessThan(2 * central.expectedCostError());
        assertThat(confidential.expectedCost()).isCloseTo(central.expectedCost(), withinPercentage(1));
    }

    @Test
    void aDryStartCostsLessIfItTellsNothingOfLaterStages() {
        assertThat(Policies.run(withHistory(), Policies.options(PolicyOptions.Method.CENTRAL, 2))
                        .outcome()
                        .lowerBound())
                .isLessThan(0.8 * optimum());
    }
}
