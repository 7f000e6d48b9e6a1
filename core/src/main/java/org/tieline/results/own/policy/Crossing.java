package org.tieline.results.own.policy;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tieline.area.policy.AreaOutcome;
import org.tieline.results.shared.ResultCsv;
import org.tieline.results.shared.ResultTables;
import org.tieline.text.Text;

/**
 * One kind of figure that left an area while a policy was made: a row of its disclosure.csv.
 *
 * @param answers how many answers held it; null where the area's tables were pooled, and nothing was asked
 */
public record Crossing(String kind, @Nullable Long answers) {
    static final String FILE = "disclosure.csv";

    public static List<Crossing> of(AreaOutcome outcome) {
        AreaOutcome.Disclosed told = outcome.disclosed();
        if (told == null) {
            return List.of(new Crossing("all_tables", null));
        }
        return List.of(
                new Crossing("exchanges", told.bids()),
                new Crossing("total_cost", told.bids() + told.dispatches()),
                new Crossing("stored_energy", told.bids() + told.dispatches()));
    }

    public Text meaning() {
        return Text.of("policy.crossed." + kind);
    }

    static void write(List<Crossing> crossings, ResultTables tables) throws IOException {
        try (var csv = new ResultCsv(tables, FILE, List.of("kind", "answers", "meaning"))) {
            for (Crossing crossing : crossings) {
                csv.word(crossing.kind)
                        .number(crossing.answers == null ? null : crossing.answers.doubleValue())
                        .sentence(crossing.meaning())
                        .endRow();
            }
        }
    }
}
