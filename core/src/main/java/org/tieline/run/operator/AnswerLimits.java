package org.tieline.run.operator;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.tieline.output.NumberText;
import org.tieline.protocol.Border;
import org.tieline.protocol.Signal;
import org.tieline.protocol.message.RefusalCause;
import org.tieline.text.Text;

/**
 * What an operator will answer. Only signals are judged, and never their answers, so a refusal tells nothing of the
 * area's data. Rivers have other units, and are not judged.
 *
 * @param minPrice per MWh
 * @param maxMw the largest import or export that a signal may name
 */
public record AnswerLimits(long maxSignals, double minPrice, double maxPrice, double maxMw) {
    /** A limit that is passed. The words are for the operator alone. */
    record Breach(RefusalCause cause, Text words) {}

    /** {@code answered} counts the signals before these. */
    Optional<Breach> breach(List<Signal> signals, long answered, Border border) {
        if (answered + signals.size() > maxSignals) {
            return Optional.of(new Breach(
                    RefusalCause.TOO_MANY_SIGNALS,
                    Text.of(
                            "exchange.pastSignalLimit",
                            "answered",
                            answered,
                            "more",
                            signals.size(),
                            "limit",
                            maxSignals)));
        }
        return signals.stream()
                .flatMap(signal -> extreme(signal, border).stream())
                .findFirst()
                .map(words -> new Breach(RefusalCause.TOO_EXTREME, words));
    }

    private Optional<Text> extreme(Signal signal, Border border) {
        if (signal instanceof Signal.Need && maxPrice < Double.POSITIVE_INFINITY) {
            return Optional.of(Text.of("exchange.atAnyPrice"));
        }
        return beyond("price", ofPower(prices(signal), border), minPrice, maxPrice)
                .or(() -> beyond("import", ofPower(imports(signal), border), -maxMw, maxMw));
    }

    private static Optional<Text> beyond(String what, DoubleStream values, double least, double most) {
        return values.filter(value -> value < least || value > most)
                .mapToObj(value -> Text.of(
                        "exchange.pastLimit",
                        "what",
                        what,
                        "value",
                        Text.number(NumberText.significant(value, 6)),
                        "limit",
                        Text.number(NumberText.significant(value < least ? least : most, 6))))
                .findFirst();
    }

    private static DoubleStream ofPower(double @Nullable [] series, Border border) {
        return series == null ? DoubleStream.empty() : Arrays.stream(series).limit(border.powerSlots());
    }

    private static double @Nullable [] prices(Signal signal) {
        if (signal instanceof Signal.Price price) {
            return price.price();
        }
        if (signal instanceof Signal.Curve curve) {
            return curve.price();
        }
        if (signal instanceof Signal.Check check) {
            return check.prices();
        }
        if (signal instanceof Signal.Room room) {
            return room.prices();
        }
        return signal instanceof Signal.Quote quote ? quote.prices() : null;
    }

    private static double @Nullable [] imports(Signal signal) {
        if (signal instanceof Signal.Fix fix) {
            return fix.target();
        }
        if (signal instanceof Signal.Curve curve) {
            return curve.target();
        }
        if (signal instanceof Signal.Check check) {
            return check.imports();
        }
        if (signal instanceof Signal.Room room) {
            return room.imports();
        }
        return signal instanceof Signal.Trial trial ? trial.imports() : null;
    }
}
