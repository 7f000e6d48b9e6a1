package org.tieline.area;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.input.StudyFiles;
import org.tieline.input.read.StudyReader.Contents;
import org.tieline.input.schema.Schema;
import org.tieline.input.write.StudyWriter;
import org.tieline.text.Text;

/** The errors and warnings of the assets of format 2. In the tables below, a slash ends a line. */
class AssetInputTest {
    /** One area that needs 100 MW for three stages of an hour, from gas at 10. Its lake has no turbine. */
    private static StudyFiles study(int format) {
        return StudyFiles.smallest()
                .with("study.csv", "setting,value\nformat," + format)
                .with("periods.csv", "stage,hours\nt1,1\nt2,1\nt3,1")
                .with("areas/A/demand.csv", "stage,demand_mw\nt1,100\nt2,100\nt3,100")
                .with("areas/A/hydro.csv", "name,max_hm3,initial_hm3\nLake,10,5\nWeir,,")
                .with("areas/A/inflows.csv", "stage,Lake\nt1,0\nt2,0\nt3,0");
    }

    /** The study with more tables, each given as its name, a colon and its lines, and parted by a plus. */
    private static StudyFiles study(int format, String tables) {
        StudyFiles study = study(format);
        for (String table : tables.split(" \\+ ", -1)) {
            String[] parts = table.split(": ", 2);
            study.with("areas/A/" + parts[0] + ".csv", parts[1].replace('/', '\n'));
        }
        return study;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            thermal: name,max_mw,cost_per_mwh,from_stage,to_stage/Gas,200,10,t3,t2          | thermal.csv, row 2, column to_stage         | Swap the two
            thermal: name,max_mw,cost_per_mwh,from_stage/Gas,200,10,t9                      | thermal.csv, row 2, column from_stage       | t9
            thermal: name,max_mw,cost_per_mwh,availability/Gas,200,10,1.2                   | thermal.csv, row 2, column availability     | from 0 to 1
            thermal: name,max_mw,min_mw,cost_per_mwh,availability/Gas,200,201,10,0          | thermal.csv, row 2, column min_mw           | Lower the one
            thermal: name,max_mw,cost_per_mwh,fuel/Gas,200,,LNG                             | thermal.csv, row 2, column cost_per_mwh     | the area has no fuels.csv
            thermal: name,max_mw,fuel/Gas,200,LNG                                           | thermal.csv, row 1, column cost_per_mwh     | the area has no fuels.csv
            thermal: name,max_mw,cost_per_mwh,fuel/Gas,200,, + fuels: name,price/LNG,5      | thermal.csv, row 2, column cost_per_mwh     | a value is required
            thermal: name,max_mw,fuel/Gas,200,LNG + fuels: name,price/LNG,5                 | thermal.csv, row 2, column fuel_per_mwh     | Write the units
            thermal: name,max_mw,fuel,fuel_per_mwh/Gas,200,Oill,7 + fuels: name,price/Oil,5 | thermal.csv, row 2, column fuel             | did you mean
            fuels: name,price/LNG,5/LNG,6                                                   | fuels.csv, row 3, column name               | Rename one
            batteries: name,max_mw,max_mwh,efficiency/Cell,5,20,0                           | batteries.csv, row 2, column efficiency     | Write a share above 0
            batteries: name,max_mw,max_mwh,initial_mwh/Cell,5,20,21                         | batteries.csv, row 2, column initial_mwh    | Lower the one
            batteries: name,max_mw,max_mwh,cost_per_mwh/Cell,inf,inf,-1                     | batteries.csv, row 2, column cost_per_mwh   | could earn without end
            batteries: name,max_mw,max_mwh/Gas,5,20 + series: stage,Gas.max_mw/t1,4         | series.csv, row 1, column Gas.max_mw        | Rename one of them
            quotas: name,of,max/Cap,Gass,5                                                  | quotas.csv, row 2, column of                | did you mean
            quotas: name,of,max/Cap,Gas,5 + fuels: name,price/Gas,5                         | quotas.csv, row 2, column of                | could be a fuel or a thermal plant
            quotas: name,of,max/Cap,co2,5 + fuels: name,price/co2,5                         | quotas.csv, row 2, column of                | Rename the latter
            quotas: name,of,max/Cap,Cell,5 + batteries: name,max_mw,max_mwh/Cell,5,20       | quotas.csv, row 2, column of                | is not a fuel, co2, or
            quotas: name,of,min,max/Cap,Gas,6,5                                             | quotas.csv, row 2, column min               | Lower the one
            quotas: name,of,every,max/Cap,Gas,1.5,5                                         | quotas.csv, row 2, column every             | not a whole number
            demand: stage,demand_mw,reserve_mw/t1,100,-1/t2,100,/t3,100,                    | demand.csv, row 2, column reserve_mw        | 0 or more
            hydro: name,max_hm3,initial_hm3,alert_hm3/Lake,10,5,4                           | hydro.csv, row 2, column alert_cost_per_hm3 | Write the cost
            hydro: name,alert_hm3,alert_cost_per_hm3/Lake,4,9                               | hydro.csv, row 2, column alert_hm3          | Give it one
            future: cost,Lak/100,2                                                          | future.csv, row 1, column Lak               | did you mean
            future: cost,Weir/100,2                                                         | future.csv, row 1, column Weir              | has no max_hm3
            future: cost,Lake/,2                                                            | future.csv, row 2, column cost              | a value is required
            future: cost/100 + hydro: name,max_hm3,initial_hm3/Lake,10,5/cost,1,1           | future.csv, row 1, column cost              | Rename the reservoir
            """)
    void aMistakeHasItsPlaceAndItsRemedy(String tables, String place, String remedy) {
        assertThat(study(2, tables).problems())
                .singleElement()
                .asString()
                .startsWith("areas/A/" + place)
                .contains(remedy);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            quotas: name,of,every,max/Cap,Gas,2,500                              | the last window is shorter, with 1 of 2 stages
            quotas: name,of/Count,Gas                                            | only reports its total
            quotas: name,of,max,below_cost/Cap,Gas,500,3                         | with no min
            quotas: name,of,max/Cap,co2,500                                      | no plant has a co2_t_per_mwh
            thermal: name,max_mw,cost_per_mwh,fuel_per_mwh/Gas,200,10,7          | the area has no fuels.csv
            demand: stage,demand_mw,reserve_mw/t1,100,5/t2,100,/t3,100,          | no plant or battery can hold reserve
            hydro: name,max_hm3,initial_hm3,alert_cost_per_hm3/Lake,10,5,4       | with no alert_hm3
            """)
    void whatDoesLessThanItSeemsToGetsAPrivateWarning(String tables, String warning) {
        Contents study = study(2, tables).read();

        assertThat(Text.english(study.warnings())).singleElement().asString().contains(warning);
        assertThat(study.publicWarnings()).isEmpty();
    }

