package org.tieline.input.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tieline.area.inflow.InflowHistoryTest;
import org.tieline.input.StudyFiles;
import org.tieline.input.read.StudyReader.Contents;
import org.tieline.text.Text;

/** Settings and blank cells that take the effect out of what the user wrote. */
class IneffectiveValuesTest {
    /** B has 50 MW of gas and 10 MW from A for its 100 MW. Its diesel and its tiers cost more than 1000. */
    private static StudyFiles undercut() {
        return StudyFiles.smallest()
                .with("areas.csv", "name\nA\nB")
                .with("links.csv", "name,from,to,max_mw\nA-B,A,B,10")
                .with("areas/A/thermal.csv", "name,max_mw,cost_per_mwh\nCoal,300,20")
                .with("areas/B/demand.csv", "stage,demand_mw\nt1,100")
                .with("areas/B/deficit.csv", "share,cost_per_mwh\n0.05,2000\n0.1,4000")
                .with("areas/B/thermal.csv", "name,max_mw,cost_per_mwh\nGas,50,80\nDiesel,100,1500");
    }

    @Test
    void aDeficitCostBelowTiersAndPlantsStandsAndIsToldOnlyToTheArea() {
        Contents study = undercut().read();
        assertThat(StudyFiles.cost(study)).isCloseTo(46_200, within(1e-6));
        assertThat(Text.english(study.warnings()))
                .satisfiesExactly(
                        tier -> assertThat(tier)
                                .startsWith("areas/B/deficit.csv, row 2, column cost_per_mwh: 2000 is above the study's"
                                        + " deficit_cost_per_mwh of 1000, so the 85 % of demand"),
                        plant -> assertThat(plant)
                                .startsWith("areas/B/thermal.csv, row 3, column cost_per_mwh (Diesel): 1500 is above"
                                        + " the study's deficit_cost_per_mwh of 1000"));
        assertThat(study.publicWarnings()).isEmpty();
    }

    @Test
    void eitherRemedyEndsTheWarning() {
        assertThat(undercut()
                        .with("study.csv", "setting,value\ndeficit_cost_per_mwh,4000")
                        .read()
                        .warnings())
                .isEmpty();
        assertThat(undercut()
                        .edit("areas/B/deficit.csv", rows -> rows + "\n0.85,5000")
                        .read()
                        .warnings())
                .isEmpty();
    }

    @Test
    void aPlantWhoseOutputIsFixedIsNotUndercut() {
        assertThat(StudyFiles.smallest()
                        .with("areas/A/thermal.csv", "name,min_mw,max_mw,cost_per_mwh\nMust,50,50,2000\nShut,0,0,2000")
                        .read()
                        .warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            series.csv     | stage,Gas.cost_per_mwh/t1,1200                  | (Gas): 1200 in series.csv is above
            renewables.csv | name,max_mw,cost_per_mwh/Sun,9,1001/Sea,9,1002  | before this plant runs; likewise 1 more
            renewables.csv | name,max_mw,cost_per_mwh/Wind,150,-1001         | excess_cost_per_mwh of 1000
            hydro.csv      | name,max_m3s/Lake,40                            | max_m3s (Lake): with no mw_per_m3s
            series.csv     | stage,Lake.max_mw/t1,40                         | max_mw (Lake): with no mw_per_m3s
            channels.csv   | name,from,below_cost_per_hm3/Canal,Lake,5       | (Canal): with no min_m3s
            channels.csv   | name,from,above_cost_per_hm3/Canal,Lake,5       | (Canal): with no max_m3s
            """)
    void warnsTheAreaOnce(String file, String rows, String warning) {
        Contents study = StudyFiles.smallest()
                .with("areas/A/hydro.csv", "name\nLake")
                .with("areas/A/" + file, rows.replace('/', '\n'))
                .read();
        assertThat(Text.english(study.warnings())).singleElement().asString().contains(warning);
        assertThat(study.publicWarnings()).isEmpty();
    }

    @Test
    void aHistoryBesideScenariosWithNoYear() {
        Contents study = InflowHistoryTest.study()
                .with("scenarios.csv", "name,probability\nwet,0.5\ndry,0.5")
                .read();
        assertThat(Text.english(study.warnings()))
                .singleElement()
                .asString()
                .startsWith(
                        "areas/A/history.csv: this table is never used, since no scenario of scenarios.csv has a year");
        assertThat(study.publicWarnings()).isEmpty();
        assertThat(InflowHistoryTest.study().without("scenarios.csv").read().warnings())
                .isEmpty();
    }

    @Test
    void aScenarioWhoseYearIsOnlyItsName() {
        assertThat(Text.english(InflowHistoryTest.study()
                        .with("scenarios.csv", "name,probability,year\nforecast,0.5,\n1990,0.25,1990\n1991,0.25,")
                        .read()
                        .warnings()))
                .singleElement()
                .asString()
                .contains("scenario \"1991\" has no year");
    }

    @Test
    void aFromStageWithNoParent() {
        assertThat(Text.english(InflowHistoryTest.study()
                        .without("areas/A/history.csv")
                        .with("scenarios.csv", "name,probability,from_stage\nwet,0.5,t2\ndry,0.5,t2")
                        .read()
                        .publicWarnings()))
                .singleElement()
                .asString()
                .startsWith("scenarios.csv, row 3, column from_stage (dry): with no parent this has no effect");
    }
}
