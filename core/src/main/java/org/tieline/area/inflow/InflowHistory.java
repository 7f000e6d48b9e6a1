package org.tieline.area.inflow;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.NameIndex;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Row;
import org.tieline.input.time.TimelineLabels;
import org.tieline.input.time.YearRows;
import org.tieline.model.study.Scenario;
import org.tieline.model.study.Stage;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/** An area's history.csv: the inflows that each stage would have in each historical year. */
public final class InflowHistory implements YearRows {
    private static final int STAGES_SHOWN = 6;

    private final HistoryForm form;
    private final List<Column> columns;
    private final NameIndex years;
    private final int columnCount;
    private boolean complete;

    private InflowHistory(HistoryForm form, boolean complete, TimelineLabels labels) {
        this.form = form;
        this.complete = complete;
        columns = form.columns();
        years = new NameIndex(form.years());
        columnCount = isUsed(labels) ? columns.size() : 0;
    }

    /** Indexes the table, in whichever form it has. */
    public static InflowHistory of(InputTable table, TimelineLabels labels) {
        Optional<HistoryForm> form = Optional.empty();
        if (table.isUnderstood() && labels.trust() != TimelineLabels.Trust.NONE) {
            form = WideHistory.isFormOf(table)
                    ? WideHistory.read(table, labels)
                    : Optional.of(LongHistory.read(table, labels));
        }
        boolean labelled = table.rows().stream()
                .allMatch(row -> table.spec().columns().stream().allMatch(row::has));
        return new InflowHistory(form.orElseGet(() -> new LongHistory(table)), form.isPresent() && labelled, labels);
    }

    /** Whether there is a history. A table with only the headings year and stage, as in a starter workbook, is none. */
    public static boolean isGiven(InputTable table) {
        return !table.rows().isEmpty() || !table.otherHeadings().isEmpty();
    }

    /** The rivers of a wide table; none for a long one, whose headings name them. */
    List<WideHistory.River> wideRivers() {
        return form instanceof WideHistory wide ? wide.rivers() : List.of();
    }

    /** Whether any scenario takes its inflows from history. */
    static boolean isUsed(TimelineLabels labels) {
        return labels.timeline().scenarios().stream().anyMatch(scenario -> scenario.year() != null);
    }

    /** Reports each year and stage that a scenario needs and the table lacks, and warns of blanks in the others. */
    void requireYears(InputTable table, List<Column> rivers, TimelineLabels labels) {
        var firstStages = new LinkedHashMap<String, Scenario>();
        for (Scenario scenario : complete ? labels.timeline().scenarios() : List.<Scenario>of()) {
            if (scenario.year() != null) {
                firstStages.merge(scenario.year(), scenario, (a, b) -> b.fromStage() < a.fromStage() ? b : a);
            }
        }
        List<Stage> stages = labels.timeline().stages();
        var blank = new HashSet<Column>();
        firstStages.forEach((year, scenario) -> {
            List<Integer> lacking = IntStream.range(scenario.fromStage(), stages.size())
                    .filter(stage -> row(scenario, stage) == null)
                    .boxed()
                    .toList();
            if (!lacking.isEmpty()) {
                complete = false;
                table.problems().error(table.place(), whatLacks(year, lacking, stages, scenario));
            }
            for (int stage = scenario.fromStage(); stage < stages.size(); stage++) {
                Row row = row(scenario, stage);
                for (Column column : rivers) {
                    if (row != null && !row.has(column) && blank.add(column)) {
                        form.warnOfBlank(spelt(year), stage, column);
                    }
                }
            }
        });
    }

