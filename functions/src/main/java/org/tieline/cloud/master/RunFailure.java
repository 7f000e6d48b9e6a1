package org.tieline.cloud.master;

import org.jspecify.annotations.Nullable;
import org.tieline.cloud.runs.Failure;
import org.tieline.text.Text;

/** A failure that ends the run at once. Other exceptions are retried, but this one would only come again. */
final class RunFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Failure failure;

    RunFailure(Failure failure) {
        super(failure.message().toString());
        this.failure = failure;
    }

    static RunFailure fault(Text message) {
        return new RunFailure(Failure.fault(message));
    }

    static RunFailure expired() {
        return new RunFailure(Failure.fault(Text.of("job.expired")));
    }

    /**
     * An error's name, made safe to publish. An area's function may have made it up, so it is cut down to what such a
     * name looks like.
     */
    static Text errorName(@Nullable String error) {
        return error != null && error.matches("[\\w.$]{1,80}") ? Text.literal(error) : Text.of("job.unknownError");
    }

    Failure failure() {
        return failure;
    }
}
