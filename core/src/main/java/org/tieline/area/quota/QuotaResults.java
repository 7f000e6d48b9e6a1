package org.tieline.area.quota;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tieline.area.kind.Amounts;
import org.tieline.area.kind.AssetResults;
import org.tieline.area.kind.Figure;
import org.tieline.area.kind.ResultFile;
import org.tieline.area.kind.ResultList;
import org.tieline.model.study.Timeline;
import org.tieline.output.UnitText;
import org.tieline.text.Text;

/** Each quota's totals against its limits, and its prices. */
record QuotaResults(Timeline timeline, String currency, List<Account> accounts) implements AssetResults {
    static final String FILE = "quotas.csv";

    /**
     * One quota, by node of the timeline.
     *
     * @param totals since the start of the node's window
     * @param prices where the node ends a window: what one more unit of room would save, neither discounted nor weighted
     */
    record Account(Quota quota, double[] totals, double[] prices) {
        int[] windowEnds() {
            return IntStream.rangeClosed(quota.span().first(), quota.span().last())
                    .filter(quota::endsWindow)
                    .toArray();
        }
    }

    /** A column of a quota's table in the report, with its value for the window that a stage ends. */
    private record Measure(Text heading, Text unit, IntToDoubleFunction value) {}

    @Override
    public List<ResultFile> files() {
        return List.of();
    }

    /** A row for each window and path. Paths that are still one at a window's end have equal rows. */
    @Override
    public List<ResultList> lists() {
        var headings = new ArrayList<>(
                List.of("name", "from_stage", "to_stage", "scenario").subList(0, labelCount()));
        headings.addAll(List.of("total", "min", "max", "price_per_unit"));
        var entries = new ArrayList<ResultList.Entry>();
        for (Account account : accounts) {
            for (int end : account.windowEnds()) {
                IntStream.range(0, timeline.scenarios().size()).forEach(path -> entries.add(entry(account, end, path)));
            }
        }
        return List.of(new ResultList(FILE, headings, entries));
    }

    private int labelCount() {
        return timeline.hasScenarios() ? 4 : 3;
    }

    private ResultList.Entry entry(Account account, int end, int path) {
        Quota quota = account.quota();
        int node = timeline.nodeAt(path, end);
        return new ResultList.Entry(
                List.of(
                                quota.name(),
                                stage(quota.windowStart(end)),
                                stage(end),
                                timeline.scenarios().get(path).name())
                        .subList(0, labelCount()),
                new double[] {account.totals()[node], quota.min(), quota.max(), account.prices()[node]});
    }

    private String stage(int index) {
        return timeline.stages().get(index).label();
    }

    @Override
    public List<Text> warnings() {
        var warnings = new ArrayList<Text>();
        for (Account account : accounts) {
            Quota quota = account.quota();
            breach(account, "figure.quotas.below", total -> quota.min() - total).ifPresent(warnings::add);
            breach(account, "figure.quotas.above", total -> total - quota.max()).ifPresent(warnings::add);
        }
        return warnings;
    }

    /** A sentence on the first window whose total is beyond one of the limits, on any path. */
    private Optional<Text> breach(Account account, String key, DoubleUnaryOperator beyond) {
        return Arrays.stream(account.windowEnds())
                .filter(end -> onPaths(account.totals(), end)
                        .anyMatch(total -> beyond.applyAsDouble(total) > Amounts.NOTHING * Math.max(1, total)))
                .mapToObj(end -> Text.of(
                        key,
                        "name",
                        account.quota().name(),
                        "uncertain",
                        timeline.scenarios().size() > 1,
                        "stage",
                        stage(end)))
                .findFirst();
    }

    @Override
    public List<Section> sections() {
        var figures = new ArrayList<Figure>();
        if (!accounts.isEmpty()) {
            figures.add(new Figure.Note(Text.sentences(
                    Text.of("figure.quotas.meaning"),
                    timeline.scenarios().size() > 1 ? Text.of("figure.quotas.means") : Text.EMPTY)));
        }
        accounts.forEach(account -> figures.add(table(account)));
        return List.of(new Section("quotas", Text.of("figure.quotas.title"), figures));
    }

    private Figure table(Account account) {
        Quota quota = account.quota();
        Text unit = quota.of().unit();
        var measures = new ArrayList<Measure>();
        measures.add(new Measure(Text.of("term.total"), unit, end -> mean(account.totals(), end)));
        if (timeline.scenarios().size() > 1) {
            measures.add(new Measure(
                    Text.of("term.lowest"),
                    unit,
                    end -> onPaths(account.totals(), end).min().orElseThrow()));
            measures.add(new Measure(
                    Text.of("term.highest"),
                    unit,
                    end -> onPaths(account.totals(), end).max().orElseThrow()));
        }
        if (Double.isFinite(quota.min())) {
            measures.add(new Measure(Text.of("term.minimum"), unit, end -> quota.min()));
        }
        if (Double.isFinite(quota.max())) {
            measures.add(new Measure(Text.of("term.maximum"), unit, end -> quota.max()));
        }
        measures.add(new Measure(
                Text.of("term.price"),
                quota.of().type() == Subject.Type.FUEL
                        ? Text.of("units.perUnit", "currency", currency)
                        : UnitText.per(Text.literal(currency), unit),
                end -> mean(account.prices(), end)));
        return new Figure.Listing(
                Text.of(
                        "figure.quotas.table",
                        "name",
                        quota.name(),
                        "subject",
                        quota.of().name()),
                Text.of("figure.quotas.window"),
                measures.stream()
                        .map(measure -> new Figure.Heading(measure.heading(), measure.unit()))
                        .toList(),
                Arrays.stream(account.windowEnds())
                        .mapToObj(end -> new Figure.Line(
                                Text.of("term.span", "first", stage(quota.windowStart(end)), "last", stage(end)),
                                measures.stream()
                                        .mapToDouble(measure -> measure.value().applyAsDouble(end))
                                        .toArray()))
                        .toList(),
                2);
    }

    private IntStream nodesOf(int stage) {
        return IntStream.range(0, timeline.scenarios().size())
                .map(path -> timeline.nodeAt(path, stage))
                .distinct();
    }

    private DoubleStream onPaths(double[] byNode, int stage) {
        return nodesOf(stage).mapToDouble(n -> byNode[n]);
    }

    private double mean(double[] byNode, int stage) {
        return nodesOf(stage)
                .mapToDouble(n -> timeline.nodes().get(n).probability() * byNode[n])
                .sum();
    }
}
