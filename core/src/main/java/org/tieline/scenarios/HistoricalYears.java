package org.tieline.scenarios;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tieline.api.InputException;
import org.tieline.area.inflow.InflowHistory;
import org.tieline.area.inflow.InflowSchema;
import org.tieline.input.container.StudySource;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Problems;
import org.tieline.input.table.Row;
import org.tieline.input.time.TimelineLabels;
import org.tieline.model.study.Stage;
import org.tieline.scenarios.ScenarioMaker.Range;
import org.tieline.text.Place;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/** The years that every history at hand has. */
public final class HistoricalYears {
    private static final int YEARS_SHOWN = 5;

    /**
     * Matches a year's label that a spreadsheet would run as a formula in scenarios.csv: at its start, or after a
     * semicolon or a tab.
     */
    private static final Pattern FORMULA = Pattern.compile("(^|[;\\t])\\s*[-=+@]");

    /** One area's history. */
    private record Past(Place place, InflowHistory history) {}

    private HistoricalYears() {}

    /**
     * The years for which every history has all stages from {@code firstStage} on. With only the public tables at hand,
     * they are the years of the range.
     */
    public static List<String> of(
            StudySource source, TimelineLabels labels, int firstStage, @Nullable Range range, Problems problems) {
        var histories = new ArrayList<Past>();
        for (Row area : source.top().table(Schema.AREAS, problems).rows()) {
            source.area(area.name()).filter(part -> !area.isYes(Schema.TRANSIT)).ifPresent(part -> {
                InputTable table = part.table(InflowSchema.HISTORY, problems);
                if (InflowHistory.isGiven(table)) {
                    histories.add(new Past(table.place(), InflowHistory.of(table, labels)));
                }
            });
        }
        problems.stopOnErrors();
        if (histories.isEmpty()) {
            if (range == null || !source.labelled().isEmpty()) {
                throw new InputException(Text.of("tree.noHistory"));
            }
            return IntStream.rangeClosed(range.first(), range.last())
                    .mapToObj(Integer::toString)
                    .toList();
        }
        List<Stage> stages = labels.timeline().stages();
        List<String> candidates = histories.stream()
                .flatMap(past -> past.history().years().stream())
                .distinct()
                .filter(year -> range == null || range.holds(year))
                .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                .toList();
        var years = new ArrayList<String>();
        var partial = new ArrayList<String>();
        // "Dry" in one area and "dry" in another are one year.
        var counted = new HashSet<Row>();
        for (String year : candidates) {
            if (whatLacks(year, histories, stages, firstStage).isPresent()) {
                partial.add(year);
            } else if (FORMULA.matcher(year).find()) {
                throw new InputException(Text.of(
                        "tree.formulaYear", "place", histories.get(0).place().text(), "year", Spelling.quote(year)));
            } else if (counted.add(histories.get(0).history().row(year, firstStage))) {
                years.add(year);
            }
        }
        Optional<Text> example =
                partial.stream().findFirst().flatMap(year -> whatLacks(year, histories, stages, firstStage));
        if (years.isEmpty()) {
            String stage = stages.get(firstStage).label();
            Problem none = range == null
                    ? Problem.of("tree.noYear", "stage", stage)
                    : Problem.of("tree.noYearInRange", "first", range.first(), "last", range.last(), "stage", stage);
            throw new InputException(Place.NONE, example.map(none::advising).orElse(none));
        }
        if (!partial.isEmpty()) {
            Problem leftOut = Problem.of(
                    "tree.leftOut",
                    "years",
                    partial.stream().limit(YEARS_SHOWN).collect(Collectors.joining(", ")),
                    "more",
                    Math.max(0, partial.size() - YEARS_SHOWN));
            problems.warning(
                    Place.of("history.csv"), example.map(leftOut::advising).orElse(leftOut));
        }
        return years;
    }

    /** The first gap in a year, as a sentence to follow another. */
    private static Optional<Text> whatLacks(String year, List<Past> histories, List<Stage> stages, int firstStage) {
        for (Past past : histories) {
            for (int stage = firstStage; stage < stages.size(); stage++) {
                if (!past.history().has(year, stage)) {
                    Text lack = Text.of(
                            "tree.forOne",
                            "place",
                            past.place().text(),
                            "year",
                            Spelling.shorten(year),
                            "stage",
                            Spelling.quote(stages.get(stage).label()));
                    return Optional.of(past.history().withWhyLacking(lack, year, stage));
                }
            }
        }
        return Optional.empty();
    }
}
