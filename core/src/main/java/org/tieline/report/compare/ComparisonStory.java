package org.tieline.report.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tieline.api.Summary;
import org.tieline.report.page.MoneyScale;
import org.tieline.report.page.ReportTable;
import org.tieline.report.page.ReportText;
import org.tieline.results.compare.Change;
import org.tieline.results.compare.ComparedRun;
import org.tieline.results.compare.Comparison;
import org.tieline.results.compare.NetworkFigure;
import org.tieline.text.Text;

/** A comparison in words, for the page and the terminal: which run is which, and what changed. */
public final class ComparisonStory {
    private final Comparison comparison;
    private final Text currency;

    public ComparisonStory(Comparison comparison) {
        this.comparison = comparison;
        currency = comparison.currency();
    }

    /**
     * A run's name: the shortest end of its path that differs from the other's. The rest is left out, since the page
     * may be forwarded.
     */
    String name(ComparedRun run) {
        Path first = comparison.a().folder().toAbsolutePath().normalize();
        Path second = comparison.b().folder().toAbsolutePath().normalize();
        int parts = 1;
        while (!first.equals(second)
                && tail(first, parts).equals(tail(second, parts))
                && parts < Math.max(first.getNameCount(), second.getNameCount())) {
            parts++;
        }
        return tail(run.folder().toAbsolutePath().normalize(), parts);
    }

    private static String tail(Path path, int parts) {
        int count = path.getNameCount();
        return count == 0
                ? path.toString()
                : path.subpath(Math.max(0, count - parts), count).toString();
    }

    public List<Text> runs() {
        return List.of(describe("comparison.runA", comparison.a()), describe("comparison.runB", comparison.b()));
    }

    private Text describe(String key, ComparedRun run) {
        List<String> stages = List.copyOf(run.hours().keySet());
        return Text.of(
                key,
                "folder",
                name(run),
                "study",
                run.summary().study(),
                "stages",
                stages.isEmpty() ? ReportTable.NONE : ReportText.span(stages.get(0), stages.get(stages.size() - 1)));
    }

    /** What changed from A to B. Costs are compared only if they cover the same stages, in the same currency. */
    public List<Text> changes() {
        var sentences = new ArrayList<Text>();
        boolean sameMoney = comparison
                .a()
                .summary()
                .currency()
                .equals(comparison.b().summary().currency());
        if (!sameMoney) {
            sentences.add(Text.of("comparison.otherCurrency"));
        } else if (comparison.sharedStages().size() < comparison.stages().size()) {
            sentences.add(Text.of(
                    "comparison.otherStages",
                    "a",
                    MoneyScale.words(comparison.a().summary().totalCost(), currency),
                    "b",
                    MoneyScale.words(comparison.b().summary().totalCost(), currency)));
        } else {
            sentences.add(totalCost());
            mostMoved(-1, "comparison.gainsMost").ifPresent(sentences::add);
            mostMoved(1, "comparison.losesMost").ifPresent(sentences::add);
        }
        List<Comparison.Row> links = comparison.flowRows();
        sentences.addAll(areasInOneRun());
        sentences.addAll(inOneRun("comparison.onlyLinks", links));
        if (sameMoney) {
            sentences.add(largestMove("comparison.areaMove", comparison.prices(), comparison::isOperator)
                    .orElse(Text.of("comparison.noAreaMove")));
        }
        if (!links.isEmpty()) {
            sentences.add(largestMove("comparison.linkMove", comparison.flows(), link -> true)
                    .orElse(Text.of("comparison.noLinkMove")));
        }
        for (NetworkFigure figure : comparison.networkFigures()) {
            sentences.addAll(network(figure, sameMoney));
        }
        return sentences;
    }

    private List<Text> network(NetworkFigure figure, boolean sameMoney) {
        return switch (figure) {
            case BUS_PRICE -> network(figure, sameMoney, "comparison.onlyBuses", "comparison.busMove");
            case CORRIDOR_PRICE -> network(figure, sameMoney, "comparison.onlyCorridors", "comparison.corridorMove");
            case RIVER_FLOW -> network(figure, true, "comparison.onlyRivers", "comparison.riverMove");
            case CORRIDOR_FLOW, RIVER_PRICE -> List.of();
        };
    }

