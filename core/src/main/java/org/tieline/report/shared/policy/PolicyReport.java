package org.tieline.report.shared.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.model.study.Grid;
import org.tieline.output.Numerals;
import org.tieline.protocol.policy.PolicyOptions;
import org.tieline.report.page.Axis;
import org.tieline.report.page.Block;
import org.tieline.report.page.Chart;
import org.tieline.report.page.MoneyScale;
import org.tieline.report.page.Page;
import org.tieline.report.page.ReportTable;
import org.tieline.report.page.ReportText;
import org.tieline.report.page.SeriesStyle;
import org.tieline.report.page.Trace;
import org.tieline.report.shared.GainsSection;
import org.tieline.report.shared.PublicReport;
import org.tieline.report.shared.Savings;
import org.tieline.results.shared.ResultWords;
import org.tieline.results.shared.policy.Estimate;
import org.tieline.results.shared.policy.PublicPolicy;
import org.tieline.text.Text;

/** The report of a policy that everyone may read: the answer first, then who gains, the fans and convergence. */
public final class PolicyReport {

    private static final int MOST_POINTS = 401;

    private PolicyReport() {}

    public static Page of(PublicPolicy policy) {
        Grid grid = policy.grid();
        var savings = new Savings(policy.savings(), policy.isolatedCost(), policy.currency());
        return new Page(
                Text.of("policyReport.kind"),
                Text.literal(grid.settings().name()),
                ReportText.line(
                        Text.of("report.public.areas", "count", grid.areas().size()), scope(policy)),
                List.of(
                        answer(policy, savings),
                        GainsSection.of(grid, policy.outcome().accounts(), policy.netCost(), savings),
                        new Page.Section(
                                "storage",
                                Text.of("policyReport.stored"),
                                List.of(
                                        howToRead(),
                                        new PolicyFans(policy)
                                                .storedEnergy(policy.outcome().storedGwh(), SeriesStyle.BLUE))),
                        new Page.Section("market", Text.of("report.market.title"), new PolicyFans(policy).market()),
                        new Page.Section(
                                "spread",
                                Text.of("policyReport.spread.title"),
                                List.of(sorted(
                                        Text.of("policyReport.spread.chart"),
                                        Text.of("policyReport.spread.note"),
                                        Text.of("term.totalCost"),
                                        policy.currency(),
                                        policy.outcome().totalCosts()))),
                        LearningSection.of(policy)));
    }

    /** What a run covers, for the line under a report's title. */
    public static Text scope(PublicPolicy policy) {
        return ReportText.line(
                PublicReport.horizon(policy.grid().timeline()),
                Text.of("policyReport.simulations", "count", policy.options().simulations()),
                ReportText.runDate(policy.began()));
    }

    /** What stands before a report's first fan. */
    public static Block howToRead() {
        return new Block.Paragraph(Text.of("policyReport.howToRead"));
    }

    /** A warning that the policy was not finished, if it was not, followed by some others. */
    public static Block warnings(PublicPolicy policy, List<Text> others) {
        return new Block.Warnings(
                Stream.concat(policy.earlyStop().stream(), others.stream()).toList());
    }

    private static Page.Section answer(PublicPolicy policy, Savings savings) {
        Estimate cost = Estimate.of(policy.outcome().totalCosts());
        String currency = policy.currency();
        var sentences = new ArrayList<Text>();
        sentences.add(Text.of(
                "policyReport.cost",
                "cost",
                MoneyScale.words(cost.mean(), currency),
                "margin",
                MoneyScale.words(cost.margin(), currency)));
        sentences.add(boundInWords(policy));
        if (!policy.grid().links().isEmpty()) {
            sentences.addAll(savings.sentences(policy.grid()));
        }
        var tiles = new Block.Tiles(List.of(
                MoneyScale.tile(
                        Text.of("policyReport.expectedCost"),
                        cost.mean(),
                        currency,
                        Text.of("policyReport.error", "error", MoneyScale.words(cost.error(), currency))),
                boundTile(policy),
                savings.tile(),
                new Block.Tile(
                        Text.of("policyReport.iterations"),
                        Numerals.grouped(policy.outcome().iterations().size(), 0),
                        Text.EMPTY,
                        Text.of(
                                "report.answer.status",
                                "status",
                                ResultWords.word(policy.status()),
                                "method",
                                ResultWords.word(policy.method())))));
        return new Page.Section(
                "answer",
                Text.of("term.answer"),
                List.of(
                        new Block.Lead(sentences),
                        warnings(policy, policy.warnings()),
                        tiles,
                        new Block.Paragraph(assumptions(policy))));
    }

