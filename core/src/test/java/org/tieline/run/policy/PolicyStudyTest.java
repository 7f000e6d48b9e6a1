package org.tieline.run.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tieline.api.InputException;
import org.tieline.input.read.StudyReader;
import org.tieline.results.SmallStudy;
import org.tieline.text.Text;

/** How a policy reads a study: without its scenarios, and with its histories. */
class PolicyStudyTest {
    @TempDir
    Path folder;

    private static SmallStudy withLake(SmallStudy study) {
        return study.with("areas/West/hydro.csv", "name,mw_per_m3s,max_hm3,initial_hm3", "Lake,1,100,50", "Weir,1,,")
                .with("areas/West/inflows.csv", "stage,Lake,Weir", "s1,5,1")
                .with("areas/West/history.csv", "year,stage,Lake,Weir", "2001,s2,10,2", "2002,s2,30,4");
    }

    private PolicyStudy read(SmallStudy study) {
        return PolicyStudy.read(StudyReader.open(study.writeTo(folder)));
    }

    private void assertRefused(SmallStudy study, String... words) {
        assertThatThrownBy(() -> read(study)).isInstanceOf(InputException.class).hasMessageContainingAll(words);
    }

    private static String warnings(PolicyStudy study) {
        return Text.join("\n", study.contents().warnings()).toString();
    }

    @Test
    void onlyTheFirstStageNeedsInflows() {
        PolicyStudy study = read(withLake(SmallStudy.pair()));

        assertThat(study.years()).containsExactly("2001", "2002");
        assertThat(study.histories().get(0).inflows().get(0)[1]).containsExactly(10, 30);
        assertThat(warnings(study)).isEmpty();
    }

    @Test
    void scenariosAndTheirRowsAreIgnoredWithAWarning() {
        PolicyStudy study = read(
                withLake(SmallStudy.uncertainPair()).with("series.csv", "stage,scenario,Line.max_mw", "s2,cold,0"));

        assertThat(study.contents().grid().timeline().hasScenarios()).isFalse();
        assertThat(study.contents().areas().get(1).demandMw().at(1)).isEqualTo(25);
        assertThat(study.contents().grid().links().get(0).maxMw().at(1)).isEqualTo(50);
        assertThat(warnings(study))
                .contains(
                        "scenarios.csv: this table is ignored",
                        "series.csv: 1 row names",
                        "areas/East/demand.csv: 2 rows name a scenario");
        assertThat(study.contents().publicWarnings())
                .hasSize(2)
                .noneMatch(warning -> warning.toString().contains("East"));
    }

    @Test
    void aBrokenTreeIsIgnoredToo() {
        assertThat(warnings(read(withLake(SmallStudy.pair()).with("scenarios.csv", "name,probability", "\"wet,much"))))
                .contains("this table is ignored");
    }

    @Test
    void demandThatOnlyScenariosHaveIsRefused() {
        assertRefused(
                withLake(SmallStudy.uncertainPair())
                        .with("areas/East/demand.csv", "stage,scenario,demand_mw", "s1,mild,80", "s2,mild,25"),
                "areas/East/demand.csv",
                "every row names a scenario");
    }

    @Test
    void aRiverWithNoHistoryIsCertainWithAWarning() {
        PolicyStudy study = read(withLake(SmallStudy.pair())
                .with("areas/West/inflows.csv", "stage,Lake,Weir", "s1,5,1", "s2,,1")
                .with("areas/West/history.csv", "year,stage,Lake", "2001,s2,10"));

        assertThat(warnings(study)).contains("no history for \"Weir\"");
        assertThat(study.contents().publicWarnings()).isEmpty();
    }

    @Test
    void aBlankYearNeedsInflowsAndIsWarnedOf() {
        SmallStudy study = withLake(SmallStudy.pair())
                .with("areas/West/history.csv", "year,stage,Lake,Weir", "2001,s2,10,2", "2002,s2,30,");
        assertRefused(study, "areas/West/inflows.csv", "Weir", "s2");

        assertThat(warnings(read(study.with("areas/West/inflows.csv", "stage,Lake,Weir", "s1,5,1", "s2,,3"))))
                .contains("year 2002 gives no inflow");
    }

    @Test
    void onlyYearsThatEveryAreaHasAreDrawn() {
        SmallStudy study = withLake(SmallStudy.pair())
                .with("areas/East/hydro.csv", "name,mw_per_m3s", "Mill,1")
                .with("areas/East/inflows.csv", "stage,Mill", "s1,1");

        PolicyStudy overlapping =
                read(study.with("areas/East/history.csv", "year,stage,Mill", "2002,s2,1", "2003,s2,1"));
        assertThat(overlapping.years()).containsExactly("2002");
        assertThat(warnings(overlapping)).contains("left out", "2001, 2003");

        assertRefused(
                study.with("areas/East/history.csv", "year,stage,Mill", "2003,s2,1"),
                "No year has every stage",
                "areas/East/history.csv");
    }

    @Test
    void aStudyWithNoHistoryIsRefused() {
        assertRefused(SmallStudy.pair(), "no area has a history.csv");
    }

    @Test
    void everyAreaThatIsAModelFileIsRefusedByName() {
        assertThatThrownBy(() -> PolicyStudy.read(StudyReader.open(Path.of("../examples/own-model"))))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("'GU' is a model file", "'HO' is a model file");
    }
}
