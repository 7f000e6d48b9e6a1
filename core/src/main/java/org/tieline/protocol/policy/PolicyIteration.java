package org.tieline.protocol.policy;

import org.jspecify.annotations.Nullable;

/**
 * One forward and one backward pass over the stages.
 *
 * @param lowerBound null under the confidential method, which has none
 * @param sampledCost the mean cost of the few paths of its forward pass, with the policy as it was before
 * @param seconds since the start, with those of the runs that this one resumes
 */
public record PolicyIteration(int number, @Nullable Double lowerBound, double sampledCost, double seconds) {}
