package org.tieline.report.shared;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tieline.api.Status;
import org.tieline.api.Summary;
import org.tieline.model.study.Grid;
import org.tieline.output.Numerals;
import org.tieline.protocol.Outcome;
import org.tieline.report.page.Block;
import org.tieline.report.page.Horizon;
import org.tieline.report.page.MoneyScale;
import org.tieline.report.page.Page;
import org.tieline.results.shared.ResultWords;
import org.tieline.text.Text;

/** The run in a few sentences, its warnings, and its headline figures. */
public final class AnswerSection {
    /** A smaller gap has too many zeros to read. */
    private static final double LEAST_GAP_SHOWN = 1e-5;

    private static final double NO_GAP = 1e-12;

    private AnswerSection() {}

    static Page.Section of(
            Grid grid, Outcome outcome, Summary summary, ShortageSigns shortage, Optional<Text> congestion) {
        var warnings = new ArrayList<Text>();
        earlyStop(summary.status()).ifPresent(cause -> warnings.add(Text.sentences(cause, doubt(summary))));
        warnings.addAll(Text.behind(summary.warnings()));
        var tiles = new Block.Tiles(List.of(
                MoneyScale.tile(Text.of("term.totalCost"), summary.totalCost(), summary.currency(), basis(grid)),
                Savings.of(summary).tile(),
                gap(summary),
                prices(grid, outcome),
                new Block.Tile(
                        Text.of("report.answer.rounds"),
                        Numerals.grouped(summary.rounds(), 0),
                        Text.EMPTY,
                        Text.of(
                                "report.answer.status",
                                "status",
                                ResultWords.word(summary.status().toString()),
                                "method",
                                ResultWords.word(summary.method().toString())))));
        return new Page.Section(
                "answer",
                Text.of("term.answer"),
                List.of(
                        new Block.Lead(opening(grid, summary, shortage, congestion)),
                        new Block.Warnings(warnings),
                        tiles));
    }

    private static List<Text> opening(Grid grid, Summary summary, ShortageSigns shortage, Optional<Text> congestion) {
        var sentences = new ArrayList<Text>();
        sentences.add(Text.of(
                "report.answer.cost",
                "uncertain",
                Horizon.isUncertain(grid.timeline()),
                "cost",
                MoneyScale.words(summary.totalCost(), summary.currency())));
        if (grid.links().isEmpty()) {
            sentences.add(Text.of("report.answer.noLinks"));
        } else {
            sentences.addAll(Savings.of(summary).sentences(grid));
            sentences.addAll(GainsSection.winnersAndLosers(grid, summary));
        }
        congestion.ifPresent(sentences::add);
        sentences.addAll(ShortageSection.verdict(grid, shortage));
        if (shortage.canTell() && !summary.pricesSettled()) {
            sentences.add(ShortageSection.UNSETTLED);
        }
        return sentences;
    }

    private static Text doubt(Summary summary) {
        return Text.of(
                "report.answer.doubt",
                "settled",
                summary.pricesSettled(),
                "amount",
                MoneyScale.words(summary.totalCost() - summary.lowerBound(), summary.currency()));
    }

    /** A gap that is larger than the cost itself says nothing as a percentage, so it is shown as money. */
    private static Block.Tile gap(Summary summary) {
        Text label = Text.of("report.answer.gap");
        Text note = Text.of("report.answer.floor", "cost", MoneyScale.inFull(summary.lowerBound(), summary.currency()));
        if (Math.abs(summary.gap()) > 1) {
            return MoneyScale.tile(label, summary.totalCost() - summary.lowerBound(), summary.currency(), note);
        }
        boolean tiny = summary.gap() > NO_GAP && summary.gap() < LEAST_GAP_SHOWN;
        return new Block.Tile(
                label,
                tiny ? Numerals.percent(LEAST_GAP_SHOWN).map(least -> "< " + least) : Numerals.percent(summary.gap()),
                Text.EMPTY,
                note);
    }

    private static Block.Tile prices(Grid grid, Outcome outcome) {
        if (outcome.pricesSettled()) {
            return new Block.Tile(
                    Text.of("term.prices"),
                    Text.of("report.answer.settled"),
                    Text.EMPTY,
                    Text.of("report.answer.everyPeriod"));
        }
        int doubtful = outcome.doubtfulPeriods().length;
        if (doubtful == 0) {
            return new Block.Tile(
                    Text.of("term.prices"),
                    Text.of("report.answer.unchecked"),
                    Text.EMPTY,
                    Text.of("report.answer.noTolerance"));
        }
        return new Block.Tile(
                Text.of("term.prices"),
                Text.of("report.answer.unsettled"),
                Text.EMPTY,
                Text.of(
                        "report.answer.inDoubt",
                        "count",
                        doubtful,
                        "periods",
                        grid.timeline().size()));
    }

    /** A note on how the costs were added up over time and scenarios. */
    public static Text basis(Grid grid) {
        boolean uncertain = Horizon.isUncertain(grid.timeline());
        double rate = grid.settings().discountRate();
        if (rate == 0) {
            return uncertain ? Text.of("report.answer.expected") : Text.of("report.answer.horizon");
        }
        return Text.of("report.answer.discounted", "uncertain", uncertain, "rate", Numerals.percent(rate));
    }

    private static Optional<Text> earlyStop(Status status) {
        return switch (status) {
            case CONVERGED -> Optional.empty();
            case ROUND_LIMIT -> Optional.of(Text.of("report.answer.roundLimit"));
            case TIME_LIMIT -> Optional.of(Text.of("report.answer.timeLimit"));
            case STALLED -> Optional.of(Text.of("report.answer.stalled"));
        };
    }
}
