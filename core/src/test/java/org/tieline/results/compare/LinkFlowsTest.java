package org.tieline.results.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.Study;
import org.tieline.api.Options;
import org.tieline.results.SmallStudy;
import org.tieline.results.shared.LinkEnds;
import org.tieline.text.Text;

/** In the pair of areas, 31.25 MW flow from West to East on average. */
class LinkFlowsTest {
    @TempDir
    Path folder;

    private Path solve(String name, SmallStudy study, String links) throws IOException {
        return study.with("links.csv", ("name,from,to,max_mw/" + links).split("/", -1))
                .solveIn(folder.resolve(name));
    }

    private static SmallStudy pairAndHub() {
        return SmallStudy.pair().with("areas.csv", "name,transit", "West,no", "East,no", "Hub,yes");
    }

    /** As versions wrote them that had no from and to. */
    private static Path withoutEnds(Path results) throws IOException {
        Path flows = results.resolve("flows.csv");
        Files.writeString(flows, Files.readString(flows).replaceAll("(?m),[^,\n]*,[^,\n]*$", ""));
        assertThat(Files.readAllLines(flows).get(0)).endsWith("border_price_per_mwh");
        return results;
    }

    private static Comparison compare(Path a, Path b) {
        return new Comparison(ComparedRun.read(a), ComparedRun.read(b));
    }

    private static List<String> flows(Comparison comparison) {
        return comparison.flows().changes().stream()
                .map(change -> change.name() + " " + Text.join(" ", List.of(change.cells(2, Text.literal("-")))))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Line,East,West,50                 | Line
            Tie,West,East,50                  | Line (in B: Tie)
            Tie,East,West,50                  | Line (in B: Tie)
            One,West,East,20/Two,East,West,30 | Line (in B: One + Two)
            """)
    void theSameFlowIsNoChangeHoweverItsLinksAreWritten(String links, String label) throws IOException {
        Path a = solve("a", SmallStudy.pair(), "Line,West,East,50");
        Path b = solve("b", SmallStudy.pair(), links);
        for (Comparison comparison : List.of(compare(a, b), compare(withoutEnds(a), b), compare(a, withoutEnds(b)))) {
            assertThat(flows(comparison)).containsExactly(label + " 31.25 31.25 0.00");
            assertThat(comparison.warnings()).isEmpty();
        }
    }

    @Test
    void linksThatHaveExchangedNamesAreMatchedByTheirAreas() throws IOException {
        Comparison comparison = compare(
                solve("a", pairAndHub(), "One,West,Hub,50/Two,East,Hub,50"),
                solve("b", pairAndHub(), "Two,West,Hub,50/One,East,Hub,50"));
        assertThat(flows(comparison))
                .containsExactly("One (in B: Two) 31.25 31.25 0.00", "Two (in B: One) -31.25 -31.25 0.00");
    }

    @Test
    void aNamesakeBetweenOtherAreasIsAnotherLink() throws IOException {
        Comparison comparison = compare(
                solve("a", pairAndHub(), "Line,West,East,50"),
                solve("b", pairAndHub(), "Line,West,Hub,50/On,Hub,East,50"));
        assertThat(flows(comparison))
                .containsExactly("Line (West to East) 31.25 - -", "Line (West to Hub) - 31.25 -", "On - 31.25 -");
    }

    @Test
    void aLinkToARenamedAreaKeepsItsRowAndItsDirection() throws IOException {
        SmallStudy renamed = SmallStudy.pair()
                .with("areas.csv", "name", "West", "Coast")
                .with("links.csv", "name,from,to,max_mw", "Line,Coast,West,50");
        Path study = renamed.writeTo(folder.resolve("study"));
        Files.move(study.resolve("areas/East"), study.resolve("areas/Coast"));
        Study.read(study).solve(Options.defaults().withTolerance(0)).write(folder.resolve("b"));
        Comparison comparison = compare(solve("a", SmallStudy.pair(), "Line,West,East,50"), folder.resolve("b"));
        assertThat(flows(comparison)).containsExactly("Line 31.25 31.25 0.00");
        assertThat(comparison.warnings()).singleElement().asString().contains("Line", "renamed");
    }

    /** Two links in a row carry the same power at the same price, so either may be the first. */
    @Test
    void saysWhereResultsWithoutEndsAllowSeveral() throws IOException {
        String links = "One,West,Hub,500/Two,Hub,East,500";
        Comparison comparison = compare(withoutEnds(solve("a", pairAndHub(), links)), solve("b", pairAndHub(), links));
        assertThat(flows(comparison)).containsExactly("One 38.75 38.75 0.00", "Two 38.75 38.75 0.00");
        assertThat(comparison.warnings()).singleElement().asString().contains("One, Two", "by name alone");
    }

    @ParameterizedTest
    @ValueSource(strings = {"central-america", "six-countries"})
    void theEndsOfTheExamplesLinksAreWorkedOut(String example) throws IOException {
        Study.read(Path.of("../examples", example)).solve(Options.defaults()).write(folder);
        List<LinkEnds> written = ComparedRun.read(folder).links();
        assertThat(written).isNotEmpty().allMatch(LinkEnds::known);
        assertThat(ComparedRun.read(withoutEnds(folder)).links()).isEqualTo(written);
    }
}
