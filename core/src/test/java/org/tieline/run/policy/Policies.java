package org.tieline.run.policy;

import java.nio.file.Path;
import org.tieline.input.read.StudyReader;
import org.tieline.protocol.policy.PolicyOptions;

/** Runs policies for tests. */
final class Policies {
    private Policies() {}

    static PolicyOptions options(PolicyOptions.Method method, int simulations) {
        return new PolicyOptions(method, 0, 0.05, false, simulations, 1, Double.POSITIVE_INFINITY, 1);
    }

    static FinishedPolicy run(Path study, PolicyOptions options) {
        return PolicyRun.run(PolicyStudy.read(StudyReader.open(study)), options, PolicyRun.AFRESH, PolicyWatcher.NONE);
    }
}
