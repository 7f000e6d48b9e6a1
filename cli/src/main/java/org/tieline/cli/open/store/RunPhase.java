package org.tieline.cli.open.store;

import org.tieline.run.policy.PolicyWatcher;

/** The part of its work that a policy's run is in, and how many of that part's steps are done. */
public record RunPhase(PolicyWatcher.Phase phase, int done, int steps) {}
