package org.tieline.protocol.message;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import org.tieline.api.InfeasibleException;
import org.tieline.api.InputException;
import org.tieline.api.NoPlanException;
import org.tieline.api.TielineException;
import org.tieline.text.Text;

/** How a run ended: with results, or with one of the failures that have an exit code of their own. */
public enum RunEnding {
    DONE,
    INFEASIBLE,
    BAD_INPUT,
    NO_PLAN,
    FAULT;

    public static RunEnding of(TielineException failure) {
        if (failure instanceof InfeasibleException) {
            return INFEASIBLE;
        }
        if (failure instanceof InputException) {
            return BAD_INPUT;
        }
        return failure instanceof NoPlanException ? NO_PLAN : FAULT;
    }

    /** The ending with this name in a message. */
    public static RunEnding named(String name) {
        return valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** The same kind of failure, on the operator's side. */
    public TielineException failure(Text message) {
        return switch (this) {
            case INFEASIBLE -> new InfeasibleException(message, null);
            case BAD_INPUT -> new InputException(message);
            case NO_PLAN -> new NoPlanException(message);
            case DONE, FAULT -> new TielineException(message);
        };
    }

    @Override
    @JsonValue
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
