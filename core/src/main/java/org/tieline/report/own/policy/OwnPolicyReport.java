package org.tieline.report.own.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tieline.api.Account;
import org.tieline.area.policy.AreaOutcome;
import org.tieline.model.study.Stage;
import org.tieline.output.Numerals;
import org.tieline.output.UnitText;
import org.tieline.report.own.Figures;
import org.tieline.report.page.Block;
import org.tieline.report.page.Chart;
import org.tieline.report.page.FanAxis;
import org.tieline.report.page.MoneyScale;
import org.tieline.report.page.Page;
import org.tieline.report.page.ReportTable;
import org.tieline.report.page.ReportText;
import org.tieline.report.shared.AccountTable;
import org.tieline.report.shared.Savings;
import org.tieline.report.shared.policy.PolicyFans;
import org.tieline.report.shared.policy.PolicyReport;
import org.tieline.results.own.policy.Crossing;
import org.tieline.results.own.policy.DeficitRisk;
import org.tieline.results.own.policy.OwnPolicy;
import org.tieline.results.shared.ResultCsv;
import org.tieline.results.shared.policy.BentLimits;
import org.tieline.results.shared.policy.PublicPolicy;
import org.tieline.text.Text;

/** The report of a policy that only one area may read: its costs, its risk, its water, its energy and what it disclosed. */
public final class OwnPolicyReport {
    private static final int MOST_BENT = 500;

    private final OwnPolicy policy;
    private final PublicPolicy shared;
    private final AreaOutcome outcome;
    private final List<Stage> stages;
    private final int area;

    private OwnPolicyReport(OwnPolicy policy) {
        this.policy = policy;
        shared = policy.shared();
        outcome = policy.outcome();
        stages = policy.grid().timeline().stages();
        area = policy.grid().indexOf(outcome.area());
    }

    public static Page of(OwnPolicy policy) {
        var report = new OwnPolicyReport(policy);
        return new Page(
                Text.of("policyReport.own.kind"),
                Text.literal(policy.outcome().area()),
                ReportText.line(Text.literal(policy.grid().settings().name()), PolicyReport.scope(policy.shared())),
                List.of(
                        report.answer(),
                        StorageSection.of(policy),
                        WaterValueSection.of(policy),
                        DeficitSection.of(policy),
                        report.energy(),
                        report.bent(),
                        report.disclosure()));
    }

    private Page.Section answer() {
        Account account = policy.account();
        String currency = shared.currency();
        Savings savings = Savings.of(account, currency);
        DeficitRisk risk = policy.deficit();
        var sentences = new ArrayList<Text>();
        sentences.add(Text.of(
                "policyReport.own.cost",
                "area",
                outcome.area(),
                "cost",
                MoneyScale.words(account.netCost(), currency)));
        if (!policy.grid().links().isEmpty()) {
            sentences.addAll(savings.sentences(policy.grid()));
        }
        sentences.add(DeficitSection.verdict(policy));
        Text horizon = Text.of("policyReport.own.overHorizon");
        var tiles = new Block.Tiles(List.of(
                MoneyScale.tile(Text.of("term.netCost"), account.netCost(), currency, horizon),
                savings.tile(),
                new Block.Tile(
                        Text.of("policyReport.deficit.chance"),
                        Numerals.percent(risk.probability()),
                        Text.EMPTY,
                        Text.of("policyReport.deficit.inAnyStage")),
                ReportText.energyTile(Text.of("policyReport.deficit.expected"), risk.meanGwh(), horizon)));
        var table = new AccountTable(Text.of("policyReport.own.account"), currency, List.of(account));
        table.rows().row(Text.literal(account.name()), table.cells(account));
        return new Page.Section(
                "answer",
                Text.of("term.answer"),
                List.of(
                        new Block.Lead(sentences),
                        PolicyReport.warnings(shared, policy.warnings()),
                        tiles,
                        table.rows(),
                        new Block.Paragraph(
                                Text.sentences(Text.of("report.gains.net"), PolicyReport.assumptions(shared))),
                        PolicyReport.howToRead()));
    }

    private Page.Section energy() {
        FanAxis axis = FanAxis.byStage(stages);
        List<Chart.View> views = outcome.energy().stream()
                .filter(energy -> !Arrays.stream(energy.gwh().mean()).allMatch(ResultCsv::isNothing))
                .map(energy -> axis.view(
                        energy.kind().title(),
                        FanAxis.trace(Figures.colour(energy.kind().colour()), energy.gwh())))
                .toList();
        return new Page.Section(
                "energy",
                Text.of("policyReport.own.energy"),
                List.of(
                        axis.gallery(
                                Text.of("policyReport.own.energyByKind"),
                                Text.of("policyReport.own.energyNote"),
                                UnitText.GWH,
                                "energy.csv",
                                views),
                        new PolicyFans(shared)
                                .prices(Arrays.stream(policy.grid().busesOf(area)))));
    }

    private Page.Section bent() {
        Text heading = Text.of("policyReport.bent.title");
        if (outcome.bent().isEmpty()) {
            return new Page.Section("bent", heading, List.of());
        }
        var table = new ReportTable(Text.of("policyReport.bent.table"), Text.of("term.stage"))
                .columns(
                        Text.EMPTY,
                        Text.of("policyReport.bent.asset"),
                        Text.of("policyReport.bent.limit"),
                        Text.of("policyReport.bent.unit"))
                .columns(UnitText.PERCENT, Text.of("report.shortage.chance"))
                .columns(Text.of("policyReport.bent.units"), Text.of("policyReport.bent.amount"))
                .columns(Text.of("policyReport.bent.perUnit", "currency", shared.currency()), Text.of("term.price"));
        outcome.bent().stream()
                .limit(MOST_BENT)
                .forEach(limit -> table.row(
                        Text.literal(stages.get(limit.stage()).label()),
                        Text.literal(limit.asset()),
                        Text.literal(limit.limit()),
                        Text.literal(limit.unit()),
                        Numerals.brief(100 * limit.chance()),
                        Numerals.brief(limit.meanAmount()),
                        Numerals.brief(limit.price())));
        Text note = Text.sentences(
                Text.of("policyReport.bent.note", "cost", MoneyScale.words(outcome.bentCost(), shared.currency())),
                ReportText.onlySome(MOST_BENT, outcome.bent().size(), BentLimits.FILE));
        return new Page.Section("bent", heading, List.of(new Block.Paragraph(note), table));
    }

    private Page.Section disclosure() {
        var blocks = new ArrayList<Block>();
        for (Crossing crossing : Crossing.of(outcome)) {
            Long answers = crossing.answers();
            blocks.add(new Block.Paragraph(Text.sentences(
                    crossing.meaning(),
                    answers == null ? Text.EMPTY : Text.of("policyReport.own.answers", "count", answers))));
        }
        if (outcome.disclosed() != null) {
            blocks.add(new Block.Paragraph(Text.of("policyReport.own.kept")));
        }
        return new Page.Section("disclosure", Text.of("policyReport.own.disclosure"), blocks);
    }
}
