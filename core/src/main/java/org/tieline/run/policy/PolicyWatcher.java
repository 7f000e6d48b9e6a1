package org.tieline.run.policy;

import org.tieline.protocol.policy.PolicyIteration;

/** Follows a run of a policy, and may end it early. All calls come from the thread that started the run. */
public interface PolicyWatcher {
    PolicyWatcher NONE = new PolicyWatcher() {};

    /** The parts of a run, in their order. */
    enum Phase {
        /** Improving the policy, from the last stage back. */
        LEARNING,
        SIMULATING,
        /** Finding what each area would pay with no links. */
        ISOLATING
    }

    default void iterated(PolicyIteration iteration) {}

    /** So many of a phase's steps are done. While it learns, these are the steps of one iteration. */
    default void advanced(Phase phase, int done, int steps) {}

    /** Whether to stop learning. The policy so far is still simulated. */
    default boolean isInterrupted() {
        return false;
    }
}
