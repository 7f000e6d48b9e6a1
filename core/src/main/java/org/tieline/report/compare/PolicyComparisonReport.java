package org.tieline.report.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.tieline.input.container.FileNames;
import org.tieline.output.Numerals;
import org.tieline.report.page.Block;
import org.tieline.report.page.MoneyScale;
import org.tieline.report.page.Page;
import org.tieline.report.page.ReportTable;
import org.tieline.report.page.ReportText;
import org.tieline.report.shared.policy.PolicyReport;
import org.tieline.results.compare.Change;
import org.tieline.results.compare.ComparedPolicy;
import org.tieline.results.compare.PolicyComparison;
import org.tieline.results.shared.ResultWords;
import org.tieline.results.shared.policy.Estimate;
import org.tieline.text.Text;

/** The comparison of two policies, in words and as a page. */
public final class PolicyComparisonReport {
    private PolicyComparisonReport() {}

    /** What changed, and whether the simulations are enough to tell. */
    public static List<Text> story(PolicyComparison comparison) {
        Estimate change = comparison.change();
        if (change.mean() == 0 && change.error() == 0) {
            return List.of(Text.of("policyReport.compare.same"));
        }
        String currency = comparison.currency();
        var sentences = new ArrayList<Text>();
        sentences.add(Text.of(
                "policyReport.compare.change",
                "more",
                change.mean() > 0,
                "amount",
                MoneyScale.words(Math.abs(change.mean()), currency),
                "margin",
                MoneyScale.words(change.margin(), currency)));
        double before = comparison.a().cost().mean();
        if (before > 0) {
            sentences.add(
                    Text.of("policyReport.compare.share", "share", Numerals.percent(Math.abs(change.mean()) / before)));
        }
        if (Math.abs(change.mean()) <= change.margin()) {
            sentences.add(Text.of("policyReport.compare.luck"));
        }
        if (comparison.isPathByPath()) {
            double[] changes = comparison.changes();
            sentences.add(Text.of(
                    "policyReport.compare.paths",
                    "count",
                    changes.length,
                    "more",
                    Arrays.stream(changes).filter(amount -> amount > 0).count(),
                    "less",
                    Arrays.stream(changes).filter(amount -> amount < 0).count()));
        }
        return sentences;
    }

    public static Page of(PolicyComparison comparison) {
        String currency = comparison.currency();
        Estimate change = comparison.change();
        MoneyScale money = MoneyScale.alone(Text.literal(currency), change.mean());
        var blocks = new ArrayList<Block>();
        blocks.add(new Block.Lead(story(comparison)));
        blocks.add(new Block.Warnings(comparison.warnings()));
        blocks.add(new Block.Tiles(List.of(
                new Block.Tile(
                        Text.of("policyReport.compare.changeName"),
                        money.signed(change.mean()),
                        money.unit(),
                        error(change, currency)),
                tile("A", comparison.a()),
                tile("B", comparison.b()))));
        blocks.add(netCosts(comparison));
        if (comparison.isPathByPath()) {
            blocks.add(PolicyReport.sorted(
                    Text.of("policyReport.compare.chart"),
                    Text.of("policyReport.compare.chartNote"),
                    Text.of("policyReport.compare.column"),
                    currency,
                    comparison.changes()));
        }
        return new Page(
                ComparisonReport.KIND,
                Text.of("policyReport.compare.title"),
                ReportText.line(describe("A", comparison.a()), describe("B", comparison.b())),
                List.of(new Page.Section("answer", Text.of("term.answer"), blocks)));
    }

    /** A policy by its letter, its folder and how it was made. */
    public static Text describe(String letter, ComparedPolicy policy) {
        return Text.of(
                "policyReport.compare.run",
                "letter",
                letter,
                "folder",
                FileNames.nameOf(policy.folder().toAbsolutePath().normalize()),
                "study",
                policy.summary().study(),
                "method",
                ResultWords.word(policy.summary().method()));
    }

    private static Block.Tile tile(String letter, ComparedPolicy policy) {
        String currency = policy.summary().currency();
        return MoneyScale.tile(
                Text.of("policyReport.compare.costOf", "letter", letter),
                policy.cost().mean(),
                currency,
                error(policy.cost(), currency));
    }

    private static Text error(Estimate estimate, String currency) {
        return Text.of("policyReport.error", "error", MoneyScale.words(estimate.error(), currency));
    }

    private static ReportTable netCosts(PolicyComparison comparison) {
        List<Change> areas = comparison.netCosts();
        MoneyScale money = MoneyScale.of(
                comparison.currency(),
                areas.stream().map(Change::difference).filter(Objects::nonNull).mapToDouble(Double::doubleValue));
        var table = new ReportTable(Text.of("term.netCost"), Text.of("term.area"))
                .columns(money.unit(), Text.literal("A"), Text.literal("B"), Text.of("policyReport.compare.column"));
        areas.forEach(area ->
                table.row(area.name(), money.cell(area.a()), money.cell(area.b()), money.signed(area.difference())));
        return table;
    }
}
