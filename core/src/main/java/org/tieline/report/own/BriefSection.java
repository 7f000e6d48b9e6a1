package org.tieline.report.own;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tieline.api.Account;
import org.tieline.api.Status;
import org.tieline.area.excess.ExcessKind;
import org.tieline.area.kind.Amounts;
import org.tieline.model.study.Timeline;
import org.tieline.output.Numerals;
import org.tieline.report.page.Block;
import org.tieline.report.page.Horizon;
import org.tieline.report.page.MoneyScale;
import org.tieline.report.page.Page;
import org.tieline.report.page.ReportText;
import org.tieline.report.shared.AnswerSection;
import org.tieline.report.shared.Savings;
import org.tieline.results.own.AreaResults;
import org.tieline.results.shared.DoubtfulPrices;
import org.tieline.results.shared.ResultWords;
import org.tieline.text.Text;

/** The area's plan in a few sentences, its warnings, and its headline figures. */
final class BriefSection {
    /** The least amount of money that a page shows. */
    private static final double LEAST_AMOUNT = 0.01;

    private final AreaResults results;
    private final Timeline timeline;
    private final Account account;
    private final String currency;
    private final boolean uncertain;

    private BriefSection(AreaResults results) {
        this.results = results;
        timeline = results.grid().timeline();
        account = results.account();
        currency = results.grid().settings().currency();
        uncertain = Horizon.isUncertain(timeline);
    }

    static Page.Section of(AreaResults results) {
        var section = new BriefSection(results);
        return new Page.Section(
                "answer",
                Text.of("term.answer"),
                List.of(new Block.Lead(section.opening()), new Block.Warnings(section.warnings()), section.tiles()));
    }

    private List<Text> opening() {
        var sentences = new ArrayList<Text>();
        sentences.add(Text.of(
                "areaReport.brief.cost",
                "uncertain",
                uncertain,
                "area",
                account.name(),
                "cost",
                MoneyScale.words(account.netCost(), currency)));
        if (account.netCost() <= -LEAST_AMOUNT) {
            sentences.add(Text.of("areaReport.brief.negative"));
        }
        sentences.addAll(
                results.firstStage().exchanges().isEmpty()
                        ? List.of(Text.of("areaReport.brief.noLinks"))
                        : Savings.of(account, currency).sentences(results.grid()));
        sentences.add(results.dispatch().isItemised() ? risk() : Text.of("areaReport.brief.ownModel"));
        return sentences;
    }

    private Text risk() {
        double chance = results.risk().deficitProbability();
        if (chance == 0) {
            return uncertain ? Text.of("areaReport.brief.alwaysServed") : Text.of("areaReport.brief.served");
        }
        String first = shortStages().get(0);
        return uncertain
                ? Text.of("areaReport.brief.mayLack", "chance", Numerals.percent(chance), "stage", first)
                : Text.of("areaReport.brief.lacks", "stage", first);
    }

    private Block tiles() {
        return new Block.Tiles(List.of(
                MoneyScale.tile(
                        Text.of("term.netCost"), account.netCost(), currency, AnswerSection.basis(results.grid())),
                Savings.of(account, currency).tile(),
                ReportText.energyTile(
                        account.importGwh() < 0 ? Text.of("term.netExport") : Text.of("term.netImport"),
                        Math.abs(account.importGwh()),
                        !results.dispatch().isItemised()
                                ? Text.of("report.answer.horizon")
                                : Text.of(
                                        "areaReport.brief.demand",
                                        "energy",
                                        ReportText.energy(results.energy().demandGwh())))));
    }

    private List<Text> warnings() {
        var warnings = new ArrayList<Text>();
        if (results.outcome().status() != Status.CONVERGED) {
            warnings.add(Text.of(
                    "areaReport.brief.unconverged",
                    "status",
                    ResultWords.word(results.outcome().status().toString())));
        }
        DoubtfulPrices.warning(timeline, results.outcome()).ifPresent(warnings::add);
        if (results.risk().deficitProbability() > 0) {
            warnings.add(Text.of(
                    "areaReport.brief.deficit",
                    "uncertain",
                    uncertain,
                    "energy",
                    ReportText.energy(results.energy().deficitGwh()),
                    "stages",
                    ReportText.names(shortStages())));
        }
        double[] excess = results.dispatch().mw(timeline, ExcessKind.POWER);
        if (Amounts.isAny(excess)) {
            warnings.add(Text.of(
                    "areaReport.brief.excess",
                    "uncertain",
                    uncertain,
                    "energy",
                    ReportText.energy(results.energy().excessGwh()),
                    "stages",
                    ReportText.names(stages(t -> excess[t] > Amounts.NOTHING))));
        }
        results.dispatch().assets().forEach(assets -> warnings.addAll(assets.warnings()));
        warnings.addAll(results.warnings());
        return warnings;
    }

    private List<String> shortStages() {
        return stages(t -> results.risk().deficitGwh()[timeline.period(t).node()] > 0);
    }

    /** The labels of the stages in which some period passes a test, in order. */
    private List<String> stages(IntPredicate hitsPeriod) {
        return IntStream.range(0, timeline.size())
                .filter(hitsPeriod)
                .map(t -> timeline.nodeOf(t).stage())
                .distinct()
                .sorted()
                .mapToObj(k -> timeline.stages().get(k).label())
                .toList();
    }
}