    /** What only one run has, and the largest move if there is any. */
    private List<Text> network(NetworkFigure figure, boolean comparable, String onlyKey, String moveKey) {
        var sentences = new ArrayList<>(inOneRun(onlyKey, comparison.rows(figure)));
        largestMove(moveKey, comparison.topic(figure), change -> comparable).ifPresent(sentences::add);
        return sentences;
    }

    /** A sentence on the operator whose net cost moves furthest in one direction, if any moves that way. */
    private Optional<Text> mostMoved(int sign, String key) {
        return moved(comparison.netCosts())
                .filter(area -> sign * size(area) > 0 && comparison.isOperator(area))
                .findFirst()
                .map(area ->
                        Text.of(key, "area", area.name(), "amount", MoneyScale.words(Math.abs(size(area)), currency)));
    }

    private Text totalCost() {
        Summary a = comparison.a().summary();
        Summary b = comparison.b().summary();
        double change = b.totalCost() - a.totalCost();
        if (!shows(change, comparison.moneyDecimals())) {
            return Text.of("comparison.sameCost", "cost", MoneyScale.words(a.totalCost(), currency));
        }
        Text size = MoneyScale.words(Math.abs(change), currency);
        boolean proven = b.lowerBound() > a.totalCost() || a.lowerBound() > b.totalCost();
        if (!proven) {
            return Text.of("comparison.unproven", "amount", size);
        }
        return Text.of(change < 0 ? "comparison.cheaper" : "comparison.dearer", "amount", size);
    }

    private static Optional<Text> largestMove(String key, Comparison.Topic topic, Predicate<Change> counts) {
        return moved(topic).filter(counts).findFirst().map(change -> {
            Text[] cells = change.cells(topic.decimals(), ReportTable.NONE);
            return Text.of(key, "name", change.name(), "a", cells[0], "b", cells[1], "unit", topic.unit());
        });
    }

    /** The figures whose change shows in the topic's table, the largest change first. */
    private static Stream<Change> moved(Comparison.Topic topic) {
        return topic.changes().stream()
                .filter(change -> shows(size(change), topic.decimals()))
                .sorted(Comparator.comparingDouble(change -> -Math.abs(size(change))));
    }

    private static boolean shows(double change, int decimals) {
        return Math.abs(change) >= 0.5 * Math.pow(10, -decimals);
    }

    private static double size(Change change) {
        return Objects.requireNonNullElse(change.difference(), 0.0);
    }

    /** An area that both runs have may have no price in one of them, so its rows do not tell. */
    private List<Text> areasInOneRun() {
        List<Comparison.Row> areas = comparison.priceRows();
        return Stream.concat(
                        listed("comparison.onlyAreas", "A", areas, area -> lacks(comparison.b(), area)),
                        listed("comparison.onlyAreas", "B", areas, area -> lacks(comparison.a(), area)))
                .toList();
    }

    private static boolean lacks(ComparedRun run, Comparison.Row area) {
        return !run.prices().containsKey(area.name().toString());
    }

    /** A sentence on the rows that only A has, and one on those that only B has, where there are any. */
    private static List<Text> inOneRun(String key, List<Comparison.Row> rows) {
        return Stream.concat(
                        listed(key, "A", rows, row -> row.b().isEmpty()),
                        listed(key, "B", rows, row -> row.a().isEmpty()))
                .toList();
    }

    private static Stream<Text> listed(
            String key, String run, List<Comparison.Row> rows, Predicate<Comparison.Row> test) {
        List<Text> names = rows.stream().filter(test).map(Comparison.Row::name).toList();
        return names.isEmpty() ? Stream.empty() : Stream.of(Text.of(key, "run", run, "names", ReportText.names(names)));
    }
}
