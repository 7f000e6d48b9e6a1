package org.tieline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.api.InputException;
import org.tieline.api.Method;
import org.tieline.testing.Solved;
import org.tieline.testing.SyntheticSystem;
import org.tieline.testing.Tables;

/** Properties of planning on a tree, on seeded synthetic systems with uncertain inflows in their first area. */
class ScenarioTreesTest {
    private static final List<String> FUTURES = List.of("wet", "mid", "dry");
    private static final double[] PROBABILITIES = {0.3, 0.6999, 0.0001};
    private static final int STAGES = 6;
    private static final int SHARED = 2;

    @TempDir
    Path scratch;

    private static Tables system(int seed) {
        return new SyntheticSystem(3, STAGES, 2, 4, seed).tables();
    }

    /** All futures share the first stages, or none, which is perfect foresight. */
    private static Tables tree(int seed, boolean foresight, double... inflows) {
        Tables tables = system(seed);
        for (int s = 0; s < FUTURES.size(); s++) {
            boolean child = s > 0 && !foresight;
            tables.row(
                    "scenarios",
                    "name",
                    FUTURES.get(s),
                    "probability",
                    PROBABILITIES[s],
                    "parent",
                    child ? "wet" : null,
                    "from_stage",
                    child ? "w" + (SHARED + 1) : null);
            for (int k = SHARED + 1; inflows.length > 0 && k <= STAGES; k++) {
                tables.row("areas/A01/inflows", "stage", "w" + k, "scenario", FUTURES.get(s), "H1", inflows[s]);
            }
        }
        return tables;
    }

    private Solved solve(Tables tables, String name, Method method) {
        return Solved.of(
                tables.write(scratch.resolve(name + "/study")), Solved.precisely(method), scratch.resolve(name));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void identicalScenariosCostWhatTheDeterministicStudyDoes(int seed) {
        assertThat(solve(tree(seed, false), "tree", Method.STABILIZED).summary().totalCost())
                .isCloseTo(
                        solve(system(seed), "certain", Method.CENTRAL).summary().totalCost(), withinPercentage(1e-4));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void foresightNeverCostsMoreAndSharedStagesHaveOneDecision(int seed) {
        Solved tree = solve(tree(seed, false, 400, 60, 5), "tree", Method.STABILIZED);
        Solved foresight = solve(tree(seed, true, 400, 60, 5), "foresight", Method.STABILIZED);
        assertThat(foresight.summary().lowerBound())
                .isLessThanOrEqualTo(tree.summary().totalCost());
        // The audit has checked each future's water balance from this one volume.
        assertThat(tree.column("areas/A01/water.csv", "volume_hm3", "name", "H1", "stage", "w" + SHARED))
                .hasSize(1);
        assertThat(tree.column("areas/A01/water.csv", "volume_hm3", "name", "H1", "stage", "w" + (SHARED + 1)))
                .hasSize(FUTURES.size());
    }

    @ParameterizedTest
    @EnumSource
    void pricesInAnUnlikelyScenarioAreStillPerMwh(Method method) {
        Tables tables = new Tables()
                .table("periods", "stage,hours", "1,100", "2,100")
                .table("areas", "name", "A", "B")
                .table("scenarios", "name,probability,parent,from_stage", "usual,0.9999,,", "rare,0.0001,usual,2")
                .table("links", "name,from,to,max_mw", "L,A,B,40")
                .table("areas/A/demand", "stage,demand_mw", "1,50", "2,50")
                .table("areas/A/thermal", "name,max_mw,cost_per_mwh", "Coal,200,20")
                .table("areas/B/demand", "stage,scenario,demand_mw", "1,,100", "2,,100", "2,rare,300")
                .table("areas/B/thermal", "name,max_mw,cost_per_mwh", "Gas,200,80", "Diesel,200,300");
        assertThat(solve(tables, "rare", method).prices("B")).containsExactly(new double[] {80, 80, 300}, within(0.5));
    }

    @Test
    void aProbabilityOfZeroIsRefusedAtItsCell() {
        Path study = system(1)
                .table("scenarios", "name,probability", "sure,1", "never,0")
                .write(scratch);
        assertThatThrownBy(() -> Study.read(study))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("scenarios.csv", "row 3", "probability");
    }
}
