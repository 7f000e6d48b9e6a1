package org.tieline.protocol.message;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import org.tieline.api.InputException;
import org.tieline.api.TielineException;
import org.tieline.text.Text;

/** Why an operator does not answer. This is all that the coordinator is told: not even a limit's value. */
public enum RefusalCause {
    TOO_MANY_SIGNALS(Text.of("exchange.tooManySignals")),
    TOO_EXTREME(Text.of("exchange.tooExtreme")),
    OTHER_TABLES(Text.of("exchange.otherTables")),
    TABLES_CHANGED(Text.of("exchange.tablesChanged")),
    FAILED(Text.of("exchange.failed"));

    @SuppressWarnings("ImmutableEnumChecker") // a text never changes, but carries no annotation that says so
    private final Text words;

    RefusalCause(Text words) {
        this.words = words;
    }

    /** The error that ends the run. */
    public TielineException failure(String area) {
        Text message = Text.of("exchange.refused", "area", area, "cause", words);
        return this == OTHER_TABLES || this == TABLES_CHANGED
                ? new InputException(message)
                : new TielineException(message);
    }

    @Override
    @JsonValue
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
