package org.tieline.results.compare;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tieline.api.Account;
import org.tieline.api.Status;
import org.tieline.api.Summary;
import org.tieline.output.NumberText;
import org.tieline.output.Numerals;
import org.tieline.output.UnitText;
import org.tieline.results.shared.ResultWords;
import org.tieline.text.Text;

/** What changed from run A to run B. Areas and stages are matched by name, and links by the areas that they join. */
public record Comparison(ComparedRun a, ComparedRun b) {
    /** A table of changes, as the terminal and the page both show it. */
    public record Topic(Text title, Text nameHeading, Text unit, int decimals, List<Change> changes) {
        /** The topic with only its largest changes, in their own order. What only one run has counts as the largest. */
        public Topic largest(int most) {
            Set<Change> kept = changes.stream()
                    .sorted(Comparator.comparingDouble(change ->
                            -Math.abs(Objects.requireNonNullElse(change.difference(), Double.POSITIVE_INFINITY))))
                    .limit(most)
                    .collect(Collectors.toSet());
            return changes.size() <= most
                    ? this
                    : new Topic(
                            Text.of(
                                    "comparison.largest",
                                    "title",
                                    title,
                                    "count",
                                    Numerals.grouped(most, 0),
                                    "all",
                                    Numerals.grouped(changes.size(), 0)),
                            nameHeading,
                            unit,
                            decimals,
                            changes.stream().filter(kept::contains).toList());
        }
    }

    /** An area's price or a link's flow in both runs, by stage. */
    public record Row(Text name, Map<String, ComparedRun.Mean> a, Map<String, ComparedRun.Mean> b) {}

    public Text currency() {
        String first = a.summary().currency();
        return Text.or(union(List.of(first), List.of(b.summary().currency())));
    }

    public int moneyDecimals() {
        return NumberText.moneyDecimals(
                Math.max(Math.abs(a.summary().totalCost()), Math.abs(b.summary().totalCost())));
    }

    /** A's areas in their order, then those that only B has. */
    public List<String> areas() {
        return union(names(a.summary()), names(b.summary()));
    }

    /**
     * Whether an area is only a point where links meet, in each run that has it. The results do not say so, but such an
     * area has no cost of its own, and neither buys nor sells.
     */
    public boolean isTransit(String area) {
        return Stream.of(a, b)
                .flatMap(run -> run.summary().areas().stream())
                .filter(account -> account.name().equals(area))
                .allMatch(account -> account.grossCost() == 0 && account.payments() == 0 && account.importGwh() == 0);
    }

    /** Whether a change in a table of areas is that of an area with an operator. */
    public boolean isOperator(Change area) {
        return !isTransit(area.name().toString());
    }

    public List<Row> priceRows() {
        return areas().stream()
                .map(area -> new Row(
                        Text.literal(area),
                        a.prices().getOrDefault(area, Map.of()),
                        b.prices().getOrDefault(area, Map.of())))
                .toList();
    }

    public List<Row> flowRows() {
        return new LinkFlows(a, b).rows();
    }

    /** The figures of buses, corridors and rivers that either run has. */
    public List<NetworkFigure> networkFigures() {
        return Stream.of(NetworkFigure.values())
                .filter(figure ->
                        !a.network(figure).isEmpty() || !b.network(figure).isEmpty())
                .toList();
    }

    public List<Row> rows(NetworkFigure figure) {
        return union(a.network(figure).keySet(), b.network(figure).keySet()).stream()
                .map(name -> new Row(Text.literal(name), series(a, figure, name), series(b, figure, name)))
                .toList();
    }

    /** A bus that buses.csv does not list is an area, and has its price in prices.csv. */
    private static Map<String, ComparedRun.Mean> series(ComparedRun run, NetworkFigure figure, String name) {
        return run.network(figure)
                .getOrDefault(
                        name, figure == NetworkFigure.BUS_PRICE ? run.prices().getOrDefault(name, Map.of()) : Map.of());
    }

    public Topic topic(NetworkFigure figure) {
        return new Topic(
                figure.title(), figure.nameHeading(), figure.unit(currency()), figure.decimals, means(rows(figure)));
    }

    /** The stages of both runs. They are in order of time if one run starts within the other. */
    public List<String> stages() {
        boolean startsInB = a.hours().keySet().stream().limit(1).anyMatch(b.hours()::containsKey);
        return startsInB
                ? union(b.hours().keySet(), a.hours().keySet())
                : union(a.hours().keySet(), b.hours().keySet());
    }

    public List<String> sharedStages() {
        return a.hours().keySet().stream().filter(b.hours()::containsKey).toList();
    }

