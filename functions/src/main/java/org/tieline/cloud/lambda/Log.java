package org.tieline.cloud.lambda;

import com.amazonaws.services.lambda.runtime.Context;
import java.util.Arrays;
import org.jboss.logging.Logger;
import org.jboss.logging.MDC;
import software.amazon.awssdk.awscore.exception.AwsServiceException;

/** JSON log lines. Their {@code mdc} field holds the run, round and area that the invocation is about. */
public final class Log {
    private static final Logger LOGGER = Logger.getLogger("org.tieline");

    private Log() {}

    /** Forgets the fields of the invocation before. */
    public static void begin(Context context) {
        MDC.clear();
        field("request", context.getAwsRequestId());
    }

    public static void field(String name, Object value) {
        MDC.put(name, value.toString());
    }

    public static void info(String message) {
        LOGGER.info(message);
    }

    public static void warn(String message) {
        LOGGER.warn(message);
    }

    /** Logs where a failure happened, but not its message, which might quote an area's tables. */
    public static void failure(String message, Throwable failure) {
        LOGGER.error(message + ": " + kind(failure) + " at " + Arrays.toString(failure.getStackTrace()));
    }

    /** What kind of failure it is, in words that hold no data. */
    public static String kind(Throwable failure) {
        String name = failure.getClass().getSimpleName();
        return failure instanceof AwsServiceException aws ? name + " (HTTP " + aws.statusCode() + ")" : name;
    }
}
