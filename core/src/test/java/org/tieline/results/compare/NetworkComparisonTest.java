package org.tieline.results.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tieline.api.Method;
import org.tieline.report.compare.ComparisonFile;
import org.tieline.report.compare.ComparisonStory;
import org.tieline.testing.Solved;
import org.tieline.testing.Tables;
import org.tieline.text.Language;
import org.tieline.text.Text;

/** Comparisons of runs with buses, corridors and rivers. */
class NetworkComparisonTest {
    @TempDir
    Path scratch;

    private static Tables study(String name) {
        return Tables.read(Solved.NETWORKS.resolve(name));
    }

    private ComparedRun run(String name, Tables tables) {
        Path folder = scratch.resolve(name);
        return ComparedRun.read(
                Solved.of(tables.write(folder.resolve("study")), Solved.precisely(Method.CENTRAL), folder)
                        .folder());
    }

    private static List<String> lines(Comparison.Topic topic) {
        return topic.changes().stream()
                .map(change -> change.name() + " " + Text.join(" ", List.of(change.cells(0, Text.literal("-")))))
                .toList();
    }

    /** With room on every line, coal at Hill serves all the load. */
    @Test
    void aLargerLineEvensOutTheBusesPrices() {
        var comparison = new Comparison(
                run("a", study("several-buses")),
                run("b", study("several-buses").fill("links", "max_mw", "500")));
        assertThat(comparison.networkFigures()).containsExactly(NetworkFigure.BUS_PRICE);
        Comparison.Topic prices = comparison.topic(NetworkFigure.BUS_PRICE);
        assertThat(lines(prices)).containsExactly("Hill 20 20 0", "City 80 20 -60");
        assertThat(lines(prices.largest(1))).containsExactly("City 80 20 -60");
        assertThat(comparison.warnings()).isEmpty();
        assertThat(Text.english(new ComparisonStory(comparison).changes()))
                .contains("Among the buses, the mean price moves most at City, from 80.00 to 20.00 USD/MWh.");
    }

    @Test
    void aCorridorThatOnlyOneRunHasIsNamed() {
        var comparison = new Comparison(run("a", study("load-flow")), run("b", study("corridor")));
        assertThat(lines(comparison.topic(NetworkFigure.CORRIDOR_FLOW))).containsExactly("Out of A - 120 -");
        assertThat(lines(comparison.topic(NetworkFigure.CORRIDOR_PRICE))).containsExactly("Out of A - 30 -");
        assertThat(Text.english(new ComparisonStory(comparison).changes()))
                .contains("Corridors that only B has: Out of A.");
    }

    /** If a treaty takes all the dam's water in the first stage, the river is dry in the second. */
    @Test
    void aTreatyMovesWaterBetweenStagesButNotItsMean() {
        var comparison = new Comparison(
                run("a", study("shared-river")),
                run("b", study("shared-river").table("series", "stage,Lempa.min_m3s", "1,100", "2,0")));
        assertThat(lines(comparison.topic(NetworkFigure.RIVER_FLOW))).containsExactly("Lempa 50 50 0");
        // In the first stage, B now spills: the water's price falls from 2 × 20 / 0.0036 to 0.
        assertThat(lines(comparison.topic(NetworkFigure.RIVER_PRICE))).containsExactly("Lempa 27,778 22,222 -5,556");
        ComparisonFile.write(comparison, Language.EN, scratch.resolve("page.html"));
        assertThat(scratch.resolve("page.html")).content().contains("Mean flow of rivers in both runs", "[100,0]");
    }
}
