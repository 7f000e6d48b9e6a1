package org.tieline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tieline.api.Method;
import org.tieline.api.Options;
import org.tieline.api.Status;
import org.tieline.api.Summary;
import org.tieline.input.read.StudyReader;
import org.tieline.input.write.StarterStudy;
import org.tieline.scenarios.ScenarioMaker;
import org.tieline.testing.Rows;
import org.tieline.testing.Solved;
import org.tieline.testing.Tables;
import org.tieline.text.Language;

/** What the price tolerance does to a run, and how the results tell whether the prices have settled. */
class SettledPricesTest {
    private static final String WARNING = "The prices had not settled";

    @TempDir
    Path scratch;

    @Test
    void byDefaultThePricesSettleAndTheReportsSaySo() {
        Solved solved = Solved.of(Solved.CENTRAL_AMERICA, Options.defaults(), scratch);
        assertThat(solved.summary().pricesSettled()).isTrue();
        assertThat(solved.summary().warnings()).isEmpty();
        assertThat(solved.folder().resolve("report.html"))
                .content()
                .contains("Settled")
                .doesNotContain("Not settled", WARNING);
        assertThat(solved.folder().resolve("areas/GU/report.html")).content().doesNotContain("Not settled", WARNING);
    }

    @Test
    void withNoPriceToleranceARunStopsOnceItsCostIsProven() {
        Solved solved = Solved.of(Solved.SIX_COUNTRIES, Options.defaults().withoutPriceTolerance(), scratch);
        Summary summary = solved.summary();
        assertThat(summary.status()).isEqualTo(Status.CONVERGED);
        assertThat(solved.results().convergence())
                .filteredOn(round -> round.gap() != null && round.gap() <= 0.001)
                .hasSize(1);
        assertThat(summary.pricesSettled()).isFalse();
        assertThat(summary.warnings()).isEmpty();
        assertThat(Rows.read(solved.folder().resolve("prices.csv"))).noneMatch(row -> row.has("settled"));
        assertThat(solved.folder().resolve("report.html")).content().contains("Not checked");
    }

    @Test
    void aRunThatMeetsItsLimitAfterItsCostIsProvenIsConvergedAndMarksItsDoubts() {
        Study study = Study.read(Solved.SIX_COUNTRIES);
        int proven = study.solve(Options.defaults().withoutPriceTolerance())
                .summary()
                .rounds();
        Solved solved = Solved.of(Solved.SIX_COUNTRIES, Options.defaults().withMaxRounds(proven), scratch);
        Summary summary = solved.summary();
        assertThat(summary.status()).isEqualTo(Status.CONVERGED);
        assertThat(summary.rounds()).isEqualTo(proven);
        assertThat(summary.pricesSettled()).isFalse();

        Path prices = solved.folder().resolve("prices.csv");
        assertThat(Rows.read(prices)).allMatch(row -> row.text("settled").matches("yes|no"));
        String area = study.areas().get(0);
        List<Rows.Row> doubtful = Rows.where(prices, "area", area, "settled", "no");
        assertThat(doubtful).isNotEmpty();
        String periods = doubtful.size() + " of " + solved.results().periods().size() + " periods: "
                + doubtful.get(0).text("stage") + " " + doubtful.get(0).text("block");
        assertThat(summary.warnings()).singleElement().asString().contains(WARNING, periods);
        for (String report : List.of("report.html", "areas/" + area + "/report.html")) {
            assertThat(solved.folder().resolve(report))
                    .content()
                    .contains(WARNING, "Not settled in " + periods)
                    .doesNotContain("The run stopped at", "before the bounds met");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"MULTI_COLUMN", "MONO_COLUMN"})
    void thePapersMethodsSettleOnlyIfTheyAreAskedTo(Method method) {
        Options options = Options.defaults().withMethod(method);
        assertThat(Solved.of(Solved.CENTRAL_AMERICA, options, scratch).summary().pricesSettled())
                .isFalse();
        assertThat(Solved.of(Solved.CENTRAL_AMERICA, options.withPriceTolerance(0.01), scratch)
                        .summary()
                        .pricesSettled())
                .isTrue();
    }

    @Test
    void aTighterPriceToleranceIsMet() {
        Solved solved = Solved.of(Solved.SIX_COUNTRIES, Options.defaults().withPriceTolerance(0.001), scratch);
        assertThat(solved.summary().pricesSettled()).isTrue();
    }

    /** The tree of the tutorial on uncertain inflows, in which only Highland lacks power, in one year of twenty. */
    @ParameterizedTest
    @EnumSource(names = {"STABILIZED", "CENTRAL"})
    void anAreaWithPlantsToSpareHasNoChanceOfDeficit(Method method) {
        Path study = Tables.read(Path.of("../examples/late-rains")).write(scratch.resolve("study"));
        var everyYear = new ScenarioMaker.Branch("Q2", OptionalInt.empty());
        ScenarioMaker.make(StudyReader.open(study), List.of(everyYear), null, 1)
                .write(study.resolve("scenarios.csv"), false);
        Solved solved = Solved.of(study, Options.defaults().withMethod(method), scratch);
        assertThat(solved.summary().pricesSettled()).isTrue();
        assertThat(solved.deficitProbability("Coast")).isZero();
        assertThat(solved.deficitProbability("Highland")).isCloseTo(0.05, within(1e-9));
    }

    @Test
    void theStarterStudyHasNoNegativeCongestionIncome() {
        Path study = scratch.resolve("study");
        StarterStudy.write(study, Language.EN);
        Summary summary = Study.read(study).solve(Options.defaults()).summary();
        assertThat(summary.pricesSettled()).isTrue();
        assertThat(summary.areas())
                .hasSize(2)
                .allSatisfy(area -> assertThat(area.congestionIncome()).isGreaterThan(-0.005));
    }
}
