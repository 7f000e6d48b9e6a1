package org.tieline.results.compare;

import static org.tieline.input.read.ResultTable.AREA;
import static org.tieline.input.read.ResultTable.FORWARD;
import static org.tieline.input.read.ResultTable.HOURS;
import static org.tieline.input.read.ResultTable.LINK;
import static org.tieline.input.read.ResultTable.PRICE;
import static org.tieline.input.read.ResultTable.PROBABILITY;
import static org.tieline.input.read.ResultTable.REVERSE;
import static org.tieline.results.compare.NetworkFigure.BUS_PRICE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tieline.api.Account;
import org.tieline.api.InputException;
import org.tieline.api.PeriodLabel;
import org.tieline.api.Summary;
import org.tieline.input.read.Respelling;
import org.tieline.input.read.ResultTable;
import org.tieline.input.schema.Column;
import org.tieline.input.table.Sheet;
import org.tieline.results.shared.Json;
import org.tieline.results.shared.LinkEnds;
import org.tieline.results.shared.NetworkFiles;
import org.tieline.results.shared.PublicResults;
import org.tieline.results.shared.Summaries;
import org.tieline.text.Text;

/**
 * The public results of one run, read back. Prices and flows are means over each stage's hours and scenarios, so that
 * runs with other blocks or trees can be compared.
 *
 * @param hours of each stage, in order
 * @param prices by area, then by stage
 * @param flows forward less reverse, by link, then by stage
 * @param links with their ends, as far as the results show them
 * @param network by figure, then by bus, corridor or river, then by stage
 * @param pricesInDoubt whether it says that its prices are not settled. The first release did not say either way
 */