    private static Text boundInWords(PublicPolicy policy) {
        Double bound = policy.outcome().lowerBound();
        if (bound == null) {
            return Text.of("policyReport.noBound");
        }
        Text amount = MoneyScale.words(bound, policy.currency());
        if (policy.options().hasRisk()) {
            return Text.of("policyReport.riskBound", "bound", amount);
        }
        return Text.sentences(
                Text.of("policyReport.bound", "bound", amount),
                policy.hasLuckyDraw() ? Text.of("policyReport.lucky") : Text.EMPTY);
    }

    private static Block.Tile boundTile(PublicPolicy policy) {
        Double bound = policy.outcome().lowerBound();
        if (bound == null) {
            return new Block.Tile(
                    Text.of("term.lowerBound"), ReportTable.NONE, Text.EMPTY, Text.of("policyReport.noBoundNote"));
        }
        return policy.options().hasRisk()
                ? MoneyScale.tile(
                        Text.of("policyReport.riskBoundName"),
                        bound,
                        policy.currency(),
                        Text.of("policyReport.riskBoundNote"))
                : MoneyScale.tile(
                        Text.of("term.lowerBound"), bound, policy.currency(), Text.of("policyReport.boundNote"));
    }

    /** How the paths were drawn, and how their costs were counted. */
    public static Text assumptions(PublicPolicy policy) {
        PolicyOptions options = policy.options();
        double rate = policy.grid().settings().discountRate();
        return Text.sentences(
                Text.of(
                        "policyReport.draws",
                        "persistent",
                        options.persistent(),
                        "years",
                        policy.outcome().years().size(),
                        "seed",
                        Long.toString(options.seed())),
                options.hasRisk()
                        ? Text.of(
                                "policyReport.risk",
                                "weight",
                                Numerals.percent(options.riskWeight()),
                                "tail",
                                Numerals.percent(options.riskTail()))
                        : Text.EMPTY,
                rate == 0 ? Text.EMPTY : Text.of("policyReport.discounted", "rate", Numerals.percent(rate)),
                Text.of("policyReport.estimates"));
    }

    /** A chart of the simulations' amounts of money, from the lowest to the highest. */
    public static Chart sorted(Text title, Text note, Text name, String currency, double[] amounts) {
        double[] sorted = Arrays.stream(amounts).sorted().toArray();
        int points = Math.min(sorted.length, MOST_POINTS);
        int[] ranks = IntStream.range(0, points)
                .map(i -> (int) ((long) i * (sorted.length - 1) / (points - 1)))
                .toArray();
        double[] percents = Arrays.stream(ranks)
                .mapToDouble(rank -> 100.0 * rank / (sorted.length - 1))
                .toArray();
        var axis = new Axis(
                Text.of("policyReport.spread.axis"),
                Arrays.stream(percents)
                        .mapToObj(percent -> Numerals.grouped(percent, 1))
                        .toList(),
                percents,
                IntStream.rangeClosed(0, 10)
                        .mapToObj(tenth -> new Axis.Tick(10 * tenth, Numerals.grouped(10 * tenth, 0)))
                        .toList());
        double[] values = Arrays.stream(ranks).mapToDouble(rank -> sorted[rank]).toArray();
        return Chart.of(
                title,
                note,
                Text.literal(currency),
                Chart.Scale.FROM_ZERO,
                axis,
                List.of(new Trace(name, SeriesStyle.line(SeriesStyle.BLACK), values)));
    }
}
