package org.tieline.scenarios;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tieline.api.InputException;
import org.tieline.input.container.Csv;
import org.tieline.input.container.FileNames;
import org.tieline.input.container.StudySource;
import org.tieline.input.read.StudyReader;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.Limits;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.Problems;
import org.tieline.input.table.Sheet;
import org.tieline.input.time.TimelineLabels;
import org.tieline.input.time.TimelineReader;
import org.tieline.input.write.StudyDraft;
import org.tieline.input.write.StudyOutput;
import org.tieline.input.write.TableChange;
import org.tieline.model.study.Stage;
import org.tieline.model.study.Timeline;
import org.tieline.text.Place;
import org.tieline.text.Text;

/** Makes a study's scenarios.csv from the years of its areas' histories. */
public final class ScenarioMaker {
    /**
     * A stage at which every path splits.
     *
     * @param count into how many years; empty for all of them
     */
    public record Branch(String stage, OptionalInt count) {}

    /** The years from the first to the last, with both. */
    public record Range(int first, int last) {
        boolean holds(String year) {
            return year.matches("\\d{1,9}") && Integer.parseInt(year) >= first && Integer.parseInt(year) <= last;
        }
    }

    /**
     * A tree that the study's tables at hand are valid with.
     *
     * @param years those that it was drawn from
     */
    public record Tree(Sheet table, Timeline timeline, List<String> years, List<Text> warnings) {
        /** Drafts it as the study's own table, in a CSV file or a sheet. */
        public StudyDraft draftIn(Path study, StudySource source, boolean replace) {
            return StudyDraft.of(study, source, List.of(new TableChange("", Schema.SCENARIOS, table.lines())), replace);
        }

        public void write(Path file, boolean replace) {
            if (NOT_CSV.matcher(FileNames.nameOf(file)).matches()) {
                throw new InputException(Text.of("tree.notCsv", "file", file));
            }
            StudyOutput.writeFile(file, replace, out -> Csv.write(table, out));
        }
    }

    private static final Pattern NOT_CSV = Pattern.compile("(?is).*\\.(xls[xmb]?|ods|numbers|zip)");
    private static final String FILE = Schema.SCENARIOS.name() + ".csv";
    private static final Sheet.Line HEADER = new Sheet.Line(
            1, Schema.SCENARIOS.columns().stream().map(Column::name).toList());

    private ScenarioMaker() {}

    /** Refuses a study that cannot take the table, before any work is done for it. */
    public static void requireWritable(Path study, StudySource source) {
        if (!StudyDraft.canChange(study, source)) {
            throw new InputException(Text.of("tree.notIntoZip", "study", study));
        }
    }

    /** Draws a tree. With no branches, there is one scenario for each year, and they share nothing. */
    public static Tree make(StudySource source, List<Branch> branches, @Nullable Range range, long seed) {
        var problems = new Problems();
        Sheet none = new Sheet(Place.of(FILE), List.of(HEADER));
        TimelineLabels labels = TimelineReader.read(source.withScenarios(none).top(), 0, problems);
        problems.stopOnErrors();
        List<Stage> stages = labels.timeline().stages();
        SortedMap<Integer, Branch> byStage = byStage(
                branches.isEmpty() ? List.of(new Branch(stages.get(0).label(), OptionalInt.empty())) : branches,
                labels);
        List<String> years = HistoricalYears.of(source, labels, byStage.firstKey(), range, problems);
        var splits = new ArrayList<YearTree.Split>();
        byStage.forEach((stage, branch) -> splits.add(new YearTree.Split(stage, count(branch, years))));
        requireWithinLimits(splits, labels.timeline().size());
        Sheet table = table(YearTree.draw(years, splits, seed), stages);
        StudySource planned = source.withScenarios(table);
        StudyReader.Contents study = StudyReader.read(planned, planned::hasArea);
        return new Tree(
                table,
                study.grid().timeline(),
                years,
                Stream.concat(problems.warnings().stream(), study.warnings().stream())
                        .distinct()
                        .toList());
    }

    private static SortedMap<Integer, Branch> byStage(List<Branch> branches, TimelineLabels labels) {
        var byStage = new TreeMap<Integer, Branch>(Comparator.naturalOrder());
        ToIntFunction<String> stages =
                labels.stages().among(branches.stream().map(Branch::stage).toList());
        for (Branch branch : branches) {
            int stage = stages.applyAsInt(branch.stage());
            if (stage < 0) {
                throw new InputException(Place.of("--branch"), labels.stages().whyNot(branch.stage(), stage));
            }
            if (byStage.put(stage, branch) != null) {
                throw new InputException(Text.of("tree.stageTwice", "stage", Spelling.quote(branch.stage())));
            }
        }
        return byStage;
    }

    private static int count(Branch branch, List<String> years) {
        int count = branch.count().orElse(years.size());
        if (count > years.size()) {
            throw new InputException(Text.of(
                    "tree.tooFewYears",
                    "stage",
                    branch.stage(),
                    "count",
                    count,
                    "years",
                    years.size(),
                    "first",
                    years.get(0),
                    "last",
                    years.get(years.size() - 1)));
        }
        return count;
    }

    private static void requireWithinLimits(List<YearTree.Split> splits, int periods) {
        double scenarios = splits.stream().mapToDouble(YearTree.Split::count).reduce(1, (a, b) -> a * b);

        if (scenarios * periods > Limits.PERIODS_BY_SCENARIOS) {
            throw new InputException(Text.of(
                    "tree.tooLarge",
                    "cause",
                    Limits.treeTooLarge(periods, (long) scenarios).cause()));
        }
        if (scenarios >= Limits.ROWS) {
            throw new InputException(Text.of(
                    "tree.tooLarge",
                    "cause",
                    Text.of("tree.tooManyRows", "scenarios", (long) scenarios, "limit", Limits.ROWS)));
        }
    }

    private static Sheet table(List<YearTree.Path> paths, List<Stage> stages) {
        String probability = BigDecimal.ONE
                .divide(BigDecimal.valueOf(paths.size()), new MathContext(12))
                .toPlainString();
        var lines = new ArrayList<Sheet.Line>();
        var numeric = new BitSet();
        numeric.set(HEADER.cells().indexOf(Schema.PROBABILITY.name()));
        lines.add(HEADER);
        for (YearTree.Path path : paths) {
            lines.add(new Sheet.Line(
                    lines.size() + 1,
                    List.of(
                            path.name(),
                            probability,
                            path.parent() < 0 ? "" : paths.get(path.parent()).name(),
                            path.fromStage() == 0
                                    ? ""
                                    : stages.get(path.fromStage()).label(),
                            path.year()),
                    numeric));
        }
        return new Sheet(Place.of(FILE), lines);
    }
}