    public Topic totals() {
        Summary first = a.summary();
        Summary second = b.summary();
        return new Topic(
                Text.of("comparison.totals"),
                Text.of("comparison.figure"),
                currency(),
                moneyDecimals(),
                List.of(
                        new Change(Text.of("term.totalCost"), first.totalCost(), second.totalCost()),
                        new Change(Text.of("term.lowerBound"), first.lowerBound(), second.lowerBound()),
                        new Change(Text.of("term.isolatedCost"), first.isolatedCost(), second.isolatedCost()),
                        new Change(Text.of("term.savings"), first.savings(), second.savings())));
    }

    public Topic netCosts() {
        return byArea(Text.of("term.netCost"), currency(), moneyDecimals(), Account::netCost);
    }

    public Topic byArea(Text title, Text unit, int decimals, Function<Account, Double> figure) {
        List<Change> changes = areas().stream()
                .map(area -> new Change(Text.literal(area), figureOf(a, area, figure), figureOf(b, area, figure)))
                .toList();
        return new Topic(title, Text.of("term.area"), unit, decimals, changes);
    }

    public Topic prices() {
        return new Topic(
                Text.of("term.meanPrice"),
                Text.of("term.area"),
                UnitText.per(currency(), UnitText.MWH),
                2,
                means(priceRows()));
    }

    public Topic flows() {
        return new Topic(Text.of("comparison.meanFlow"), Text.of("term.link"), UnitText.MW, 1, means(flowRows()));
    }

    /**
     * A sentence on how the least possible cost changes. Each run's optimum is known only to lie between its bounds, so
     * the change is given as a range.
     */
    public Text verdict() {
        int decimals = moneyDecimals();
        double least = b.summary().lowerBound() - a.summary().totalCost();
        double most = b.summary().totalCost() - a.summary().lowerBound();
        Text low = Numerals.signed(least, decimals);
        Text high = Numerals.signed(most, decimals);
        return low.equals(high)
                ? Text.of("comparison.exactChange", "change", low, "currency", currency())
                : Text.sentences(
                        Text.of("comparison.rangeOfChange", "low", low, "high", high, "currency", currency()),
                        least <= 0 && most >= 0 ? Text.of("comparison.tellApart") : Text.EMPTY);
    }

    /** Warnings about differences between the runs that make their figures hard to compare. */
    public List<Text> warnings() {
        var warnings = new ArrayList<Text>();
        if (!a.summary().currency().equals(b.summary().currency())) {
            warnings.add(Text.of(
                    "comparison.warning.currencies",
                    "a",
                    a.summary().currency(),
                    "b",
                    b.summary().currency()));
        }
        int shared = sharedStages().size();
        if (shared == 0) {
            warnings.add(Text.of("comparison.warning.noSharedStage"));
        } else if (shared < stages().size()) {
            warnings.add(Text.of("comparison.warning.otherStages", "count", shared));
        }
        warnings.addAll(new LinkFlows(a, b).warnings());
        warnIfOpen(warnings, "A", a);
        warnIfOpen(warnings, "B", b);
        return warnings;
    }

    private static void warnIfOpen(List<Text> warnings, String letter, ComparedRun run) {
        Summary summary = run.summary();
        if (summary.status() != Status.CONVERGED) {
            warnings.add(Text.of(
                    "comparison.warning.unconverged",
                    "run",
                    letter,
                    "status",
                    ResultWords.word(summary.status().toString()),
                    "gap",
                    Numerals.percent(summary.gap())));
        }
        if (run.pricesInDoubt()) {
            warnings.add(Text.of("comparison.warning.unsettled", "run", letter));
        }
    }

    private List<Change> means(List<Row> rows) {
        List<String> stages = sharedStages().isEmpty() ? stages() : sharedStages();
        return rows.stream()
                .map(row -> new Change(row.name(), mean(row.a(), stages), mean(row.b(), stages)))
                .toList();
    }

    /** The mean over some stages, weighted by the hours that have a value; null if none has. */
    public static @Nullable Double mean(Map<String, ComparedRun.Mean> byStage, List<String> stages) {
        return stages.stream()
                .flatMap(stage -> Stream.ofNullable(byStage.get(stage)))
                .reduce(ComparedRun.Mean::with)
                .map(ComparedRun.Mean::value)
                .orElse(null);
    }

    private static @Nullable Double figureOf(ComparedRun run, String area, Function<Account, Double> figure) {
        return run.summary().areas().stream()
                .filter(account -> account.name().equals(area))
                .findFirst()
                .map(figure)
                .orElse(null);
    }

    private static List<String> names(Summary summary) {
        return summary.areas().stream().map(Account::name).toList();
    }

    private static List<String> union(Collection<String> first, Collection<String> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}
