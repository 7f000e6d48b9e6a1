package org.tieline.cloud.master;

import org.jspecify.annotations.Nullable;
import org.tieline.cloud.runs.Failure;

/** A failure that ends the run at once. Other exceptions are retried, but this one would only come again. */
final class RunFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Failure failure;

    RunFailure(Failure failure) {
        super(failure.message());
        this.failure = failure;
    }

    static RunFailure ofArea(String area, String cause) {
        return new RunFailure(Failure.fault("Area " + area + " " + cause + "."));
    }

    static RunFailure expired() {
        return new RunFailure(Failure.fault("The run's working data has expired."));
    }

    /**
     * An error's name, made safe to publish. An area's function may have made it up, so it is cut down to what such a
     * name looks like.
     */
    static String errorName(@Nullable String error) {
        return error != null && error.matches("[\\w.$]{1,80}") ? error : "unknown error";
    }

    Failure failure() {
        return failure;
    }
}
