package org.tieline.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tieline.api.InputException;
import org.tieline.cli.command.Exit;
import org.tieline.cli.command.Subcommand;
import org.tieline.input.container.StudySource;
import org.tieline.input.read.StudyReader;
import org.tieline.input.write.StudyDraft;
import org.tieline.model.study.Timeline;
import org.tieline.scenarios.ScenarioMaker;
import org.tieline.scenarios.ScenarioMaker.Branch;
import org.tieline.scenarios.ScenarioMaker.Range;
import org.tieline.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "scenarios",
        sortOptions = false,
        description = "Writes a study's scenarios.csv: a tree of the years in its areas' history.csv.")
final class ScenariosCommand extends Subcommand {
    private static final Pattern BRANCH = Pattern.compile("(?is)(.+):\\s*(all|0*[1-9]\\d{0,8})");
    private static final Pattern YEARS = Pattern.compile("(\\d{1,4})(?:\\s*[-–]\\s*(\\d{1,4}))?");

    @Parameters(paramLabel = "STUDY", description = "The study's folder or workbook.")
    private Path path = Path.of("");

    @Option(
            names = "--branch",
            paramLabel = "STAGE:COUNT",
            description = "At this stage every path splits into COUNT equally likely years, or all. Repeatable.")
    private String[] branches = {};

    @Option(names = "--each-year", description = "One scenario for each year, with nothing shared.")
    private boolean eachYear;

    @Option(names = "--years", paramLabel = "FIRST-LAST", description = "Use only these years, such as 1931-2013.")
    private @Nullable String years;

    @Option(names = "--seed", paramLabel = "N", description = "Another seed draws other years (default: 1).")
    private long seed = 1;

    @Option(names = "--out", paramLabel = "FILE", description = "Write the table here, and leave the study as it is.")
    private @Nullable Path file;

    @Option(names = "--force", description = "Replace the table if it exists.")
    private boolean force;

    @Override
    public Integer call() {
        if (eachYear == (branches.length > 0)) {
            throw new InputException(Text.of("cli.branchOrEachYear"));
        }
        List<Branch> splits =
                List.of(branches).stream().map(ScenariosCommand::branch).toList();
        Range range = years == null ? null : range(years);
        StudySource source = StudyReader.open(path);
        if (file == null) {
            ScenarioMaker.requireWritable(path, source);
        }
        ScenarioMaker.Tree tree = ScenarioMaker.make(source, splits, range, seed);
        err().warn(tree.warnings());
        Text target = write(tree, source);
        Timeline timeline = tree.timeline();
        List<String> drawn = tree.years();
        out().line(Text.of(
                "cli.wroteScenarios",
                "target",
                target,
                "first",
                drawn.get(0),
                "scenarios",
                timeline.scenarios().size(),
                "periods",
                timeline.size(),
                "years",
                drawn.size(),
                "last",
                drawn.get(drawn.size() - 1)));
        return Exit.OK;
    }

    /** Writes the tree, and says where. */
    private Text write(ScenarioMaker.Tree tree, StudySource source) {
        if (file != null) {
            tree.write(file, force);
            return Text.literal(file.toString());
        }
        StudyDraft draft = tree.draftIn(path, source, force);
        draft.write();
        err().warn(draft.warnings());
        return draft.places().get(0).text();
    }

    private static Branch branch(String text) {
        Matcher parts = BRANCH.matcher(text.strip());
        if (!parts.matches()) {
            throw new InputException(Text.of("cli.badBranch", "value", text));
        }
        return new Branch(
                parts.group(1).strip(),
                parts.group(2).equalsIgnoreCase("all")
                        ? OptionalInt.empty()
                        : OptionalInt.of(Integer.parseInt(parts.group(2))));
    }

    private static Range range(String text) {
        Matcher parts = YEARS.matcher(text.strip());
        if (parts.matches()) {
            int first = Integer.parseInt(parts.group(1));
            int last = parts.group(2) == null ? first : Integer.parseInt(parts.group(2));
            if (first <= last) {
                return new Range(first, last);
            }
        }
        throw new InputException(Text.of("cli.badYears", "value", text));
    }
}