    /**
     * Warns if no scenario uses the table, or if one is named for a year that it does not ask for. Any other scenario
     * with no year is taken to be the forecast.
     */
    void warnOfScenariosWithNoYear(InputTable table, TimelineLabels labels) {
        if (years().isEmpty() || !labels.timeline().hasScenarios()) {
            return;
        }
        if (!isUsed(labels)) {
            table.problems().warning(table.place(), Problem.of("waterInput.unusedHistory"));
            return;
        }
        labels.timeline().scenarios().stream()
                .filter(scenario -> scenario.year() == null && years.find(scenario.name()) != NameIndex.NONE)
                .findFirst()
                .ifPresent(scenario -> table.problems()
                        .warning(
                                table.place(),
                                Problem.of(
                                        "waterInput.scenarioWithoutYear",
                                        "scenario",
                                        Spelling.quote(scenario.name()))));
    }

    private Problem whatLacks(String year, List<Integer> lacking, List<Stage> all, Scenario scenario) {
        List<String> stages =
                lacking.stream().map(stage -> all.get(stage).label()).toList();
        String asking = Spelling.quote(scenario.name());
        if (years.find(year) == NameIndex.NONE) {
            List<String> known = years.names();
            Problem absent = Problem.of(
                    "waterInput.noSuchYear",
                    "year",
                    Spelling.shorten(year),
                    "scenario",
                    asking,
                    "stage",
                    stages.get(0));
            return known.isEmpty()
                    ? absent
                    : absent.advising(Text.of(
                            "waterInput.yearsKnown", "first", known.get(0), "last", known.get(known.size() - 1)));
        }
        Problem partial = Problem.of(
                "waterInput.partialYear",
                "year",
                Spelling.shorten(year),
                "stages",
                Spelling.some(stages, STAGES_SHOWN, stage -> stage),
                "scenario",
                asking);
        return partial.because(withWhyLacking(partial.cause(), year, lacking.get(0)));
    }

    @Override
    public @Nullable Row row(Scenario scenario, int stage) {
        String year = scenario.year();
        return year == null || stage < scenario.fromStage() ? null : row(year, stage);
    }

    /** Warns of the first stage after the first in which a year has inflows, but none for this river. */
    void warnOfFirstBlank(Column river, int stages) {
        for (String year : years()) {
            for (int stage = 1; stage < stages; stage++) {
                if (has(year, stage)
                        && !Objects.requireNonNull(row(year, stage)).has(river)) {
                    form.warnOfBlank(year, stage, river);
                    return;
                }
            }
        }
    }

    /** A river's mean inflow over the years that have a stage; NaN if it is blank in any of them. */
    double mean(Column river, int stage) {
        return years().stream()
                .filter(year -> has(year, stage))
                .map(year -> Objects.requireNonNull(row(year, stage)))
                .mapToDouble(row -> row.has(river) ? row.number(river) : Double.NaN)
                .average()
                .orElse(Double.NaN);
    }

    /** The years in the table's order. */
    public List<String> years() {
        return years.names();
    }

    /** The row of a year and a stage, as a scenario with that year would find it. */
    @Nullable
    public Row row(String year, int stage) {
        return years.find(year) == NameIndex.NONE ? null : form.row(spelt(year), stage);
    }

    /**
     * Whether there is any inflow for a year and a stage. A row of blanks does not count, since its scenario would only
     * repeat inflows.csv, or its parent.
     */
    public boolean has(String year, int stage) {
        Row row = row(year, stage);
        return row != null && (columns.isEmpty() || columns.stream().anyMatch(row::has));
    }

    /** Adds the reason, if one is known, to a clause which says that a year has no inflows in a stage. */
    public Text withWhyLacking(Text lack, String year, int stage) {
        return years.find(year) == NameIndex.NONE
                ? lack
                : form.lackingMonth(spelt(year), stage)
                        .map(month -> Text.of("waterInput.sinceNoMonth", "cause", lack, "month", month))
                        .orElse(lack);
    }

    /** A known year as the table spells it. */
    private String spelt(String year) {
        return years.names().get(years.find(year));
    }

    @Override
    public int columnCount() {
        return columnCount;
    }

    @Override
    public boolean isComplete() {
        return complete;
    }
}
