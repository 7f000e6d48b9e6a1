package org.tieline.cloud.runs;

import org.jspecify.annotations.Nullable;
import org.tieline.api.InfeasibleException;
import org.tieline.api.InputException;
import org.tieline.api.NoPlanException;
import org.tieline.api.TielineException;
import org.tieline.text.Language;
import org.tieline.text.Text;

/**
 * Why a run failed, in words that everyone may read.
 *
 * @param kind {@code infeasible}, {@code bad-input}, {@code no-plan} or {@code fault}: one for each exit code
 * @param area set where that area's own results say more
 */
public record Failure(String kind, Text message, @Nullable String area) {
    /** This failure as a run stores it: in one language. */
    Failure in(Language language) {
        return new Failure(kind, Text.literal(message.in(language)), area);
    }

    public static Failure fault(Text message) {
        return new Failure("fault", message, null);
    }

    public static Failure badInput(Text message, @Nullable String area) {
        return new Failure("bad-input", message, area);
    }

    public static Failure of(TielineException failure) {
        Text message = failure.text();
        if (failure instanceof InfeasibleException infeasible) {
            return new Failure("infeasible", message, infeasible.area().orElse(null));
        }
        if (failure instanceof InputException) {
            return badInput(message, null);
        }
        return failure instanceof NoPlanException ? new Failure("no-plan", message, null) : fault(message);
    }

    /** The failure of a run whose execution ended, with that status, before the run did. */
    public static Failure ofExecution(String status) {
        return fault(
                switch (status) {
                    case "TIMED_OUT" -> Text.of("job.timedOut");
                    case "ABORTED" -> Text.of("job.aborted");
                    default -> Text.of("job.executionEnded");
                });
    }
}
