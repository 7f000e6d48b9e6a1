package org.tieline.results.shared.policy;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import org.tieline.model.study.Grid;
import org.tieline.model.study.Timeline;
import org.tieline.output.NumberText;
import org.tieline.protocol.policy.BentLimit;
import org.tieline.results.shared.ResultCsv;
import org.tieline.results.shared.ResultTables;
import org.tieline.text.Text;

/** The hard limits that some simulations could not keep: their table, and the warnings of them. */
public final class BentLimits {
    public static final String FILE = "bent_limits.csv";

    private BentLimits() {}

    /** Writes the table, which has only its headings if every limit was kept. */
    public static void write(Timeline timeline, List<BentLimit> bent, ResultTables tables) throws IOException {
        List<String> header = List.of("stage", "name", "limit", "probability", "mean_amount", "unit", "price_per_unit");
        try (var csv = new ResultCsv(tables, FILE, header)) {
            for (BentLimit limit : bent) {
                csv.text(timeline.stages().get(limit.stage()).label())
                        .text(limit.asset())
                        .text(limit.limit())
                        .number(limit.chance())
                        .number(limit.meanAmount())
                        .text(limit.unit())
                        .number(limit.price())
                        .endRow();
            }
        }
    }

    /** A warning for each limit, which names the stage in which it is bent most often. */
    public static List<Text> warnings(Grid grid, List<BentLimit> bent) {
        var worst = new LinkedHashMap<List<String>, BentLimit>();
        for (BentLimit limit : bent) {
            worst.merge(List.of(limit.asset(), limit.limit()), limit, (a, b) -> b.chance() > a.chance() ? b : a);
        }
        return worst.values().stream()
                .map(limit -> Text.of(
                        "policy.bent",
                        "limit",
                        limit.limit(),
                        "asset",
                        limit.asset(),
                        "chance",
                        Text.number(NumberText.percent(limit.chance())),
                        "stage",
                        grid.timeline().stages().get(limit.stage()).label(),
                        "price",
                        Text.number(NumberText.brief(limit.price())),
                        "currency",
                        grid.settings().currency(),
                        "unit",
                        limit.unit()))
                .toList();
    }
}
