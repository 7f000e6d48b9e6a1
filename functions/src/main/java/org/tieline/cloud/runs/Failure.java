package org.tieline.cloud.runs;

import com.fasterxml.jackson.annotation.JsonInclude;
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
public record Failure(
        String kind,
        Text message,
        @Nullable String area,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String translation) {
    public Failure(String kind, Text message, @Nullable String area) {
        this(kind, message, area, null);
    }
    /** This failure as a run stores it. The message is stored in English, which scripts read. */
    Failure in(Language language) {
        return new Failure(kind, message, area, language == Language.EN ? null : message.in(language));
    }
    /** The message for a reader of English, or else in the run's language. */
    public String wordsFor(Language reader) {
        return reader == Language.EN || translation == null ? message.toString() : translation;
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
