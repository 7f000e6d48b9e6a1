package org.tieline.compare;

import static org.tieline.files.ResultTable.AREA;
import static org.tieline.files.ResultTable.FORWARD;
import static org.tieline.files.ResultTable.HOURS;
import static org.tieline.files.ResultTable.LINK;
import static org.tieline.files.ResultTable.PRICE;
import static org.tieline.files.ResultTable.PROBABILITY;
import static org.tieline.files.ResultTable.REVERSE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.tieline.api.InputException;
import org.tieline.api.PeriodLabel;
import org.tieline.api.Summary;
import org.tieline.figures.Numbers;
import org.tieline.files.Column;
import org.tieline.files.ResultTable;
import org.tieline.files.Sheet;
import org.tieline.results.Json;
import org.tieline.results.PublicResults;
import org.tieline.results.Summaries;

/**
 * The public results of one run, read back. Prices and flows are means over each stage's hours and scenarios, so that
 * runs with other blocks or trees can be compared.
 *
 * @param hours of each stage, in order
 * @param prices by area, then by stage
 * @param flows forward less reverse, by link, then by stage
 */
public record Run(
        Path folder,
        Summary summary,
        Map<String, Double> hours,
        Map<String, Map<String, Double>> prices,
        Map<String, Map<String, Double>> flows) {

    /**
     * Reads a results folder.
     *
     * @throws InputException if it is not one, or is damaged
     */
    public static Run read(Path folder) {
        Summary summary = summary(folder);
        Map<PeriodLabel, Double> weights = new HashMap<>();
        Map<String, Double> hours = new LinkedHashMap<>();
        for (ResultTable.Entry row : ResultTable.periods(ResultTable.sheet(folder.resolve("periods.csv")))) {
            double weight = row.number(HOURS) * row.number(PROBABILITY);
            weights.put(row.period(), weight);
            hours.merge(row.period().stage(), weight, Double::sum);
        }
        Map<String, Map<String, Double>> prices =
                means(folder.resolve("prices.csv"), ResultTable::prices, AREA, weights, row -> row.number(PRICE));
        if (prices.size() != summary.areas().size()) {
            throw new InputException(folder.resolve("prices.csv") + ": its areas are not those of summary.json.");
        }
        Map<String, Map<String, Double>> flows = means(
                folder.resolve("flows.csv"),
                ResultTable::flows,
                LINK,
                weights,
                row -> row.number(FORWARD) - row.number(REVERSE));
        return new Run(folder, summary, hours, prices, flows);
    }

    private static Summary summary(Path folder) {
        Path file = folder.resolve("summary.json");
        if (!Files.isDirectory(folder)) {
            throw new InputException(folder + ": there is no such folder.");
        }
        if (!Summaries.isSummary(file)) {
            throw new InputException(folder + ": these are not the results of a run, for there is no summary.json with"
                    + " a total cost. Name a folder that 'tieline solve' wrote.");
        }
        try {
            Summary summary = Json.read(Files.readAllBytes(file), Summary.class);
            if (summary.format() > PublicResults.FORMAT) {
                throw new InputException(file + ": format " + summary.format() + " is from a newer tieline.");
            }
            if (summary.study() != null
                    && summary.currency() != null
                    && summary.status() != null
                    && summary.areas().stream().allMatch(area -> area.name() != null)) {
                return summary;
            }
        } catch (IOException e) {
            // Reported below, like a missing field.
        }
        throw new InputException(file + ": a field is missing or damaged. Solve the study again.");
    }

    private static Map<String, Map<String, Double>> means(
            Path file,
            Function<Sheet, List<ResultTable.Entry>> table,
            Column owner,
            Map<PeriodLabel, Double> weights,
            ToDoubleFunction<ResultTable.Entry> value) {
        Map<String, Map<String, Double>> means = new LinkedHashMap<>();
        Map<List<String>, Double> totals = new HashMap<>();
        Map<String, Integer> rows = new LinkedHashMap<>();
        for (ResultTable.Entry row : table.apply(ResultTable.sheet(file))) {
            rows.merge(row.text(owner), 1, Integer::sum);
            Map<String, Double> byStage = means.computeIfAbsent(row.text(owner), name -> new HashMap<>());
            Double weight = weights.get(row.period());
            if (weight == null) {
                throw row.problem("this period is not in periods.csv");
            }
            double figure = value.applyAsDouble(row);
            if (!Double.isNaN(figure)) {
                double total =
                        totals.merge(List.of(row.text(owner), row.period().stage()), weight, Double::sum);
                byStage.merge(row.period().stage(), figure, (mean, next) -> mean + (next - mean) * weight / total);
            }
        }
        rows.forEach((name, count) -> {
            if (count != weights.size()) {
                throw new InputException(file + ": " + owner.name() + " " + name + " has " + Numbers.count(count, "row")
                        + ", but periods.csv has " + weights.size() + ".");
            }
        });
        return means;
    }
}
