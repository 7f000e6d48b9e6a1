package org.tieline.run.warmstart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.api.InputException;
import org.tieline.api.Method;
import org.tieline.api.Options;
import org.tieline.api.Summary;
import org.tieline.input.read.StudyReader;
import org.tieline.model.study.Grid;
import org.tieline.protocol.WarmStart;
import org.tieline.testing.Solved;
import org.tieline.testing.Tables;
import org.tieline.text.Text;

class WarmStartsTest {
    @TempDir
    Path scratch;

    private final List<String> warnings = new ArrayList<>();
    private final Grid grid =
            StudyReader.readAll(StudyReader.open(Solved.CENTRAL_AMERICA)).grid();

    private Path prices(String... rows) {
        return new Tables()
                .table("prices", "stage,block,area,price_per_mwh", rows)
                .write(scratch)
                .resolve("prices.csv");
    }

    @Test
    void whatDoesNotMatchIsFilledFromItsNeighbours() {
        // Last month's horizon was t0 to t2, ES had no blocks then, and HO is new.
        Path earlier = prices(
                "t0,peak,GU,99",
                "t1,peak,GU,60",
                "t1,off-peak,GU,40",
                "t2,peak,GU,70",
                "t2,off-peak,GU,50",
                "t2,,ES,30");
        WarmStart start = WarmStarts.read(earlier, grid, this::warn).orElseThrow();
        assertThat(start.prices())
                .isDeepEqualTo(
                        new double[][] {{60, 40, 70, 50, 70, 50}, {30, 30, 30, 30, 30, 30}, {45, 35, 50, 40, 50, 40}});
        assertThat(start.flows()).isNull();
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            punta,GU,60/valle,GU,40                | 60 | 40 | 6
            high,GU,90/middle,GU,50/low,GU,10      | 50 | 50 | 6
            high,GU,90/middle,GU,50/off-peak,GU,10 | 50 | 10 | 5
            off-peak,GU,40/peak,GU,60              | 60 | 40 | 4
            punta,GU,/valle,GU,40                  | 40 | 40 | 6
            """)
    void otherBlocksAreTakenInOrderOrByTheirMean(String rows, double peak, double offPeak, int unmatched) {
        Path earlier = prices(("t1," + rows.replace("/", "/t1,")).split("/", -1));
        assertThat(WarmStarts.read(earlier, grid, this::warn).orElseThrow().prices()[0])
                .containsExactly(peak, offPeak, peak, offPeak, peak, offPeak);
        assertThat(warnings).singleElement().asString().contains(unmatched + " of this study's 6 periods");
    }

    @Test
    void otherScenariosGiveTheirMean() {
        new Tables()
                .table("prices", "stage,scenario,area,price_per_mwh", "t1,dry,GU,50", "t2,dry,GU,900", "t2,wet,GU,100")
                .write(scratch);
        assertThat(WarmStarts.read(scratch, grid, this::warn).orElseThrow().prices()[0])
                .containsExactly(50, 50, 500, 500, 500, 500);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "stage;area;price_per_mwh\r\nt1;GU;1020,5\r\n",
                "stage;area;price_per_mwh\r\nt1;GU;1.020,50\r\n",
                "stage,area,price_per_mwh\nt1,GU,\"$1,020.50\"\n",
                "Last month\n\nStage,Area,Price (USD/MWh),notes\nT1,gu,1020.5,high\n"
            })
    void pricesAreReadAsASpreadsheetSavedThem(String text) throws IOException {
        Path saved = Files.writeString(scratch.resolve("prices.csv"), text);
        assertThat(WarmStarts.read(saved, grid, this::warn).orElseThrow().prices()[0])
                .containsOnly(1020.5);
    }

    @Test
    void labelsThatASpreadsheetMadeDatesOrNumbersOfStillMatch() {
        Path study = new Tables()
                .table("periods", "stage,block,hours", "2027-02,01,1", "2027-02,02,1", "2027-03,01,1", "2027-03,02,1")
                .table("areas", "name,transit", "007,no", "=B,yes")
                .table("areas/007/demand", "stage,demand_mw", "2027-02,1", "2027-03,1")
                .write(scratch.resolve("study"));
        Path earlier = prices(
                "Jan-27,1,7,99", "Feb-27,1,7,10", "Feb-27,2,7,20", "Mar-27,1,7,30", "Mar-27,2,7,40", "Feb-27,1,'=B,5");
        Grid dated = StudyReader.readAll(StudyReader.open(study)).grid();
        assertThat(WarmStarts.read(earlier, dated, this::warn).orElseThrow().prices())
                .isDeepEqualTo(new double[][] {{10, 20, 30, 40}, {5, 5, 5, 5}});
    }

    @Test
    void resultsMayHaveMoreRowsThanAStudysTable() throws IOException {
        Path saved = Files.writeString(
                scratch.resolve("prices.csv"), "stage,area,price_per_mwh\n" + "t0,GU,\n".repeat(500_000) + "t1,GU,7\n");
        assertThat(WarmStarts.read(saved, grid, this::warn).orElseThrow().prices()[0])
                .containsOnly(7);
    }

    @Test
    void flowsAreMatchedByLinkAndKeptWithinItsLimits() {
        prices("t1,peak,GU,60");
        new Tables()
                .table("flows", "stage,link,forward_mw,reverse_mw", "t1,GU-ES,50,0", "t2,GU-ES,-1,9999", "t1,gone,1,1")
                .write(scratch);
        assertThat(WarmStarts.read(scratch, grid, this::warn).orElseThrow().flows())
                .isDeepEqualTo(
                        new double[][] {{50, 50, 0, 0, 0, 0}, {0, 0, 200, 200, 200, 200}, new double[6], new double[6]
                        });
    }

    /** The study's first link, GU-ES, goes from GU to ES. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GU-ES,50,5,GU,ES                  | 50 | 5
            GU-ES,5,50,ES,GU                  | 50 | 5
            Renamed,5,50,es,gu                | 50 | 5
            One,30,0,GU,ES/Two,5,20,ES,GU     | 50 | 5
            GU-ES,5,50,ES,Guatemala           | 50 | 5
            GU-ES,50,5,GU,HO                  | 0  | 0
            """)
    void flowsFollowTheAreasThatALinkJoins(String rows, double forward, double reverse) {
        prices("t1,peak,GU,60");
        new Tables()
                .table(
                        "flows",
                        "stage,link,forward_mw,reverse_mw,from,to",
                        ("t1," + rows.replace("/", "/t1,")).split("/", -1))
                .write(scratch);
        double[][] flows =
                WarmStarts.read(scratch, grid, this::warn).orElseThrow().flows();
        assertThat(flows[0]).containsOnly(forward);
        assertThat(flows[1]).containsOnly(reverse);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "stage,area,price_per_mwh/t1,GU,NaN|row 2, column price_per_mwh: \"NaN\" is not a number",
                "stage,area,price_per_mwh/t1,GU,55,5|row 2, column 4: \"5\" has no heading",
                "stage,area,price_per_mwh/t1,GU,55/t2|row 3, column area: a value is required",
                "stage,area,mw/t1,GU,55|row 1, column price_per_mwh: this column is missing",
                "/|the file is empty"
            })
    void damageIsNamed(String lines, String message) throws IOException {
        Path saved = Files.writeString(scratch.resolve("prices.csv"), lines.replace('/', '\n'));
        assertThatThrownBy(() -> WarmStarts.read(saved, grid, this::warn))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("prices.csv", message);
    }

    @ParameterizedTest
    @EnumSource(names = {"STABILIZED", "MULTI_COLUMN", "MONO_COLUMN"})
    void unrelatedOrAbsurdResultsNeverChangeTheAnswer(Method method) throws IOException {
        Path unrelated = Files.move(prices("2031-01,all,Mars,5"), scratch.resolve("mars.csv"));
        Options options =
                Solved.precisely(method).withWarmStart(unrelated).withWarmStart(prices("t1,,GU,1e14", "t2,,HO,-1e14"));
        Summary summary = Solved.of(Solved.CENTRAL_AMERICA, options, scratch).summary();
        assertThat(summary.totalCost()).isCloseTo(Solved.CENTRAL_AMERICA_COST, withinPercentage(1e-4));
        assertThat(summary.warnings())
                .singleElement()
                .asString()
                .contains("The warm start mars.csv has no price", "ignored");
    }

    @Test
    void aStudysOwnResultsEndItWithinTwoRounds() {
        Path own = Solved.of(Solved.SIX_COUNTRIES, Options.defaults(), scratch).folder();
        Summary again = Solved.of(Solved.SIX_COUNTRIES, Options.defaults().withWarmStart(own), scratch)
                .summary();
        assertThat(again.rounds()).isLessThanOrEqualTo(2);
        assertThat(Solved.SIX_COUNTRIES_COST).isBetween(again.lowerBound(), again.totalCost());
    }

    private void warn(Text warning) {
        warnings.add(warning.toString());
    }
}
