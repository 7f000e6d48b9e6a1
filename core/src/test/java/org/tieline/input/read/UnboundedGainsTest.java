package org.tieline.input.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.api.Method;
import org.tieline.api.Options;
import org.tieline.input.StudyFiles;
import org.tieline.input.container.StudySource;
import org.tieline.input.read.StudyReader.Contents;
import org.tieline.input.write.StudyWriter;
import org.tieline.run.local.LocalRun;
import org.tieline.text.Language;

/** Upper limits of inf. */
class UnboundedGainsTest {
    @TempDir
    Path folder;

    /** A has gas at 10 and B oil at 50. Each needs 100 MW in each of two hours. */
    private static StudyFiles pair(String link) {
        String demand = "stage,demand_mw\nt1,100\nt2,100";
        return StudyFiles.smallest()
                .with("periods.csv", "stage,hours\nt1,1\nt2,1")
                .with("areas.csv", "name\nA\nB")
                .with("links.csv", "name,from,to,max_mw,max_reverse_mw,cost_per_mwh\nTie,A,B," + link)
                .with("areas/A/demand.csv", demand)
                .with("areas/B/demand.csv", demand)
                .with("areas/B/thermal.csv", "name,max_mw,cost_per_mwh\nOil,200,50");
    }

    /** Gas serves both areas in t1, when the sun is down and the lake must keep its water. The sun serves both in t2. */
    private static StudyFiles everyLimit(String limit) {
        return pair("#,#,0".replace("#", limit))
                .with("series.csv", "stage,Tie.max_mw,Tie.max_reverse_mw\nt1,#,#".replace("#", limit))
                .with("areas/A/thermal.csv", "name,max_mw,cost_per_mwh\nGas,#,10".replace("#", limit))
                .with("areas/B/renewables.csv", "name,max_mw\nSun,#".replace("#", limit))
                .with(
                        "areas/B/hydro.csv",
                        "name,mw_per_m3s,max_m3s,max_mw,max_hm3,initial_hm3,max_spill_m3s\nLake,1,#,#,#,5,#"
                                .replace("#", limit))
                .with("areas/B/inflows.csv", "stage,Lake\nt1,0\nt2,30")
                .with("areas/B/channels.csv", "name,from,max_m3s\nCanal,Lake,#".replace("#", limit))
                .with(
                        "areas/B/series.csv",
                        "stage,Sun.max_mw,Lake.max_hm3,Lake.min_hm3,Canal.max_m3s\nt1,0,#,5,#".replace("#", limit));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "inf",
                "Inf",
                "INF",
                "+inf",
                " inf ",
                "Infinity",
                "∞",
                "+∞",
                "unlimited",
                "No limit",
                "infinito",
                "Ilimitado",
                "sin límite",
                "sem limite"
            })
    void everyUpperLimitTakesEachSpelling(String limit) {
        Contents study = everyLimit(limit).read();
        assertThat(study.warnings()).isEmpty();
        assertThat(study.grid().links().get(0).maxReverseMw().at(1)).isInfinite();
        assertThat(StudyFiles.values(study))
                .isEqualTo(StudyFiles.values(everyLimit("inf").read()));
    }

    @Test
    void mayHaveItsColumnsUnitAndNoOther() {
        assertThat(pair("inf MW,,").read().grid().links().get(0).maxMw().at(0)).isInfinite();
        assertThat(pair("inf later,,").problems()).singleElement().asString().contains("is not a number");
    }

    @Test
    void costsWhatALimitOutOfReachDoesAndIsInNoResult() throws IOException {
        var results =
                LocalRun.solve(everyLimit("inf").read(), Options.defaults().withMethod(Method.CENTRAL), round -> {});
        assertThat(results.summary().totalCost()).isCloseTo(2000, within(1e-6));
        assertThat(StudyFiles.cost(everyLimit("9999").read())).isCloseTo(2000, within(1e-6));
        results.write(folder.resolve("results"));
        StudyFiles written = StudyFiles.of(folder.resolve("results"));
        assertThat(written.paths()).contains("report.html", "summary.json", "areas/B/report.html");
        for (String path : written.paths()) {
            // A page's own script may name them.
            assertThat(written.text(path).replaceAll("(?s)<script>.*?</script>", ""))
                    .as(path)
                    .doesNotContain("NaN", "Infinity", "∞");
        }
    }

    @Test
    void isNoBoundInAnMpsFile() {
        assertThat(StudyFiles.values(everyLimit("inf").read()))
                .contains(" A.Gas.output.t1 cost 10.0", " UP bound B.Oil.output.t1 200.0")
                .doesNotContain("Infinity", "UP bound A.Gas", "UP bound Tie", "UP bound B.Lake");
    }

    @Test
    void survivesEveryForm() throws IOException {
        Path at = everyLimit("∞").writeTo(folder.resolve("study"));
        for (String name : List.of("copy.xlsx", "copy.zip", "copy")) {
            StudySource source = StudyReader.open(at);
            at = folder.resolve(name);
            StudyWriter.write(source, StudyReader.readAll(source), at, false, Language.EN);
            assertThat(StudyFiles.values(StudyFiles.read(at)))
                    .isEqualTo(StudyFiles.values(everyLimit("inf").read()));
        }
        assertThat(StudyFiles.of(at).text("areas/A/thermal.csv")).contains("Gas,inf,10");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            areas/A/thermal.csv | name,max_mw,min_mw,cost_per_mwh/Gas,inf,inf,10 | min_mw
            areas/A/thermal.csv | name,max_mw,cost_per_mwh/Gas,200,inf           | cost_per_mwh
            areas/A/demand.csv  | stage,demand_mw/t1,inf                         | demand_mw
            areas/A/series.csv  | stage,Gas.min_mw/t1,∞                          | Gas.min_mw
            areas/A/hydro.csv   | name,max_hm3,initial_hm3/Lake,inf,inf          | initial_hm3
            periods.csv         | stage,hours/t1,inf                             | hours
            study.csv           | setting,value/deficit_cost_per_mwh,inf         | value
            """)
    void isRefusedForAnythingElse(String file, String rows, String column) {
        assertThat(StudyFiles.smallest().with(file, rows.replace('/', '\n')).problems())
                .singleElement()
                .asString()
                .startsWith(file + ", row 2, column " + column)
                .contains("only an upper limit such as max_mw can be inf");
    }

    @Test
    void doesNotMakeARowAboveTheHeaderATitle() {
        assertThat(pair("60,,")
                        .with("links.csv", "Tie,A,B,inf\nname,from,to,max_mw")
                        .problems())
                .singleElement()
                .asString()
                .contains("this looks like data");
    }

    @Test
    void isNeverNegative() {
        assertThat(pair("-inf,,").problems()).singleElement().asString().contains("\"-inf\" is not a number");
    }

    @Test
    void aPlantMayBePaidUpToTheCostOfDumping() {
        StudyFiles study = StudyFiles.smallest().with("areas/A/thermal.csv", "name,max_mw,cost_per_mwh\nGas,inf,-1000");
        assertThat(StudyFiles.cost(study.read())).isCloseTo(-100_000, within(1e-6));
        assertThat(study.with("study.csv", "setting,value\nexcess_cost_per_mwh,999")
                        .problems())
                .containsExactly("areas/A/thermal.csv, row 2, column cost_per_mwh (Gas): with no limit and a cost of"
                        + " -1000, \"Gas\" could earn without end by dumping power at an excess_cost_per_mwh of 999."
                        + " Give max_mw a number, or make the cost -999 or more.");
    }

    @Test
    void aPaidPlantMustHaveNoEndlessWayToWastePower() {
        String paid = "name,max_mw,cost_per_mwh\nWind,inf,-5";
        assertThat(StudyFiles.cost(
                        pair("60,inf,").with("areas/A/renewables.csv", paid).read()))
                .isCloseTo(2 * (160 * -5 + 40 * 50), within(1e-6));
        assertThat(pair("60,,")
                        .with("series.csv", "stage,Tie.max_mw\nt2,inf")
                        .with("areas/A/renewables.csv", paid)
                        .problems())
                .singleElement()
                .asString()
                .contains("by wasting power through link \"Tie\"", "make the cost 0 or more");
        assertThat(StudyFiles.smallest()
                        .with("areas/A/renewables.csv", paid)
                        .with("areas/A/hydro.csv", "name,downstream\nUpper,Lower\nLower,")
                        .with("areas/A/channels.csv", "name,from,to,pump_mw_per_m3s\nLift,Lower,Upper,1")
                        .problems())
                .singleElement()
                .asString()
                .contains("by wasting power through pump \"Lift\"");
    }

    @Test
    void aPaidLinkMustHaveLimitsInThatPeriod() {
        assertThat(pair("60,inf,-1").problems())
                .singleElement()
                .asString()
                .startsWith("links.csv, row 2, column cost_per_mwh (Tie): with no limit and a cost of -1")
                .contains("Give max_reverse_mw a number");
        StudyFiles study = pair("60,,").with("series.csv", "stage,Tie.max_mw,Tie.cost_per_mwh\nt1,inf,\nt2,,-1");
        assertThat(StudyFiles.cost(study.read())).isCloseTo(2000 + (1600 + 2000 - 60), within(1e-6));
        assertThat(study.edit("series.csv", rows -> rows.replace("t2,,", "t2,inf,"))
                        .problems())
                .singleElement()
                .asString()
                .startsWith("series.csv, row 3, column Tie.cost_per_mwh")
                .contains("in stage t2");
    }
}
