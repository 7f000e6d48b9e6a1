package org.tieline.warmstart;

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
import org.junit.jupiter.params.provider.EnumSource;
import org.tieline.api.InputException;
import org.tieline.api.Method;
import org.tieline.api.Options;
import org.tieline.api.Summary;
import org.tieline.files.StudyReader;
import org.tieline.protocol.WarmStart;
import org.tieline.study.Grid;
import org.tieline.testing.Solved;
import org.tieline.testing.Tables;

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
        WarmStart start = WarmStarts.read(earlier, grid, warnings::add).orElseThrow();
        assertThat(start.prices())
                .isDeepEqualTo(
                        new double[][] {{60, 40, 70, 50, 70, 50}, {30, 30, 30, 30, 30, 30}, {45, 35, 50, 40, 50, 40}});
        assertThat(start.flows()).isNull();
        assertThat(warnings).isEmpty();
    }

    @Test
    void pricesSavedWithDecimalCommasAreRead() throws IOException {
        Path saved = Files.writeString(scratch.resolve("prices.csv"), "stage;area;price_per_mwh\r\nt1;GU;20,5\r\n");
        assertThat(WarmStarts.read(saved, grid, warnings::add).orElseThrow().prices()[0])
                .containsOnly(20.5);
    }

    @Test
    void aCellThatIsNoPriceIsNamed() {
        assertThatThrownBy(() -> WarmStarts.read(prices("t1,peak,GU,NaN"), grid, warnings::add))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("row 2, column price_per_mwh");
    }

    @ParameterizedTest
    @EnumSource(names = {"STABILIZED", "MULTI_COLUMN", "MONO_COLUMN"})
    void unrelatedOrAbsurdResultsNeverChangeTheAnswer(Method method) throws IOException {
        Path unrelated = Files.move(prices("2031-01,all,Mars,5"), scratch.resolve("mars.csv"));
        Options options = Solved.precisely(method)
                .withWarmStart(unrelated)
                .withWarmStart(prices("t1,peak,GU,1e14", "t2,peak,HO,-1e14"));
        Summary summary = Solved.of(Solved.CENTRAL_AMERICA, options, scratch).summary();
        assertThat(summary.totalCost()).isCloseTo(Solved.CENTRAL_AMERICA_COST, withinPercentage(1e-4));
        assertThat(summary.warnings()).singleElement().asString().contains("mars.csv", "ignored");
    }

    @Test
    void aStudysOwnResultsEndItWithinTwoRounds() {
        Path own = Solved.of(Solved.SIX_COUNTRIES, Options.defaults(), scratch).folder();
        Summary again = Solved.of(Solved.SIX_COUNTRIES, Options.defaults().withWarmStart(own), scratch)
                .summary();
        assertThat(again.rounds()).isLessThanOrEqualTo(2);
        assertThat(Solved.SIX_COUNTRIES_COST).isBetween(again.lowerBound(), again.totalCost());
    }
}
