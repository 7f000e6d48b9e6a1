package org.tieline.cloud.mail;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tieline.protocol.Answer;

/**
 * What an area says in one exchange. It has no field for text, so none can slip out.
 *
 * @param grossCost of the final dispatch, in the post-process
 * @param trouble set in place of either
 */
public record Reply(
        List<Answer> answers,
        @Nullable Double grossCost,
        @Nullable Trouble trouble) {
    /** Why an area could not answer. */
    public enum Trouble {
        NO_TABLES,
        BAD_TABLES,
        SOLVER_FAILED
    }

    public static Reply of(Trouble trouble) {
        return new Reply(List.of(), null, trouble);
    }
}
