package org.tieline.report.own;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import org.tieline.api.Account;
import org.tieline.api.EnergyBalance;
import org.tieline.api.Status;
import org.tieline.area.AssetKinds;
import org.tieline.area.excess.ExcessKind;
import org.tieline.area.kind.Amounts;
import org.tieline.area.kind.PowerKind;
import org.tieline.model.study.Timeline;
import org.tieline.output.NumberText;
import org.tieline.report.page.Block;
import org.tieline.report.page.Horizon;
import org.tieline.report.page.Page;
import org.tieline.report.page.ReportTable;
import org.tieline.report.page.SeriesStyle;
import org.tieline.report.shared.AnswerSection;
import org.tieline.report.shared.GainsSection;
import org.tieline.results.own.AreaResults;
import org.tieline.results.shared.DoubtfulPrices;

/** The area's row of the paper's Table 4, and a warning for any doubtful prices, deficit or excess. */
final class CostSection {
    private static final int MOST_STAGES_NAMED = 6;

    private CostSection() {}

    static Page.Section of(AreaResults results) {
        Account account = results.account();
        EnergyBalance energy = results.energy();
        String currency = results.grid().settings().currency();
        String colour = SeriesStyle.ofArea(results.area()).colour();
        int decimals = GainsSection.decimals(List.of(account));
        var blocks = new ArrayList<Block>();
        blocks.add(new Block.Tiles(List.of(
                new Block.Tile(
                        "Net cost",
                        NumberText.grouped(account.netCost(), decimals),
                        currency,
                        AnswerSection.basis(results.grid())),
                AnswerSection.savings(account.savings(), account.isolatedCost(), currency, decimals),
                new Block.Tile(
                        account.importGwh() < 0 ? "Net export" : "Net import",
                        gwh(Math.abs(account.importGwh())),
                        "GWh",
                        "Its demand is " + gwh(energy.demandGwh()) + " GWh"))));
        blocks.addAll(warnings(results));
        blocks.add(GainsSection.table("Costs", currency)
                .areaRow(account.name(), colour, null, GainsSection.cells(account, decimals)));
        blocks.add(energyBalance(results, colour));
        return new Page.Section("costs", "Costs and energy", blocks);
    }

    private static ReportTable energyBalance(AreaResults results, String colour) {
        String[] headings = AssetKinds.POWER.stream().map(PowerKind::title).toArray(String[]::new);
        String[] cells = AssetKinds.POWER.stream()
                .map(kind -> gwh(results.dispatch().gwh(results.grid().timeline(), kind)))
                .toArray(String[]::new);
        return new ReportTable("Energy balance", "Area")
                .columns("GWh", headings)
                .areaRow(results.account().name(), colour, null, cells);
    }

    private static List<Block> warnings(AreaResults results) {
        Timeline timeline = results.grid().timeline();
        boolean uncertain = Horizon.isUncertain(timeline);
        String expected = uncertain ? " on average" : "";
        var warnings = new ArrayList<Block>();
        if (results.outcome().status() != Status.CONVERGED) {
            warnings.add(new Block.Warning("The rounds ended before the bounds met ("
                    + results.outcome().status()
                    + "). This plan is feasible; the public report says how far it may be from the best one."));
        }
        DoubtfulPrices.warning(timeline, results.outcome())
                .map(Block.Warning::new)
                .ifPresent(warnings::add);
        double[] deficits = results.risk().deficitGwh();
        if (results.risk().deficitProbability() > 0) {
            warnings.add(new Block.Warning("Deficit: "
                    + NumberText.brief(results.energy().deficitGwh()) + " GWh of demand is not served" + expected
                    + ", in "
                    + stages(timeline, t -> deficits[timeline.period(t).node()] > 0) + "."
                    + (uncertain
                            ? " The chance of any deficit is "
                                    + NumberText.percent(results.risk().deficitProbability()) + "."
                            : "")));
        }
        double[] excess = results.dispatch().mw(timeline, ExcessKind.POWER);
        if (Amounts.isAny(excess)) {
            warnings.add(new Block.Warning("Excess: "
                    + NumberText.brief(results.energy().excessGwh()) + " GWh"
                    + " must be produced and cannot be used" + expected + ", in "
                    + stages(timeline, t -> excess[t] > Amounts.NOTHING)
                    + "."));
        }
        return warnings;
    }

    private static String stages(Timeline timeline, IntPredicate hitsPeriod) {
        var stages = new TreeSet<Integer>();
        for (int t = 0; t < timeline.size(); t++) {
            if (hitsPeriod.test(t)) {
                stages.add(timeline.nodeOf(t).stage());
            }
        }
        List<String> named = stages.stream()
                .limit(MOST_STAGES_NAMED)
                .map(k -> timeline.stages().get(k).label())
                .toList();
        return (stages.size() == 1 ? "stage " : "stages ")
                + String.join(", ", named)
                + (stages.size() > named.size() ? " and " + (stages.size() - named.size()) + " more" : "");
    }

    private static String gwh(double energy) {
        return NumberText.grouped(energy, NumberText.ENERGY_DECIMALS);
    }
}
