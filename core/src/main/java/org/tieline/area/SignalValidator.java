package org.tieline.area;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tieline.api.TielineException;
import org.tieline.protocol.Border;
import org.tieline.protocol.PriceBand;
import org.tieline.protocol.Signal;
import org.tieline.text.Text;

/** Checks a signal before an area acts on it, since the coordinator may be run by another party. */
final class SignalValidator {
    /** How far planned imports may pass the border, in MW. */
    private static final double ROUNDING = 1e-6;

    private SignalValidator() {}

    static void check(Signal signal, Border border) {
        if (signal instanceof Signal.Price price) {
            requireSeries(border, price.price());
        } else if (signal instanceof Signal.Fix fix) {
            requireSeries(border, fix.target());
            requireAmounts(fix.penalty(), fix.slack());
        } else if (signal instanceof Signal.Curve curve) {
            requireSeries(border, curve.price(), curve.target(), curve.slope());
            requireAmounts(curve.slope());
            requireAmounts(curve.slack());
        } else if (signal instanceof Signal.Trial trial) {
            requireImports(border, trial.imports());
        } else if (signal instanceof Signal.Need need) {
            requireSeries(border, need.urgency());
        } else if (signal instanceof Signal.Check check) {
            requireImports(border, check.imports());
            requireSeries(border, check.prices(), check.spread());
            requireAmounts(check.spread());
            requireMarks(border, check.firm());

        } else if (signal instanceof Signal.Room room) {
            requireImports(border, room.imports());
            requirePrices(border, room.prices(), room.band());
            requireMarks(border, room.asked());
        } else if (signal instanceof Signal.Quote quote) {
            requireSeries(border, quote.prices());
        } else {
            require(signal instanceof Signal.Alone, Text.of("exchange.emptySignal"));
        }
    }

    private static void requireImports(Border border, double[] imports) {
        requireSeries(border, imports);
        require(
                IntStream.range(0, imports.length)
                        .allMatch(i -> Math.abs(imports[i] - border.clip(imports[i], i)) <= ROUNDING),
                Text.of("exchange.signalOutsideBorder"));
    }

    private static void requirePrices(Border border, double[] prices, PriceBand band) {
        requireSeries(border, prices);
        require(band != null, Text.of("exchange.noBand"));
        requireAmounts(band.share(), band.floor());
    }

    private static void requireSeries(Border border, double[]... all) {
        for (double[] series : all) {
            require(
                    series != null && series.length == border.slots(),
                    Text.of("exchange.notOneValueEach", "slot", border.slotInWords()));
            require(Arrays.stream(series).allMatch(Double::isFinite), Text.of("exchange.notFinite"));
        }
    }

    private static void requireMarks(Border border, boolean[] marks) {
        require(
                marks != null && marks.length == border.slots(),
                Text.of("exchange.notOneValueEach", "slot", border.slotInWords()));
    }

    private static void requireAmounts(double... amounts) {
        require(
                Arrays.stream(amounts).allMatch(amount -> amount >= 0 && Double.isFinite(amount)),
                Text.of("exchange.badAmount"));
    }

    private static void require(boolean holds, Text cause) {
        if (!holds) {
            throw new TielineException(Text.of("exchange.badSignal", "cause", cause));
        }
    }
}
