package org.tieline.report.shared;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tieline.api.Account;
import org.tieline.api.Summary;
import org.tieline.model.study.Grid;
import org.tieline.output.Numerals;
import org.tieline.report.page.Block;
import org.tieline.report.page.MoneyScale;
import org.tieline.report.page.ReportTable;
import org.tieline.text.Text;

/**
 * What trade saves an area, or all of them. It may be unknown, and it may be below 0: under a load flow, the plans of
 * areas that run alone need not fit together.
 *
 * @param isolated the cost of running alone
 */
public record Savings(@Nullable Double amount, @Nullable Double isolated, String currency) {
    /** Savings within this share of the isolated cost are the solver's rounding. */
    private static final double ROUNDING = 1e-7;

    /** Prices are settled only to a tolerance, so savings within this share of the isolated cost may have either sign. */
    private static final double SLIGHT = 1e-4;

    private static final double HALF_A_CENT = 0.005;

    public static Savings of(Account account, String currency) {
        return new Savings(account.savings(), account.isolatedCost(), currency);
    }

    public static Savings of(Summary summary) {
        return new Savings(summary.savings(), summary.isolatedCost(), summary.currency());
    }

    /** The amount, or 0 if it is unknown or only rounding. */
    double clear() {
        if (amount == null || isolated == null) {
            return 0;
        }
        return Math.abs(amount) > Math.max(HALF_A_CENT, ROUNDING * Math.abs(isolated)) ? amount : 0;
    }

    /** Whether the amount is known, and large enough to call the area a winner or a loser. */
    boolean matters() {
        return isolated != null && Math.abs(clear()) > SLIGHT * Math.abs(isolated);
    }

    /**
     * The savings as a share of the isolated cost, where they are a part of it. An exporter can gain more than it would
     * spend alone, and a cost can be negative.
     */
    public Optional<Double> share() {
        return amount != null && isolated != null && isolated > 0 && clear() >= 0 && amount <= isolated
                ? Optional.of(amount / isolated)
                : Optional.empty();
    }

    /** The {@link #sentence}, with the reason where the network leaves savings unknown or makes them a loss. */
    public List<Text> sentences(Grid grid) {
        if (!grid.rivers().isEmpty()) {
            return List.of(Text.of("report.savings.river"));
        }
        return matters() && clear() < 0 && grid.isMeshed()
                ? List.of(sentence(), Text.of("report.savings.meshed"))
                : List.of(sentence());
    }

    public Text sentence() {
        if (amount == null || isolated == null) {
            return Text.of("report.savings.unknown");
        }
        if (clear() == 0) {
            return Text.of("report.savings.nothing");
        }
        if (!matters()) {
            return Text.of("report.savings.slight", "share", Numerals.percent(SLIGHT));
        }
        Text size = MoneyScale.words(Math.abs(amount), currency);
        Text alone = MoneyScale.words(isolated, currency);
        if (isolated < 0) {
            return Text.of(
                    "report.savings.earning",
                    "loss",
                    amount < 0,
                    "amount",
                    size,
                    "alone",
                    MoneyScale.words(-isolated, currency));
        }
        if (amount < 0) {
            return Text.of("report.savings.loss", "amount", size, "alone", alone);
        }
        return share().map(share -> Text.of("report.savings.share", "amount", size, "share", Numerals.percent(share)))
                .orElseGet(() -> Text.of("report.savings.gain", "amount", size, "alone", alone));
    }

    public Block.Tile tile() {
        Text label = Text.of("report.savings.title");
        if (amount == null || isolated == null) {
            return new Block.Tile(label, ReportTable.NONE, Text.EMPTY, Text.of("report.savings.unknownNote"));
        }
        Text alone = MoneyScale.words(isolated, currency);
        return MoneyScale.tile(
                label,
                clear(),
                currency,
                share().filter(share -> matters())
                        .map(share ->
                                Text.of("report.savings.shareNote", "share", Numerals.percent(share), "alone", alone))
                        .orElseGet(() -> Text.of("report.savings.aloneNote", "alone", alone)));
    }
}
