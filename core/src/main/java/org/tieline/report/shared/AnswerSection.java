package org.tieline.report.shared;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tieline.api.Status;
import org.tieline.api.Summary;
import org.tieline.model.study.Grid;
import org.tieline.output.NumberText;
import org.tieline.protocol.Outcome;
import org.tieline.report.page.Block;
import org.tieline.report.page.Horizon;
import org.tieline.report.page.Page;
import org.tieline.report.page.ReportTable;

/** The total cost, the savings, the gap, whether the prices settled, and any warning. */
public final class AnswerSection {
    private AnswerSection() {}

    static Page.Section of(Grid grid, Outcome outcome, Summary summary) {
        String currency = summary.currency();
        int decimals = NumberText.moneyDecimals(summary.totalCost());
        var blocks = new ArrayList<Block>();
        blocks.add(new Block.Tiles(List.of(
                new Block.Tile("Total cost", NumberText.grouped(summary.totalCost(), decimals), currency, basis(grid)),
                savings(summary.savings(), summary.isolatedCost(), currency, decimals),
                new Block.Tile(
                        "Certified gap",
                        NumberText.percent(summary.gap()),
                        "",
                        "No plan costs less than " + NumberText.grouped(summary.lowerBound(), decimals) + " "
                                + currency),
                prices(grid, outcome),
                new Block.Tile(
                        "Rounds",
                        NumberText.grouped(summary.rounds(), 0),
                        "",
                        "Status: " + summary.status() + ". Method: " + summary.method()))));
        earlyStop(summary.status())
                .ifPresent(cause -> blocks.add(new Block.Warning(cause
                        + " The plan is feasible, but may cost up to "
                        + NumberText.grouped(summary.totalCost() - summary.lowerBound(), decimals) + " " + currency
                        + " more than the best one"
                        + (summary.pricesSettled() ? "." : ", and its prices may be far from settled."))));
        for (String warning : summary.warnings()) {
            blocks.add(new Block.Warning(warning));
        }
        return new Page.Section("answer", "The answer", blocks);
    }

    private static Block.Tile prices(Grid grid, Outcome outcome) {
        if (outcome.pricesSettled()) {
            return new Block.Tile("Prices", "Settled", "", "In every period");
        }
        int doubtful = outcome.doubtfulPeriods().length;
        if (doubtful == 0) {
            return new Block.Tile("Prices", "Not checked", "", "The run had no price tolerance, so they may be wrong");
        }
        return new Block.Tile(
                "Prices",
                "Not settled",
                "",
                "In doubt in " + NumberText.grouped(doubtful, 0) + " of "
                        + NumberText.count(grid.timeline().size(), "period"));
    }

    /** A note on how the costs were added up over time and scenarios. */
    public static String basis(Grid grid) {
        return (Horizon.isUncertain(grid.timeline()) ? "Expected over all scenarios" : "Over the whole horizon")
                + (grid.settings().discountRate() == 0
                        ? ""
                        : ", discounted at "
                                + NumberText.percent(grid.settings().discountRate()) + " a year");
    }

    public static Block.Tile savings(
            @Nullable Double savings, @Nullable Double isolated, String currency, int decimals) {
        String label = "Savings over isolated operation";
        if (savings == null || isolated == null) {
            return new Block.Tile(label, ReportTable.NONE, "", "Unknown: there is no plan without the links");
        }
        String alone = NumberText.grouped(isolated, decimals) + " " + currency;
        return new Block.Tile(
                label,
                NumberText.grouped(savings, decimals),
                currency,
                isolated > 0
                        ? NumberText.percent(savings / isolated) + " of " + alone + ", the cost with no links"
                        : "The cost with no links is " + alone);
    }

    private static Optional<String> earlyStop(Status status) {
        return switch (status) {
            case CONVERGED -> Optional.empty();
            case ROUND_LIMIT -> Optional.of("The run stopped at its limit of rounds.");
            case TIME_LIMIT -> Optional.of("The run stopped at its time limit.");
            case STALLED -> Optional.of("The run stopped because its bounds no longer moved.");
        };
    }
}
