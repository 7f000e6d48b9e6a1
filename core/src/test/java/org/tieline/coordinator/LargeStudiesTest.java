package org.tieline.coordinator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tieline.Study;
import org.tieline.api.Method;
import org.tieline.api.Options;
import org.tieline.api.Status;
import org.tieline.api.Summary;
import org.tieline.testing.Solved;
import org.tieline.testing.SyntheticSystem;
import org.tieline.testing.Tables;

/** Awkward studies of over 300 area-periods, with the central LP as the reference. */
class LargeStudiesTest {
    @TempDir
    Path scratch;

    /** The town may not import, and has nothing to export in every other week: no mix of its answers has power to spare. */
    @Test
    void aBorderWithNoPowerToSpareDoesNotHoldUpThePlan() {
        Tables tables = new SyntheticSystem(5, 52, 1, 2, 1)
                .tables()
                .row("areas", "name", "Town")
                .table("links", "name,from,to,max_mw,max_reverse_mw", "Out,Town,A01,100,0")
                .table("areas/Town/thermal", "name,max_mw,cost_per_mwh", "T,500,10");
        for (int week = 1; week <= 52; week++) {
            tables.row("areas/Town/demand", "stage", "w" + week, "demand_mw", 200)
                    .row("areas/Town/series", "stage", "w" + week, "T.max_mw", week % 2 * 500);
        }
        convergesWithin(8, 1e-3, tables);
    }

    @Test
    void aTraceOfArtificialPowerDoesNotHoldUpTheFirstPlan() {
        var random = new Random(2);
        Tables tables = new SyntheticSystem(2, 104, 1, 2, 2)
                .tables()
                .row("areas", "name", "Town")
                .table("links", "name,from,to,max_mw", "In,A01,Town,5000")
                .table("areas/Town/hydro", "name,downstream", "Sump,", "Top,Sump")
                .table("areas/Town/channels", "name,from,to,min_m3s,max_m3s,pump_mw_per_m3s", "Lift,Sump,Top,1,1,1000")
                .table("areas/Town/thermal", "name,max_mw,cost_per_mwh", "T,100,50");
        for (int week = 1; week <= 104; week++) {
            tables.row("areas/Town/demand", "stage", "w" + week, "demand_mw", 100 + random.nextInt(1000));
        }
        convergesWithin(5, 1e-3, tables);
    }

    @Test
    void theMostAreasConvergeOverTwoPeriods() {
        convergesWithin(5, 1e-3, new SyntheticSystem(200, 2, 1, 2, 1).tables());
    }

    /** Such limits keep the interior point method far from the slack that it is given. */
    @Test
    void linksWithNoRealLimitDoNotHoldUpTheBounds() {
        Tables tables = new SyntheticSystem(12, 26, 1, 2, 2)
                .tables()
                .row("study", "setting", "deficit_cost_per_mwh", "value", 50_000);
        for (int k = 1; k < 12; k += 2) {
            tables.table(
                    "links",
                    "name,from,to,max_mw,loss",
                    String.format(Locale.ROOT, "X%d,A%02d,A%02d,9999999,0.0%d", k, k, k + 1, k % 3 * 2));
        }
        convergesWithin(15, 1e-5, tables);
    }

    private void convergesWithin(int rounds, double tolerance, Tables tables) {
        Path study = tables.write(scratch.resolve("study"));
        double optimum = Study.read(study)
                .solve(Solved.precisely(Method.CENTRAL))
                .summary()
                .totalCost();
        Summary summary = Solved.of(
                        study, Options.defaults().withTolerance(tolerance).withMaxRounds(rounds), scratch)
                .summary();
        assertThat(summary.status()).isEqualTo(Status.CONVERGED);
        assertThat(optimum).isBetween(summary.lowerBound() * (1 - 1e-8), summary.totalCost() * (1 + 1e-8));
    }
}