    @Test
    void reserveThatIsDearerThanADeficitTierGetsAWarning() {
        assertThat(Text.english(
                        study(2).with("areas/A/demand.csv", "stage,demand_mw,reserve_mw\nt1,100,5\nt2,100,\nt3,100,")
                                .with("areas/A/thermal.csv", "name,max_mw,cost_per_mwh,max_reserve_mw\nGas,200,10,9")
                                .with("areas/A/deficit.csv", "share,cost_per_mwh\n0.1,499")
                                .read()
                                .warnings()))
                .singleElement()
                .asString()
                .contains("reserve_cost_per_mwh of 500 is above the 499", "would shed load");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            thermal: name,max_mw,fuel,fuel_per_mwh/Gas,200,LNG,7 + fuels: name,price/LNG,5                       | 10500
            thermal: name,max_mw,cost_per_mwh,fuel,fuel_per_mwh/Gas,200,,LNG,7 + fuels: name,price/LNG,5         | 10500
            thermal: name,max_mw,cost_per_mwh,fuel,fuel_per_mwh/Gas,200,1,LNG,7 + fuels: name,price/LNG,5        | 10800
            thermal: name,max_mw,min_mw,cost_per_mwh,availability/Gas,200,,10,/Old,80,80,30,0.5                  | 5400
            thermal: name,max_mw,cost_per_mwh,to_stage/Gas,200,10,/Cheap,inf,1,t1                                | 2100
            future: cost,Lake/1000,100/-300,                                                                     | 3500
            future: cost/-5000                                                                                   | -2000
            """)
    void costsWhatTheFormatSays(String tables, double cost) {
        Contents study = study(2, tables).read();

        assertThat(study.warnings()).isEmpty();
        assertThat(StudyFiles.cost(study)).isCloseTo(cost, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "batteries: name,max_mw,max_mwh/Gas,5,ask Ana",
                "fuels: name,price/LNG,high",
                "quotas: name,of,max/Cap,Gas,1",
                "future: cost/1000",
                "thermal: name,max_mw,cost_per_mwh,from_stage/Gas,200,10,t2",
                "thermal: name,max_mw,cost_per_mwh,to_stage/Gas,200,10,t2",
                "thermal: name,max_mw,cost_per_mwh,availability/Gas,200,10,mostly",
                "thermal: name,max_mw,cost_per_mwh,max_reserve_mw/Gas,200,10,some",
                "thermal: name,max_mw,cost_per_mwh,fuel_per_mwh/Gas,200,10,7",
                "thermal: name,max_mw,cost_per_mwh,co2_t_per_mwh/Gas,200,10,high",
                "renewables: name,max_mw,availability/Wind,0,windy",
                "hydro: name,max_hm3,initial_hm3,alert_hm3/Lake,10,5,9",
                "hydro: name,max_hm3,initial_hm3,alert_cost_per_hm3/Lake,10,5,9",
                "hydro: name,max_hm3,initial_hm3,from_stage/Lake,10,5,1975"
            })
    void format1LeavesItUnusedAndSaysHowToTurnItOn(String table) {
        Contents study = study(1, table).read();

        assertThat(StudyFiles.cost(study)).isCloseTo(3000, within(1e-6));
        assertThat(Text.english(study.areas().get(0).warnings()))
                .singleElement()
                .asString()
                .contains(Schema.TO_USE_FORMAT_2.toString());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aFuelIsANoteWhereTheAreaHasNoFuels(int format) {
        StudyFiles files = study(format, "thermal: name,max_mw,cost_per_mwh,fuel/Gas,200,10,natural gas");
        Contents study = files.read();

        for (Contents read : new Contents[] {study, StudyFiles.read(StudyWriter.zip(files.source(), study))}) {
            assertThat(Text.english(read.warnings()))
                    .containsExactly("areas/A/thermal.csv, row 1, column fuel: unknown column, which is ignored.");
            assertThat(StudyFiles.cost(read)).isCloseTo(3000, within(1e-6));
        }
    }

    @Test
    void inFormat1AFuelDoesNotStandInForACost() {
        assertThat(study(
                                1,
                                "thermal: name,max_mw,cost_per_mwh,fuel,fuel_per_mwh/Gas,200,,LNG,7 + fuels: name,price/LNG,5")
                        .problems())
                .containsExactly("areas/A/thermal.csv, row 2, column cost_per_mwh (Gas): a value is required.");
    }
}
