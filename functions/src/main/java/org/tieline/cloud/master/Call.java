package org.tieline.cloud.master;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the workflow asks of the master.
 *
 * @param action {@code open}, {@code coordinate}, {@code publish} or {@code fail}
 * @param exchange counts every exchange with the areas from 1: the rounds, the last trials, and the post-process
 * @param first the exchange at which this execution began
 * @param errors by area: the name of the error that its function ended with, or nothing
 * @param error the name of the error that a step of the workflow ended with
 */
public record Call(
        String action,
        String run,
        int exchange,
        int first,
        @Nullable List<String> errors,
        @Nullable String error) {}