public record ComparedRun(
        Path folder,
        Summary summary,
        Map<String, Double> hours,
        Map<String, Map<String, Mean>> prices,
        Map<String, Map<String, Mean>> flows,
        List<LinkEnds> links,
        Map<NetworkFigure, Map<String, Map<String, Mean>>> network,
        boolean pricesInDoubt) {

    /** The field of summary.json as it is written, which is null where it is missing. */
    private record Settled(@Nullable Boolean pricesSettled) {}

    /** A mean, and the expected hours that it covers. Periods whose price is blank are left out of both. */
    public record Mean(double value, double hours) {
        Mean with(Mean other) {
            double total = hours + other.hours;
            return total == 0 ? this : new Mean(value + (other.value - value) * other.hours / total, total);
        }
    }

    /**
     * Reads a results folder.
     *
     * @throws InputException if it is not one, or is damaged
     */
    public static ComparedRun read(Path folder) {
        Summary summary = summary(folder);
        List<ResultTable.Entry> periods = ResultTable.periods(ResultTable.sheet(folder.resolve("periods.csv")));
        Map<PeriodLabel, Double> weights = new LinkedHashMap<>();
        Map<String, Double> hours = new LinkedHashMap<>();
        for (ResultTable.Entry row : periods) {
            double weight = row.number(HOURS) * row.number(PROBABILITY);
            if (weights.put(row.period(), weight) != null) {
                throw row.problem(Text.of("results.row.periodTwice"));
            }
            hours.merge(row.period().stage(), weight, Double::sum);
        }
        List<String> areas = summary.areas().stream().map(Account::name).toList();
        Map<String, Map<PeriodLabel, ResultTable.Entry>> prices =
                rows(folder.resolve("prices.csv"), ResultTable::prices, AREA, areas, weights.keySet());
        if (!prices.keySet().equals(Set.copyOf(areas))) {
            throw new InputException(Text.of("results.read.otherAreas", "file", folder.resolve("prices.csv")));
        }
        Map<String, Map<PeriodLabel, ResultTable.Entry>> flows =
                rows(folder.resolve("flows.csv"), ResultTable::flowsInFull, LINK, List.of(), weights.keySet());
        Map<NetworkFigure, Map<String, Map<String, Mean>>> network = network(folder, weights);
        List<String> places = Stream.concat(areas.stream(), network.getOrDefault(BUS_PRICE, Map.of()).keySet().stream())
                .distinct()
                .toList();
        List<LinkEnds> links = LinkEnds.of(
                flows.values().stream().flatMap(own -> own.values().stream()).toList(),
                UnaryOperator.identity(),
                Respelling.ofNames(places));
        return new ComparedRun(
                folder,
                summary,
                hours,
                means(prices, weights, row -> row.number(PRICE)),
                means(flows, weights, row -> row.number(FORWARD) - row.number(REVERSE)),
                links.stream().anyMatch(LinkEnds::known)
                        ? links
                        : InferredEnds.of(summary.areas(), weights, prices, flows),
                network,
                pricesInDoubt(folder.resolve("summary.json")));
    }

    /** The same run under another name than its folder's, which a comparison would call it by. */
    public ComparedRun named(String name) {
        return new ComparedRun(Path.of(name), summary, hours, prices, flows, links, network, pricesInDoubt);
    }

    /** A figure by name, then by stage; empty if the run has no such table. */
    public Map<String, Map<String, Mean>> network(NetworkFigure figure) {
        return network.getOrDefault(figure, Map.of());
    }

    /** What its links can join. The results do not say which areas buses.csv has split, so with buses, it asks the links. */
    Set<String> places() {
        return network(BUS_PRICE).isEmpty()
                ? prices.keySet()
                : links.stream()
                        .flatMap(link -> Stream.of(link.from(), link.to()))
                        .filter(Objects::nonNull)
                        .collect(Collectors.toSet());
    }

    private static Map<NetworkFigure, Map<String, Map<String, Mean>>> network(
            Path folder, Map<PeriodLabel, Double> weights) {
        var buses =
                rowsIfAny(folder.resolve(NetworkFiles.BUS_PRICES), ResultTable::busPrices, ResultTable.BUS, weights);
        var corridors = rowsIfAny(
                folder.resolve(NetworkFiles.CORRIDORS), ResultTable::corridors, ResultTable.CORRIDOR, weights);
        var rivers = rowsIfAny(folder.resolve(NetworkFiles.RIVERS), ResultTable::rivers, ResultTable.RIVER, weights);
        return Map.of(
                BUS_PRICE,
                means(buses, weights, row -> row.number(PRICE)),
                NetworkFigure.CORRIDOR_FLOW,
                means(corridors, weights, row -> row.number(ResultTable.MW)),
                NetworkFigure.CORRIDOR_PRICE,
                means(corridors, weights, row -> row.number(PRICE)),
                NetworkFigure.RIVER_FLOW,
                means(rivers, weights, row -> row.number(ResultTable.M3S)),
                NetworkFigure.RIVER_PRICE,
                means(rivers, weights, row -> row.number(ResultTable.WATER_PRICE)));
    }

    private static Map<String, Map<PeriodLabel, ResultTable.Entry>> rowsIfAny(
            Path file, Function<Sheet, List<ResultTable.Entry>> table, Column owner, Map<PeriodLabel, Double> weights) {
        return Files.exists(file) ? rows(file, table, owner, List.of(), weights.keySet()) : Map.of();
    }

    private static boolean pricesInDoubt(Path file) {
        try {
            return Boolean.FALSE.equals(
                    Json.read(Files.readAllBytes(file), Settled.class).pricesSettled());
        } catch (IOException e) {
            throw damaged(file);
        }
    }

    private static InputException damaged(Path file) {
        return new InputException(Text.of("results.read.damaged", "file", file));
    }

    private static Summary summary(Path folder) {
        Path file = folder.resolve("summary.json");
        if (!Files.isDirectory(folder)) {
            throw new InputException(Text.of("results.read.noFolder", "folder", folder));
        }
        if (!Summaries.isSummary(file)) {
            throw new InputException(Text.of("results.read.noSummary", "folder", folder));
        }
        try {
            Summary summary = Json.readWhole(Files.readAllBytes(file));
            if (summary.format() > PublicResults.FORMAT) {
                throw new InputException(Text.of("results.read.newer", "file", file, "format", summary.format()));
            }
            if (summary.study() != null
                    && summary.currency() != null
                    && summary.status() != null
                    && summary.areas().stream().allMatch(area -> area.name() != null)
                    && figures(summary).filter(Objects::nonNull).allMatch(Double::isFinite)) {
                return summary;
            }
        } catch (IOException e) {
            // Reported below, like a missing field.
        }
        throw damaged(file);
    }

    private static Stream<@Nullable Double> figures(Summary summary) {
        return Stream.concat(
                Stream.of(
                        summary.totalCost(),
                        summary.lowerBound(),
                        summary.gap(),
                        summary.isolatedCost(),
                        summary.savings()),
                summary.areas().stream()
                        .flatMap(area -> Stream.of(area.grossCost(), area.netCost(), area.importGwh())));
    }

    /**
     * A table's rows by area or link, then by period. A spreadsheet may have saved one table and not the others, so its
     * labels are matched as a study's are.
     */
    private static Map<String, Map<PeriodLabel, ResultTable.Entry>> rows(
            Path file,
            Function<Sheet, List<ResultTable.Entry>> table,
            Column owner,
            List<String> knownNames,
            Set<PeriodLabel> knownPeriods) {
        List<ResultTable.Entry> entries = table.apply(ResultTable.sheet(file));
        UnaryOperator<String> names = Respelling.ofNames(knownNames);
        UnaryOperator<PeriodLabel> periods = Respelling.ofPeriods(knownPeriods, entries);
        Map<String, Map<PeriodLabel, ResultTable.Entry>> rows = new LinkedHashMap<>();
        for (ResultTable.Entry row : entries) {
            PeriodLabel period = periods.apply(row.period());
            if (!knownPeriods.contains(period)) {
                throw row.problem(Text.of("results.row.unknownPeriod"));
            }
            if (rows.computeIfAbsent(names.apply(row.text(owner)), unused -> new LinkedHashMap<>())
                            .put(period, row)
                    != null) {
                throw row.problem(Text.of("results.row.twice", "column", owner.name()));
            }
        }
        rows.forEach((name, own) -> {
            if (own.size() != knownPeriods.size()) {
                throw new InputException(Text.of(
                        "results.read.fewRows",
                        "file",
                        file,
                        "column",
                        owner.name(),
                        "name",
                        name,
                        "rows",
                        own.size(),
                        "periods",
                        knownPeriods.size()));
            }
        });
        return rows;
    }

    private static Map<String, Map<String, Mean>> means(
            Map<String, Map<PeriodLabel, ResultTable.Entry>> rows,
            Map<PeriodLabel, Double> weights,
            ToDoubleFunction<ResultTable.Entry> value) {
        Map<String, Map<String, Mean>> means = new LinkedHashMap<>();
        rows.forEach((name, own) -> {
            Map<String, Mean> byStage = new HashMap<>();
            weights.forEach((period, weight) -> {
                double figure = value.applyAsDouble(Objects.requireNonNull(own.get(period)));
                if (!Double.isNaN(figure)) {
                    byStage.merge(period.stage(), new Mean(figure, weight), Mean::with);
                }
            });
            means.put(name, byStage);
        });
        return means;
    }
}
