package org.tieline.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tieline.cli.command.Exit;
import org.tieline.cli.command.Subcommand;
import org.tieline.cli.terminal.Terminal;
import org.tieline.report.compare.ComparisonFile;
import org.tieline.report.compare.ComparisonStory;
import org.tieline.report.compare.PolicyComparisonReport;
import org.tieline.results.compare.Change;
import org.tieline.results.compare.ComparedRun;
import org.tieline.results.compare.Comparison;
import org.tieline.results.compare.PolicyComparison;
import org.tieline.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "compare", description = "Shows what changed in costs, prices and flows between two runs.")
final class CompareCommand extends Subcommand {
    // The most rows of a table in the terminal. The page has them all.
    private static final int MOST_LINKS = 100;
    private static final int MOST_OTHERS = 20;

    @Parameters(index = "0", paramLabel = "RESULTS_A", description = "The results to compare with.")
    private Path first = Path.of("");

    @Parameters(index = "1", paramLabel = "RESULTS_B", description = "The other results. Changes are B less A.")
    private Path second = Path.of("");

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Where the page goes (default: comparison.html). Only an earlier comparison is replaced.")
    private Path page = Path.of("comparison.html");

    @Override
    public Integer call() {
        if (PolicyComparison.appliesTo(first, second)) {
            comparePolicies();
        } else {
            comparePlans();
        }
        out().blankLine();
        out().line(Text.of("cli.comparisonPage", "page", page));
        return Exit.OK;
    }

    private void comparePolicies() {
        PolicyComparison comparison = PolicyComparison.read(first, second);
        ComparisonFile.write(comparison, language(), page);
        err().warn(comparison.warnings());
        out().line(PolicyComparisonReport.describe("A", comparison.a()));
        out().line(PolicyComparisonReport.describe("B", comparison.b()));
        out().blankLine();
        PolicyComparisonReport.story(comparison).forEach(out()::line);
    }

    private void comparePlans() {
        var comparison = new Comparison(ComparedRun.read(first), ComparedRun.read(second));
        ComparisonFile.write(comparison, language(), page);
        err().warn(comparison.warnings());
        out().line(describe("A", comparison.a()));
        out().line(describe("B", comparison.b()));
        var story = new ComparisonStory(comparison);
        out().blankLine();
        story.runs().forEach(out()::line);
        story.changes().forEach(out()::line);
        print(comparison.totals());
        out().line(comparison.verdict());
        print(comparison.netCosts());
        if (!comparison.flows().changes().isEmpty()) {
            print(comparison.prices());
            print(comparison.flows().largest(MOST_LINKS));
        }
        comparison
                .networkFigures()
                .forEach(figure -> print(comparison.topic(figure).largest(MOST_OTHERS)));
    }

    private static Text describe(String letter, ComparedRun run) {
        return Text.of(
                "cli.comparedRun",
                "letter",
                letter,
                "folder",
                run.folder(),
                "study",
                run.summary().study(),
                "gap",
                Terminal.percent(run.summary().gap()));
    }

    private void print(Comparison.Topic topic) {
        var rows = new ArrayList<List<?>>();
        rows.add(
                List.of(Text.join(", ", List.of(topic.title(), topic.unit())), "A", "B", Text.of("comparison.change")));
        for (Change change : topic.changes()) {
            Text[] cells = change.cells(topic.decimals(), Text.literal("-"));
            rows.add(List.of(change.name(), cells[0], cells[1], cells[2]));
        }
        out().blankLine();
        out().table(rows);
    }
}
