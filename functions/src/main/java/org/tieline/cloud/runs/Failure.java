package org.tieline.cloud.runs;

import org.jspecify.annotations.Nullable;
import org.tieline.api.InfeasibleException;
import org.tieline.api.InputException;
import org.tieline.api.NoPlanException;
import org.tieline.api.TielineException;

/**
 * Why a run failed, in words that everyone may read.
 *
 * @param kind {@code infeasible}, {@code bad-input}, {@code no-plan} or {@code fault}: one for each exit code
 * @param area set where that area's own results say more
 */
public record Failure(String kind, String message, @Nullable String area) {
    public static Failure fault(String message) {
        return new Failure("fault", message, null);
    }

    public static Failure badInput(String message, @Nullable String area) {
        return new Failure("bad-input", message, area);
    }

    public static Failure of(TielineException failure) {
        String message = String.valueOf(failure.getMessage());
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
                    case "TIMED_OUT" -> "The run's execution timed out.";
                    case "ABORTED" -> "The run's execution was stopped from outside tieline.";
                    default ->
                        "The run's execution ended before the run did. Its history in Step Functions has the cause.";
                });
    }
}
