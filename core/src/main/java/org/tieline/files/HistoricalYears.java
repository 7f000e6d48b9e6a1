package org.tieline.files;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tieline.api.InputException;
import org.tieline.files.ScenarioMaker.Range;

/** The years that every history at hand has. */
final class HistoricalYears {
    private static final int YEARS_SHOWN = 5;

    private HistoricalYears() {}

    /** A year counts where it has every stage from the first one given. With no history at hand, the range counts. */
    static List<String> of(Source source, Labels labels, int firstStage, @Nullable Range range, Problems problems) {
        var histories = new ArrayList<History>();
        for (Row area : source.top().table(Schema.AREAS, problems).rows()) {
            source.area(area.name()).filter(part -> !area.isYes(Schema.TRANSIT)).ifPresent(part -> {
                Table table = part.table(Schema.HISTORY, problems);
                if (!table.sheet().lines().isEmpty()) {
                    histories.add(History.of(table, labels));
                }
            });
        }
        problems.stopOnErrors();
        if (histories.isEmpty()) {
            if (range == null || !source.labelled().isEmpty()) {
                throw new InputException("No area here has a history.csv. Add one with the columns year, stage and the"
                        + " hydro rows' names; or, with only the public tables at hand, give --years.");
            }
            return IntStream.rangeClosed(range.first(), range.last())
                    .mapToObj(Integer::toString)
                    .toList();
        }
        int stages = labels.timeline().stages().size();
        var years = new ArrayList<String>();
        var partial = new ArrayList<String>();
        histories.stream()
                .flatMap(history -> history.years().stream())
                .distinct()
                .filter(year -> range == null || range.holds(year))
                .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                .forEach(year -> (histories.stream().allMatch(history -> history.covers(year, firstStage, stages))
                                ? years
                                : partial)
                        .add(year));
        if (years.isEmpty()) {
            throw new InputException("No year" + (range == null ? "" : " from " + range.first() + " to " + range.last())
                    + " has every stage from "
                    + labels.timeline().stages().get(firstStage).label()
                    + " on in all of the areas' history.csv.");
        }
        if (!partial.isEmpty()) {
            problems.warning(
                    "history.csv",
                    "these years are left out, since an area lacks them or some of their stages: "
                            + String.join(
                                    ", ", partial.stream().limit(YEARS_SHOWN).toList())
                            + (partial.size() > YEARS_SHOWN ? " and " + (partial.size() - YEARS_SHOWN) + " more" : ""));
        }
        return years;
    }
}
