package org.tieline.report.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tieline.report.Reports;
import org.tieline.report.page.Page;
import org.tieline.results.SmallStudy;
import org.tieline.results.compare.ComparedRun;
import org.tieline.results.compare.Comparison;
import org.tieline.text.Text;

class ComparisonStoryTest {
    @TempDir
    Path folder;

    private Comparison pairAgainst(SmallStudy other) throws IOException {
        return new Comparison(
                ComparedRun.read(SmallStudy.pair().solveIn(folder.resolve("base"))),
                ComparedRun.read(other.solveIn(folder.resolve("other"))));
    }

    /** The new line replaces 3,000 MWh at 40 by 3,000 at 10 + 1, and ends the congestion. */
    @Test
    void saysWhichRunIsWhichAndWhatChanged() throws IOException {
        var story = new ComparisonStory(pairAgainst(SmallStudy.pair()
                .with("links.csv", "name,from,to,max_mw,cost_per_mwh", "Line,West,East,50,0", "New,West,East,99,1")));
        assertThat(story.runs().get(0).toString())
                .startsWith("A,")
                .contains("\"" + Path.of("base", "results") + "\"", "s1 to s2");
        assertThat(story.runs().get(1).toString()).startsWith("B ").contains("\"" + Path.of("other", "results") + "\"");
        assertThat(Text.english(story.changes()))
                .containsExactly(
                        "B costs 87,000 USD less than A.",
                        "East gains most: its net cost falls by 159,500 USD.",
                        "West loses most: its net cost rises by 72,500 USD.",
                        "Links that only B has: New.",
                        "The mean price moves most in East, from 17.50 to 10.25 USD/MWh.",
                        "No link that is in both runs changes its mean flow.");
    }

    @Test
    void equalRunsHaveNoChartOfTheirChanges() throws IOException {
        assertThat(Reports.text(ComparisonReport.of(pairAgainst(SmallStudy.pair()))))
                .contains("A and B both cost 645,000 USD.")
                .doesNotContain("Change in price", "Change in net cost");
    }

    @Test
    void aJunctionIsNotAmongThoseWhoGain() throws IOException {
        Page page = ComparisonReport.of(pairAgainst(SmallStudy.pair()
                .with("areas.csv", "name,transit", "West,no", "Hub,yes", "East,no")
                .with("links.csv", "name,from,to,max_mw", "In,West,Hub,500", "Out,Hub,East,50")));
        assertThat(Reports.text(page, "answer")).contains("Areas that only B has: Hub.");
        assertThat(Reports.text(page, "costs")).contains("West").doesNotContain("Hub");
    }

    @Test
    void costsOverOtherStagesNameNoWinner() throws IOException {
        List<String> changes = new ComparisonStory(pairAgainst(SmallStudy.pair()
                        .with("periods.csv", "stage,hours", "s2,300")
                        .with("areas/West/demand.csv", "stage,demand_mw", "s2,100")
                        .with("areas/East/demand.csv", "stage,demand_mw", "s2,25")))
                .changes().stream().map(Text::toString).toList();
        assertThat(changes)
                .startsWith("A costs 645,000 USD and B costs 375,000 USD, but over different stages.")
                .noneMatch(sentence -> sentence.contains("gains"));
    }
}
