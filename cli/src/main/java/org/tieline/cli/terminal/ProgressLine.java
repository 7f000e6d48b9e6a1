package org.tieline.cli.terminal;

import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import org.tieline.api.Method;
import org.tieline.api.Options;
import org.tieline.api.Round;
import org.tieline.text.Text;

/** Shows the bounds after each round: one live line on a terminal, and a line for each round in a log. */
public final class ProgressLine implements Consumer<Round>, AutoCloseable {
    private final LiveLine line;
    private final DoublePredicate onlyPricesAreLeft;

    /** For a run whose options are not known. */
    public ProgressLine(Printer err, boolean live) {
        this(err, live, gap -> false);
    }

    /** Also says when the cost is proven, and the run goes on for the sake of its prices. */
    public ProgressLine(Printer err, boolean live, Options options) {
        this(
                err,
                live,
                gap -> gap <= options.tolerance()
                        && options.priceTolerance().isPresent()
                        && options.method() != Method.CENTRAL);
    }

    private ProgressLine(Printer err, boolean live, DoublePredicate onlyPricesAreLeft) {
        this.onlyPricesAreLeft = onlyPricesAreLeft;
        line = new LiveLine(err, live);
    }

    @Override
    public void accept(Round round) {
        Double upper = round.upperBound();
        Double gap = round.gap();
        line.show(Text.of(
                "terminal.round",
                "round",
                round.round(),
                "lower",
                Terminal.number(round.lowerBound(), 0),
                "upper",
                upper == null ? "-" : Terminal.number(upper, 0),
                "gap",
                gap == null ? "-" : Terminal.percent(gap),
                "settling",
                gap != null && onlyPricesAreLeft.test(gap)));
    }

    /** Prints a line of its own between the rounds. */
    public void note(Text note) {
        line.note(note);
    }

    @Override
    public void close() {
        line.clear();
    }
}
