package org.tieline.cloud.runs;

import org.tieline.cloud.lambda.Log;

/**
 * Tells the alarm of runs that were stopped from outside tieline. Step Functions' own count of stopped executions will
 * not do, since it includes those that users cancel.
 */
public final class OutsideStops {
    /** The metric filters in template.yaml count the log lines with these words. */
    private static final String WORDS = "the run was stopped from outside tieline";

    private OutsideStops() {}

    /** Logs a line for the alarm if the run was stopped from outside. Call it once the run's end is stored. */
    public static void report(StoredRun run, String executionStatus) {
        if (executionStatus.equals("ABORTED") && run.status() == RunStatus.FAILED) {
            Log.field("run", run.id());
            Log.warn(WORDS);
        }
    }
}
